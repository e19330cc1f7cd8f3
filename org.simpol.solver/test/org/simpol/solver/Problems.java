package org.simpol.solver;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Networks that one can plan by hand, and changed copies of any network. */
final class Problems {
  private Problems() {}

  /**
   * One demand from A to B, which the link "ab" of 100 joins, and a detour over C of 50. Each link
   * takes 10 ms.
   */
  static Problem triangle(double size) {
    Problem.Builder builder = Problem.builder("Triangle");
    Node a = builder.node("A");
    Node b = builder.node("B");
    Node c = builder.node("C");
    builder.link("ab", a, b, LinkKind.DUPLEX, 100, 10, 1);
    builder.link("ac", a, c, LinkKind.DUPLEX, 50, 10, 1);
    builder.link("cb", c, b, LinkKind.DUPLEX, 80, 10, 1);
    builder.demand("d", a, b, size);
    return builder.build();
  }

  /**
   * A square grid with a demand between all pairs, whose links are half full if each demand runs
   * first along its row and then along its column. Those routes have the fewest hops, so no routing
   * has less load in all: the optimum is 0.5, and every link is a bottleneck.
   */
  static Problem dimensionedGrid(int side, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder("Grid");
    List<Node> nodes =
        IntStream.range(0, side * side).mapToObj(i -> builder.node("n" + i)).toList();
    Map<List<Node>, Double> loads = new LinkedHashMap<>();
    for (Node from : nodes) {
      for (Node to : nodes) {
        double size = random.nextDouble(1, 5);
        for (int at = from.index(); at != to.index(); ) {
          int across = Integer.signum(to.index() % side - at % side);
          int next = at + (across != 0 ? across : side * Integer.signum(to.index() - at));
          loads.merge(List.of(nodes.get(at), nodes.get(next)), size, Double::sum);
          at = next;
        }
        if (!from.equals(to)) {
          builder.demand(from.name() + to.name(), from, to, size);
        }
      }
    }
    loads.forEach(
        (ends, load) ->
            builder.link(
                ends.get(0).name() + ends.get(1).name(),
                ends.get(0),
                ends.get(1),
                LinkKind.ONE_WAY,
                2 * load));
    return builder.build();
  }

  /** A copy with each capacity times a factor. */
  static Problem scaled(Problem problem, double factor) {
    return copy(problem, factor, List.of(), List.of());
  }

  /** A copy that lacks some links and demands. */
  static Problem without(Problem problem, List<Link> links, List<Demand> demands) {
    return copy(problem, 1, links, demands);
  }

  private static Problem copy(
      Problem problem, double factor, List<Link> noLinks, List<Demand> noDemands) {
    Problem.Builder builder = Problem.builder(problem.name());
    problem.nodes().forEach(node -> builder.node(node.name(), node.x(), node.y()));
    Map<Link, Link> copies = new HashMap<>();
    for (Link link : problem.links()) {
      if (!noLinks.contains(link)) {
        copies.put(
            link,
            builder.link(
                link.name(),
                link.from(),
                link.to(),
                link.kind(),
                factor * link.capacity(),
                link.delay(),
                link.metric()));
      }
    }
    for (Demand demand : problem.demands()) {
      if (!noDemands.contains(demand)) {
        Rules old = demand.rules();
        Set<Link> avoided =
            old.avoidedLinks().stream()
                .map(copies::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Rules rules =
            new Rules(old.maxHops(), old.maxDelay(), avoided, old.avoidedNodes(), old.via());
        builder.demand(demand.name(), demand.from(), demand.to(), demand.size(), rules);
      }
    }
    return builder.build();
  }
}
