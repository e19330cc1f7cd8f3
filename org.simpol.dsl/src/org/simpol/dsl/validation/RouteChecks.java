package org.simpol.dsl.validation;

import static org.simpol.dsl.files.Message.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Edge;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Spelling;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.netplan.Demand;
import org.simpol.dsl.netplan.MaxDelay;
import org.simpol.dsl.netplan.MaxHops;
import org.simpol.dsl.netplan.Rule;
import org.simpol.dsl.netplan.Via;
import org.simpol.dsl.validation.RouteFinder.Best;

/** Every demand has a route that obeys its rules. If not, the rule to blame gets the error. */
final class RouteChecks {
  /** As in the solver, a sum of delays may pass its limit by a rounding error. */
  private static final double ROUNDING = 1 + 1e-9;

  /** Demands that differ only in their ends and limits share one search. */
  private record Search(int from, RouteRules course) {}

  private final Topology topology;
  private final RouteFinder routes;
  private final Issues issues;

  RouteChecks(Topology topology, Issues issues) {
    this.topology = topology;
    this.issues = issues;
    routes = new RouteFinder(topology);
  }

  void checkAll(List<DemandRow> demands) {
    Map<Search, List<DemandRow>> ruled = new LinkedHashMap<>();
    for (DemandRow demand : demands) {
      if (!routes.connects(demand.from(), demand.to())) {
        reportNoRoute(demand);
      } else if (demand.rules() != RouteRules.NONE) {
        Search search = new Search(demand.from(), demand.rules().withoutLimits());
        ruled.computeIfAbsent(search, unused -> new ArrayList<>()).add(demand);
      }
    }
    ruled.forEach(
        (search, group) -> {
          Map<Integer, List<Best>> best = routes.bestRoutes(search.from(), search.course());
          group.forEach(demand -> checkRules(demand, best.getOrDefault(demand.to(), List.of())));
        });
    checkDelaysAreKnown(demands);
  }

  private void reportNoRoute(DemandRow demand) {
    String name = demand.name() == null ? "this demand" : "demand " + quote(demand.name());
    String why =
        routes.connects(demand.to(), demand.from())
            ? "One-way links lead only the other way."
            : "No chain of links joins them.";
    issues.error(
        IssueCodes.NO_ROUTE,
        demand.place(),
        "No route can carry " + name + " " + ends(demand) + ". " + why);
  }

  private void checkRules(DemandRow demand, List<Best> best) {
    if (best.isEmpty()) {
      blameCourse(demand);
      return;
    }
    RouteRules rules = demand.rules();
    String route =
        rules.withoutLimits().equals(RouteRules.NONE)
            ? "route"
            : "route that its other rules allow";
    int fewest = best.get(0).hops();
    if (fewest > rules.maxHops()) {
      issues.error(
          IssueCodes.IMPOSSIBLE_RULE,
          placeOf(demand, MaxHops.class),
          "The demand %s cannot keep to %s: the shortest %s has %s."
              .formatted(
                  ends(demand),
                  Spelling.count(rules.maxHops(), "hop"),
                  route,
                  Spelling.count(fewest, "hop")),
          "max hops " + fewest);
    }
    Best fastest = best.get(best.size() - 1);
    Best allowed =
        best.stream()
            .filter(option -> option.hops() <= rules.maxHops())
            .reduce((a, b) -> b)
            .orElse(fastest);
    if (allowed.delay() > rules.maxDelay() * ROUNDING) {
      String which =
          allowed.equals(fastest)
              ? route
              : route + " within " + Spelling.count(rules.maxHops(), "hop");
      issues.error(
          IssueCodes.IMPOSSIBLE_RULE,
          placeOf(demand, MaxDelay.class),
          "The demand %s cannot keep to %s ms: the fastest %s takes %s ms."
              .formatted(
                  ends(demand), Units.plain(rules.maxDelay()), which, roundedUp(allowed.delay())),
          "max delay " + roundedUp(allowed.delay()) + " ms");
    }
  }

  /** Adds the rules one by one, to find the first that leaves no route. */
  private void blameCourse(DemandRow demand) {
    Demand statement = demand.statement();
    List<Rule> rules = statement == null ? List.of() : statement.getRules();
    boolean backward = statement != null && topology.indexOf(statement.getFrom()) != demand.from();
    for (int i = 0; i < rules.size(); i++) {
      RouteRules sofar = RouteRules.of(rules.subList(0, i + 1), topology);
      if (!hasRoute(demand, backward ? sofar.reversed() : sofar)) {
        RouteRules alone = RouteRules.of(List.of(rules.get(i)), topology);
        boolean guilty = !hasRoute(demand, backward ? alone.reversed() : alone);
        issues.error(
            IssueCodes.IMPOSSIBLE_RULE,
            Place.of(demand.file(), rules.get(i)),
            whyNoCourse(demand, sofar, rules.get(i), guilty),
            "");
        return;
      }
    }
  }

  private boolean hasRoute(DemandRow demand, RouteRules rules) {
    return routes.bestRoutes(demand.from(), rules).containsKey(demand.to());
  }

  private String whyNoCourse(DemandRow demand, RouteRules rules, Rule rule, boolean alone) {
    return Stream.concat(Stream.of(demand.from(), demand.to()), rules.via().stream())
        .filter(rules.avoidedNodes()::contains)
        .findFirst()
        .map(
            node ->
                "The demand %s cannot avoid %s, which it must visit."
                    .formatted(ends(demand), quote(topology.nodeName(node))))
        .orElse(
            "No route "
                + ends(demand)
                + (rule instanceof Via ? " passes these waypoints" : " avoids this")
                + (alone ? "." : " and also obeys the rules before it."));
  }

  private void checkDelaysAreKnown(List<DemandRow> demands) {
    List<Edge> unknown = topology.edges().stream().filter(edge -> !edge.hasDelay()).toList();
    if (!unknown.isEmpty()) {
      demands.stream()
          .filter(demand -> demand.rules().maxDelay() != RouteRules.ANY_DELAY)
          .findFirst()
          .ifPresent(
              demand ->
                  issues.warning(
                      IssueCodes.MISSING_DELAY,
                      placeOf(demand, MaxDelay.class),
                      "Links without a delay count as 0 ms for this limit: %s%s."
                          .formatted(
                              quote(unknown.get(0).name()),
                              unknown.size() == 1
                                  ? ""
                                  : " and " + Spelling.count(unknown.size() - 1L, "other"))));
    }
  }

  private static Place placeOf(DemandRow demand, Class<? extends Rule> kind) {
    return Stream.ofNullable(demand.statement())
        .flatMap(statement -> statement.getRules().stream())
        .filter(kind::isInstance)
        .findFirst()
        .map(rule -> Place.of(demand.file(), rule))
        .orElseGet(demand::place);
  }

  private String ends(DemandRow demand) {
    return "from "
        + quote(topology.nodeName(demand.from()))
        + " to "
        + quote(topology.nodeName(demand.to()));
  }

  /** Rounded so that the figure, taken as the limit, can be met. */
  private static String roundedUp(double delay) {
    return Units.plain(
        BigDecimal.valueOf(delay)
            .round(new MathContext(12))
            .round(new MathContext(6, RoundingMode.CEILING))
            .doubleValue());
  }
}
