package org.simpol.solver.internal.graph;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
  private double[] treeLengths = {};
  private int lastRuledDemand = -1;
  private int @Nullable [] lastRuledRoute;
  private long settledNodes;

  /** A router on the instance's graph. */
  public Router(Instance instance) {
    this.instance = instance;
    dijkstra = new Dijkstra(instance.graph);
    ruledSearch = new RuledSearch(instance);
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
    treeLengths = lengths;
    lastRuledDemand = -1;
  }

  /** The length of the shortest allowed route of a demand of the tree; infinite without one. */
  public double distance(int demand) {
    return instance.ruled[demand]
        ? length(demand, treeLengths)
        : dijkstra.distance(instance.target[demand]);
  }

  /** The length of that route under other lengths. */
  public double length(int demand, double[] lengths) {
    if (!instance.ruled[demand]) {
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
    if (!instance.ruled[demand]) {
      return dijkstra.route(target);
    }
    if (demand != lastRuledDemand) {
      lastRuledDemand = demand;
      lastRuledRoute =
          allowed(demand, dijkstra.route(target), treeLengths, Double.POSITIVE_INFINITY);
    }
    return lastRuledRoute;
  }

  /** A measure of what the single searches have cost so far, the same on any machine. */
  public long work() {
    return settledNodes + WORK_PER_LABEL * ruledSearch.labelCount();
  }

  private int @Nullable [] allowed(int demand, int[] plain, double[] lengths, double cutoff) {
    if (!instance.ruled[demand] || ruledSearch.obeys(plain, instance.rules(demand))) {
      return plain;
    }
    return ruledSearch.shortest(demand, lengths, cutoff);
  }
}
