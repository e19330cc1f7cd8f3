package org.simpol.solver.internal.upgrade;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.simpol.solver.Link;
import org.simpol.solver.internal.graph.Graph;

/**
 * Chooses the links whose modules a step of the large-neighbourhood search may change. Each kind of
 * choice grows while its steps finish, and shrinks while they run out of work.
 */
final class Neighbourhoods {
  private static final int KINDS = 3;

  private final Modules modules;
  private final List<Link> links;
  private final int nodeCount;
  private final Random random = new Random(1);
  private final double[] sizes = {20, 20, 20};
  private int kind;

  Neighbourhoods(Modules modules, List<Link> links, Graph graph) {
    this.modules = modules;
    this.links = links;
    nodeCount = graph.nodeCount;
  }

  /** The modules to set free, given a purchase and the fractional one of the lower bound. */
  int[] next(int[] purchase, double[] relaxed) {
    kind = (kind + 1) % KINDS;
    double[] has = modules.capacities(purchase);
    double[] wants = modules.capacities(relaxed);
    double[] rank = new double[links.size()];
    if (kind == 0) {
      // Where the two disagree (RINS).
      for (int l = 0; l < rank.length; l++) {
        double unit = modules.hasOffer(l) ? modules.size[modules.first[l]] : 1;
        rank[l] = -random.nextDouble() * (0.15 + Math.min(1, Math.abs(has[l] - wants[l]) / unit));
      }
    } else {
      // Around one or two links that have a purchase.
      int[] bought = IntStream.range(0, purchase.length).filter(m -> purchase[m] > 0).toArray();
      double[] distance = new double[nodeCount];
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
      for (int i = 0; i < kind && bought.length > 0; i++) {
        Link link = links.get(modules.link[bought[random.nextInt(bought.length)]]);
        distance[(random.nextBoolean() ? link.from() : link.to()).index()] = 0;
      }
      spread(distance);
      for (Link link : links) {
        int l = link.index();
        boolean idle = has[l] == modules.installed[l] && wants[l] == modules.installed[l];
        rank[l] = distance[link.from().index()] + distance[link.to().index()];
        rank[l] = (rank[l] + random.nextDouble()) * (idle ? 1.3 : 1);
      }
    }
    return IntStream.range(0, rank.length)
        .filter(modules::hasOffer)
        .boxed()
        .sorted(Comparator.comparingDouble(l -> rank[l]))
        .limit(Math.round(sizes[kind]))
        .flatMapToInt(l -> IntStream.range(modules.first[l], modules.first[l + 1]))
        .sorted()
        .toArray();
  }

  /** Says whether the last neighbourhood was searched to its end. */
  void adapt(boolean finished) {
    sizes[kind] = Math.max(5, Math.min(0.8 * links.size(), sizes[kind] * (finished ? 1.05 : 0.88)));
  }

  /** Distances under random lengths, by Bellman and Ford. */
  private void spread(double[] distance) {
    double[] lengths = random.doubles(links.size(), 0.3, 1.7).toArray();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Link link : links) {
        int a = link.from().index();
        int b = link.to().index();
        double through = Math.min(distance[a], distance[b]) + lengths[link.index()];
        if (through < Math.max(distance[a], distance[b])) {
          distance[distance[a] > distance[b] ? a : b] = through;
          changed = true;
        }
      }
    }
  }
}
