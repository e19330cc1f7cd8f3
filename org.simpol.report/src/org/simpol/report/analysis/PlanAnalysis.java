package org.simpol.report.analysis;

import static java.util.stream.Collectors.joining;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import org.simpol.model.files.BadInputException;
import org.simpol.report.KeyFigure;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.json.PlanJson;
import org.simpol.solver.Baseline;
import org.simpol.solver.CongestionSeries;
import org.simpol.solver.Ending;
import org.simpol.solver.Method;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Progress;
import org.simpol.solver.Start;

/**
 * Routes the traffic and proves the optimum.
 *
 * @param compare whether to try the paper's other ways to meet β as well
 */
public record PlanAnalysis(boolean compare, Threshold threshold) implements Analysis {
  /** No further comparison, and no check. */
  public static final PlanAnalysis PLAIN = new PlanAnalysis(false, Threshold.NONE);

  @Override
  public Report run(Input input, Progress progress) throws NoPlanException, BadInputException {
    Plan plan = Planner.plan(input.problem(), input.policyWithStart(), progress);
    return complete(PlanSummary.start(plan, "routing plan"), plan, input, progress);
  }

  /** Compares a plan, made now or replayed, with other ways to route, and adds all its parts. */
  Report complete(Report.Builder report, Plan plan, Input input, Progress progress) {
    List<Baseline> baselines = new ArrayList<>();
    // Whoever has cancelled should not wait for a comparison.
    if (plan.ending() != Ending.CANCELLED) {
      baselines.addAll(RoutingRow.baselines(plan.problem()));
      baselines.addAll(compare ? betaBaselines(plan, progress, report) : List.of());
    }
    List<CongestionSeries> overTime =
        plan.timeline().isPresent() ? OverTime.compare(plan, progress) : List.of();
    addFigures(report, plan);
    if (!overTime.isEmpty()) {
      OverTime.addTo(report, plan, overTime);
    }
    if (!plan.problem().demands().isEmpty()) {
      if (overTime.isEmpty()) {
        report.table(
            RoutingRow.comparison(plan, baselines)
                .in(Medium.TEXT, Medium.FULL_TEXT, Medium.OVERVIEW));
      }
      addRoutes(report, plan);
    }
    PlanTables.addTo(report, plan);
    PlanSpreadsheets.addTo(report, plan);
    threshold.check(plan, report);
    return report
        .json(out -> PlanJson.write(plan, baselines, overTime, input.readSeconds(), out))
        .build();
  }

  private static void addRoutes(Report.Builder report, Plan plan) {
    Start.Kind start = plan.policy().start().kind();
    if (plan.isReplay()) {
      report.table(PlanTables.fullest(plan));
    } else if (plan.changes().isPresent()) {
      report.figure(PlanSummary.bottleneckLinks(plan).in(Medium.TEXT));
      report.table(PlanTables.bottleneck(plan).in(Medium.FULL_TEXT));
      PlanTables.addBeforeAndAfter(report, plan, plan.changes().get());
      ChangeTable.addTo(report, plan, plan.changes().get());
      if (plan.pathCount() > 0) {
        report.note(
            Note.Kind.HINT, "--paths lists every link, and every tunnel with its segments.");
      }
    } else {
      report.table(PlanTables.bottleneck(plan)).table(PlanTables.splitDemands(plan));
    }
    // From the IGP, the changes are all the tunnels that there are.
    if (start != Start.Kind.IGP) {
      report.table(PlanTables.allPaths(plan));
    }
  }

  private static void addFigures(Report.Builder report, Plan plan) {
    report.figure(PlanSummary.objective(plan));
    if (ObjectiveWords.of(plan).hardCapacities()) {
      report.figure(
          KeyFigure.of("Congestion", percent(plan.congestion()), "")
              .in(Medium.TEXT, Medium.FULL_TEXT));
    }
    if (plan.problem().matrices().size() > 1) {
      OverTime.addFigures(report, plan, plan.timeline().orElseThrow());
    }
    // The comparison over time has no row for the start.
    if (plan.timeline().isPresent()
        && plan.policy().start().kind() == Start.Kind.PLAN
        && !plan.isReplay()) {
      double before = plan.changes().orElseThrow().congestionBefore();
      report.figure(
          KeyFigure.runOn("Earlier plan", percent(before), "at worst under this traffic"));
    }
    PlanSummary.figures(plan).forEach(report::figure);
    if (plan.policy().method() == Method.PAPER) {
      String steps =
          plan.steps().stream()
              .map(step -> step.name() + " " + count(step.pathCount()))
              .collect(joining(", "));
      report.figure(KeyFigure.of("Steps", steps, "").in(Medium.TEXT, Medium.FULL_TEXT));
    }
    report.figure(PlanSummary.bottleneck(plan));
  }

  private static List<Baseline> betaBaselines(Plan plan, Progress progress, Report.Builder report) {
    if (plan.policy().beta().isEmpty()) {
      report.note(Note.Kind.WARNING, "Without beta, --compare has nothing to add.");
      return List.of();
    }
    if (plan.changes().isPresent()
        || plan.timeline().isPresent()
        || plan.policy().ceiling().isPresent()) {
      report.note(
          Note.Kind.WARNING,
          "--compare adds nothing: the paper's ways to meet beta know no start routing, ceiling or matrices.");
      return List.of();
    }
    try {
      return Planner.betaBaselines(plan.problem(), plan.policy(), progress);
    } catch (NoPlanException e) {
      report.note(
          Note.Kind.WARNING, "The other ways to meet beta gave no result. " + e.getMessage());
      return List.of();
    }
  }
}
