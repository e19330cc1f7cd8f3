package org.simpol.solver.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Node;
import org.simpol.solver.Rules;

/**
 * The exact shortest route under a demand's rules, by label setting. A label is a route so far; it
 * is dropped if a shorter one came to the same node, on the same leg, with no more hops, delay or
 * segments. That also keeps each leg free of loops. The problem is NP-hard with a delay limit, but
 * networks have few such undominated labels.
 */
final class RuledSearch {
  /** Labels are kept a little past a delay limit; {@link Rules#allowsDelay} has the last word. */
  private static final double ROUNDING = 1 + 1e-8;

  /** A finite delay that no route has. */
  private static final double NEVER = 1e300;

  private final Instance instance;
  private final Graph graph;
  private final boolean[] avoidedNode;
  private final boolean[] avoidedLink;
  private final Dijkstra backwards;
  private final SegmentBudget budget;

  /** By node, the most delay with which a label is still of use there. */
  private final double[] latest;

  private long labelCount;

  RuledSearch(Instance instance) {
    this.instance = instance;
    graph = instance.graph;
    avoidedNode = new boolean[graph.nodeCount];
    avoidedLink = new boolean[instance.problem.links().size()];
    backwards = new Dijkstra(graph, graph.entering);
    budget = new SegmentBudget(instance);
    latest = new double[graph.nodeCount];
  }

  /** How many labels all searches so far have settled. */
  long labelCount() {
    return labelCount;
  }

  /** Whether a loop-free route is sure to obey the rules; never so for rules with waypoints. */
  boolean obeys(int[] route, Rules rules) {
    if (!rules.via().isEmpty() || route.length > rules.maxHops() || !budget.allows(route)) {
      return false;
    }
    if (!hasOnlyLimits(rules)) {
      for (int index : route) {
        if (!rules.allows(graph.hop(index))) {
          return false;
        }
      }
    }
    return rules.allowsDelay(graph.length(route, graph.delay));
  }

  /** Whether rules limit hops or delay and nothing else, so that one search serves many demands. */
  static boolean hasOnlyLimits(Rules rules) {
    return rules.via().isEmpty()
        && rules.avoidedLinks().isEmpty()
        && rules.avoidedNodes().isEmpty();
  }

  /** The shortest allowed route, if there is one shorter than the cutoff. */
  int @Nullable [] shortest(int demand, double[] lengths, double cutoff) {
    Rules rules = instance.rules(demand);
    int source = instance.source[demand];
    Arrays.fill(latest, rules.maxDelay() * ROUNDING);
    mark(rules, true);
    Label found = null;
    if (!avoidedNode[source]) {
      Search search = new Search(demand, rules, lengths, cutoff);
      do {
        found = search.next();
      } while (found != null
          && !(found.node == instance.target[demand]
              && found.leg == rules.via().size()
              && rules.allowsDelay(found.delay)));
    }
    mark(rules, false);
    return found == null ? null : found.route();
  }

  /**
   * The shortest allowed routes of demands that have one source and only limits, from one search.
   * It drops the labels that are too late for all of their targets.
   */
  Map<Integer, int[]> shortest(List<Integer> demands, double[] lengths) {
    Map<Integer, List<Integer>> waiting = new HashMap<>();
    Arrays.fill(latest, Double.POSITIVE_INFINITY);
    for (int demand : demands) {
      Rules rules = instance.rules(demand);
      int target = instance.target[demand];
      waiting.computeIfAbsent(target, unused -> new ArrayList<>(1)).add(demand);
      latest[target] = Math.min(latest[target], -Math.min(rules.maxDelay(), NEVER) * ROUNDING);
    }
    backwards.growFromAll(latest, graph.delay);
    Arrays.setAll(latest, node -> -backwards.distance(node));
    Search search = new Search(demands.get(0), loosest(demands), lengths, Double.POSITIVE_INFINITY);
    Map<Integer, int[]> routes = new HashMap<>();
    for (Label label = search.next(); label != null; label = search.next()) {
      for (int demand : waiting.getOrDefault(label.node, List.of())) {
        Rules rules = instance.rules(demand);
        if (label.hops <= rules.maxHops()
            && rules.allowsDelay(label.delay)
            && !routes.containsKey(demand)) {
          routes.put(demand, label.route());
        }
      }
      if (routes.size() == demands.size()) {
        break;
      }
    }
    return routes;
  }

  /** Limits that every demand's route meets, and that are finite if those of any demand are. */
  private Rules loosest(List<Integer> demands) {
    int hops = 0;
    boolean hopsCount = false;
    boolean delayCounts = false;
    for (int demand : demands) {
      Rules rules = instance.rules(demand);
      hops = Math.max(hops, Math.min(rules.maxHops(), graph.nodeCount));
      hopsCount |= rules.maxHops() != Integer.MAX_VALUE;
      delayCounts |= Double.isFinite(rules.maxDelay());
    }
    return new Rules(
        hopsCount ? hops : Integer.MAX_VALUE,
        delayCounts ? NEVER : Double.POSITIVE_INFINITY,
        Set.of(),
        Set.of(),
        List.of());
  }

  private void mark(Rules rules, boolean avoided) {
    rules.avoidedNodes().forEach(node -> avoidedNode[node.index()] = avoided);
    rules.avoidedLinks().forEach(link -> avoidedLink[link.index()] = avoided);
  }

  /** The labels from one demand's source, shortest first. */
  private final class Search {
    private final int demand;
    private final Rules rules;
    private final double[] lengths;
    private final double cutoff;
    private final boolean hopsCount;
    private final boolean delayCounts;
    private final PriorityQueue<Label> queue = new PriorityQueue<>();

    /** By leg and node. */
    private final @Nullable Front[] fronts;

    Search(int demand, Rules rules, double[] lengths, double cutoff) {
      this.demand = demand;
      this.rules = rules;
      this.lengths = lengths;
      this.cutoff = cutoff;
      hopsCount = rules.maxHops() != Integer.MAX_VALUE;
      delayCounts = Double.isFinite(rules.maxDelay());
      fronts = new Front[graph.nodeCount * (rules.via().size() + 1)];
      int source = instance.source[demand];
      queue.add(new Label(source, legAt(source, 0), 0, 0, 0, budget.start(), -1, null));
    }

    /** Settles the next label, if any is left. */
    @Nullable Label next() {
      for (Label label = queue.poll(); label != null; label = queue.poll()) {
        int state = label.leg * graph.nodeCount + label.node;
        if (!isDominated(state, label.hops, label.delay, label.segments)) {
          labelCount++;
          fronts[state] = new Front(label.hops, label.delay, label.segments, fronts[state]);
          if (label.hops < rules.maxHops()) {
            extend(label);
          }
          return label;
        }
      }
      return null;
    }

    private void extend(Label label) {
      Graph.Adjacency leaving = graph.leaving;
      for (int slot = leaving.first()[label.node]; slot < leaving.first()[label.node + 1]; slot++) {
        int node = leaving.neighbour()[slot];
        int hop = leaving.hop()[slot];
        double length = label.length + lengths[leaving.channel()[slot]];
        double delay = label.delay + graph.delay[leaving.channel()[slot]];
        if (delay <= latest[node] && length < cutoff && !avoidedNode[node]) {
          int leg = legAt(node, label.leg);
          int segments = budget.after(label.segments, hop);
          if (budget.allows(segments)
              && !isDominated(leg * graph.nodeCount + node, label.hops + 1, delay, segments)
              && !avoidedLink[graph.hop(hop).link().index()]
              && instance.mayEnter(demand, label.leg, node)) {
            queue.add(new Label(node, leg, length, label.hops + 1, delay, segments, hop, label));
          }
        }
      }
    }

    private int legAt(int node, int legBefore) {
      List<Node> via = rules.via();
      int leg = legBefore;
      while (leg < via.size() && via.get(leg).index() == node) {
        leg++;
      }
      return leg;
    }

    private boolean isDominated(int state, int hops, double delay, int segments) {
      // Under one limit on hops or delay alone, the newest label is the best at it.
      boolean looksAtAll = (hopsCount && delayCounts) || budget.isLimited();
      for (Front at = fronts[state]; at != null; at = looksAtAll ? at.rest : null) {
        if ((!hopsCount || at.hops <= hops)
            && (!delayCounts || at.delay <= delay)
            && budget.isNoWorse(at.segments, segments)) {
          return true;
        }
      }
      return false;
    }
  }

  private record Label(
      int node,
      int leg,
      double length,
      int hops,
      double delay,
      int segments,
      int hop,
      @Nullable Label previous)
      implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      if (length != other.length) {
        return length < other.length ? -1 : 1;
      }
      return hops != other.hops ? hops - other.hops : Double.compare(delay, other.delay);
    }

    int[] route() {
      int[] route = new int[hops];
      for (Label at = this; at.previous != null; at = at.previous) {
        route[at.hops - 1] = at.hop;
      }
      return route;
    }
  }

  /** The settled labels of one node on one leg, newest first. */
  private record Front(int hops, double delay, int segments, @Nullable Front rest) {}
}
