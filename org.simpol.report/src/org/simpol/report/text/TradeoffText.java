package org.simpol.report.text;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;
import static org.simpol.report.text.Table.line;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.simpol.solver.Baseline;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;
import org.simpol.solver.Tradeoff;

/** The trade-off as a table: a row for each α that saves a path, then the baselines. */
public final class TradeoffText {
  private TradeoffText() {}

  public static void write(Tradeoff tradeoff, List<Baseline> baselines, Writer out)
      throws IOException {
    Plan first = tradeoff.points().get(0);
    Problem problem = first.problem();
    PlanText.heading(problem, first.policy(), out);
    Table table = new Table("Alpha", ">Congestion", ">Paths", ">Bandwidth", "");
    for (Plan plan : tradeoff.points()) {
      table.row(
          Figures.alpha(plan.policy().alpha()),
          percent(plan.congestion()),
          count(plan.pathCount()),
          Figures.rate(problem, plan.bandwidth()),
          remarks(plan));
    }
    table.row();
    for (Baseline baseline : baselines) {
      table.row(
          Summary.name(baseline),
          percent(baseline.congestion()),
          count(baseline.pathCount()),
          Figures.rate(problem, baseline.bandwidth()));
    }
    table.writeTo(out);
    line(out, "");
    line(out, "To see the routes at one alpha, run 'simpol plan' with --alpha.");
  }

  /** Whole sentences on what the planner must not overlook. */
  public static List<String> warnings(Tradeoff tradeoff) {
    return Summary.cutShort(tradeoff.ending())
        .map(cause -> cause + " the search. Each plan is valid, but the curve may be incomplete.")
        .stream()
        .toList();
  }

  private static String remarks(Plan plan) {
    List<String> remarks = new ArrayList<>();
    if (plan.policy().alpha() == 1) {
      remarks.add(plan.isOptimumProven() ? "the proven optimum" : "not proven optimal");
    }
    if (plan.pathCount() == plan.problem().demands().size()) {
      remarks.add("one path per demand");
    } else if (plan.hasFewestPossiblePaths()) {
      remarks.add("fewest possible");
    }
    return String.join(", ", remarks);
  }
}
