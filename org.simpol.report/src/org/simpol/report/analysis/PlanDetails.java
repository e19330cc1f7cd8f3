package org.simpol.report.analysis;

import static org.simpol.report.Column.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.simpol.report.Column;
import org.simpol.report.Phrases;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/** The tables that stand beside a picked demand, link or node. */
public final class PlanDetails {
  private PlanDetails() {}

  /** The paths of a demand, or the demands on a link or at a node. */
  public static Optional<Table<?>> of(Plan plan, Subject subject) {
    if (subject instanceof Subject.OfDemand picked) {
      return Optional.of(
          plan.followsIgp(picked.demand())
              ? igpRoutes(plan.problem(), picked.demand())
              : paths(plan, picked.demand()));
    }
    if (subject instanceof Subject.OfChannel picked) {
      return Optional.of(demandsOn(plan, picked.channel()));
    }
    return subject instanceof Subject.OfNode picked
        ? Optional.of(demandsAt(plan.problem(), picked.node()))
        : Optional.empty();
  }

  private static Table<PathRow> paths(Plan plan, Demand demand) {
    RouteNames names = new RouteNames(plan.problem());
    return Table.of(
            Phrases.pathsTitle(plan.policy()) + " of " + demand.name(),
            PathRow.of(plan, List.of(demand)))
        .with(Column.path(PathRow::index))
        .with(Column.number("Share", PathRow::share, Figures::percent))
        .with(PlanTables.flow(plan.problem()))
        .withIf(plan.problem().hasDelays(), Column.delay("Delay", row -> row.path().delay()))
        .with(words("Route", row -> names.whole(row.path())))
        .with(words("Segments", row -> names.segments(plan.segments(row.path()))));
  }

  private static Table<Hop> igpRoutes(Problem problem, Demand demand) {
    Map<Hop, Double> shares = problem.igp().shares(demand.from(), demand.to());
    RouteNames names = new RouteNames(problem);
    ToDoubleFunction<Hop> share = hop -> shares.getOrDefault(hop, 0.0);
    return Table.of(demand.name() + " follows the IGP", List.copyOf(shares.keySet()))
        .with(words("Hop", hop -> names.whole(new RoutedPath(0, List.of(hop)))))
        .with(Column.number("Share", share, Figures::percent))
        .with(Column.rate("Flow", problem, hop -> share.applyAsDouble(hop) * demand.size()));
  }

  private static Table<Demand> demandsOn(Plan plan, Channel channel) {
    String title = plan.timeline().isPresent() ? "Peak on this link" : "On this link";
    return PlanTables.named(
            "Demands on " + RouteNames.direction(channel), () -> plan.demandsOn(channel))
        .with(Column.rate(title, plan.problem(), demand -> flow(plan, demand, channel)))
        .largestFirst()
        .with(PlanTables.size(plan.problem()))
        .withIf(
            plan.changes().isPresent(), words("By", d -> plan.followsIgp(d) ? "IGP" : "tunnel"));
  }

  private static double flow(Plan plan, Demand demand, Channel channel) {
    Predicate<Hop> crosses = hop -> hop.channel().index() == channel.index();
    if (plan.followsIgp(demand)) {
      return plan.problem().igp().shares(demand.from(), demand.to()).entrySet().stream()
          .mapToDouble(share -> crosses.test(share.getKey()) ? share.getValue() * demand.size() : 0)
          .sum();
    }
    return plan.paths(demand).stream()
        .mapToDouble(path -> path.flow() * path.hops().stream().filter(crosses).count())
        .sum();
  }

  private static Table<Demand> demandsAt(Problem problem, Node node) {
    return PlanTables.sizes(
        "Demands from and to " + node.name(),
        problem,
        () ->
            problem.demands().stream()
                .filter(demand -> demand.from().equals(node) || demand.to().equals(node))
                .toList());
  }
}
