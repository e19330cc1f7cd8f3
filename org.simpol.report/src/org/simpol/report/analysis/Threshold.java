package org.simpol.report.analysis;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.text.Figures;
import org.simpol.solver.CongestionSeries;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.Plan;

/** A utilization that results must not exceed, as a check in a pipeline. */
public record Threshold(double utilization) {
  /** No check at all. */
  public static final Threshold NONE = new Threshold(Double.POSITIVE_INFINITY);

  /** From here on, a limit is more likely a percentage that lacks its sign. */
  private static final double DOUBTFUL = 10;

  /** Notes in the report how the plan breaks the threshold, if it does. */
  void check(Plan plan, Report.Builder report) {
    note(breach(plan), report);
  }

  /** The same for a sweep over failures. */
  void check(FailureReport sweep, Report.Builder report) {
    note(breach(sweep), report);
  }

  private void note(Optional<String> breach, Report.Builder report) {
    breach.ifPresent(sentence -> report.note(Note.Kind.BREACH, sentence));
    if (utilization >= DOUBTFUL && !equals(NONE)) {
      String doubt = "The limit to fail above is %s. If you mean %s%%, write the percent sign.";
      report.note(
          Note.Kind.WARNING, doubt.formatted(percent(utilization), Figures.exact(utilization)));
    }
  }

  private Optional<String> breach(Plan plan) {
    if (!isExceededBy(plan.congestion())) {
      return Optional.empty();
    }
    String when = plan.timeline().map(timeline -> when(plan, timeline.congestion())).orElse("");
    return Optional.of(
        "The congestion of " + percent(plan.congestion()) + " is " + above() + "." + when);
  }

  /**
   * Says which failures cut a demand off or stay above the threshold after re-planning; on top of
   * the IGP, where routers overload links by themselves, also at once. A sweep that was cut short
   * does not pass either, since it proves nothing of the rest.
   */
  private Optional<String> breach(FailureReport report) {
    if (equals(NONE)) {
      return Optional.empty();
    }
    boolean atOnce = report.plan().changes().isPresent();
    ToDoubleFunction<Failure> congestion = f -> Math.max(f.optimum(), atOnce ? f.congestion() : 0);
    List<Failure> breaking =
        report.failures().stream()
            .filter(
                failure ->
                    !failure.disconnected().isEmpty()
                        || isExceededBy(congestion.applyAsDouble(failure)))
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
            ? "the %scongestion is %s, %s"
                .formatted(atOnce ? "" : "best ", percent(congestion.applyAsDouble(worst)), above())
            : "there is no route for " + count(worst.disconnected().size(), "demand");
    return Optional.of(
        "The check fails for %s of %s. Without %s, %s."
            .formatted(
                count(breaking.size()),
                count(report.total(), "failure"),
                AfterFailure.name(worst),
                effect));
  }

  private String when(Plan plan, CongestionSeries series) {
    List<String> names = plan.problem().matrices();
    return " It is exceeded in %s of %s, most in %s."
        .formatted(
            count(series.values().stream().filter(this::isExceededBy).count()),
            Phrases.matrices(names.size()),
            names.get(series.values().indexOf(series.worst())));
  }

  private boolean isExceededBy(double congestion) {
    return congestion > utilization * (1 + PlanSummary.TOLERANCE);
  }

  private String above() {
    return "above the limit of " + percent(utilization);
  }
}
