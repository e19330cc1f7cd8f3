package org.simpol.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;

/** What an editor offers for a text whose nodes, links or traffic stand in tables. */
class TablesInTheEditorTest {
  private static final String LINKS =
      "from,to,capacity,name,risk\nlon,ams,100,sea,duct\nams,fra,40,,duct\n";
  private static final String TEXT =
      """
      units Gbps
      node lon sid 1 // the hub
      link ams -- fra capacity 10
      nodes from "nodes.csv"
      links from "links.csv"
      matrices from "week"
      demand lon -> fra 1 via ams
      policy p { ceiling 80% }
      """;

  @TempDir private Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    write("links.csv", LINKS);
    write("nodes.csv", "name,site\nlon,London\nams,Amsterdam\nfra,Frankfurt\n");
    Files.createDirectory(folder.resolve("week"));
    write("week/mon.csv", "from,to,size\nlon,fra,20\n");
    write("week/tue.csv", "from,to,size\nlon,ams,30\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demand lon ->                    | ams; fra
          demand lon -> fra 1 avoid link   | sea
          node par site                    | London; Amsterdam; Frankfurt
          nodes from "nodes.csv" columns s | site; sid; srgb
          matrices from w                  | week
          """)
  void proposesWhatTheTablesHold(String typed, String labels) {
    String text = TEXT + typed + (typed.matches(".* [sw]") ? "" : " ");

    assertThat(document(text).complete(text.length()))
        .extracting(Proposal::label)
        .containsExactly(labels.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nodes.csv | 3 nodes in all
          links.csv | 2 links
          week      | 2 matrices in all, with peaks of 50 Gbps in 2 demands
          """)
  void saysWhatATableHolds(String table, String line) {
    assertThat(document(TEXT).hover(TEXT.indexOf(table)).orElseThrow().lines())
        .containsExactly(line);
  }

  @Test
  void marksTheStatementOfAFolderWithAFaultyFile() throws IOException {
    List<String> before = document(TEXT).tableStamps();
    write("week/wed.csv", "from,to,size\nlon,rom,30\n");

    assertThat(document(TEXT).tableStamps()).isNotEqualTo(before);
    assertThat(document(TEXT).issues())
        .filteredOn(Message::isError)
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.toString())
                    .contains(":6:15: error: wed.csv, line 2: Unknown node 'rom'."));
  }

  @Test
  void renamesANodeInEveryTable() throws Exception {
    int offset = TEXT.lastIndexOf("ams");
    TableRename rename = document(TEXT).renameInTables(offset, "Den Haag, NL");
    for (Map.Entry<Path, List<Edit>> table : rename.edits().entrySet()) {
      Files.writeString(
          table.getKey(), Edit.apply(Files.readString(table.getKey()), table.getValue()));
    }

    assertThat(rename.leftBehind()).isEmpty();
    assertThat(rename.edits().keySet())
        .map(file -> file.getFileName().toString())
        .containsExactly("nodes.csv", "links.csv", "tue.csv");
    assertThat(folder.resolve("links.csv")).hasContent(LINKS.replace("ams", "\"Den Haag, NL\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,size~10,20,10~20,10,10  | from,to,size~X,20,10~20,X,10
          size;to;from~10; "10" ;20       | size;to;from~10; X ;20
          ,10,20~10,0,10~20,10,0          | ,X,20~X,0,10~20,10,0
          """)
  void leavesANumberThatLooksLikeTheName(String before, String after) throws IOException {
    String text = "node 10, 20 link 10 -- 20 capacity 99 demands from \"t.csv\"";
    Path table = write("t.csv", before.replace('~', '\n'));

    TableRename rename = document(text).renameInTables(5, "X");

    assertThat(Edit.apply(Files.readString(table), rename.edits().get(table)))
        .isEqualTo(after.replace('~', '\n'));
  }

  @Test
  void refusesToChangeARowAndSaysWhereItIs() {
    assertThatThrownBy(() -> document(TEXT).setMetric("sea", 5))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("links.csv:2");
  }

  @Test
  void anUpgradeOfARowPutsStatementsInPlaceOfTheTablesAndKeepsAllElse() throws Exception {
    Path target = Files.createDirectory(folder.resolve("next")).resolve("net.netplan");

    UpgradedFile.write(
        NetworkFiles.read(write("net.netplan", TEXT)),
        Map.of("sea", 200e3, "ams--fra#2", 20e3),
        target);

    assertThat(target)
        .hasContent(
            """
            units Gbps
            node lon sid 1 site London // the hub
            node ams site Amsterdam
            node fra site Frankfurt

            link sea: lon -- ams capacity 200 Gbps
            link "ams--fra": ams -- fra capacity 40 Gbps

            risk duct: sea, "ams--fra"
            link ams -- fra capacity 20
            matrices from "../week"
            demand lon -> fra 1 via ams
            policy p { ceiling 80% }
            """);
    assertThat(NetworkFiles.read(target).topology().linkName(2)).isEqualTo("ams--fra#2");
    assertThat(folder.resolve("links.csv")).hasContent(LINKS);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private NetplanDocument document(String text) {
    return new NetplanDocument(folder.resolve("net.netplan"), text);
  }
}
