package org.simpol.io.internal;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.simpol.model.Duplexity;

/**
 * Synthetic traffic for a network that comes without any. The demand between two nodes is in
 * proportion to the product of the capacities attached to them, and all are scaled so that routing
 * them by fewest hops fills the busiest link to 80%. The order of the links does not matter, since
 * it differs between a network's formats. Takes a breadth-first search for each site.
 */
final class Gravity {
  /** The most nodes that send traffic, since demands grow with the square of their number. */
  static final int MOST_SITES = 200;

  private static final double BUSIEST = 0.8;
  private static final int DIGITS = 3;

  private final List<List<Arc>> leaving = new ArrayList<>();
  private final List<Double> capacities = new ArrayList<>();
  private final double[] mass;

  /** Traffic from one node to another. */
  record Flow(int from, int to, double size) {}

  private record Arc(int from, int to, int channel) {}

  Gravity(int nodes) {
    mass = new double[nodes];
    IntStream.range(0, nodes).forEach(node -> leaving.add(new ArrayList<>()));
  }

  void link(int from, int to, Duplexity kind, double capacity) {
    if (from == to || !(capacity > 0) || Double.isInfinite(capacity)) {
      return;
    }
    mass[from] += capacity;
    mass[to] += capacity;
    capacities.add(capacity);
    leaving.get(from).add(new Arc(from, to, capacities.size() - 1));
    if (kind == Duplexity.DUPLEX) {
      capacities.add(capacity);
    }
    if (kind != Duplexity.ONE_WAY) {
      leaving.get(to).add(new Arc(to, from, capacities.size() - 1));
    }
  }

  /** Whether some nodes with links are left without traffic. */
  boolean isCapped() {
    return Arrays.stream(mass).filter(m -> m > 0).count() > MOST_SITES;
  }

  /** A demand for each ordered pair of sites that a route joins. */
  List<Flow> demands() {
    Comparator<Arc> widestFirst = comparingDouble(arc -> -capacities.get(arc.channel()));
    leaving.forEach(arcs -> arcs.sort(widestFirst.thenComparingInt(Arc::to)));
    int[] sites =
        IntStream.range(0, mass.length)
            .filter(node -> mass[node] > 0)
            .boxed()
            .sorted(comparingDouble(node -> -(float) mass[node]))
            .limit(MOST_SITES)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    double total = Arrays.stream(mass).sum();
    double[] load = new double[capacities.size()];
    List<Flow> flows = new ArrayList<>();
    for (int source : sites) {
      List<Arc> tree = fewestHopsFrom(source);
      boolean[] reached = new boolean[mass.length];
      tree.forEach(arc -> reached[arc.to()] = true);
      double[] through = new double[mass.length];
      for (int target : sites) {
        if (reached[target]) {
          through[target] = mass[source] / total * mass[target];
          flows.add(new Flow(source, target, through[target]));
        }
      }
      for (int i = tree.size() - 1; i >= 0; i--) {
        Arc arc = tree.get(i);
        load[arc.channel()] += through[arc.to()];
        through[arc.from()] += through[arc.to()];
      }
    }
    double congestion =
        IntStream.range(0, load.length)
            .mapToDouble(c -> load[c] / capacities.get(c))
            .max()
            .orElse(1);
    return flows.stream()
        .map(
            f -> new Flow(f.from(), f.to(), Numbers.round(BUSIEST * f.size() / congestion, DIGITS)))
        .toList();
  }

  /** The arcs of a breadth-first tree, each after the one that leads to it. */
  private List<Arc> fewestHopsFrom(int source) {
    boolean[] seen = new boolean[mass.length];
    seen[source] = true;
    List<Arc> tree = new ArrayList<>();
    for (int next = -1; next < tree.size(); next++) {
      for (Arc arc : leaving.get(next < 0 ? source : tree.get(next).to())) {
        if (!seen[arc.to()]) {
          seen[arc.to()] = true;
          tree.add(arc);
        }
      }
    }
    return tree;
  }
}
