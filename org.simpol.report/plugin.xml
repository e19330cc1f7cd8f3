<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://simpol.org/result/1" class="org.simpol.report.result.ResultPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="netresult" class="org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl"/>
  </extension>
</plugin>
