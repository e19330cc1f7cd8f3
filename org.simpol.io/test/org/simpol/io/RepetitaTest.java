package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.error;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;
import static org.simpol.io.Samples.notes;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.save;
import static org.simpol.io.Samples.text;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.model.NodeSpec;
import org.simpol.model.ValidNetwork;

class RepetitaTest {
  @TempDir private Path folder;

  @Test
  void keepsLabelsDirectionsAndNumbers() throws Exception {
    ValidNetwork network = read(folder, text("graph"));

    assertThat(network.hasUnits()).isFalse();
    assertThat(nodes(network)).containsExactly("Quay,+North", "Dock", "Pier", "Yard");
    assertThat(links(network))
        .contains(
            "e0: 0 1 one_way 1000 delay 1.5 metric 10",
            "e2: 1 2 one_way 400 delay 0.25 metric 20",
            "e3: 1 2 one_way 600 delay 0.25 metric 20",
            "e4: 2 3 one_way 2500 delay 0.1 metric 5");
    assertThat(demands(network)).containsExactly("d0: 0 2 300", "d1: 2 1 120.5", "d4: 0 2 10");
    assertThat(notes(network))
        .containsExactly("Taking the traffic from harbour.demands. --demands names another file.");
  }

  @Test
  void takesTheFirstOfASeriesOfMatrices() throws Exception {
    Path graph = Files.writeString(folder.resolve("port.graph"), text("graph"));
    Files.writeString(folder.resolve("port.0001.demands"), "DEMANDS 1\nlabel src dest bw\nb 0 1 2");
    Files.writeString(folder.resolve("port.0000.demands"), "DEMANDS 1\nlabel src dest bw\na 0 1 1");

    assertThat(demands(Importer.read(graph, ImportOptions.DEFAULTS))).containsExactly("a: 0 1 1");
  }

  @Test
  void anErrorInTheDemandsNamesTheirFile() throws Exception {
    Path graph = save(folder, text("graph"));
    Path demands =
        Files.writeString(folder.resolve("peak"), text("demands").replace("d1 2", "d1 4"));

    assertThatThrownBy(() -> Importer.read(graph, new ImportOptions(demands, null, null)))
        .hasMessage(demands + ":4: error: There is no node '4'. Nodes count from 0 to 3.");
  }

  @Test
  void demandsAloneAreNoNetwork() {
    assertThat(error(folder, text("demands"))).contains("only demands", "--demands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "EDGES 8       | EDGES 9       | 17: The file ends after 8 of the 9 rows",
        "EDGES 8       | EDGES 7       | 17: There are more rows than EDGES announces",
        "e2 1 2 20 400 | e2 1 2 20 4,5 | 12: Expected a number for the bandwidth but found '4,5'",
        "e2 1 2 20 400 | e2 1 2 20 NaN | 12: Expected a number for the bandwidth",
        "e2 1 2 20 400 | e2 1 2 20 0   | 12: ",
        "e2 1 2 20 400 | e2 1 2 20     | 12: Expected 'label src dest weight bw delay'",
        "weight bw     | bw weight     | 9: Expected 'label src dest weight bw delay'",
      })
  void refusesAFaultyLine(String before, String after, String expected) {
    assertThat(error(folder, text("graph").replace(before, after))).startsWith(expected);
  }

  @Test
  void takesSitesFromRocketfuelNamesAndDoubtsTheirDelays() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("rf"),
            """
        NODES 4
        label x y
        London,+UK1 0 0
        London,+UK2 0 0
        New+York,+NY3 0 0
        Paris,+France4 0 0
        EDGES 2
        label src dest weight bw delay
        a 0 2 1 10 29
        b 1 3 1 10 3
        """);

    ValidNetwork network = Importer.read(file, ImportOptions.DEFAULTS);

    assertThat(network.topology().nodes())
        .extracting(NodeSpec::site)
        .containsExactly("London", "London", "New York", "Paris");
    assertThat(Samples.said(network)).contains("takes 0.029 ms", "--delay-unit");
    assertThat(Samples.links(Importer.read(file, Samples.stating("", "Gbps", "ms"))))
        .startsWith("a: 0 2 one_way 10000 delay 29");
  }
}
