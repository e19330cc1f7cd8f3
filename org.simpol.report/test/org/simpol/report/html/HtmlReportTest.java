package org.simpol.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.dsl.files.AtomicFiles;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.view.Findings;
import org.simpol.report.view.Triangle;
import org.simpol.solver.LinkKind;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

class HtmlReportTest {
  @TempDir Path folder;

  @Test
  void hasItsSummaryWithoutScriptsAndLoadsNothing() throws Exception {
    String page = Files.readString(page(plan(Triangle.problem())));

    assertThat(page)
        .contains("<dt>Congestion</dt><dd>80.0%<small>the proven optimum</small>")
        .contains("no routing has congestion below 80.0%")
        .contains("<td>ECMP<td class=\"number\">120.0%")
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
            say(all("script").length + " scripts, " + all("#map .links path").length + " lines");
            say(texts("#demands tbody tr:first-child td"));
            click("#demands tbody tr");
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
            "66.7%|33.3%|<script>|=1+1|</script><!--|D",
            "66.7%, 8 Gbps: <script> → =1+1|33.3%, 4 Gbps: <script> → </script><!-- → =1+1");
  }

  @Test
  void searchesSortsAndListsTheDemandsOnALink() throws Exception {
    List<String> said =
        Chromium.run(
            page(plan(Triangle.problem())),
            """
            click("#links-tab");
            click("#links th:nth-child(5) button");
            say(texts("#links td:nth-child(5)"));
            type("#links input", "STU");
            say(texts("#links .count"));
            click("#links tbody tr");
            say(texts("#demands td:first-child"));
            click("#clear");
            say(texts("#demands td:first-child"));
            """);

    assertThat(said)
        .containsExactly("8 Gbps|4 Gbps|4 Gbps|1 Gbps|0", "1 of 5", "small", "big|small");
  }

  @Test
  void showsThePlanOfAPointOfTheCurve() throws Exception {
    List<String> said =
        Chromium.run(
            page(Findings.of(Triangle.tradeoff(), List.of())),
            """
            say(texts("#cases td:nth-child(3)"));
            click("#curve circle:last-of-type");
            say(texts("#detail > *"));
            say(all("#map .links path").at(-1).getAttribute("stroke"));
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
            page(Findings.of(Triangle.failures(), List.of())),
            """
            click("#cases tbody tr");
            say(texts("#detail > *"));
            say(texts("#map .failed"));
            """);

    assertThat(said).hasSize(2);
    assertThat(said.get(0))
        .startsWith("Without link stub|")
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
            page(Findings.of(Triangle.plan(star.build()), List.of())),
            """
            say(all("#demands tbody tr").length + " of " + texts("#demands .count"));
            type("#demands input", "n316>n315");
            click("#demands tbody tr");
            say(texts("#detail p"));
            """);

    assertThat(said).containsExactly("100 of 100,172", "100%, 1 Mbps: n316 → hub → n315");
  }

  private static Findings plan(Problem problem) throws NoPlanException {
    return Findings.of(Triangle.plan(problem), Triangle.baselines(problem));
  }

  private Path page(Findings findings) throws IOException {
    Path file = folder.resolve("report.html");
    AtomicFiles.write(file, out -> HtmlReport.write(findings, out));
    return file;
  }
}
