package org.simpol.solver;

import java.util.List;

/** Routed paths for every demand, with the proof of the optimum. Not for clients to implement. */
public interface Plan {
  /** What was planned. */
  Problem problem();

  /** What it was planned for. */
  Policy policy();

  /**
   * The best possible value of the objective, which the prices prove. Unless {@link
   * #isOptimumProven()}, it is the lower bound that they prove.
   */
  double optimum();

  /** False if planning stopped before a routing and the bound had met. */
  boolean isOptimumProven();

  /** The highest utilization of any channel. */
  double congestion();

  /** The sum of all loads. */
  double bandwidth();

  /** The number of paths of all demands. */
  int pathCount();

  /** A number of paths that no routing within this policy can go below. */
  int pathLowerBound();

  /** Whether it is proven that no routing within this policy has fewer paths. */
  default boolean hasFewestPossiblePaths() {
    return isOptimumProven() && pathCount() == pathLowerBound();
  }

  /** The paths of a demand, largest first. */
  List<RoutedPath> paths(Demand demand);

  /** The number of paths of a demand; cheaper than listing them. */
  int pathCount(Demand demand);

  /** The demands with a path over a channel, found by one pass over all paths. */
  List<Demand> demandsOn(Channel channel);

  /** The traffic on a channel. */
  double load(Channel channel);

  /** The load as a share of the capacity. */
  default double utilization(Channel channel) {
    return load(channel) / channel.capacity();
  }

  /** The channel's LP dual, never negative. */
  double price(Channel channel);

  /** The channels with a price: what must be upgraded to improve the optimum. */
  List<Channel> bottleneck();

  /** The path count after each step of the method. */
  List<Step> steps();

  /** Whether planning was cut short. */
  Ending ending();

  /** The time to the proven optimum. */
  double optimumSeconds();

  /** The time then spent on paths. */
  double pathSeconds();

  /** A step of the method, such as "route-demand LP", and the number of paths that it left. */
  record Step(String name, int pathCount) {}
}
