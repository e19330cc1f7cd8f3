<?xml version="1.0" encoding="UTF-8"?>
<network version="1.0">
  <meta><unit>GBITPERSEC</unit></meta>
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="quay.north"><coordinates><x>9.97</x><y>53.54</y></coordinates></node>
      <node id="dock"><coordinates><x>10.01</x><y>53.52</y></coordinates></node>
      <node id="pier"><coordinates><x>9.93</x><y>53.5</y></coordinates></node>
      <node id="yard"/>
    </nodes>
    <links>
      <link id="L1">
        <source>quay.north</source><target>dock</target>
        <preInstalledModule><capacity>10</capacity><cost>0</cost></preInstalledModule>
        <additionalModules>
          <addModule><capacity>40</capacity><cost>1</cost></addModule>
        </additionalModules>
      </link>
      <link id="L2">
        <source>dock</source><target>pier</target>
        <additionalModules>
          <addModule><capacity>40</capacity><cost>1</cost></addModule>
          <addModule><capacity>2.5</capacity><cost>1</cost></addModule>
        </additionalModules>
      </link>
      <link id="L3">
        <source>dock</source><target>pier</target>
        <additionalModules>
          <addModule><capacity>1</capacity><cost>1</cost></addModule>
        </additionalModules>
      </link>
      <link id="L4">
        <source>pier</source><target>yard</target>
        <additionalModules>
          <addModule><capacity>2.5</capacity><cost>1</cost></addModule>
        </additionalModules>
      </link>
      <link id="L5">
        <source>yard</source><target>quay.north</target>
      </link>
    </links>
  </networkStructure>
  <demands>
    <demand id="D1">
      <source>quay.north</source><target>pier</target>
      <routingUnit>2</routingUnit><demandValue> 1.5 </demandValue>
      <admissiblePaths>
        <admissiblePath id="P_0"><linkId>L1</linkId><linkId>L2</linkId></admissiblePath>
      </admissiblePaths>
    </demand>
    <demand id="D2">
      <source>yard</source><target>dock</target>
      <demandValue>0.25</demandValue><maxPathLength>2</maxPathLength>
    </demand>
    <demand id="D3">
      <source>yard</source><target>dock</target><demandValue>0.5</demandValue>
    </demand>
  </demands>
</network>
