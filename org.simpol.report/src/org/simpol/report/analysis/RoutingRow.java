package org.simpol.report.analysis;

import static org.simpol.report.Column.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.simpol.report.Column;
import org.simpol.report.Phrases;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;
import org.simpol.solver.Baseline;
import org.simpol.solver.Changes;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Problem;
import org.simpol.solver.SavedRouting;

/** A way to route the traffic, as a row of a comparison. */
record RoutingRow(String name, double congestion, long paths, double bandwidth, String note) {
  /** The ways that need no planning. */
  static List<Baseline> baselines(Problem problem) {
    return List.of(Planner.minimumHop(problem), Planner.ecmp(problem));
  }

  /** This plan, then the simpler ways to route the same traffic. */
  static Table<RoutingRow> comparison(Plan plan, List<Baseline> baselines) {
    List<RoutingRow> rows = new ArrayList<>();
    rows.add(
        new RoutingRow("This plan", plan.congestion(), plan.pathCount(), plan.bandwidth(), ""));
    if (plan.policy().start().routing().isPresent() && !plan.isReplay()) {
      rows.add(earlier(plan, plan.policy().start().routing().get(), plan.changes().orElseThrow()));
    }
    rows.addAll(simpler(plan, baselines, baseline -> note(plan, baseline)));
    return table(plan, rows);
  }

  /** A network that runs has one simpler way that matters: its IGP, which needs no tunnels. */
  static List<RoutingRow> simpler(
      Plan plan, List<Baseline> baselines, Function<Baseline, String> note) {
    List<RoutingRow> rows = new ArrayList<>();
    for (Baseline baseline : baselines) {
      if (plan.changes().isEmpty()) {
        rows.add(of(baseline, note.apply(baseline)));
      } else if (baseline.kind() == Baseline.Kind.ECMP) {
        rows.add(
            new RoutingRow(
                "IGP alone", baseline.congestion(), 0, baseline.bandwidth(), note.apply(baseline)));
      }
    }
    return rows;
  }

  private static RoutingRow earlier(Plan plan, SavedRouting start, Changes changes) {
    return new RoutingRow(
        "Earlier plan",
        changes.congestionBefore(),
        start.demands().stream().mapToLong(entry -> entry.paths().size()).sum(),
        plan.problem().channels().stream().mapToDouble(changes::loadBefore).sum(),
        times(changes.congestionBefore() / plan.congestion(), "congestion"));
  }

  static Table<RoutingRow> table(Plan plan, List<RoutingRow> rows) {
    return Table.of("Against other routing", rows)
        .with(words("Routing", RoutingRow::name))
        .with(
            Column.utilization(
                plan.timeline().isEmpty() ? "Congestion" : "Worst", RoutingRow::congestion))
        .with(Column.count(Phrases.pathsTitle(plan.policy()), RoutingRow::paths))
        .withIf(
            plan.timeline().isEmpty(),
            Column.rate("Bandwidth", plan.problem(), RoutingRow::bandwidth))
        .with(words("", RoutingRow::note));
  }

  private static RoutingRow of(Baseline baseline, String note) {
    String name =
        switch (baseline.kind()) {
          case MINIMUM_HOP -> "Shortest path";
          case ECMP -> "ECMP";
          case SPLIT_AFTERWARDS -> "Split afterwards";
          case PARALLEL_EDGES -> "Parallel edges";
        };
    return new RoutingRow(
        name, baseline.congestion(), baseline.pathCount(), baseline.bandwidth(), note);
  }

  /** "2.1 times this plan's congestion", with what the baseline leaves out of account. */
  private static String note(Plan plan, Baseline baseline) {
    boolean meetsBeta =
        baseline.kind() == Baseline.Kind.SPLIT_AFTERWARDS
            || baseline.kind() == Baseline.Kind.PARALLEL_EDGES;
    if (meetsBeta) {
      return times((double) baseline.pathCount() / plan.pathCount(), "paths");
    }
    List<String> ignored = new ArrayList<>();
    if (baseline.kind() == Baseline.Kind.ECMP
        && plan.problem().demands().stream().anyMatch(demand -> !demand.rules().isEmpty())) {
      ignored.add("the rules");
    }
    plan.policy().maxStretch().ifPresent(stretch -> ignored.add("max stretch"));
    plan.policy().beta().ifPresent(beta -> ignored.add("beta"));
    return times(baseline.congestion() / plan.congestion(), "congestion")
        + (ignored.isEmpty() ? "" : "; ignores " + String.join(" and ", ignored));
  }

  private static String times(double ratio, String what) {
    String factor = Figures.factor(ratio);
    return factor.equals("1") || !Double.isFinite(ratio)
        ? "about the same " + what
        : factor + " times the " + what;
  }
}
