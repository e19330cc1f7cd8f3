<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Without Sirius there is no such extension point, and nothing here is loaded. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.simpol.design" name="SimPol"
        class="org.simpol.design.internal.ViewpointComponent"/>
  </extension>
</plugin>
