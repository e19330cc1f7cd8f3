package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.internal.graph.Dijkstra;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Metric inequalities (Iri; Onaga and Kakusho): at any prices w, the traffic fits only if Σ w ·
 * capacity · ceiling ≥ Σ size · dist(w). Prices that are small whole numbers lose least when the
 * inequality is rounded, so those are tried too.
 */
final class PriceCuts {
  private static final int[] LEVELS = {1, 2, 3, 5, 8};

  private final Modules modules;
  private final double ceiling;
  private final Budget budget;

  PriceCuts(Modules modules, double ceiling, Budget budget) {
    this.modules = modules;
    this.ceiling = ceiling;
    this.budget = budget;
  }

  /** The inequalities from these prices by channel that a point violates. */
  List<Inequality> of(Instance instance, double[] prices, double[] point) {
    double[] tight = withoutDetours(instance, prices);
    double highest = Arrays.stream(tight).max().orElse(0);
    List<Inequality> cuts = new ArrayList<>();
    add(cuts, exact(instance, tight), point);
    if (cuts.isEmpty()) {
      // Under rules, a detour that is cheaper may not be allowed.
      add(cuts, exact(instance, prices), point);
    }
    for (int level = 0; level < LEVELS.length && cuts.size() < 3 && highest > 0; level++) {
      double unit = highest / LEVELS[level];
      double[] whole = Arrays.stream(tight).map(price -> Math.rint(price / unit)).toArray();
      add(cuts, exact(instance, whole), point);
    }
    return cuts;
  }

  /** The same from the LP's answer for these capacities by link. */
  List<Inequality> of(
      Instance instance, Oracle.Answer answer, double[] capacities, double[] point) {
    // The LP gives no price to a link that is absent. At this one, any module of it is enough.
    double[] prices = answer.prices().clone();
    double dear = answer.paid() / ceiling / Arrays.stream(modules.size).min().orElse(1);
    for (Channel channel : instance.problem.channels()) {
      if (capacities[channel.link().index()] == 0) {
        prices[channel.index()] = dear;
      }
    }
    List<Inequality> cuts =
        instance.matrixCount == 1 ? of(instance, prices, point) : new ArrayList<>();
    boolean anyRules = IntStream.range(0, instance.demandCount).anyMatch(d -> instance.ruled[d]);
    double[] valid = anyRules ? prices : withoutDetours(instance, prices);
    add(cuts, inequality(instance, valid, answer.paid()), point);
    return cuts;
  }

  /** The inequality of prices by channel, at which the traffic pays at least so much. */
  private @Nullable Inequality inequality(Instance instance, double[] prices, double paid) {
    double[] weights = new double[modules.installed.length];
    boolean[] usable = new boolean[prices.length];
    for (int c : instance.graph.leaving.channel()) {
      usable[c] = true;
    }
    for (Channel channel : instance.problem.channels()) {
      weights[channel.link().index()] += usable[channel.index()] ? prices[channel.index()] : 0;
    }
    budget.spend(40.0 * usable.length);
    return Inequality.ofLinks(modules, weights, paid / ceiling * (1 - Tolerance.SLACK));
  }

  private @Nullable Inequality exact(Instance instance, double[] prices) {
    return inequality(instance, prices, OverflowDescent.least(instance, prices, budget));
  }

  private static void add(List<Inequality> cuts, @Nullable Inequality cut, double[] point) {
    Inequality best = cut == null ? null : cut.deepestRounding(point);
    if (best != null && best.depth(point) > 0) {
      cuts.add(best);
    }
  }

  /** Lowers each price to the distance between the channel's ends, which changes no distance. */
  private double[] withoutDetours(Instance instance, double[] prices) {
    Graph graph = instance.graph;
    Graph.Adjacency leaving = graph.leaving;
    Dijkstra dijkstra = new Dijkstra(graph);
    double[] lowered = new double[prices.length];
    for (int node = 0; node < graph.nodeCount; node++) {
      boolean grown = false;
      for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
        int c = leaving.channel()[slot];
        if (prices[c] > 0) {
          if (!grown) {
            dijkstra.grow(node, prices);
            budget.spend(OverflowDescent.treeWork(graph));
            grown = true;
          }
          lowered[c] = Math.max(lowered[c], dijkstra.distance(leaving.neighbour()[slot]));
        }
      }
    }
    return lowered;
  }
}
