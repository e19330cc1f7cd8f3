package org.simpol.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.model.files.AtomicFiles;
import org.simpol.report.Report;
import org.simpol.report.Triangle;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.FailureAnalysis;
import org.simpol.report.analysis.PlanAnalysis;
import org.simpol.report.analysis.Threshold;
import org.simpol.report.analysis.TradeoffAnalysis;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;

class HtmlReportTest {
  @TempDir Path folder;

  @Test
  void hasItsSummaryWithoutScriptsAndLoadsNothing() throws Exception {
    String page = Files.readString(page(plan(Triangle.problem())));

    assertThat(page)
        .contains("<dt>Congestion</dt><dd>80.0%<small>the proven optimum</small>")
        .contains("no routing has congestion below 80.0%")
        .contains("ECMP<td class=\"number\">120.0%")
        .doesNotContainPattern("\\b(src|href)=|url\\(|@import");
  }

  @Test
  void drawsAPickedDemandAndKeepsEveryNameAsText() throws Exception {
    Problem problem = Triangle.named("</title><b>R&D", "<script>", "=1+1", "</script><!--");

    List<String> said =
        Chromium.run(
            page(plan(problem)),
            """
            say(page.title);
            const drawn = all("#map :is(.links, .limits) path");
            say(all("script").length + " scripts, " + drawn.length + " lines");
            say(texts("#panel-demands tbody tr:first-child td"));
            click("#panel-demands tbody tr");
            say(all("#map .routes path").map((path) => path.getAttribute("stroke")));
            say(texts("#map .labels text"));
            say(texts("#detail p"));
            """);

    assertThat(said)
        .containsExactly(
            "</title><b>R&D: routing plan",
            "2 scripts, 5 lines",
            "big|<script>|=1+1|12 Gbps|2|2",
            "#0072b2,#d55e00",
            "<script>|=1+1|</script><!--|66.7%|33.3%|D",
            "66.7%, 8 Gbps: <script> → =1+1|33.3%, 4 Gbps: <script> → </script><!-- → =1+1");
  }

  @Test
  void searchesSortsAndListsTheDemandsOnALink() throws Exception {
    List<String> said =
        Chromium.run(
            page(plan(Triangle.problem())),
            """
            click("#links-tab");
            click("#panel-links th:nth-child(5) button");
            say(texts("#panel-links td:nth-child(5)"));
            type("#panel-links input", "STU");
            say(texts("#panel-links .count"));
            click("#panel-links tbody tr");
            say(texts("#panel-demands td:first-child"));
            click("#clear");
            say(texts("#panel-demands td:first-child"));
            """);

    assertThat(said)
        .containsExactly("8 Gbps|4 Gbps|4 Gbps|1 Gbps|0", "1 of 5", "small", "big|small");
  }

  @Test
  void showsThePlanOfAPointOfTheCurve() throws Exception {
    List<String> said =
        Chromium.run(
            page(report(new TradeoffAnalysis(), Triangle.problem())),
            """
            say(texts("#panel-tradeoff td:nth-child(3)"));
            click(".chart circle:last-of-type");
            say(texts("#detail > *"));
            say(all("#map .limits path").at(-1).getAttribute("stroke"));
            """);

    assertThat(said)
        .containsExactly(
            "3|2",
            "Triangle at alpha 1.5|Congestion 120.0%, 2 paths for 2 demands",
            UtilizationBand.OVERLOADED.color().hex());
  }

  @Test
  void drawsAPickedFailure() throws Exception {
    List<String> said =
        Chromium.run(
            page(report(new FailureAnalysis(false, Threshold.NONE), Triangle.problem())),
            """
            click("#panel-failures tbody tr");
            say(texts("#detail > *"));
            say(texts("#map .failed"));
            """);

    assertThat(said).hasSize(2);
    assertThat(said.get(0))
        .startsWith("Without link B → D (stub)|")
        .contains("1 Gbps lost", "cuts off small");
    assertThat(said.get(1)).startsWith("B → D");
  }

  @Test
  void buildsOnlyTheRowsInSightOfAHundredThousand() throws Exception {
    Problem.Builder star = Problem.builder("Star");
    Node hub = star.node("hub");
    List<Node> rim = IntStream.range(0, 317).mapToObj(i -> star.node("n" + i)).toList();
    for (Node from : rim) {
      star.link(from.name(), hub, from, LinkKind.DUPLEX, 1000);
      rim.stream()
          .filter(to -> to != from)
          .forEach(to -> star.demand(from.name() + ">" + to.name(), from, to, 1));
    }

    List<String> said =
        Chromium.run(
            page(plan(star.build())),
            """
            say(all("#panel-demands tbody tr").length + " of " + texts("#panel-demands .count"));
            type("#panel-demands input", "n316>n315");
            click("#panel-demands tbody tr");
            say(texts("#detail p"));
            """);

    assertThat(said).containsExactly("100 of 100,172", "100%: n316 → hub → n315");
  }

  private static Report plan(Problem problem) throws Exception {
    return report(PlanAnalysis.PLAIN, problem);
  }

  private static Report report(Analysis analysis, Problem problem) throws Exception {
    return analysis.run(new Analysis.Input(problem, Policy.DEFAULT, 0), Progress.NONE);
  }

  private Path page(Report report) throws IOException {
    Path file = folder.resolve("report.html");
    AtomicFiles.write(file, out -> HtmlReport.write(report, out));
    return file;
  }
}
