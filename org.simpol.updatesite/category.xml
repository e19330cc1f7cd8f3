<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="simpol" label="SimPol">
    <description>Network planning: the lowest congestion, on the fewest paths.</description>
  </category-def>
  <feature id="org.simpol.feature">
    <category name="simpol"/>
  </feature>

  <!-- What SimPol needs and the Eclipse Platform lacks. p2 prefers what the host already has. -->
  <bundle id="org.apache.log4j"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
</site>
