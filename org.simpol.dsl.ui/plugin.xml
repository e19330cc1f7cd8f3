<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product and its perspective -->

  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="SimPol" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="SimPol"/>
      <property name="aboutText" value="SimPol: the lowest congestion, on the fewest paths.&#10;&#10;Made available under the Eclipse Public License 2.0."/>
      <property name="windowImages" value="icons/netplan.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.simpol.dsl.ui.perspective" name="SimPol" icon="icons/netplan.svg"
      class="org.simpol.dsl.ui.internal.workbench.Perspective"/>
  </extension>

  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.simpol.dsl.ui.netplan" name="SimPol Network" file-extensions="netplan"
      base-type="org.eclipse.core.runtime.text" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.simpol.dsl.ui.netplan"
      editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <!-- Running and results -->

</plugin>
