package org.simpol.report.analysis;

import static java.util.Comparator.comparingDouble;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.simpol.model.files.BadInputException;
import org.simpol.report.KeyFigure;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.json.JsonReport;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Progress;

/**
 * Plans, then fails each link and risk group in turn.
 *
 * @param nodes whether each node fails as well
 */
public record FailureAnalysis(boolean nodes, Threshold threshold) implements Analysis {
  @Override
  public Report run(Input input, Progress progress) throws NoPlanException, BadInputException {
    Plan plan = Planner.plan(input.problem(), input.policyWithStart(), progress);
    FailureReport sweep = Planner.failures(plan, nodes, progress);
    Report.Builder report = PlanSummary.start(plan, "single failures");
    addFigures(report, sweep);
    report.table(
        RoutingRow.comparison(plan, RoutingRow.baselines(plan.problem())).in(Medium.OVERVIEW));
    FailureTables.addTo(report, sweep);
    PlanTables.addTo(report, plan);
    PlanSpreadsheets.addTo(report, plan);
    String done = count(sweep.failures().size()) + " of " + count(sweep.total(), "failure");
    Phrases.cutShort(sweep.ending())
        .ifPresent(
            cause -> report.note(Note.Kind.WARNING, cause + " the sweep after " + done + "."));
    threshold.check(sweep, report);
    return report.json(out -> JsonReport.write(sweep, out)).build();
  }

  private static void addFigures(Report.Builder report, FailureReport sweep) {
    List<Failure> all = sweep.failures();
    long cutting = all.stream().filter(failure -> !failure.disconnected().isEmpty()).count();
    long stuck = all.stream().mapToLong(Failure::rerouteFailures).sum();
    long broken = all.stream().mapToLong(Failure::brokenPaths).sum();
    Plan plan = sweep.plan();
    report.figure(PlanSummary.objective(plan));
    PlanSummary.figures(plan).forEach(report::figure);
    report.figure(
        KeyFigure.of(
            "Failures",
            count(all.size()),
            tried(all)
                + (cutting == 0 ? "none cuts" : count(cutting) + " can cut")
                + " demands off"));
    // On top of the IGP nothing is dropped for lack of room, so the loads at once are the needed.
    if (plan.changes().isEmpty()) {
      report.figure(
          KeyFigure.runOn(
              "Reroute failures", count(stuck), "among " + count(broken, "broken path")));
    }
    String atOnce = plan.changes().isEmpty() ? "Worst needed" : "Worst at once";
    worst(atOnce, all, Failure::neededCongestion).ifPresent(report::figure);
    worst("Worst re-planned", all, Failure::optimum).ifPresent(report::figure);
  }

  private static Optional<KeyFigure> worst(
      String label, List<Failure> all, ToDoubleFunction<Failure> congestion) {
    return all.stream()
        .max(comparingDouble(failure -> (float) congestion.applyAsDouble(failure)))
        .map(
            worst ->
                KeyFigure.of(
                    label,
                    percent(congestion.applyAsDouble(worst)),
                    "without " + AfterFailure.name(worst)));
  }

  /** "one at a time: 14 links, 2 risk groups; ". */
  private static String tried(List<Failure> all) {
    List<String> kinds = new ArrayList<>();
    for (Failure.Kind kind : Failure.Kind.values()) {
      long tried = all.stream().filter(failure -> failure.kind() == kind).count();
      if (tried > 0) {
        kinds.add(count(tried, Phrases.word(kind).replace('-', ' ')));
      }
    }
    return kinds.isEmpty() ? "" : "one at a time: " + String.join(", ", kinds) + "; ";
  }
}
