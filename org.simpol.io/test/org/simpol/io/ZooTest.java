package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.io.Samples.all;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.error;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;
import static org.simpol.io.Samples.notes;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.model.LinkSpec;
import org.simpol.model.ValidNetwork;

class ZooTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gml", "graphml"})
  void keepsEveryNodeAndEveryParallelEdge(String format) throws Exception {
    ValidNetwork network = read(folder, text(format));

    assertThat(network.name()).isEqualTo("Harbour");
    assertThat(nodes(network))
        .containsExactly(
            "Quay & Café at 9.97 53.54",
            "Dock at 10.01 53.52",
            "Pier [east] at 9.93 53.5",
            "Dock#2",
            "Island at 8.5 53.9");
    assertThat(network.topology().links())
        .extracting(LinkSpec::capacity)
        .containsExactly(10_000.0, 2488.32, 2500.0, 2500.0, 155.52, 40_000.0);
  }

  @Test
  void gravityIgnoresTheOrderOfTheEdges() throws Exception {
    List<String> lines = new ArrayList<>(text("gml").lines().toList());
    Collections.reverse(lines.subList(8, 14));

    assertThat(demands(read(folder, String.join("\n", lines))))
        .isEqualTo(demands(read(folder, text("gml"))));
  }

  @Test
  void bothFormatsGiveTheSameNetwork() throws Exception {
    assertThat(all(read(folder, text("gml")))).isEqualTo(all(read(folder, text("graphml"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10Gbps | 10000",
        "622 Mb/s | 622",
        "10GbE | 10000",
        "OC12/STM4 | 622.08",
        "2x10 Gbps | 20000"
      })
  void readsASpeedInALabel(String label, double mbps) throws Exception {
    ValidNetwork network = read(folder, text("gml").replace("OC-48c", label));

    assertThat(network.topology().links().get(1).capacity()).isEqualTo(mbps);
  }

  @Test
  void readsTheGraphsOfOtherTools() throws Exception {
    ValidNetwork network =
        read(
            folder,
            """
            Creator "a drawing tool"
            graph [
              directed 1
              node [ id 1 graphics [ x 3 y 4 ] ]
              node [ id 2 name "b" ]
              edge [ source 1 target 2 capacity 30 ]
            ]
            """);

    assertThat(network.hasUnits()).isFalse();
    assertThat(nodes(network)).containsExactly("1 at 3.0 4.0", "b");
    assertThat(links(network)).containsExactly("1->b: 0 1 one_way 30");
  }

  /** The masses are 10, 40 and 30. The link of 10 carries 10 × 40 + 10 × 30, and gets 8. */
  @Test
  void gravityLoadsTheBusiestLinkTo80PercentAndSkipsWhatNoRouteJoins() throws Exception {
    ValidNetwork network =
        read(
            folder,
            """
            graph [
              node [ id 0 ] node [ id 1 ] node [ id 2 ] node [ id 3 ]
              edge [ source 0 target 1 capacity 10 ] edge [ source 1 target 2 capacity 30 ]
            ]
            """);

    assertThat(demands(network))
        .containsExactly("0 1 4.57", "0 2 3.43", "1 0 4.57", "1 2 13.7", "2 0 3.43", "2 1 13.7");
  }

  @Test
  void gravityLeavesOutAllButTheBestConnectedNodesOfALargeNetwork() throws Exception {
    String ring =
        IntStream.range(0, 250)
            .mapToObj(
                i -> "node [ id %s ] edge [ source %s target %s ]".formatted(i, i, (i + 1) % 250))
            .collect(Collectors.joining("\n", "graph [\n", "\n]"));

    ValidNetwork network = read(folder, ring);

    assertThat(network.demands()).hasSize(200 * 199);
    assertThat(notes(network)).anyMatch(note -> note.contains("the 200 best-connected nodes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gml     | source 5 target 0 | source 5 target 9    | 13: There is no node '9'.",
        "gml     | source 5 target 0 | source 5             | 13: This edge has no 'target'.",
        "gml     | id 7              | id 5                 | 8: There already is a node '5'.",
        "gml     | Latitude 53.9     | Latitude north       | 8: Expected a number for 'Latitude'",
        "graphml | </graph>          | <hyperedge/></graph> | 22: A link has two ends.",
        "graphml | </graphml>        | ``                   | 24: The XML is broken or cut short.",
      })
  void refusesAFault(String format, String before, String after, String expected) {
    assertThat(error(folder, text(format).replace(before, after))).startsWith(expected);
  }
}
