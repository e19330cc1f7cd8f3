<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.simpol.feature" label="SimPol Network Planning" version="0.2.0" provider-name="SimPol">
  <description>
    Describe a network and its traffic, find the lowest possible congestion with its proof, and
    reach it with as few paths as possible.
  </description>

  <license url="https://www.eclipse.org/legal/epl-2.0/">
    SimPol is made available under the Eclipse Public License 2.0. It includes Google OR-Tools
    (Apache License 2.0) with the solvers that OR-Tools bundles, each under its own licence.
  </license>

  <plugin id="org.simpol.model" version="0.0.0"/>
  <plugin id="org.simpol.dsl" version="0.0.0"/>
  <plugin id="org.simpol.dsl.ide" version="0.0.0"/>
  <plugin id="org.simpol.solver" version="0.0.0"/>
  <plugin id="org.simpol.io" version="0.0.0"/>
  <plugin id="org.simpol.report" version="0.0.0"/>
  <plugin id="org.simpol.design" version="0.0.0"/>
  <plugin id="org.simpol.dsl.ui" version="0.0.0"/>

  <plugin id="org.simpol.solver.natives.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.simpol.solver.natives.linux.aarch64" os="linux" arch="aarch64" version="0.0.0"/>
  <plugin id="org.simpol.solver.natives.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0"/>
  <plugin id="org.simpol.solver.natives.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.simpol.solver.natives.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
</feature>
