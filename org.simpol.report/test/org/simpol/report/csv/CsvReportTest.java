package org.simpol.report.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.report.view.Triangle;
import org.simpol.solver.Plan;

class CsvReportTest {
  @TempDir Path folder;

  @Test
  void writesARowForEachCapacityAndEachPath() throws Exception {
    Path target = folder.resolve("new/tables");

    List<Path> written = CsvReport.write(Triangle.plan(Triangle.problem()), target);

    assertThat(written).containsExactly(target.resolve("links.csv"), target.resolve("paths.csv"));
    assertThat(Files.readAllLines(written.get(0)))
        .hasSize(6)
        .startsWith("\uFEFFlink,from,to,kind,capacity,load,unit,utilization,price")
        .contains("direct,B,A,duplex,10000,0,Mbps,0,0", "stub,B,D,one-way,10000,1000,Mbps,0.1,0");
    assertThat(Files.readString(written.get(1)))
        .isEqualTo(
            """
            \uFEFFdemand,from,to,size,flow,unit,share,hops,delay_ms,nodes,links\r
            big,A,B,12000,8000,Mbps,0.666666666667,1,0,A > B,direct\r
            big,A,B,12000,4000,Mbps,0.333333333333,2,0,A > C > B,up > down\r
            small,B,D,1000,1000,Mbps,1,1,0,B > D,stub\r
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          =1+1      | '=1+1
          +1        | '+1
          -1        | '-1
          @SUM(A1)  | '@SUM(A1)
          ` =1`     | ' =1
          a;=1      | "a;'=1"
          a, "b"    | "a, ""b\"""
          lon-core  | lon-core
          Zürich    | Zürich
          """)
  void keepsANameAsText(String name, String cell) throws Exception {
    CsvReport.write(Triangle.plan(Triangle.named("Names", name, "B", "C")), folder);

    assertThat(Files.readString(folder.resolve("links.csv"))).contains("\ndirect," + cell + ",B,");
  }

  @Test
  void replacesItsOwnTablesButNoOtherFile() throws Exception {
    Plan plan = Triangle.plan(Triangle.problem());
    CsvReport.write(plan, folder);
    CsvReport.write(plan, folder);
    Files.delete(folder.resolve("links.csv"));
    Path mine = Files.writeString(folder.resolve("paths.csv"), "my,own,table\n");

    assertThatIOException()
        .isThrownBy(() -> CsvReport.write(plan, folder))
        .withMessageContaining("paths.csv");

    assertThat(mine).hasContent("my,own,table");
    assertThat(folder.resolve("links.csv")).doesNotExist();
  }

  @Test
  void listsTheCurveAndThenTheBaselines() throws Exception {
    CsvReport.write(Triangle.tradeoff(), Triangle.baselines(Triangle.problem()), folder);

    assertThat(Files.readAllLines(folder.resolve("tradeoff.csv")))
        .hasSize(5)
        .contains("Plan,1,0.8,3,3,17000,Mbps")
        .endsWith("Shortest path,,1.2,2,,13000,Mbps", "ECMP,,1.2,2,,13000,Mbps");
  }

  @Test
  void listsFailuresWorstFirst() throws Exception {
    List<Path> written = CsvReport.write(Triangle.failures(), folder);

    assertThat(written).map(file -> file.getFileName().toString()).isSubsetOf(CsvReport.FILE_NAMES);
    assertThat(Files.readAllLines(folder.resolve("failures.csv")).subList(1, 3))
        .containsExactly(
            "stub,link,1,1,0,1000,Mbps,0.8,0.8", "direct,link,0,1,1,8000,Mbps,0.8,2.4");
    assertThat(Files.readAllLines(folder.resolve("worst-loads.csv")))
        .contains("stub,B,D,10000,1000,1000,Mbps,0.1,");
  }
}
