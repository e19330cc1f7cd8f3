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
import org.simpol.report.Report;
import org.simpol.report.Triangle;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.FailureAnalysis;
import org.simpol.report.analysis.PlanAnalysis;
import org.simpol.report.analysis.Threshold;
import org.simpol.report.analysis.TradeoffAnalysis;
import org.simpol.report.output.Format;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;

class CsvTablesTest {
  @TempDir Path folder;

  @Test
  void writesARowForEachCapacityAndEachPath() throws Exception {
    Path target = folder.resolve("new/tables");

    List<Path> written = save(PlanAnalysis.PLAIN, Triangle.problem(), target);

    assertThat(written).containsExactly(target.resolve("links.csv"), target.resolve("paths.csv"));
    assertThat(Files.readAllLines(written.get(0)))
        .hasSize(6)
        .startsWith(
            "\uFEFFlink,from,to,kind,capacity,load,unit,utilization,price,igp_load,tunnel_load,load_before")
        .contains(
            "direct,B,A,duplex,10000,0,Mbps,0,0,0,0,",
            "stub,B,D,one-way,10000,1000,Mbps,0.1,0,0,1000,");
    assertThat(Files.readString(written.get(1)))
        .isEqualTo(
            """
            \uFEFFdemand,from,to,size,flow,unit,share,hops,delay_ms,nodes,links,segments\r
            big,A,B,12000,8000,Mbps,0.666666666667,1,0,A > B,direct,B\r
            big,A,B,12000,4000,Mbps,0.333333333333,2,0,A > C > B,up > down,"C, B"\r
            small,B,D,1000,1000,Mbps,1,1,0,B > D,stub,D\r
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
    save(PlanAnalysis.PLAIN, Triangle.named("Names", name, "B", "C"), folder);

    assertThat(Files.readString(folder.resolve("links.csv"))).contains("\ndirect," + cell + ",B,");
  }

  @Test
  void replacesItsOwnTablesButNoOtherFile() throws Exception {
    save(PlanAnalysis.PLAIN, Triangle.problem(), folder);
    save(PlanAnalysis.PLAIN, Triangle.problem(), folder);
    Files.delete(folder.resolve("links.csv"));
    Path mine = Files.writeString(folder.resolve("paths.csv"), "my,own,table\n");

    assertThatIOException()
        .isThrownBy(() -> save(PlanAnalysis.PLAIN, Triangle.problem(), folder))
        .withMessageContaining("paths.csv");

    assertThat(mine).hasContent("my,own,table");
    assertThat(folder.resolve("links.csv")).doesNotExist();
  }

  @Test
  void listsTheCurveAndThenTheBaselines() throws Exception {
    save(new TradeoffAnalysis(), Triangle.problem(), folder);

    assertThat(Files.readAllLines(folder.resolve("tradeoff.csv")))
        .hasSize(5)
        .contains("Plan,1,0.8,3,3,17000,Mbps,,")
        .endsWith("Shortest path,,1.2,2,,13000,Mbps,,", "ECMP,,1.2,2,,13000,Mbps,,");
  }

  @Test
  void listsFailuresWorstFirst() throws Exception {
    save(new FailureAnalysis(false, Threshold.NONE), Triangle.problem(), folder);

    assertThat(Files.readAllLines(folder.resolve("failures.csv")).subList(1, 3))
        .containsExactly(
            "stub,link,1,1,0,1000,Mbps,0.8,0.8,0.8,link B -> D (stub),",
            "direct,link,0,1,1,8000,Mbps,0.8,2.4,2.4,link A -- B (direct),");
    assertThat(Files.readAllLines(folder.resolve("worst-loads.csv")))
        .contains("stub,B,D,10000,1000,1000,Mbps,0.1,,1000,");
  }

  @Test
  void replacesAnEarlierTableThatHadFewerColumns() throws Exception {
    Path links = folder.resolve("links.csv");
    Files.writeString(links, "link,from,to,kind,capacity,load,unit\r\nold,A,B,duplex,1,0,\r\n");

    save(PlanAnalysis.PLAIN, Triangle.problem(), folder);

    assertThat(links).content().contains("direct,A,B").doesNotContain("old");
  }

  private static List<Path> save(Analysis analysis, Problem problem, Path target) throws Exception {
    Report report = analysis.run(new Analysis.Input(problem, Policy.DEFAULT, 0), Progress.NONE);
    return Format.CSV.save(report, target, List.of());
  }
}
