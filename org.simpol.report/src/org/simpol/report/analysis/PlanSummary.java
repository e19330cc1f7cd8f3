package org.simpol.report.analysis;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import org.simpol.report.KeyFigure;
import org.simpol.report.MapState;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.text.Figures;
import org.simpol.solver.AddedDelay;
import org.simpol.solver.Changes;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Plan;
import org.simpol.solver.Start;

/** What every report says of its plan: heading, warnings, key figures, map and details. */
public final class PlanSummary {
  /** The precision of the proof; figures that differ by less are the same. */
  static final double TOLERANCE = 1e-6;

  private static final int NAMED_MISFITS = 10;
  private static final int NAMED_LINKS = 2;

  private PlanSummary() {}

  /** Starts a report about a plan. */
  public static Report.Builder start(Plan plan, String kind) {
    return start(plan, kind, Phrases.namedPolicy(plan.policy()));
  }

  /** The same with other words in place of the policy. */
  static Report.Builder start(Plan plan, String kind, String policy) {
    Report.Builder report =
        Report.of(plan.problem().name(), kind)
            .about(Phrases.size(plan.problem()))
            .about(policy)
            .map(new MapState.Planned(plan))
            .details(subject -> PlanDetails.of(plan, subject))
            .history(subject -> OverTime.history(plan, subject));
    plan.problem().notes().forEach(note -> report.note(Note.Kind.ASSUMPTION, note));
    warnings(plan).forEach(warning -> report.note(Note.Kind.WARNING, warning));
    return report;
  }

  /** "58.5%, the proven optimum": what the plan reaches, against the best possible. */
  public static KeyFigure objective(Plan plan) {
    ObjectiveWords measure = ObjectiveWords.of(plan);
    double reached = measure.reached().applyAsDouble(plan);
    String optimum = measure.format().apply(plan.optimum());
    String note = "the proven optimum";
    if (!plan.isOptimumProven()) {
      note = "not proven optimal; no routing can go below " + optimum;
    } else if (reached > plan.optimum() * (1 + TOLERANCE)) {
      note =
          plan.policy().ceiling().isPresent() || plan.isReplay()
              ? "against a proven optimum of " + optimum
              : Figures.alpha(factor(plan, reached)) + " times the proven optimum of " + optimum;
    }
    return KeyFigure.of(
        plan.timeline().isPresent() ? "Worst congestion" : measure.name(),
        measure.format().apply(reached),
        note);
  }

  /** The factor over the optimum. A rounding error must not show as a breach of α. */
  private static double factor(Plan plan, double reached) {
    double factor = reached / plan.optimum();
    double alpha = plan.policy().alpha();
    return factor > alpha && factor <= alpha * (1 + TOLERANCE) ? alpha : factor;
  }

  /** "38 for 36 demands, the fewest possible", or how far down it might go. */
  public static KeyFigure paths(Plan plan) {
    List<Demand> demands = plan.problem().demands();
    if (plan.pathCount() == 0 && !demands.isEmpty()) {
      return KeyFigure.of(Phrases.pathsTitle(plan.policy()), "0", "all traffic follows the IGP");
    }
    long routed = demands.stream().filter(demand -> !plan.followsIgp(demand)).count();
    String note =
        "for "
            + (routed == demands.size() ? "" : count(routed) + " of ")
            + count(demands.size(), "demand");
    // From an earlier plan the changes come first, and they have the bound.
    if (plan.policy().start().kind() != Start.Kind.PLAN && !plan.isReplay()) {
      note += bound(plan.hasFewestPossiblePaths(), plan.pathLowerBound());
    }
    return KeyFigure.runOn(Phrases.pathsTitle(plan.policy()), count(plan.pathCount()), note);
  }

  /** What every result says of its plan after the objective: paths, changes, headroom and delay. */
  static List<KeyFigure> figures(Plan plan) {
    List<KeyFigure> figures = new ArrayList<>();
    if (plan.policy().start().kind() == Start.Kind.PLAN && !plan.isReplay()) {
      Changes changes = plan.changes().orElseThrow();
      String note =
          "of "
              + count(plan.problem().demands().size(), "demand")
              + bound(changes.count() == changes.lowerBound(), changes.lowerBound());
      figures.add(KeyFigure.runOn("Changes", count(changes.count()), note));
    }
    figures.add(paths(plan));
    double headroom = plan.headroom();
    if (Double.isFinite(headroom)) {
      figures.add(
          headroom < -TOLERANCE
              ? KeyFigure.of(
                  "Headroom", "none", "traffic must fall by " + percent(-headroom) + " to fit")
              : KeyFigure.runOn(
                  "Headroom", percent(Math.max(0, headroom)), "growth before a link is full"));
    }
    plan.worstAddedDelay().map(PlanSummary::addedDelay).ifPresent(figures::add);
    return figures;
  }

  private static KeyFigure addedDelay(AddedDelay worst) {
    return worst.added() <= TOLERANCE * worst.least()
        ? KeyFigure.of("Added delay", "none", "every route is a fastest one")
        : KeyFigure.runOn(
            "Added delay",
            Figures.number(worst.added()) + " ms",
            "at worst: %s takes %s ms where %s would do"
                .formatted(
                    worst.demand().name(),
                    Figures.number(worst.least() + worst.added()),
                    Figures.number(worst.least())));
  }

  private static String bound(boolean met, int lowerBound) {
    return met
        ? ", the fewest possible"
        : "; no routing can do with fewer than " + count(lowerBound);
  }

  /** The figure for which the text has a table instead. */
  static KeyFigure bottleneck(Plan plan) {
    long limiting = plan.bottleneck().stream().map(Channel::link).distinct().count();
    KeyFigure bottleneck =
        limiting == 0
            ? KeyFigure.of("Bottleneck", "none", "more capacity would not lower the optimum")
            : KeyFigure.of("Bottleneck", count(limiting, "link"), "where an upgrade has to start");
    return bottleneck.in(Medium.OVERVIEW);
  }

  /** The same in a line that names the links. */
  static KeyFigure bottleneckLinks(Plan plan) {
    RouteNames names = new RouteNames(plan.problem());
    List<String> links = PlanTables.byWeight(plan).stream().map(names::channel).toList();
    return links.isEmpty()
        ? bottleneck(plan)
        : KeyFigure.of("Bottleneck", Phrases.some(links, NAMED_LINKS), "");
  }

  /** Whole sentences on what the planner must not overlook: overload, or an early end. */
  private static List<String> warnings(Plan plan) {
    List<String> warnings = new ArrayList<>();
    if (plan.problem().demands().isEmpty()) {
      warnings.add("There is no traffic to route.");
    }
    long overloaded =
        plan.problem().channels().stream()
            .filter(channel -> plan.utilization(channel) > 1 + TOLERANCE)
            .map(Channel::link)
            .distinct()
            .count();
    if (overloaded > 0) {
      boolean avoidable =
          ObjectiveWords.of(plan).hardCapacities() || plan.optimum() <= 1 + TOLERANCE;
      warnings.add(
          "This plan overloads %s, up to %s of capacity.%s"
              .formatted(
                  count(overloaded, "link"),
                  percent(plan.congestion()),
                  avoidable ? "" : " No routing can fit this traffic."));
    }
    List<String> misfits = plan.changes().map(Changes::notes).orElse(List.of());
    warnings.addAll(misfits.subList(0, Math.min(misfits.size(), NAMED_MISFITS)));
    if (misfits.size() > NAMED_MISFITS) {
      warnings.add(
          "The JSON lists " + count(misfits.size() - NAMED_MISFITS) + " more that no longer fit.");
    }
    if (plan.hasNumericalFailure()) {
      warnings.add(
          "The LP failed numerically, so the optimum is not proven. The plan is valid. Look for"
              + " sizes or capacities that are many powers of ten apart.");
    }
    Phrases.cutShort(plan.ending())
        .map(
            cause ->
                plan.isOptimumProven()
                    ? cause + " the search for fewer paths. The plan is valid, its optimum proven."
                    : cause + " planning before the optimum was proven. The plan is valid.")
        .ifPresent(warnings::add);
    return warnings;
  }
}
