package org.simpol.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rules of a demand, with nodes and links by their numbers in the {@link Topology} and tags
 * turned into links. The two limits hold for the whole path, and what is avoided for all its legs.
 *
 * @param maxDelay in milliseconds
 * @param via in the order of the visit
 */
public record RouteRules(
    int maxHops,
    double maxDelay,
    Set<Integer> avoidedLinks,
    Set<Integer> avoidedNodes,
    List<Integer> via) {
  public static final int ANY_HOPS = Integer.MAX_VALUE;
  public static final double ANY_DELAY = Double.POSITIVE_INFINITY;
  public static final RouteRules NONE =
      new RouteRules(ANY_HOPS, ANY_DELAY, Set.of(), Set.of(), List.of());

  public static RouteRules limits(int maxHops, double maxDelay) {
    return maxHops == ANY_HOPS && maxDelay == ANY_DELAY
        ? NONE
        : new RouteRules(maxHops, maxDelay, Set.of(), Set.of(), List.of());
  }

  public static RouteRules avoiding(Collection<Integer> links, Collection<Integer> nodes) {
    return new RouteRules(ANY_HOPS, ANY_DELAY, Set.copyOf(links), Set.copyOf(nodes), List.of());
  }

  public static RouteRules visiting(List<Integer> via) {
    return new RouteRules(ANY_HOPS, ANY_DELAY, Set.of(), Set.of(), via);
  }

  /** These rules, and then those. */
  public RouteRules and(RouteRules next) {
    return new RouteRules(
        Math.min(maxHops, next.maxHops),
        Math.min(maxDelay, next.maxDelay),
        Set.copyOf(both(avoidedLinks, next.avoidedLinks)),
        Set.copyOf(both(avoidedNodes, next.avoidedNodes)),
        both(via, next.via));
  }

  private static List<Integer> both(Collection<Integer> first, Collection<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The rules for the way back, which visits the waypoints in the opposite order. */
  public RouteRules reversed() {
    List<Integer> back = new ArrayList<>(via);
    Collections.reverse(back);
    return via.isEmpty()
        ? this
        : new RouteRules(maxHops, maxDelay, avoidedLinks, avoidedNodes, back);
  }

  public boolean limitsDelay() {
    return maxDelay != ANY_DELAY;
  }

  /** What is avoided and visited, with any number of hops and any delay. */
  public RouteRules withoutLimits() {
    return new RouteRules(ANY_HOPS, ANY_DELAY, avoidedLinks, avoidedNodes, via);
  }
}
