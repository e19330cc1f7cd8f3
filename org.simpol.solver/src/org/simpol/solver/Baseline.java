package org.simpol.solver;

/**
 * A simpler way to route the same traffic, to compare a plan with.
 *
 * @param pathCount for ECMP, the number of distinct routes that carry traffic
 */
public record Baseline(Kind kind, double congestion, double bandwidth, long pathCount) {
  /** The ways to route. */
  public enum Kind {
    /** Each demand whole on a route of fewest hops that obeys its rules. */
    MINIMUM_HOP,
    /** Equal splits at each node over the shortest routes by link metric. Knows no rules. */
    ECMP,
    /** An optimal routing whose oversized paths are split afterwards to meet β. */
    SPLIT_AFTERWARDS,
    /** An optimal routing on Theorem 4.1's graph, which has 1/β parallel edges for each link. */
    PARALLEL_EDGES
  }
}
