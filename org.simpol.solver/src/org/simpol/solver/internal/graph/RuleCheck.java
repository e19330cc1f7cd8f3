package org.simpol.solver.internal.graph;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Hop;
import org.simpol.solver.Policy;
import org.simpol.solver.Rules;

/**
 * Says which rule a path, or the IGP's routing of a demand, breaks. One object serves one thread.
 */
public final class RuleCheck {
  private final Instance instance;
  private final Graph graph;
  private final double beta;
  private final int maxSegments;
  private final int[] lastVisit;
  private int legs;

  /** A check under the instance's rules, and the policy's β and limit on segments. */
  public RuleCheck(Instance instance, Policy policy) {
    this.instance = instance;
    graph = instance.graph;
    beta = policy.beta().orElse(Double.POSITIVE_INFINITY);
    maxSegments = policy.maxSegments().orElse(Instance.ANY_SEGMENTS);
    lastVisit = new int[graph.nodeCount];
  }

  /** What is wrong with a path of a demand, to follow the words "a path"; null if nothing is. */
  public @Nullable String faultOf(int demand, int[] route, double flow) {
    if (!(flow > 0)) {
      return "carries nothing";
    }
    Rules rules = instance.rules(demand);
    int at = instance.source[demand];
    int waypoints = passed(at, 0, rules);
    lastVisit[at] = ++legs;
    double delay = 0;
    for (int index : route) {
      if (graph.tail[index] != at) {
        return "breaks off at " + name(at);
      }
      at = graph.head[index];
      if (lastVisit[at] == legs) {
        return "loops through " + name(at);
      }
      if (instance.ruled[demand]) {
        Hop hop = graph.hop(index);
        if (!instance.mayEnter(demand, waypoints, at)) {
          return "passes through " + name(at) + ", one of its own ends";
        }
        if (!rules.allows(hop)) {
          return "takes link " + hop.link().name() + ", which it has to avoid";
        }
        delay += hop.link().delay();
        int before = waypoints;
        waypoints = passed(at, before, rules);
        legs += waypoints > before ? 1 : 0;
      }
      lastVisit[at] = legs;
      if (flow > beta * graph.capacity[graph.channel[index]] * (1 + Tolerance.PROMISED)) {
        return "carries more than beta allows on link " + graph.hop(index).link().name();
      }
    }
    if (at != instance.target[demand]) {
      return "ends at " + name(at) + ", not at " + name(instance.target[demand]);
    }
    if (maxSegments != Instance.ANY_SEGMENTS && instance.igp().segmentCount(route) > maxSegments) {
      return "needs more than " + Words.count(maxSegments, "segment");
    }
    return faultOf(new Way(route.length, delay, waypoints), rules);
  }

  /** What is wrong with one of the IGP's routes for a demand, likewise. β binds tunnels only. */
  public @Nullable String igpFaultOf(int demand) {
    int[] hops = instance.igpSpread(demand).hops();
    if (hops.length == 0) {
      return "does not exist";
    }
    if (!instance.ruled[demand]) {
      return null;
    }
    Rules rules = instance.rules(demand);
    Map<Integer, Way> worst = new HashMap<>();
    Way start = new Way(0, 0, passed(instance.source[demand], 0, rules));
    for (int index : hops) {
      Hop hop = graph.hop(index);
      if (!rules.allows(hop)) {
        return "takes link " + hop.link().name() + ", which it has to avoid";
      }
      Way before = worst.getOrDefault(graph.tail[index], start);
      int head = graph.head[index];
      Way way =
          new Way(
              before.hops + 1,
              before.delay + hop.link().delay(),
              passed(head, before.waypoints, rules));
      worst.merge(head, way, Way::worse);
    }
    return faultOf(worst.getOrDefault(instance.target[demand], start), rules);
  }

  private static @Nullable String faultOf(Way whole, Rules rules) {
    if (whole.waypoints < rules.via().size()) {
      return "does not pass " + rules.via().get(whole.waypoints).name();
    }
    if (whole.hops > rules.maxHops() || !rules.allowsDelay(whole.delay)) {
      return "has more hops or delay than its rules allow";
    }
    return null;
  }

  /** The number of waypoints passed on coming to a node. */
  private static int passed(int node, int before, Rules rules) {
    int passed = before;
    while (passed < rules.via().size() && rules.via().get(passed).index() == node) {
      passed++;
    }
    return passed;
  }

  private String name(int node) {
    return instance.problem.nodes().get(node).name();
  }

  /** What the way to a node has taken. */
  private record Way(int hops, double delay, int waypoints) {
    Way worse(Way other) {
      return new Way(
          Math.max(hops, other.hops),
          Math.max(delay, other.delay),
          Math.min(waypoints, other.waypoints));
    }
  }
}
