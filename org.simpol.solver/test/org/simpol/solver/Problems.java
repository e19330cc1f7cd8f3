package org.simpol.solver;

import java.util.HashMap;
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

  /** A torus of this side with a demand between all pairs: nearly all links are bottlenecks. */
  static Problem torus(int side, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder("Torus");
    List<Node> nodes =
        IntStream.range(0, side * side).mapToObj(i -> builder.node("n" + i)).toList();
    for (int i = 0; i < nodes.size(); i++) {
      Node right = nodes.get(i / side * side + (i + 1) % side);
      Node below = nodes.get((i + side) % nodes.size());
      builder.link("r" + i, nodes.get(i), right, LinkKind.DUPLEX, random.nextInt(900, 1100));
      builder.link("b" + i, nodes.get(i), below, LinkKind.DUPLEX, random.nextInt(900, 1100));
    }
    for (Node from : nodes) {
      for (Node to : nodes) {
        if (!from.equals(to)) {
          builder.demand(from.name() + to.name(), from, to, random.nextDouble(1, 5));
        }
      }
    }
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
    problem.nodes().forEach(node -> builder.node(node.name()));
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
