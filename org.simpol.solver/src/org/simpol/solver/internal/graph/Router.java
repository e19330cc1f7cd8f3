package org.simpol.solver.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Rules;

/**
 * Shortest routes for demands, under their rules. A demand without rules costs a plain Dijkstra
 * search, and so does one whose plain shortest route happens to obey them. One object serves one
 * thread.
 */
public final class Router {
  /** A label costs about this many of Dijkstra's steps. */
  private static final int WORK_PER_LABEL = 8;

  private final Instance instance;
  private final Dijkstra dijkstra;
  private final RuledSearch ruledSearch;
  private final int[] treeHops;
  private final double[] treeDelay;
  private final SegmentBudget budget;
  private final int[] treeSegments;
  private boolean limitsChecked;
  private @Nullable Map<Integer, int[]> offTree;
  private int[] treeGroup = {};
  private double[] treeLengths = {};
  private int lastRuledDemand = -1;
  private int @Nullable [] lastRuledRoute;
  private long settledNodes;

  /** A router on the instance's graph. */
  public Router(Instance instance) {
    this.instance = instance;
    dijkstra = new Dijkstra(instance.graph);
    ruledSearch = new RuledSearch(instance);
    treeHops = new int[instance.graph.nodeCount];
    treeDelay = new double[instance.graph.nodeCount];
    budget = new SegmentBudget(instance);
    treeSegments = new int[instance.graph.nodeCount];
  }

  /** The shortest allowed route of one demand, if there is one shorter than the cutoff. */
  public int @Nullable [] shortest(int demand, double[] lengths, double cutoff) {
    int target = instance.target[demand];
    boolean reached = dijkstra.search(instance.source[demand], target, lengths, cutoff);
    settledNodes += dijkstra.settledCount();
    return reached ? allowed(demand, dijkstra.route(target), lengths, cutoff) : null;
  }

  /** The shortest allowed route of one demand, if there is any. */
  public int @Nullable [] shortest(int demand, double[] lengths) {
    return shortest(demand, lengths, Double.POSITIVE_INFINITY);
  }

  /** Grows the tree that serves a group of demands of one source. */
  public void grow(int[] group, double[] lengths) {
    dijkstra.grow(instance.source[group[0]], lengths);
    treeGroup = group;
    treeLengths = lengths;
    lastRuledDemand = -1;
    limitsChecked = false;
    offTree = null;
  }

  /** The length of the shortest allowed route of a demand of the tree; infinite without one. */
  public double distance(int demand) {
    return followsTree(demand)
        ? dijkstra.distance(instance.target[demand])
        : length(demand, treeLengths);
  }

  /** The length of that route under other lengths. */
  public double length(int demand, double[] lengths) {
    if (followsTree(demand)) {
      return dijkstra.length(instance.target[demand], lengths);
    }
    int[] route = find(demand);
    return route == null ? Double.POSITIVE_INFINITY : instance.graph.length(route, lengths);
  }

  /** The shortest allowed route of a demand of the tree that is known to have one. */
  public int[] route(int demand) {
    return Objects.requireNonNull(find(demand));
  }

  /** The shortest allowed route of a demand of the tree, if it has one. */
  public int @Nullable [] find(int demand) {
    int target = instance.target[demand];
    if (dijkstra.distance(target) == Double.POSITIVE_INFINITY) {
      return null;
    }
    if (followsTree(demand)) {
      return dijkstra.route(target);
    }
    if (RuledSearch.hasOnlyLimits(instance.rules(demand))) {
      return routesOffTree().get(demand);
    }
    if (demand != lastRuledDemand) {
      lastRuledDemand = demand;
      lastRuledRoute =
          allowed(demand, dijkstra.route(target), treeLengths, Double.POSITIVE_INFINITY);
    }
    return lastRuledRoute;
  }

  /** The tree itself, which takes no heed of rules. */
  public Dijkstra tree() {
    return dijkstra;
  }

  /** Whether the tree's own route is sure to be allowed for one of its demands. */
  public boolean followsTree(int demand) {
    if (!instance.ruled[demand]) {
      return true;
    }
    if (!limitsChecked) {
      measureTree();
    }
    Rules rules = instance.rules(demand);
    int target = instance.target[demand];
    return dijkstra.distance(target) < Double.POSITIVE_INFINITY
        && treeHops[target] <= rules.maxHops()
        && rules.allowsDelay(treeDelay[target])
        && budget.allows(treeSegments[target])
        && RuledSearch.hasOnlyLimits(rules);
  }

  private void measureTree() {
    Graph graph = instance.graph;
    treeHops[dijkstra.settled(0)] = 0;
    treeDelay[dijkstra.settled(0)] = 0;
    treeSegments[dijkstra.settled(0)] = budget.start();
    for (int rank = 1; rank < dijkstra.settledCount(); rank++) {
      int node = dijkstra.settled(rank);
      int hop = dijkstra.lastHop(node);
      treeHops[node] = treeHops[graph.tail[hop]] + 1;
      treeDelay[node] = treeDelay[graph.tail[hop]] + graph.delay[graph.channel[hop]];
      treeSegments[node] = budget.after(treeSegments[graph.tail[hop]], hop);
    }
    limitsChecked = true;
  }

  /** The routes of all the group's demands that have only limits, and cannot follow the tree. */
  private Map<Integer, int[]> routesOffTree() {
    if (offTree == null) {
      List<Integer> demands = new ArrayList<>();
      for (int demand : treeGroup) {
        if (!followsTree(demand) && RuledSearch.hasOnlyLimits(instance.rules(demand))) {
          demands.add(demand);
        }
      }
      offTree = ruledSearch.shortest(demands, treeLengths);
    }
    return offTree;
  }

  /** A measure of what the single searches have cost so far, the same on any machine. */
  public long work() {
    return settledNodes + WORK_PER_LABEL * ruledSearch.labelCount();
  }

  /** Whether a loop-free route is sure to be allowed; never so for a demand with waypoints. */
  boolean isSureToObey(int demand, int[] route) {
    return !instance.ruled[demand] || ruledSearch.obeys(route, instance.rules(demand));
  }

  private int @Nullable [] allowed(int demand, int[] plain, double[] lengths, double cutoff) {
    if (isSureToObey(demand, plain)) {
      return plain;
    }
    return ruledSearch.shortest(demand, lengths, cutoff);
  }
}
