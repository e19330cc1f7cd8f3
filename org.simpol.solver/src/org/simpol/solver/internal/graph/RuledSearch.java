package org.simpol.solver.internal.graph;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Rules;

/**
 * The exact shortest route under a demand's rules, by label setting. A label is a route so far; it
 * is dropped if a shorter one came to the same node, on the same leg, with no more hops and no more
 * delay. That also keeps each leg free of loops. The problem is NP-hard with a delay limit, but
 * networks have few such undominated labels.
 */
final class RuledSearch {
  private static final Comparator<Label> SHORTEST_FIRST =
      Comparator.comparingDouble(Label::length)
          .thenComparingInt(Label::hops)
          .thenComparingDouble(Label::delay);

  private final Instance instance;
  private final Graph graph;
  private final boolean[] avoidedNode;
  private final boolean[] avoidedLink;
  private long labelCount;

  RuledSearch(Instance instance) {
    this.instance = instance;
    graph = instance.graph;
    avoidedNode = new boolean[graph.nodeCount];
    avoidedLink = new boolean[instance.problem.links().size()];
  }

  /** How many labels all searches so far have settled. */
  long labelCount() {
    return labelCount;
  }

  /** Whether a loop-free route is sure to obey the rules; never so for rules with waypoints. */
  boolean obeys(int[] route, Rules rules) {
    if (!rules.via().isEmpty() || route.length > rules.maxHops()) {
      return false;
    }
    double delay = 0;
    for (int index : route) {
      Hop hop = graph.hop(index);
      if (!rules.allows(hop)) {
        return false;
      }
      delay += hop.link().delay();
    }
    return rules.allowsDelay(delay);
  }

  /** The shortest allowed route, if there is one shorter than the cutoff. */
  int @Nullable [] shortest(int demand, double[] lengths, double cutoff) {
    Rules rules = instance.rules(demand);
    mark(rules, true);
    Label found =
        avoidedNode[instance.source[demand]] ? null : search(demand, rules, lengths, cutoff);
    mark(rules, false);
    if (found == null) {
      return null;
    }
    int[] route = new int[found.hops];
    for (Label at = found; at.previous != null; at = at.previous) {
      route[at.hops - 1] = at.hop;
    }
    return route;
  }

  private void mark(Rules rules, boolean avoided) {
    rules.avoidedNodes().forEach(node -> avoidedNode[node.index()] = avoided);
    rules.avoidedLinks().forEach(link -> avoidedLink[link.index()] = avoided);
  }

  private @Nullable Label search(int demand, Rules rules, double[] lengths, double cutoff) {
    int source = instance.source[demand];
    int target = instance.target[demand];
    List<Node> via = rules.via();
    @Nullable Front[] fronts = new Front[graph.nodeCount * (via.size() + 1)];
    PriorityQueue<Label> queue = new PriorityQueue<>(SHORTEST_FIRST);
    queue.add(new Label(source, legAt(source, 0, via), 0, 0, 0, -1, null));
    Graph.Adjacency leaving = graph.leaving;
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      if (label.node == target && label.leg == via.size()) {
        return label;
      }
      if (isDominated(label, fronts[state(label)], rules)) {
        continue;
      }
      labelCount++;
      fronts[state(label)] = new Front(label, fronts[state(label)]);
      for (int slot = leaving.first()[label.node]; slot < leaving.first()[label.node + 1]; slot++) {
        double length = label.length + lengths[leaving.channel()[slot]];
        boolean isOpen =
            length < cutoff && instance.mayEnter(demand, label.leg, leaving.neighbour()[slot]);
        Label next = isOpen ? extend(label, leaving.hop()[slot], length, rules) : null;
        if (next != null && !isDominated(next, fronts[state(next)], rules)) {
          queue.add(next);
        }
      }
    }
    return null;
  }

  private @Nullable Label extend(Label label, int hop, double length, Rules rules) {
    Link link = graph.hop(hop).link();
    int node = graph.head[hop];
    double delay = label.delay + link.delay();
    if (avoidedNode[node]
        || avoidedLink[link.index()]
        || label.hops == rules.maxHops()
        || !rules.allowsDelay(delay)) {
      return null;
    }
    int leg = legAt(node, label.leg, rules.via());
    return new Label(node, leg, length, label.hops + 1, delay, hop, label);
  }

  private int state(Label label) {
    return label.leg * graph.nodeCount + label.node;
  }

  private static int legAt(int node, int legBefore, List<Node> via) {
    int leg = legBefore;
    while (leg < via.size() && via.get(leg).index() == node) {
      leg++;
    }
    return leg;
  }

  private static boolean isDominated(Label label, @Nullable Front front, Rules rules) {
    boolean hopsCount = rules.maxHops() != Integer.MAX_VALUE;
    boolean delayCounts = Double.isFinite(rules.maxDelay());
    for (Front at = front; at != null; at = at.rest) {
      if ((!hopsCount || at.label.hops <= label.hops)
          && (!delayCounts || at.label.delay <= label.delay)) {
        return true;
      }
    }
    return false;
  }

  private record Label(
      int node,
      int leg,
      double length,
      int hops,
      double delay,
      int hop,
      @Nullable Label previous) {}

  /** The settled labels of one node on one leg. */
  private record Front(Label label, @Nullable Front rest) {}
}
