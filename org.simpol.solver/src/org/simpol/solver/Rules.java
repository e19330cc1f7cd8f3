package org.simpol.solver;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * What every path of a demand must obey. The limits hold for the path as a whole.
 *
 * @param maxHops {@link Integer#MAX_VALUE} for no limit
 * @param maxDelay in milliseconds; infinite for no limit
 * @param via waypoints in the order of their visit, joined by loop-free legs, which pass through
 *     the demand's own ends only if there is no other route
 */
public record Rules(
    int maxHops, double maxDelay, Set<Link> avoidedLinks, Set<Node> avoidedNodes, List<Node> via) {
  /** Any path will do. */
  public static final Rules NONE =
      new Rules(Integer.MAX_VALUE, Double.POSITIVE_INFINITY, Set.of(), Set.of(), List.of());

  /** Copies the collections. */
  public Rules {
    avoidedLinks = Set.copyOf(avoidedLinks);
    avoidedNodes = Set.copyOf(avoidedNodes);
    via = List.copyOf(via);
  }

  /** These rules with other links to avoid. */
  public Rules withAvoidedLinks(Collection<Link> links) {
    return new Rules(maxHops, maxDelay, Set.copyOf(links), avoidedNodes, via);
  }

  /** Whether these rules allow every path. */
  public boolean isEmpty() {
    return !hasLimits() && avoidedLinks.isEmpty() && avoidedNodes.isEmpty() && via.isEmpty();
  }

  /** Whether hops or delay are limited. */
  public boolean hasLimits() {
    return maxHops != Integer.MAX_VALUE || maxDelay != Double.POSITIVE_INFINITY;
  }

  /** Whether a path may take this hop. */
  public boolean allows(Hop hop) {
    return !avoidedLinks.contains(hop.link())
        && !avoidedNodes.contains(hop.from())
        && !avoidedNodes.contains(hop.to());
  }

  /** Whether a path may take this long, rounding errors of the sum aside. */
  public boolean allowsDelay(double delay) {
    return delay <= maxDelay * (1 + 1e-9);
  }
}
