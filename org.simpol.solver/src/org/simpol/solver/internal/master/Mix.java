package org.simpol.solver.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Spread;

/** The ways that a demand takes in an LP's solution, with shares above 0 that add up to 1. */
public record Mix(Spread[] ways, double[] shares) {
  private static final double[] WHOLE = {1};

  /** All on one way. */
  public static Mix of(Spread way) {
    return new Mix(new Spread[] {way}, WHOLE);
  }

  /** A way for each of these paths. */
  public static Mix of(PathFlow[] paths, double size) {
    Spread[] ways = new Spread[paths.length];
    double[] shares = new double[paths.length];
    for (int i = 0; i < ways.length; i++) {
      ways[i] = Spread.of(paths[i].route());
      shares[i] = paths[i].flow() / size;
    }
    return new Mix(ways, shares);
  }

  /** Those of all demands in a routing. One without paths follows the IGP. */
  public static Mix[] of(Instance instance, Routing routing) {
    Mix[] mixes = new Mix[instance.demandCount];
    Arrays.setAll(
        mixes,
        demand ->
            routing.of(demand).length == 0
                ? of(instance.igpSpread(demand))
                : of(routing.of(demand), instance.size[demand]));
    return mixes;
  }

  /** The way that carries most. */
  public Spread main() {
    int main = 0;
    for (int i = 1; i < ways.length; i++) {
      main = shares[i] > shares[main] ? i : main;
    }
    return ways[main];
  }

  /** The share on this very way. */
  public double shareOf(Spread way) {
    for (int i = 0; i < ways.length; i++) {
      if (ways[i] == way) {
        return shares[i];
      }
    }
    return 0;
  }

  /** The ways, each of which must be a single route, with their shares as flows. */
  public List<PathFlow> paths() {
    return IntStream.range(0, ways.length)
        .mapToObj(i -> new PathFlow(ways[i].hops(), shares[i]))
        .toList();
  }
}
