package org.simpol.benchmark;

import java.io.PrintStream;
import java.util.List;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.internal.run.Control;

/** The sweep over all single failures, against solving each damaged network from scratch. */
final class SweepTable {
  /** Beyond this many links times demands, solving all cases from scratch takes many minutes. */
  private static final long LARGEST = 3_000_000;

  /** The whole plans of one network are given up after this long. */
  private static final double MOST_SECONDS = 120;

  private SweepTable() {}

  static void print(List<Problem> problems, PrintStream out) throws NoPlanException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Seconds for all single failures",
            "Network",
            "Cases",
            "Sweep",
            "Each optimum anew",
            "Share",
            "Each plan anew",
            "Share");
    for (Problem problem : problems) {
      if (Instances.isPlain(problem)
          && (long) problem.links().size() * problem.demands().size() <= LARGEST) {
        table.row(measure(problem).toArray());
      }
    }
  }

  private static List<Object> measure(Problem problem) throws NoPlanException {
    Plan plan = Planner.plan(problem, Policy.DEFAULT, Progress.NONE);
    FailureReport report = Planner.failures(plan, false, Progress.NONE);
    double optima = 0;
    double plans = 0;
    int planned = 0;
    for (Failure failure : report.failures()) {
      Problem damaged = Instances.after(failure, problem);
      Control clock = Control.unlimited();
      SpeedTable.requireEqual(SpeedTable.provenOptimum(damaged), failure.optimum());
      optima += clock.seconds();
      if (plans < MOST_SECONDS) {
        clock = Control.unlimited();
        Planner.plan(damaged, Policy.DEFAULT, Progress.NONE);
        plans += clock.seconds();
        planned++;
      }
    }
    double sweep = report.seconds();
    boolean all = planned == report.failures().size();
    return List.of(
        problem.name(),
        report.total(),
        sweep,
        optima,
        sweep / optima,
        (all ? "" : "> ") + MarkdownTable.text(plans),
        (all ? "" : "< ") + MarkdownTable.text(sweep / plans));
  }
}
