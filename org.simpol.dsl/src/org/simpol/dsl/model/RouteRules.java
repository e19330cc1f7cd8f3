package org.simpol.dsl.model;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.simpol.dsl.netplan.AvoidLinks;
import org.simpol.dsl.netplan.AvoidNodes;
import org.simpol.dsl.netplan.AvoidTags;
import org.simpol.dsl.netplan.MaxDelay;
import org.simpol.dsl.netplan.MaxHops;
import org.simpol.dsl.netplan.Rule;
import org.simpol.dsl.netplan.Via;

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

  /** Works out rules as they are written. */
  public static RouteRules of(List<Rule> rules, Topology topology) {
    if (rules.isEmpty()) {
      return NONE;
    }
    int maxHops = ANY_HOPS;
    double maxDelay = ANY_DELAY;
    Set<Integer> links = new HashSet<>();
    Set<Integer> nodes = new HashSet<>();
    List<Integer> via = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule instanceof MaxHops limit) {
        maxHops = (int) limit.getValue();
      } else if (rule instanceof MaxDelay limit) {
        maxDelay = Units.valueOf(limit.getAmount());
      } else if (rule instanceof AvoidTags avoid) {
        avoid.getTags().forEach(tag -> links.addAll(topology.tagged(tag)));
      } else if (rule instanceof AvoidLinks avoid) {
        avoid.getLinks().forEach(link -> links.add(topology.indexOf(link)));
      } else if (rule instanceof AvoidNodes avoid) {
        avoid.getNodes().forEach(node -> nodes.add(topology.indexOf(node)));
      } else if (rule instanceof Via stops) {
        stops.getNodes().forEach(node -> via.add(topology.indexOf(node)));
      }
    }
    return new RouteRules(
        maxHops, maxDelay, Set.copyOf(links), Set.copyOf(nodes), List.copyOf(via));
  }

  /** The rules for the way back, which visits the waypoints in the opposite order. */
  public RouteRules reversed() {
    return via.isEmpty()
        ? this
        : new RouteRules(maxHops, maxDelay, avoidedLinks, avoidedNodes, Lists.reverse(via));
  }

  /** What is avoided and visited, with any number of hops and any delay. */
  public RouteRules withoutLimits() {
    return new RouteRules(ANY_HOPS, ANY_DELAY, avoidedLinks, avoidedNodes, via);
  }
}
