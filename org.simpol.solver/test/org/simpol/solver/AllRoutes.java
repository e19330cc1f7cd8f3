package org.simpol.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists every allowed route of a demand by depth-first search: the tests' second method. */
final class AllRoutes {
  private final Problem problem;
  private final Demand demand;
  private final boolean throughEnds;
  private final List<Node> stops;
  private final List<List<Hop>> found = new ArrayList<>();

  private AllRoutes(Problem problem, Demand demand, boolean throughEnds) {
    this.throughEnds = throughEnds;
    this.problem = problem;
    this.demand = demand;
    stops = new ArrayList<>(demand.rules().via());
    stops.add(demand.to());
  }

  static List<List<Hop>> of(Problem problem, Demand demand) {
    List<List<Hop>> sensible = of(problem, demand, false);
    return sensible.isEmpty() ? of(problem, demand, true) : sensible;
  }

  /** The routes of least metric between two nodes, whatever any rule says. */
  static List<List<Hop>> ofIgp(Problem problem, Node from, Node to) {
    List<List<Hop>> all = of(problem, new Demand(0, "", from, to, 1, Rules.NONE));
    double least = all.stream().mapToDouble(AllRoutes::metric).min().orElse(0);
    return all.stream().filter(route -> metric(route) == least).toList();
  }

  /**
   * The share of the traffic between two nodes that each channel gets, by equal splits at each
   * node.
   */
  static double[] igpShares(Problem problem, Node from, Node to) {
    List<List<Hop>> routes = ofIgp(problem, from, to);
    double[] shares = new double[problem.channels().size()];
    for (List<Hop> route : routes) {
      double share = 1;
      for (Hop hop : route) {
        share /=
            routes.stream()
                .flatMap(List::stream)
                .filter(other -> other.from().equals(hop.from()))
                .distinct()
                .count();
      }
      for (Hop hop : route) {
        shares[hop.channel().index()] += share;
      }
    }
    return shares;
  }

  /** The fewest segments that force a route, from all ways to cut it up. */
  static int fewestSegments(Problem problem, List<Hop> route) {
    int fewest = route.size();
    for (int length = 1; length <= route.size(); length++) {
      List<Hop> part = route.subList(0, length);
      if (length == 1
          || ofIgp(problem, part.get(0).from(), part.get(length - 1).to()).equals(List.of(part))) {
        fewest = Math.min(fewest, 1 + fewestSegments(problem, route.subList(length, route.size())));
      }
    }
    return fewest;
  }

  private static double metric(List<Hop> route) {
    return route.stream().mapToDouble(hop -> hop.link().metric()).sum();
  }

  private static List<List<Hop>> of(Problem problem, Demand demand, boolean throughEnds) {
    AllRoutes routes = new AllRoutes(problem, demand, throughEnds);
    routes.extend(List.of(), demand.from(), 0, Set.of(demand.from()));
    return routes.found;
  }

  private void extend(List<Hop> route, Node at, int leg, Set<Node> seenOnLeg) {
    if (leg == stops.size()) {
      found.add(route);
    } else if (at.equals(stops.get(leg))) {
      extend(route, at, leg + 1, Set.of(at));
    } else if (throughEnds
        || seenOnLeg.size() == 1
        || !List.of(demand.from(), demand.to()).contains(at)) {
      for (Hop hop : problem.hops()) {
        if (hop.from().equals(at) && !seenOnLeg.contains(hop.to())) {
          List<Hop> longer = new ArrayList<>(route);
          longer.add(hop);
          Set<Node> seen = new HashSet<>(seenOnLeg);
          seen.add(hop.to());
          if (obeys(longer, hop)) {
            extend(longer, hop.to(), leg, seen);
          }
        }
      }
    }
  }

  private boolean obeys(List<Hop> route, Hop last) {
    Rules rules = demand.rules();
    return route.size() <= rules.maxHops()
        && route.stream().mapToDouble(hop -> hop.link().delay()).sum() <= rules.maxDelay()
        && !rules.avoidedLinks().contains(last.link())
        && !rules.avoidedNodes().contains(last.from())
        && !rules.avoidedNodes().contains(last.to());
  }
}
