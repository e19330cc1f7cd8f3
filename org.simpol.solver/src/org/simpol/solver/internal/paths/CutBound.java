package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.run.Control;

/**
 * A lower bound on paths that sees demands compete. The demands that cannot avoid a set of channels
 * must be packed into them, which takes the splits that {@link CutPacking} proves. That holds for
 * any set, and tells most for the bottleneck, which has no room to spare.
 */
public final class CutBound {
  private CutBound() {}

  /**
   * The fewest paths of any routing within the allowance.
   *
   * @param alone the paths that each demand needs with the network to itself
   */
  public static int of(
      Instance instance, Allowance allowance, double[] alone, double[] prices, Control control) {
    double bound = Arrays.stream(alone).sum();
    int[] bottleneck =
        Proof.bottleneck(instance, prices).stream().mapToInt(Channel::index).toArray();
    // The peaks of several matrices need not meet.
    if (instance.matrixCount > 1
        || bottleneck.length < 2
        || bottleneck.length > CutPacking.MOST_CHANNELS) {
      return (int) bound;
    }
    Graph graph = instance.graph;
    double utilization = allowance.utilization() * (1 + Tolerance.PROMISED);
    BitSet counted = new BitSet();
    // Under symmetric traffic the way back is as full, though the prices may show only one.
    for (int[] cut : List.of(bottleneck, opposite(graph, bottleneck))) {
      BitSet contested = mustCross(instance, cut, control);
      if (!contested.isEmpty() && !contested.intersects(counted)) {
        int splits =
            CutPacking.fewestSplits(
                contested.stream().mapToDouble(demand -> instance.size[demand]).toArray(),
                Arrays.stream(cut).mapToDouble(c -> utilization * graph.capacity[c]).toArray());
        double splitsAlone = contested.stream().mapToDouble(demand -> alone[demand] - 1).sum();
        if (splits > splitsAlone) {
          bound += splits - splitsAlone;
          counted.or(contested);
        }
      }
    }
    return (int) bound;
  }

  /** The channels that run against these; none if there are too many. */
  private static int[] opposite(Graph graph, int[] channels) {
    BitSet opposite = new BitSet();
    Graph.Adjacency leaving = graph.leaving;
    for (int hop = 0; hop < graph.channel.length; hop++) {
      if (Arrays.binarySearch(channels, graph.channel[hop]) >= 0) {
        int node = graph.head[hop];
        for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
          if (leaving.neighbour()[slot] == graph.tail[hop]) {
            opposite.set(leaving.channel()[slot]);
          }
        }
      }
    }
    return opposite.cardinality() > CutPacking.MOST_CHANNELS
        ? new int[0]
        : opposite.stream().toArray();
  }

  /** The demands that have no allowed route round all of these channels. */
  private static BitSet mustCross(Instance instance, int[] cut, Control control) {
    double[] lengths = instance.graph.uniform(0);
    Arrays.stream(cut).forEach(c -> lengths[c] = 1);
    boolean[] crosses = new boolean[instance.demandCount];
    control.forEach(
        instance.groups.length,
        () -> new Router(instance),
        (router, g) -> {
          router.grow(instance.groups[g], lengths);
          for (int demand : instance.groups[g]) {
            crosses[demand] = router.distance(demand) > 0;
          }
        });
    BitSet contested = new BitSet();
    for (int demand = 0; demand < crosses.length; demand++) {
      contested.set(demand, crosses[demand]);
    }
    return contested;
  }
}
