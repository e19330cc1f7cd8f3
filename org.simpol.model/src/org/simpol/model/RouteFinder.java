package org.simpol.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says whether routes exist and how good the best can be. Capacities play no part. */
final class RouteFinder {
  /** The least delay, in milliseconds, of the routes that have at most so many hops. */
  record Best(int hops, double delay) {}

  private record Arc(int to, int link, double delay) {}

  private final List<List<Arc>> leaving = new ArrayList<>();
  private final List<List<Arc>> entering = new ArrayList<>();
  private final BitSet[] reachable;

  RouteFinder(Topology topology, boolean withPlanned) {
    reachable = new BitSet[topology.nodes().size()];
    for (int node = 0; node < reachable.length; node++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    for (int link = 0; link < topology.links().size(); link++) {
      LinkSpec spec = topology.links().get(link);
      if (spec.planned() && !withPlanned) {
        continue;
      }
      addArc(spec.from(), spec.to(), link, spec.delay().orElse(0));
      if (spec.kind() != Duplexity.ONE_WAY) {
        addArc(spec.to(), spec.from(), link, spec.delay().orElse(0));
      }
    }
  }

  private void addArc(int from, int to, int link, double delay) {
    leaving.get(from).add(new Arc(to, link, delay));
    entering.get(to).add(new Arc(from, link, delay));
  }

  /** Whether any route leads there. Takes two searches for each strongly connected component. */
  boolean connects(int from, int to) {
    if (reachable[from] == null) {
      BitSet ahead = search(from, leaving);
      search(from, entering).stream().filter(ahead::get).forEach(node -> reachable[node] = ahead);
    }
    return reachable[from].get(to);
  }

  private static BitSet search(int start, List<List<Arc>> arcs) {
    BitSet seen = new BitSet();
    seen.set(start);
    List<Integer> queue = new ArrayList<>(List.of(start));
    for (int next = 0; next < queue.size(); next++) {
      for (Arc arc : arcs.get(queue.get(next))) {
        if (!seen.get(arc.to())) {
          seen.set(arc.to());
          queue.add(arc.to());
        }
      }
    }
    return seen;
  }

  /**
   * For each node that can be reached past the waypoints and round what is avoided, the trade-off
   * between hops and delay: the fewest hops first, the least delay last. This is Bellman-Ford, a
   * round for each hop, on a copy of the network for each leg. The rules' limits are not applied.
   */
  Map<Integer, List<Best>> bestRoutes(int from, RouteRules rules) {
    int nodes = reachable.length;
    int lastLeg = rules.via().size();
    double[] least = new double[nodes * (lastLeg + 1)];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Map<Integer, List<Best>> best = new HashMap<>();
    Map<Integer, Double> improved = new HashMap<>();
    if (!rules.avoidedNodes().contains(from)) {
      int start = legAfter(0, from, rules) * nodes + from;
      least[start] = 0;
      improved.put(start, 0.0);
    }
    for (int hops = 0; !improved.isEmpty(); hops++) {
      Map<Integer, Double> next = new HashMap<>();
      for (Map.Entry<Integer, Double> reached : improved.entrySet()) {
        int leg = reached.getKey() / nodes;
        int node = reached.getKey() % nodes;
        if (leg == lastLeg) {
          best.computeIfAbsent(node, unused -> new ArrayList<>())
              .add(new Best(hops, reached.getValue()));
        }
        for (Arc arc : leaving.get(node)) {
          int state = legAfter(leg, arc.to(), rules) * nodes + arc.to();
          double delay = reached.getValue() + arc.delay();
          if (delay < least[state]
              && !rules.avoidedLinks().contains(arc.link())
              && !rules.avoidedNodes().contains(arc.to())) {
            least[state] = delay;
            next.put(state, delay);
          }
        }
      }
      improved = next;
    }
    return best;
  }

  private static int legAfter(int leg, int node, RouteRules rules) {
    int next = leg;
    while (next < rules.via().size() && rules.via().get(next) == node) {
      next++;
    }
    return next;
  }
}
