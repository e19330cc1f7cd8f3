package org.simpol.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.simpol.solver.Method;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;

/** The curves of the paper's six figures, for both methods, on one sheet. */
final class Curves {
  private static final List<String> PAPER_STEPS =
      List.of("paper, route-demand LP", "paper, α = 1.1", "paper, α = 1.5");
  private static final List<String> FAST_STEPS =
      List.of("fast, α = 1", "fast, α = 1.1", "fast, α = 1.5");
  private static final String DEMANDS = "Demands";

  private Curves() {}

  /** An SVG, from the rows of Tables II and V. */
  static String draw(List<PathCounts> random, List<PathCounts> fixed) throws NoPlanException {
    List<PathCounts> small = ofSize(60, random);
    return SvgChart.sheet(
        List.of(
            congestion(small),
            extraPaths("Fig. 2: 60 nodes, random demands", small),
            extraPaths("Fig. 3: 60 nodes, fixed demands", ofSize(60, fixed)),
            gains(small),
            tradeoffs(List.of(small.get(0), small.get(1), small.get(5))),
            extraPaths("Fig. 6: 100 nodes, random demands", ofSize(100, random))));
  }

  private static List<PathCounts> ofSize(int nodes, List<PathCounts> rows) {
    return rows.stream().filter(row -> row.problem().nodes().size() == nodes).toList();
  }

  private static SvgChart congestion(List<PathCounts> rows) throws NoPlanException {
    SvgChart chart = new SvgChart("Fig. 1: 60 nodes, random demands", DEMANDS, "Congestion");
    for (PathCounts row : rows) {
      chart.add(
          "fewest hops", 0, false, row.demands(), Planner.minimumHop(row.problem()).congestion());
      chart.add("optimum", 1, false, row.demands(), row.optimum());
      for (Method method : List.of(Method.PAPER, Method.FAST)) {
        chart.add(
            word(method) + ", one path each",
            2,
            method == Method.PAPER,
            row.demands(),
            PathCounts.singlePathCongestion(row.problem(), method));
      }
    }
    return chart;
  }

  private static SvgChart extraPaths(String title, List<PathCounts> rows) {
    SvgChart chart = new SvgChart(title, DEMANDS, "Paths beyond one a demand");
    rows.forEach(row -> addSteps(chart, row, paths -> paths - row.demands()));
    return chart;
  }

  private static SvgChart gains(List<PathCounts> rows) {
    SvgChart chart =
        new SvgChart(
            "Fig. 4: 60 nodes, random demands", DEMANDS, "% fewer paths than the edge-demand LP");
    rows.forEach(row -> addSteps(chart, row, paths -> 100 - 100.0 * paths / row.paper().get(0)));
    return chart;
  }

  private static void addSteps(SvgChart chart, PathCounts row, IntToDoubleFunction height) {
    for (int i = 0; i < PAPER_STEPS.size(); i++) {
      chart.add(
          PAPER_STEPS.get(i), i, true, row.demands(), height.applyAsDouble(row.paper().get(i + 1)));
    }
    for (int i = 0; i < FAST_STEPS.size(); i++) {
      chart.add(
          FAST_STEPS.get(i), i, false, row.demands(), height.applyAsDouble(row.fast().get(i)));
    }
  }

  private static SvgChart tradeoffs(List<PathCounts> rows) throws NoPlanException {
    SvgChart chart =
        new SvgChart(
            "Fig. 5: 60 nodes, random demands",
            "% above the least congestion",
            "% fewer paths than the edge-demand LP");
    for (Method method : List.of(Method.PAPER, Method.FAST)) {
      for (PathCounts row : rows) {
        for (Plan plan : PathCounts.tradeoff(row.problem(), method)) {
          chart.add(
              word(method) + ", " + row.demands() + " demands",
              rows.indexOf(row),
              method == Method.PAPER,
              100 * (plan.policy().alpha() - 1),
              100 - 100.0 * plan.pathCount() / row.paper().get(0));
        }
      }
    }
    return chart;
  }

  private static String word(Method method) {
    return method.name().toLowerCase(Locale.ROOT);
  }
}
