package org.simpol.report.text;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.List;
import java.util.Optional;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.Plan;

/** A utilization that results must not exceed, as a check in a pipeline. */
public record Threshold(double utilization) {
  /** Says how the plan breaks the threshold, if it does. */
  public Optional<String> breach(Plan plan) {
    return isExceededBy(plan.congestion())
        ? Optional.of("The congestion of " + percent(plan.congestion()) + " is " + above() + ".")
        : Optional.empty();
  }

  /**
   * Says which failures cut a demand off or stay above the threshold after re-planning. A sweep
   * that was cut short does not pass either, since it proves nothing of the rest.
   */
  public Optional<String> breach(FailureReport report) {
    List<Failure> breaking =
        report.failures().stream()
            .filter(failure -> !failure.disconnected().isEmpty() || isExceededBy(failure.optimum()))
            .toList();
    if (breaking.isEmpty()) {
      int untried = report.total() - report.failures().size();
      return untried == 0
          ? breach(report.plan())
          : Optional.of("The check is incomplete: it left out " + count(untried, "failure") + ".");
    }
    Failure worst = breaking.get(0);
    String effect =
        worst.disconnected().isEmpty()
            ? "the best congestion is " + percent(worst.optimum()) + ", " + above()
            : "there is no route for " + count(worst.disconnected().size(), "demand");
    return Optional.of(
        "The check fails for %s of %s. Without %s, %s."
            .formatted(
                count(breaking.size()),
                count(report.total(), "failure"),
                FailureSummary.name(worst),
                effect));
  }

  private boolean isExceededBy(double congestion) {
    return congestion > utilization * (1 + Summary.TOLERANCE);
  }

  private String above() {
    return "above the limit of " + percent(utilization);
  }
}
