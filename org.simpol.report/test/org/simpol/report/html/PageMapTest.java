package org.simpol.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.model.files.AtomicFiles;
import org.simpol.report.Report;
import org.simpol.report.Ring;
import org.simpol.report.Triangle;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.PlanAnalysis;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.upgrade.UpgradeReport;
import org.simpol.solver.Catalog;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Rules;
import org.simpol.solver.Survive;

/** The page's map and charts, in a browser. */
class PageMapTest {
  @TempDir Path folder;

  @Test
  void drawsSitesWithTheBottleneckNamedAndOpensOne() throws Exception {
    List<String> said =
        run(
            plan(Ring.problem(true, 0), Ring.LIVE),
            """
            const press = (text) => all("#views button").find((it) => it.textContent === text).click();
            const covering = () => {
              const boxes = all("#map .labels text").map((label) => label.getBoundingClientRect());
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              return boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b))).length;
            };
            say(texts("#map .labels text").split("|").slice(0, 3));
            say(all("#map circle.site").length + " sites, " + covering() + " labels covered");
            say(all("#map .links title").filter((it) => it.textContent.includes("120.0%"))[0].textContent);
            click("#map circle.site");
            say(texts("#views [aria-pressed=true]") + ": " + all("#map circle:not(.within)").length + " places");
            press("All nodes");
            say(texts("#map .labels text").split("|").slice(0, 2) + "; " + covering() + " labels covered");
            press("Before");
            say(texts("#detail p"));
            click("#panel-changes tbody tr");
            say(texts("#detail > *"));
            const width = () => all("#map")[0].clientWidth;
            const narrow = width();
            click("#wide");
            say(width() > 2 * narrow);
            """);

    assertThat(said)
        .containsExactly(
            "E7,E0,90.0%",
            "9 sites, 0 labels covered",
            "A0 → B0: 8 Gbps of 10 Gbps, 80.0%; no tunnels; before 120.0%",
            "The fullest of 2 links",
            "A: 10 places",
            "E7,E0; 0 labels covered",
            "Congestion 120.0% under the start routing",
            "Demand moved|Tunnel, 100%: A0 → A1 → B1 → B0|IGP, not used: A0 → B0",
            "true");
  }

  @Test
  void aPickedTimeColoursTheMapAndAPickedLinkHasItsOwnChart() throws Exception {
    Problem.Builder network = Problem.builder("Line");
    Node a = network.node("A");
    Node b = network.node("B");
    Node c = network.node("C");
    network.link("first", a, b, LinkKind.ONE_WAY, 1000);
    network.link("second", b, c, LinkKind.ONE_WAY, 2000);
    network.matrices(List.of("night", "noon", "evening"));
    network.varyingDemand("d", a, c, new double[] {100, 950, 400}, Rules.NONE);

    List<String> said =
        run(
            plan(network.build(), Policy.DEFAULT),
            """
            const pickAt = (share) => {
              const { left, width } = all(".chart")[0].getBoundingClientRect();
              all(".chart")[0].dispatchEvent(new MouseEvent("click", { clientX: left + share * width }));
              say(texts("#charts :is(h2, .hint)"));
              say(all("#map :is(.links, .limits) path").at(-1).getAttribute("stroke"));
            };
            pickAt(0);
            say(texts("#charts .key:first-of-type"));
            click("#links-tab");
            click("#panel-links tbody tr:last-child");
            pickAt(0.5);
            """);

    assertThat(said)
        .containsExactly(
            "Congestion over time|night",
            UtilizationBand.of(0.1).color().hex(),
            "This plan 10.0%",
            "B → C over time|noon: 47.5%",
            UtilizationBand.of(0.95).color().hex());
  }

  @Test
  void tooManyTimesAreThinnedWithoutLosingThePeak() throws Exception {
    Problem.Builder network = Problem.builder("Star");
    Node hub = network.node("hub");
    List<Node> rim = IntStream.range(0, 50).mapToObj(i -> network.node("n" + i)).toList();
    rim.forEach(node -> network.link(node.name(), hub, node, LinkKind.DUPLEX, 1000));
    network.matrices(IntStream.range(0, 6000).mapToObj(i -> "m" + i).toList());
    double[] sizes = IntStream.range(0, 6000).mapToDouble(i -> i == 1 ? 950 : 100).toArray();
    network.varyingDemand("d", hub, rim.get(0), sizes, Rules.NONE);

    List<String> said =
        run(
            plan(network.build(), Policy.DEFAULT),
            """
            click("#panel-matrices tbody tr:nth-child(2)");
            say(texts("#charts :is(h2, .hint, .key:first-of-type)"));
            click("#panel-matrices tbody tr");
            say(texts("#detail > :is(b, :last-child)"));
            """);

    assertThat(said)
        .containsExactly(
            "Congestion over time (the highest of every 2)|m1|This plan 95.0%",
            "Matrix m0|The page has link loads only for the times in its chart.");
  }

  /** At 50%, the 12 Gbps need 24 where there are 15; one more direct link is enough. */
  @Test
  void marksWhatToBuy() throws Exception {
    Problem problem = Triangle.problem();
    Catalog catalog = Catalog.builder(problem).offer(problem.links().get(0), 10_000, 1).build();
    Policy policy = Policy.DEFAULT.withCeiling(0.5);

    List<String> said =
        run(
            UpgradeReport.of(Planner.upgrade(catalog, policy, Survive.NOTHING, Progress.NONE)),
            """
            say(all("#map .marks path").length + " marked: " + all("#map .labels text")[0].textContent);
            say(texts("#legend > :last-child"));
            """);

    assertThat(said).containsExactly("1 marked: +10 Gbps", "purchase");
  }

  private static Report plan(Problem problem, Policy policy) throws Exception {
    return PlanAnalysis.PLAIN.run(new Analysis.Input(problem, policy, 0), Progress.NONE);
  }

  private List<String> run(Report report, String script) throws Exception {
    Path file = folder.resolve("report.html");
    AtomicFiles.write(file, out -> HtmlReport.write(report, out));
    return Chromium.run(file, script);
  }
}
