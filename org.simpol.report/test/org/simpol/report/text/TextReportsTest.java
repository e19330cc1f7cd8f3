package org.simpol.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.simpol.report.Column;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.Table;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.FailureAnalysis;
import org.simpol.report.analysis.PlanAnalysis;
import org.simpol.report.analysis.Threshold;
import org.simpol.report.analysis.TradeoffAnalysis;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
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
            Headroom    25.0% growth before a link is full

              Routing        Congestion  Paths  Bandwidth
              This plan           80.0%      2    12 Gbps
              Shortest path      120.0%      1    12 Gbps  1.5 times the congestion
              ECMP               120.0%      2    12 Gbps  1.5 times the congestion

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
    Report plan = plan(twins("B"), Policy.DEFAULT.withAlpha(2));

    assertThat(text(plan, false))
        .contains("120.0%, 1.5 times the proven optimum of 80.0%", "No demand splits.");
    assertThat(plan.notes(Note.Kind.WARNING))
        .containsExactly("This plan overloads 1 link, up to 120.0% of capacity.");
  }

  @Test
  void aTradeoff() throws Exception {
    assertThat(text(run(new TradeoffAnalysis(), twins("B"), Policy.DEFAULT), false))
        .contains(
            """
              Alpha  Congestion  Paths  At least  Bandwidth
                  1       80.0%      2         2    12 Gbps  the proven optimum, fewest possible
                1.5      120.0%      1         1    12 Gbps  one path per demand
            """)
        .containsPattern("ECMP +120.0% +2 +12 Gbps");
  }

  @Test
  void aSweepOverFailures() throws Exception {
    Report sweep = run(new FailureAnalysis(false, Threshold.NONE), twins("B"), Policy.DEFAULT);

    assertThat(text(sweep, false))
        .contains(
            """
            Failures          2, one at a time: 2 links; none cuts demands off
            Reroute failures  2 among 2 broken paths
            Worst needed      240.0%, without link A -> B (wide)
            Worst re-planned  240.0%, without link A -> B (wide)
            """)
        .containsPattern("\\(wide\\) +0 +1 +1 +8 Gbps +80.0% +240.0% +240.0%");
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
    Report plan = plan(fan.build(), Policy.DEFAULT);

    assertThat(text(plan, false).lines()).hasSizeLessThanOrEqualTo(SCREEN_LINES);
    assertThat(text(plan, false)).contains("Split demands: 40.", "and 355 more");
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
    Table<String> table =
        Table.of("Nodes", List.of("東京都"))
            .with(Column.words("Node", name -> name))
            .with(Column.count("Load", name -> 1));

    assertThat(text(Report.of("Japan", "nodes").table(table).build(), false))
        .isEqualTo("\n  Node    Load\n  東京都     1\n");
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

  private static Report plan(Problem problem, Policy policy) throws Exception {
    return run(PlanAnalysis.PLAIN, problem, policy);
  }

  private static Report run(Analysis analysis, Problem problem, Policy policy) throws Exception {
    return analysis.run(new Analysis.Input(problem, policy, 0), Progress.NONE);
  }

  private static String text(Report report, boolean everything) throws IOException {
    StringWriter out = new StringWriter();
    TextReport.write(report, everything, out);
    return out.toString();
  }
}
