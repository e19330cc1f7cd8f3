package org.simpol.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.simpol.solver.Baseline;
import org.simpol.solver.LinkKind;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;

class TextReportsTest {
  private static final int SCREEN_LINES = 30;

  @Test
  void aPlan() throws Exception {
    assertThat(text(plan(twins("B"), Policy.DEFAULT), false))
        .isEqualTo(
            """
            Twins: 2 nodes, 2 links, 1 demand, 12 Gbps of traffic
            Policy: minimize congestion

            Congestion  80.0%, the proven optimum
            Paths       2 for 1 demand, the fewest possible

              Routing    Congestion  Paths  Bandwidth
              This plan       80.0%      2    12 Gbps
              ECMP           120.0%      2    12 Gbps  1.5 times the congestion

            Bottleneck: no upgrade lowers the optimum unless it includes one of these links
              Link               Load  Capacity  Utilization
              A -> B (wide)    8 Gbps   10 Gbps        80.0%
              A -> B (narrow)  4 Gbps    5 Gbps        80.0%

            Split demands: 1. --paths lists every path.
              Demand    Flow  Share  Route
              d       8 Gbps  66.7%  A > (wide) B
                      4 Gbps  33.3%  A > (narrow) B
            """);
  }

  @Test
  void aPlanAboveTheOptimumSaysByHowMuch() throws Exception {
    Plan plan = plan(twins("B"), Policy.DEFAULT.withAlpha(2));

    assertThat(text(plan, false))
        .contains("120.0%, 1.5 times the proven optimum of 80.0%", "No demand splits.");
    assertThat(Summary.warnings(plan))
        .containsExactly("This plan overloads 1 link, up to 120.0% of capacity.");
  }

  @Test
  void aTradeoff() throws Exception {
    Problem twins = twins("B");
    StringWriter out = new StringWriter();

    TradeoffText.write(Planner.tradeoff(twins, Policy.DEFAULT, Progress.NONE), ecmp(twins), out);

    assertThat(out.toString())
        .contains(
            """
              Alpha  Congestion  Paths  Bandwidth
              1           80.0%      2    12 Gbps  the proven optimum, fewest possible
              1.5        120.0%      1    12 Gbps  one path per demand

              ECMP       120.0%      2    12 Gbps
            """);
  }

  @Test
  void aSweepOverFailures() throws Exception {
    StringWriter out = new StringWriter();
    Plan plan = plan(twins("B"), Policy.DEFAULT);

    FailuresText.write(Planner.failures(plan, false, Progress.NONE), false, out);

    assertThat(out.toString())
        .contains(
            """
            Failures    2 links, one at a time
            Cut off     nothing; every demand keeps a route
            At once     2 reroute failures among 2 broken paths
            Re-planned  congestion up to 240.0%, without link wide
            """)
        .containsPattern("link wide +0 +1 +1 +8 Gbps +80.0% +240.0%");
  }

  @Test
  void aLargePlanFitsOneScreenUnlessEveryPathIsAskedFor() throws Exception {
    Problem.Builder fan = Problem.builder("Fan");
    Node hub = fan.node("hub");
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      Node leaf = fan.node("leaf" + i);
      for (int link = 0; link < 9; link++) {
        fan.link("link" + i + "." + link, hub, leaf, LinkKind.ONE_WAY, 10);
      }
      names.add(fan.demand("demand" + i, hub, leaf, 45).name());
    }
    Plan plan = plan(fan.build(), Policy.DEFAULT);

    assertThat(text(plan, false).lines()).hasSizeLessThanOrEqualTo(SCREEN_LINES);
    assertThat(text(plan, false)).contains("and 4 more paths", "and 39 more");
    assertThat(text(plan, true)).contains(names).doesNotContain(" more");
  }

  @Test
  void aNameCannotSteerTheTerminal() throws Exception {
    assertThat(text(plan(twins("B\u001b[2J\n"), Policy.DEFAULT), true))
        .contains("B [2J")
        .doesNotContain("\u001b");
  }

  @Test
  void wideScriptKeepsTheColumnsInLine() throws IOException {
    Table table = new Table("Node", ">Load");
    table.row("東京都", "1");
    StringWriter out = new StringWriter();

    table.writeTo(out);

    assertThat(out).hasToString("  Node    Load\n  東京都     1\n");
  }

  /** 12 Gbps over parallel links of 10 and 5. */
  private static Problem twins(String target) {
    Problem.Builder twins = Problem.builder("Twins");
    Node from = twins.node("A");
    Node to = twins.node(target);
    twins.link("wide", from, to, LinkKind.ONE_WAY, 10_000);
    twins.link("narrow", from, to, LinkKind.ONE_WAY, 5_000);
    twins.demand("d", from, to, 12_000);
    return twins.build();
  }

  private static Plan plan(Problem problem, Policy policy) throws NoPlanException {
    return Planner.plan(problem, policy, Progress.NONE);
  }

  private static List<Baseline> ecmp(Problem problem) {
    return List.of(Planner.ecmp(problem));
  }

  private static String text(Plan plan, boolean everything) throws IOException {
    StringWriter out = new StringWriter();
    PlanText.write(plan, ecmp(plan.problem()), everything, out);
    return out.toString();
  }
}
