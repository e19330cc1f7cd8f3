package org.simpol.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded random networks with all kinds of links, parallel ones too. All nodes reach all others.
 */
final class RandomProblem {
  private final SplittableRandom random;
  private final Problem.Builder builder = Problem.builder("random");
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final boolean mixesRates;
  private int demandCount;

  private RandomProblem(long seed, int mostNodes, boolean mixesRates) {
    random = new SplittableRandom(seed);
    this.mixesRates = mixesRates;
    int count = random.nextInt(3, mostNodes + 1);
    while (nodes.size() < count) {
      nodes.add(builder.node("n" + nodes.size()));
    }
    for (int i = 0; i < count; i++) {
      link(nodes.get(i), nodes.get((i + 1) % count));
    }
    for (int chords = random.nextInt(1, count + 2); chords > 0; chords--) {
      Node from = anyNode();
      link(from, otherThan(from));
    }
  }

  /** Capacities from 10 to 40 and sizes from 1 to 20, all whole numbers. */
  static RandomProblem withPlainRates(long seed, int mostNodes) {
    return new RandomProblem(seed, mostNodes, false);
  }

  /** Capacities and sizes anywhere from 1 kbps to 1 Tbps. */
  static RandomProblem withMixedRates(long seed, int mostNodes) {
    return new RandomProblem(seed, mostNodes, true);
  }

  /** Adds up to so many demands without rules. */
  RandomProblem demands(int most) {
    for (int left = random.nextInt(1, most + 1); left > 0; left--) {
      demand(Rules.NONE);
    }
    return this;
  }

  /** Adds up to so many demands with random rules, which some may be unable to meet. */
  RandomProblem ruledDemands(int most) {
    for (int left = random.nextInt(1, most + 1); left > 0; left--) {
      demand(
          new Rules(
              oneIn(2) ? random.nextInt(2, 7) : Integer.MAX_VALUE,
              oneIn(2) ? random.nextInt(10, 30) : Double.POSITIVE_INFINITY,
              oneIn(4) ? Set.of(links.get(random.nextInt(links.size()))) : Set.of(),
              oneIn(8) ? Set.of(anyNode()) : Set.of(),
              oneIn(3)
                  ? (oneIn(4) ? List.of(anyNode(), anyNode()) : List.of(anyNode()))
                  : List.of()));
    }
    return this;
  }

  /** Adds up to so many demands that vary over some matrices, and are often zero. */
  RandomProblem varyingDemands(int most, int matrices) {
    builder.matrices(IntStream.range(0, matrices).mapToObj(matrix -> "m" + matrix).toList());
    for (int left = random.nextInt(2, most + 1); left > 0; left--) {
      double[] sizes =
          random.ints(matrices, -5, 21).mapToDouble(size -> Math.max(0, size)).toArray();
      sizes[random.nextInt(matrices)]++;
      Node from = anyNode();
      builder.varyingDemand("d" + demandCount++, from, otherThan(from), sizes, Rules.NONE);
    }
    return this;
  }

  Problem build() {
    return builder.build();
  }

  private void link(Node from, Node to) {
    LinkKind kind = LinkKind.values()[random.nextInt(LinkKind.values().length)];
    double capacity = mixesRates ? anyRate() : 10 * random.nextInt(1, 5);
    int delay = random.nextInt(1, 9);
    links.add(builder.link("l" + links.size(), from, to, kind, capacity, delay, delay > 5 ? 2 : 1));
  }

  private void demand(Rules rules) {
    Node from = anyNode();
    double size = mixesRates ? anyRate() : random.nextInt(1, 21);
    builder.demand("d" + demandCount++, from, otherThan(from), size, rules);
  }

  private double anyRate() {
    return Math.pow(10, random.nextDouble(-3, 6));
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private Node anyNode() {
    return nodes.get(random.nextInt(nodes.size()));
  }

  private Node otherThan(Node node) {
    return nodes.get((node.index() + random.nextInt(1, nodes.size())) % nodes.size());
  }
}
