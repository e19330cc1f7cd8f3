package org.simpol.solver;

import java.util.List;
import java.util.Optional;

/**
 * Each demand on paths or on the IGP, with the proof of the optimum. Not for clients to implement.
 */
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

  /** The highest utilization of any channel, in any matrix. */
  double congestion();

  /** The sum of all loads; with matrices, of each channel's highest. */
  double bandwidth();

  /** The number of paths of all demands. */
  int pathCount();

  /** A number of paths that no routing within this policy can go below. */
  int pathLowerBound();

  /** Whether it is proven that no routing within this policy has fewer paths. */
  default boolean hasFewestPossiblePaths() {
    return isOptimumProven() && pathCount() == pathLowerBound();
  }

  /**
   * The paths of a demand, largest first, with their flows at its peak. None if it follows the IGP.
   */
  List<RoutedPath> paths(Demand demand);

  /** The number of paths of a demand; cheaper than listing them. */
  int pathCount(Demand demand);

  /** The demands with traffic on a channel, found by one pass over all paths. */
  List<Demand> demandsOn(Channel channel);

  /** The traffic on a channel; with matrices, the highest. */
  double load(Channel channel);

  /** The load as a share of the capacity. */
  default double utilization(Channel channel) {
    return load(channel) / channel.capacity();
  }

  /** The channel's LP dual, never negative; with matrices, the sum over them. */
  double price(Channel channel);

  /** The channels with a price: what must be upgraded to improve the optimum. */
  List<Channel> bottleneck();

  /** Whether a demand has no tunnel, and so follows {@link Problem#igp()}. */
  default boolean followsIgp(Demand demand) {
    return pathCount(demand) == 0;
  }

  /** The part of a channel's {@link #load} that follows the IGP. The rest is in tunnels. */
  default double igpLoad(Channel channel) {
    return 0;
  }

  /** The shortest segment list that forces exactly a path's route. */
  default List<Segment> segments(RoutedPath path) {
    return problem().igp().segments(path.hops());
  }

  /** How the plan differs from its policy's start routing, if there is one. */
  default Optional<Changes> changes() {
    return Optional.empty();
  }

  /** The plan in each matrix, if the problem has matrices. */
  default Optional<Timeline> timeline() {
    return Optional.empty();
  }

  /** The demand to which the plan adds most delay, if there are demands and links have delays. */
  default Optional<AddedDelay> worstAddedDelay() {
    return Optional.empty();
  }

  /**
   * The share by which all traffic can grow before a link is full. It is negative if one is
   * overloaded, and infinite without traffic.
   */
  default double headroom() {
    return 1 / congestion() - 1;
  }

  /**
   * Whether this is a saved plan under other traffic, from {@link Planner#replay}. It then keeps to
   * no limit, and its lower bounds on paths and changes are 0.
   */
  default boolean isReplay() {
    return false;
  }

  /** The path count after each step of the method. */
  List<Step> steps();

  /** Whether planning was cut short. */
  Ending ending();

  /**
   * Whether the LP was beaten by its numbers: nothing cut planning short, yet the proof is open.
   */
  default boolean hasNumericalFailure() {
    return ending() == Ending.FINISHED && !isOptimumProven();
  }

  /** The time to the proven optimum. */
  double optimumSeconds();

  /** The time then spent on paths. */
  double pathSeconds();

  /** A step of the method, such as "route-demand LP", and the number of paths that it left. */
  record Step(String name, int pathCount) {}
}
