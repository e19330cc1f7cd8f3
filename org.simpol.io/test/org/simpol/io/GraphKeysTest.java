package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.said;
import static org.simpol.io.Samples.save;
import static org.simpol.io.Samples.stating;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.model.ValidNetwork;

/** The keys, labels and drawings of GML and GraphML. */
class GraphKeysTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          bw 10 weight 7 latency_us 500 ! duplex 10 delay 0.5 metric 7 ! Taking 'weight' as the IGP metric
          capacity_gbps 2.5 ! duplex 2500 ! duplex links
          speed "100GE" count 3 ! duplex 300000 ! Multiplying
          capacity 10 capacity_unit "Gbit/s" bandwidth 20 ! duplex 10000 ! not used: 'bandwidth'
          LinkSpeed "10" LinkSpeedUnits "G" ! duplex 10000 ! duplex links
          LinkLabel "10 Gbps x 4" ! duplex 40000 ! '10 Gbps x 4' as 40 Gbps
          LinkLabel "34-155 Mbps" ! duplex 10000 ! No single speed is found in the label '34-155 Mbps'
          capacity 10 LinkLabel "10 Gbps" ! duplex 10 ! capacity of 10, which has no unit
          LinkSpeedRaw 1e10 LinkNote "x2" ! duplex 10000 ! the label 'x2'
          throughput 100 ! duplex 10000 ! not used: 'throughput'
          capacity 5 directed 1 ! one_way 5 ! the graph is directed
          """)
  void usesOrNamesEveryKey(String keys, String link, String message) throws Exception {
    ValidNetwork network =
        read(
            folder,
            "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 " + keys + " ] ]");

    assertThat(links(network)).singleElement().asString().endsWith(": 0 1 " + link);
    assertThat(said(network)).contains(message);
  }

  @Test
  void resolvesCharacterEntities() throws Exception {
    String gml =
        "graph [ node [ id 0 label \"K&ouml;ln\" ] node [ id 1 label \"M&#xFC;nchen\" ] edge [ source 0 target 1 ] ]";

    assertThat(nodes(read(folder, gml))).containsExactly("Köln", "München");
  }

  @Test
  void readsADrawingOfYed() throws Exception {
    ValidNetwork network =
        read(
            folder,
            """
            <graphml xmlns:y="http://www.yworks.com/xml/graphml">
            <key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>
            <graph edgedefault="directed">
            <node id="n0"><data key="n"><y:ShapeNode><y:Geometry x="0" y="10" width="20" height="20"/>
              <y:NodeLabel>Quay</y:NodeLabel></y:ShapeNode></data></node>
            <node id="n1"><data key="n"><y:ShapeNode><y:NodeLabel>Dock</y:NodeLabel></y:ShapeNode></data></node>
            <edge source="n0" target="n1"><data key="e"><y:PolyLineEdge><y:Arrows source="none" target="none"/>
              <y:EdgeLabel>10G</y:EdgeLabel></y:PolyLineEdge></data></edge>
            <edge source="n0" target="n1"><data key="e"><y:PolyLineEdge><y:Arrows source="standard" target="none"/>
              <y:EdgeLabel>1 Gbps</y:EdgeLabel></y:PolyLineEdge></data></edge>
            </graph></graphml>
            """);

    assertThat(nodes(network)).containsExactly("Quay at 10.0 -20.0", "Dock");
    assertThat(links(network))
        .containsExactly("Quay--Dock: 0 1 duplex 10000", "Dock->Quay: 1 0 one_way 1000");
  }

  @Test
  void demandsFindNodesByLabelAndNotById() throws Exception {
    Path graph =
        save(
            folder,
            "graph [ node [ id 1 label \"2\" ] node [ id 2 label \"1\" ] edge [ source 1 target 2 capacity 9 ] ]");
    Path traffic =
        Files.writeString(
            folder.resolve("tm"),
            "<network><demands><demand id='d'><source>1</source><target>2</target><demandValue>4</demandValue></demand></demands></network>");

    ValidNetwork network = Importer.read(graph, new ImportOptions(traffic, null, null));

    assertThat(demands(network)).containsExactly("d: 1 0 4");
    assertThat(said(network)).contains("by their labels, not by their ids");
  }

  @Test
  void doubtsADelayThatBeatsLight() throws Exception {
    Path file =
        save(
            folder,
            "graph [ node [ id 0 lon 0 lat 51 ] node [ id 1 lon -74 lat 41 ] edge [ source 0 target 1 capacity 1 delay 0.029 ] ]");

    assertThat(said(Importer.read(file, ImportOptions.DEFAULTS))).contains("faster than light");
    ValidNetwork stated = Importer.read(file, stating("", null, "s"));
    assertThat(links(stated)).containsExactly("0--1: 0 1 duplex 1 delay 29");
    assertThat(said(stated)).doesNotContain("light");
  }

  @Test
  void saysThatAnUndirectedGraphHasEachLinkTwice() throws Exception {
    String gml =
        "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] edge [ source 1 target 0 ] ]";

    assertThat(said(read(folder, gml))).contains("counts twice");
  }
}
