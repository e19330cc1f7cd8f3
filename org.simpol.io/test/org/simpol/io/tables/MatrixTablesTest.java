package org.simpol.io.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.io.Importer;

/** Traffic over time between the nodes A, B and C. In the tables, ~ stands for a line end. */
class MatrixTablesTest {
  @TempDir private Path folder;

  private static final List<String> NODES = List.of("A", "B", "C");
  private static final String SERIES = "0>1 [1.0, 3.0], 1>2 [2.0, 0.0]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,day,night~A,B,1,3~B,C,2,0 ! day;night
          from,to,a,b~A,B,1,3~B,C,2,0 ! a;b
          from,to,capacity,Jan,Feb,Total~A,B,9,1,3,4~B,C,9,2,,2 ! Jan;Feb
          timestamp,from,to,size~2024-03-01T00:05Z,A,B,3~2024-03-01T00:00Z,A,B,1~2024-03-01T00:00Z,B,C,2 ! 2024-03-01T00:00Z;2024-03-01T00:05Z
          date,time,src,dst,mbps~3/1/24,11:55 PM,A,B,1~3/1/24,11:55 PM,B,C,2~3/2/24,12:00 AM,A,B,3 ! 3/1/24 11:55 PM;3/2/24 12:00 AM
          ts,src,dst,mbps~1709251200,A,B,1~1709251207,B,C,2~1709251500,A,B,3 ! 1709251200;1709251500
          stamp_inserted,peer_src,peer_dst,mbps~1709251200,A,B,1~1709251200,B,C,2~1709251500,A,B,3 ! 1709251200;1709251500
          name,from,to,size~08:00,A,B,1~08:00,B,C,2~09:00,A,B,3 ! 08:00;09:00
          snapshot_id,from,to,size~1,A,B,1~1,B,C,2~2,A,B,3 ! 1;2
          Morning~from,to,size~A,B,1~B,C,2~~Evening~from,to,size~A,B,3 ! Morning;Evening
          08:00,A,B,C~A,,1,~B,,,2~C,,,~~09:00,A,B,C~A,,3,~B,,,~C,,, ! 08:00;09:00
          Time,A->B,B to C (kbps),Total~08:00,1,2000,3~09:00,3,0,3 ! 08:00;09:00
          Time / kbps,A-B,B-C~08:00,1000,2000~09:00,3000,0 ! 08:00;09:00
          Time,Unit,A-B,B-C~08:00,kbps,1000,2000~09:00,Mbps,3,0 ! 08:00;09:00
          Time,A-B,B-C~,kbps,Mbps~08:00,1000,2~09:00,3000,0 ! 08:00;09:00
          Time,A_B_kbps,B_C_mbps~08:00,1000,2~09:00,3000,0 ! 08:00;09:00
          Time,"kbps{dst=""B"", src=""A""}","{dst=""C"", src=""B""}"~08:00,1000,2~09:00,3000,0 ! 08:00;09:00
          from,to,day (kbps),night~A,B,1000,3000~B,C,2000,0 ! day (kbps);night
          from,to,Traffic (kbps),~,,day,night~A,B,1000,3000~B,C,2000,0 ! Traffic (kbps) day;Traffic (kbps) night
          ,src,dst,kbps,kbps~,,,day,night~0,A,B,1000,3000~1,B,C,2000,0 ! kbps day;kbps night
          ,,kbps,kbps~,,day,night~src,dst,,~A,B,1000,3000~B,C,2000,0 ! kbps day;kbps night
          Week 9~,,kbps,~,,day,night~src,dst,,~A,B,1000,3000~B,C,2000,0 ! kbps day;kbps night
          from,to,day,,from,to,night~A,B,1,,A,B,3~B,C,2,,B,C,0 ! day;night
          Wochentag,from,to,size~Mo,A,B,1~Mo,B,C,2~Di,A,B,3 ! Mo;Di
          Gold~from,to,size~A,B,1~B,C,2~~Rest~from,to,size~A,B,3~~Total~from,to,size~A,B,4~B,C,2 ! Gold;Rest
          """)
  void readsEachLayout(String text, String names) throws IOException {
    DemandTable table = matrices(write("t.csv", text));

    assertThat(sizes(table)).isEqualTo(SERIES);
    assertThat(table.matrices()).containsExactly(names.split(";", -1));
  }

  @Test
  void aColumnThatCountsOrStampsMeasurementsIsNoMatrix() throws IOException {
    DemandTable counted = matrices(write("t.csv", "seq,from,to,size~1,A,B,1~1,B,C,2~2,A,B,3"));
    DemandTable stamped = matrices(write("t.csv", "polled,from,to,Mbps~1709251200,A,B,7"));

    assertThat(Tables.issues(counted)).anyMatch(issue -> issue.contains("under another 'seq'"));
    assertThat(sizes(stamped)).isEqualTo("0>1 [7.0]");
  }

  @Test
  void listsSideBySideMustAgreeBeyondTheirFirstRows() throws IOException {
    String alike = "A,B,1,,A,B,3~".repeat(Sheet.SAMPLE);

    DemandTable table =
        matrices(write("t.csv", "from,to,day,,from,to,night~" + alike + "B,C,2,,B,A,4"));

    assertThat(Tables.issues(table))
        .anyMatch(issue -> issue.startsWith("62 ERROR More than one column is headed 'to'."));
  }

  @Test
  void plainDemandsWithATimeColumnAreMatricesToo() throws IOException {
    DemandTable table =
        Importer.demands(
            write("t.csv", "hour,from,to,size~8,A,B,1~8,B,C,2~9,A,B,3"), NODES, TableOptions.NONE);

    assertThat(sizes(table)).isEqualTo(SERIES);
    assertThat(Tables.issues(table)).singleElement().asString().contains("'hour' makes a matrix");
  }

  @Test
  void readsAFolderOrAPatternOfAnyFormatInNaturalOrder() throws IOException {
    write(
        "tm10.xml",
        "<network><demands><demand id='d'><source>A</source><target>B</target><demandValue>3</demandValue></demand></demands></network>");
    write("tm2.csv", "from,to,size~A,B,1~B,C,2");
    write("README.md", "Measured in March");

    for (Path source : List.of(folder, folder.resolve("tm*"))) {
      assertThat(sizes(matrices(source))).isEqualTo(SERIES);
      assertThat(matrices(source).matrices()).containsExactly("tm2", "tm10");
    }
    assertThat(Tables.issues(matrices(folder)))
        .containsExactly("0 NOTE Not read as traffic: 'README.md'.");
    assertThat(Tables.issues(matrices(folder.resolve("x*"))))
        .containsExactly("0 ERROR No file matches this pattern.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          time,from,to,size~08:00,A,B,1~08:05,A,B,1~08:10,A,B,1~08:25,A,B,1 ! 1 gap, between '08:10' and '08:25'. At the usual step of 5 minutes, 2 matrices
          time,from,to,size~01:00,A,B,1~02:00,A,B,1~02:00,A,B,2 ! The time '02:00' is repeated
          time,from,to,size~01:00,A,B,1~01:00,B,C,1~01:00,A,B,2 ! This pair is repeated at '01:00'
          from,to,Jan,Feb,Mar,Q1~A,B,2,1,1,4~B,C,3,2,3,8 ! 'Q1' equals the sum of other matrices
          from,to,08:00,09:00~A,B,1,NaN ! 1 cell without a value
          """)
  void saysWhatIsLackingOrRepeated(String text, String message) throws IOException {
    assertThat(Tables.issues(matrices(write("t.csv", text))))
        .anyMatch(issue -> issue.contains("WARNING") && issue.contains(message));
  }

  @Test
  void keepsToTheLimitOnMatricesTimesDemands() throws IOException {
    List<String> nodes = IntStream.range(0, 100).mapToObj(node -> "n" + node).toList();
    String diagonal =
        IntStream.range(0, 5000)
            .mapToObj(i -> "t%s,n%s,n%s,1~".formatted(i, i / 100, i % 100))
            .collect(Collectors.joining());

    DemandTable table =
        Importer.matrices(
            write("t.csv", "time,from,to,size~" + diagonal), nodes, TableOptions.NONE);

    assertThat(Tables.issues(table))
        .singleElement()
        .asString()
        .contains("more than the 20,000,000 sizes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,from,to,size~2024-03-01 00:00,A,B,1~2024-03-01 00:00,B,C,2~2024-03-01 00:05,A,B,3",
        "from,to,1 Mar 08:00,1 Mar 09:00~A,B,1,3~B,C,2,0",
        "08:00,A,B,C~A,,1,~B,,,2~C,,,~~09:00,A,B,C~A,,3,~B,,,~C,,,",
        "Time,A->B,B to C (kbps),Total~08:00,1,2000,3~09:00,3,0,3",
        ",,kbps,kbps~,,day,night~src,dst,,~A,B,1000,3000~B,C,2000,0",
        "pair,day,night~A-B,1,3~B-C,2,0~Total,3,3"
      })
  void damageGivesMatricesOrAReason(String text) throws IOException {
    byte[] whole = Files.readAllBytes(write("t.csv", text));
    for (int seed = 0; seed < 300; seed++) {
      DemandTable table =
          matrices(Files.write(folder.resolve("t.csv"), Tables.damage(seed, whole)));
      assertThat(table.demands().isEmpty() && table.issues().isEmpty()).isFalse();
      assertThat(table.demands())
          .allMatch(
              row ->
                  row.sizes().length == table.matrices().size()
                      && Arrays.stream(row.sizes()).allMatch(size -> size >= 0));
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private static DemandTable matrices(Path source) {
    return Importer.matrices(source, NODES, TableOptions.NONE);
  }

  private static String sizes(DemandTable table) {
    return table.demands().stream()
        .map(row -> row.from() + ">" + row.to() + " " + Arrays.toString(row.sizes()))
        .collect(Collectors.joining(", "));
  }
}
