package org.simpol.model;

import static org.simpol.model.files.Message.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.simpol.model.RouteFinder.Best;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Every demand has a route that obeys its rules. If not, the rule to blame gets the error. */
final class RouteChecks {
  /** As in the solver, a sum of delays may pass its limit by a rounding error. */
  private static final double ROUNDING = 1 + 1e-9;

  /** Demands that differ only in their ends and limits share one search. */
  private record Search(int from, RouteRules course) {}

  private final Topology topology;
  private final RouteFinder routes;
  private final Messages messages;

  RouteChecks(Topology topology, Messages messages) {
    this.topology = topology;
    this.messages = messages;
    routes = new RouteFinder(topology, true);
  }

  void checkAll(List<DemandSpec> demands, List<PolicySpec> policies) {
    Map<Search, List<DemandSpec>> ruled = new LinkedHashMap<>();
    for (DemandSpec demand : demands) {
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
    demands.stream()
        .filter(demand -> demand.rules().limitsDelay())
        .findFirst()
        .ifPresent(
            demand -> checkDelaysAreKnown(placeOf(demand, RouteRules::limitsDelay), "limit"));
    for (PolicySpec policy : policies) {
      policy.usingDelays().ifPresent(setting -> checkDelaysAreKnown(setting.place(), "setting"));
    }
    if (topology.builtLinks().size() < topology.links().size()) {
      checkBuiltLinksSuffice(demands);
    }
  }

  private void checkBuiltLinksSuffice(List<DemandSpec> demands) {
    RouteFinder today = new RouteFinder(topology, false);
    List<DemandSpec> waiting =
        demands.stream()
            .filter(
                demand ->
                    routes.connects(demand.from(), demand.to())
                        && !today.connects(demand.from(), demand.to()))
            .toList();
    if (!waiting.isEmpty()) {
      messages.warning(
          MessageCodes.NO_ROUTE,
          waiting.get(0).place(),
          "Only planned links can carry %s, such as that %s. There is no plan until an upgrade buys them."
              .formatted(Spelling.count(waiting.size(), "demand"), ends(waiting.get(0))));
    }
  }

  private void reportNoRoute(DemandSpec demand) {
    String name = demand.name() == null ? "this demand" : "demand " + quote(demand.name());
    String why =
        routes.connects(demand.to(), demand.from())
            ? "One-way links lead only the other way."
            : "No chain of links joins them.";
    messages.error(
        MessageCodes.NO_ROUTE,
        demand.place(),
        "No route can carry " + name + " " + ends(demand) + ". " + why);
  }

  private void checkRules(DemandSpec demand, List<Best> best) {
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
      messages.error(
          MessageCodes.IMPOSSIBLE_RULE,
          placeOf(demand, rule -> rule.maxHops() != RouteRules.ANY_HOPS),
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
      messages.error(
          MessageCodes.IMPOSSIBLE_RULE,
          placeOf(demand, RouteRules::limitsDelay),
          "The demand %s cannot keep to %s ms: the fastest %s takes %s ms."
              .formatted(
                  ends(demand), Units.plain(rules.maxDelay()), which, roundedUp(allowed.delay())),
          "max delay " + roundedUp(allowed.delay()) + " ms");
    }
  }

  /** Adds the rules one by one, to find the first that leaves no route. */
  private void blameCourse(DemandSpec demand) {
    for (DemandSpec.Clause rule : demand.clauses()) {
      if (!hasRoute(demand, rule.soFar())) {
        messages.error(MessageCodes.IMPOSSIBLE_RULE, rule.place(), whyNoCourse(demand, rule), "");
        return;
      }
    }
  }

  private boolean hasRoute(DemandSpec demand, RouteRules rules) {
    return routes.bestRoutes(demand.from(), rules).containsKey(demand.to());
  }

  private String whyNoCourse(DemandSpec demand, DemandSpec.Clause rule) {
    RouteRules rules = rule.soFar();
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
                + (rule.alone().via().isEmpty() ? " avoids this" : " passes these waypoints")
                + (hasRoute(demand, rule.alone()) ? " and also obeys the rules before it." : "."));
  }

  private void checkDelaysAreKnown(Place user, String noun) {
    List<String> unknown =
        topology.builtLinks().stream()
            .filter(link -> topology.links().get(link).delay().isEmpty())
            .map(topology::linkName)
            .toList();
    if (!unknown.isEmpty()) {
      String others =
          unknown.size() == 1 ? "" : " and " + Spelling.count(unknown.size() - 1L, "other");
      messages.warning(
          MessageCodes.MISSING_DELAY,
          user,
          "Links without a delay count as 0 ms for this %s: %s%s."
              .formatted(noun, quote(unknown.get(0)), others));
    }
  }

  private static Place placeOf(DemandSpec demand, Predicate<RouteRules> kind) {
    return demand.clauses().stream()
        .filter(rule -> kind.test(rule.alone()))
        .findFirst()
        .map(DemandSpec.Clause::place)
        .orElse(demand.place());
  }

  private String ends(DemandSpec demand) {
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
