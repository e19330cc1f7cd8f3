package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.ShortestRouting;
import org.simpol.solver.internal.run.Control;

/** The least that each demand needs within an allowance: pieces, and hops. */
public final class DemandMinimums {
  private final double[] pieces;
  private final int[] hops;

  /** Works it out; the hops only if bandwidth is limited. */
  public DemandMinimums(Instance instance, Allowance allowance, Control control) {
    pieces = PathBounds.of(instance, allowance, control);
    hops = new int[instance.demandCount];
    Arrays.fill(hops, Integer.MAX_VALUE);
    if (Double.isFinite(allowance.bandwidth())) {
      Routing direct = ShortestRouting.of(instance, instance.graph.uniform(1), control);
      Arrays.setAll(hops, demand -> direct.mainRoute(demand).length);
    }
  }

  /** A number of paths that no search from this routing, which keeps its changes, goes below. */
  public int pathCount(Scope scope, Routing routing) {
    int count = 0;
    for (int demand = 0; demand < pieces.length; demand++) {
      boolean isFree =
          scope.movable().test(demand) && !scope.start().keeps(demand, routing.of(demand));
      count +=
          isFree ? Math.min(pieces(demand), routing.of(demand).length) : routing.of(demand).length;
    }
    return count;
  }

  /** The bandwidth of all demands on their fewest hops. */
  double bandwidth(Instance instance) {
    return IntStream.range(0, hops.length)
        .mapToDouble(demand -> hops[demand] * instance.size[demand])
        .sum();
  }

  /** The fewest pieces, by demand. */
  double[] pieces() {
    return pieces;
  }

  /** The fewest pieces of a demand that has any. */
  public int pieces(int demand) {
    return (int) pieces[demand];
  }

  int hops(int demand) {
    return hops[demand];
  }
}
