package org.simpol.benchmark;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Problem;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.optimum.FastOptimum;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.run.Control;

/** The time to the proven optimum, against the edge LPs. */
final class SpeedTable {
  private static final int RUNS = 5;

  private SpeedTable() {}

  static void print(List<Problem> problems, PrintStream out) throws NoPlanException {
    List<Problem> plain = problems.stream().filter(Instances::isPlain).toList();
    // The LPs are compiled ahead of time; one round lets the JVM compile ours.
    for (Problem problem : plain) {
      provenOptimum(problem);
    }
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Seconds to the proven optimum",
            "Network",
            "Nodes",
            "Demands",
            "`fast`",
            "Edge-demand LP",
            "Ratio",
            "Aggregated LP",
            "Ratio");
    for (Problem problem : plain) {
      double optimum = 0;
      double[] seconds = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        Control clock = Control.unlimited();
        optimum = provenOptimum(problem);
        seconds[run] = clock.seconds();
      }
      Arrays.sort(seconds);
      double median = seconds[RUNS / 2];
      List<Object> cells =
          new ArrayList<>(
              List.of(problem.name(), problem.nodes().size(), problem.demands().size(), median));
      for (ReferenceLp lp : ReferenceLp.values()) {
        Optional<ReferenceLp.Run> run = lp.solve(problem);
        cells.addAll(
            run.isEmpty() ? List.of("too large", "") : compare(run.get(), optimum, median));
      }
      table.row(cells.toArray());
    }
  }

  /**
   * From the problem to the optimum and its proof, as the planner does before it looks at paths.
   */
  static double provenOptimum(Problem problem) throws NoPlanException {
    if (problem.demands().isEmpty()) {
      return 0;
    }
    Optimum optimum =
        FastOptimum.of(new Instance(problem), Measure.CONGESTION, Control.unlimited());
    if (!optimum.isProven()) {
      throw new IllegalStateException("no proof for " + problem.name());
    }
    return optimum.value();
  }

  /** Stops the benchmark if two optima differ. */
  static void requireEqual(double one, double other) {
    if (Math.abs(one - other) > 1e-6 * Math.max(one, other)) {
      throw new IllegalStateException("the optima differ: " + one + " and " + other);
    }
  }

  private static List<String> compare(ReferenceLp.Run run, double optimum, double seconds) {
    run.optimum().ifPresent(found -> requireEqual(found, optimum));
    String atLeast = run.optimum().isPresent() ? "" : "> ";
    return List.of(
        atLeast + MarkdownTable.text(run.seconds()),
        atLeast + MarkdownTable.text(run.seconds() / seconds) + "×");
  }
}
