package org.simpol.solver.internal.graph;

import java.util.Arrays;

/**
 * How one unit of a demand lies on the network. Nobody writes to the arrays.
 *
 * @param hops one may come more than once; those of the IGP are in the order of forwarding
 * @param shares by place in the hops; the array may be longer
 */
public record Spread(int[] hops, double[] shares) {
  private static final double[] ONES = ones(256);

  /** All on one route. */
  public static Spread of(int[] route) {
    return new Spread(route, route.length <= ONES.length ? ONES : ones(route.length));
  }

  /** As these paths carry a size. */
  public static Spread of(PathFlow[] paths, double size) {
    if (paths.length == 1) {
      return of(paths[0].route());
    }
    int[] hops = Arrays.stream(paths).flatMapToInt(path -> Arrays.stream(path.route())).toArray();
    double[] shares = new double[hops.length];
    int at = 0;
    for (PathFlow path : paths) {
      Arrays.fill(shares, at, at + path.route().length, path.flow() / size);
      at += path.route().length;
    }
    return new Spread(hops, shares);
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The share on a channel. */
  public double shareOn(Graph graph, int channel) {
    double share = 0;
    for (int i = 0; i < hops.length; i++) {
      share += graph.channel[hops[i]] == channel ? shares[i] : 0;
    }
    return share;
  }
}
