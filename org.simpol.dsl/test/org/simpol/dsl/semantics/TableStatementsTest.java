package org.simpol.dsl.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.dsl.io.NetplanWriter;
import org.simpol.model.DemandSpec;
import org.simpol.model.Duplexity;
import org.simpol.model.LinkSpec;
import org.simpol.model.NodeSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;

class TableStatementsTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    write("links.csv", "from,to,capacity,delay,name\nA,B,100,4000,sea\nB,C,,3000,\n");
    write("mon.csv", "from,to,size\nA,C,20\n");
    write("tue.csv", "from,to,size\nA,B,30\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in Gbps, us capacity 10                            | DUPLEX  | 100000 | 10000 | 4
          in us as shared capacity 1 Gbps                    | SHARED  | 100    | 1000  | 4
          as one-way capacity 10 units Gbps, us              | ONE_WAY | 100000 | 10000 | 4
          in Mbps capacity 10 columns delay "none" units Gbps | DUPLEX  | 100    | 10    | 0
          """)
  void readsLinksAsTheStatementSays(
      String options, Duplexity kind, double first, double second, double delay)
      throws BadInputException {
    List<LinkSpec> links = read("links from \"links.csv\" " + options).topology().links();

    assertThat(links).extracting(LinkSpec::kind).containsOnly(kind);
    assertThat(links).extracting(LinkSpec::capacity).containsExactly(first, second);
    assertThat(links.get(0).delay().orElse(0)).isEqualTo(delay);
  }

  @Test
  void itsNotesNameTheWordsOfTheStatementAndNoFlag() throws BadInputException {
    assertThat(String.join("\n", read("links from \"links.csv\"").assumptions()))
        .contains("'as shared'", "'capacity 10 Gbps'", "'in us'", "'in Gbps'")
        .doesNotContain(" --");
  }

  @Test
  void statementsAndRowsReferToEachOther() throws Exception {
    write("nodes.csv", "name,site,sid\nA,Hub,1\nB,Edge,2\n");

    ValidNetwork network =
        read(
            """
        node A sid 7 nodes from "nodes.csv" links from "links.csv" in us
        link A -- C capacity 1 demand A -> B 1 avoid link sea
        """);

    assertThat(network.topology().nodes())
        .extracting(NodeSpec::site)
        .containsExactly("Hub", "Edge", null);
    assertThat(network.topology().nodes()).extracting(NodeSpec::sid).containsExactly(7, 2, null);
    assertThat(network.demands().get(0).rules().avoidedLinks()).isEqualTo(Set.of(0));
    assertThat(network.notes()).anyMatch(note -> note.contains("adds 1 node"));
  }

  @Test
  void matricesFollowOneAnotherAndAStatementAddsToEach() throws BadInputException {
    ValidNetwork network =
        read(
            """
        links from "links.csv" in us demand B -> C 5
        matrices from "mon.csv" in Gbps matrices from "t*.csv"
        """);

    assertThat(network.matrices()).containsExactly("mon", "tue");
    assertThat(network.demands())
        .extracting(DemandSpec::sizes)
        .containsExactly(null, new double[] {20e3, 0}, new double[] {0, 30});
  }

  @ParameterizedTest
  @CsvSource({
    "mon, tue, true",
    "2024-03-01 0800, 2024-03-01 0900, true",
    "1, 2, true",
    "old_gbps, new_gbps, false",
    "size, name, false",
    "A, B, true"
  })
  void matricesAreWrittenSoThatTheyReadBack(String first, String second, boolean keepNames)
      throws Exception {
    write(first + ".csv", "from,to,Mbps\nA,C,20\n");
    write(second + ".csv", "from,to,Mbps\nA,B,30\n");
    ValidNetwork network =
        read(
            "links from \"links.csv\" in us matrices from \"%s.csv\" matrices from \"%s.csv\""
                .formatted(first, second));

    ValidNetwork copy =
        NetplanReader.read(
            NetplanWriter.write(network, folder.resolve("copy.netplan"), List.of()).get(0));

    assertThat(copy.matrices())
        .isEqualTo(keepNames ? network.matrices() : List.of("matrix 1", "matrix 2"));
    assertThat(copy.demands())
        .extracting(DemandSpec::sizes)
        .containsExactly(new double[] {20, 0}, new double[] {0, 30});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          links from "none.csv" demand A -> B 1            | 1:12: error: There is no file 'none.csv'.
          links from "links.csv" columns size "x"          | 1:32: error: No column of such a table holds 'size'.
          links from "links.csv" columns to "to", to "to"  | 1:41: error: The column for 'to' is given twice.
          links from "links.csv" as shared as duplex       | 1:34: error: 'as' is given twice.
          links from "links.csv" in none                   | 1:27: error: Only a whole network can do without units.
          links from "links.csv" in GB                     | 1:27: error: 'GB' counts bytes
          links from "links.csv" capacity 0                | 1:33: error: A capacity must be above 0.
          node A demands from "mon.csv" as shared          | 1:31: error: 'as' does not belong here.
          """)
  void saysWhatIsWrongWithAStatement(String text, String error) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(error);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private ValidNetwork read(String text) throws BadInputException {
    return NetplanReader.read(folder.resolve("net.netplan"), text);
  }
}
