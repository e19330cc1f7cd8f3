package org.simpol.solver.internal.upgrade;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Upgrade;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * Plans a network and each of its failures with the LP, using nothing that the search has found. A
 * failure is planned only until it is no worse than the worst so far.
 */
final class UpgradeCheck {
  /** So many failures are planned side by side, on any number of cores. */
  private static final int BATCH = 4;

  private UpgradeCheck() {}

  /** The congestion under these capacities by link; empty if the control says stop. */
  static Optional<Upgrade.Congestion> of(
      List<Scenario> scenarios, double[] capacities, Control control, DoubleConsumer shareDone) {
    shareDone.accept(0);
    Oracle.Answer whole = Oracle.ask(scenarios.get(0), capacities, null, 0, control.forSubtask());
    List<Scenario> busiestFirst =
        scenarios.subList(1, scenarios.size()).stream()
            .sorted(Comparator.comparingDouble(scenario -> -lost(scenario, whole)))
            .toList();
    double worst = whole.congestion();
    FailureCase cause = null;
    for (int first = 0;
        first < busiestFirst.size() && Double.isFinite(worst) && !control.shouldStop();
        first += BATCH) {
      List<Scenario> batch =
          busiestFirst.subList(first, Math.min(first + BATCH, busiestFirst.size()));
      shareDone.accept((double) first / busiestFirst.size());
      double goal = worst * (1 + Tolerance.SLACK);
      double[] reached = new double[batch.size()];
      control.forEach(
          reached.length,
          control::forSubtask,
          (subtask, i) ->
              reached[i] =
                  Oracle.ask(batch.get(i), capacities, whole.routing(), goal, subtask)
                      .congestion());
      for (int i = 0; i < reached.length; i++) {
        if (reached[i] > worst * (1 + Tolerance.GAP)) {
          worst = reached[i];
          cause = batch.get(i).failure;
        }
      }
    }
    return control.shouldStop()
        ? Optional.empty()
        : Optional.of(
            new Upgrade.Congestion(whole.congestion(), worst, Optional.ofNullable(cause)));
  }

  private static double lost(Scenario scenario, Oracle.Answer whole) {
    return Objects.requireNonNull(scenario.failure).links().stream()
        .flatMap(link -> scenario.instance.problem.channels(link).stream())
        .mapToDouble(channel -> whole.loads()[channel.index()])
        .sum();
  }
}
