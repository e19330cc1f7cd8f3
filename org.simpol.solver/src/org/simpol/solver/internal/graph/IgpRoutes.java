package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.simpol.solver.Problem;

/**
 * Equal-cost multi-path routing, as an IGP does it: each node splits the traffic for a target
 * equally over the links that start a shortest route by metric. A node's tree is grown when it is
 * first needed, and kept. Any thread may call any method.
 */
public final class IgpRoutes {
  /** A metric of zero counts as this share of the smallest other, so that no routes form a loop. */
  private static final double LEAST_METRIC = 1e-3;

  private static final int NONE = -1;

  private final Graph graph;
  private final double[] metrics;
  private final AtomicReferenceArray<Forwarding> byTarget;
  private final AtomicReferenceArray<int[]> soleHops;

  /** The routes on a problem's graph, or on what is left of it. */
  public IgpRoutes(Problem problem, Graph graph) {
    this.graph = graph;
    double[] given = problem.channels().stream().mapToDouble(c -> c.link().metric()).toArray();
    double least = LEAST_METRIC * Arrays.stream(given).filter(metric -> metric > 0).min().orElse(1);
    metrics = Arrays.stream(given).map(metric -> Math.max(metric, least)).toArray();
    byTarget = new AtomicReferenceArray<>(graph.nodeCount);
    soleHops = new AtomicReferenceArray<>(graph.nodeCount);
  }

  /** The hops over which a node sends on to a target. */
  public int[] nextHops(int node, int target) {
    Forwarding table = towards(target);
    return Arrays.copyOfRange(table.hops, table.first[node], table.first[node + 1]);
  }

  /** How traffic between two nodes spreads; over no hops if there is no route. */
  public Spread spread(int source, int target) {
    Forwarding table = towards(target);
    int[] hops = new int[16];
    double[] shares = new double[hops.length];
    int count = 0;
    boolean splits = false;
    double arrived = 1;
    int node = source;
    // Hops before this place lead to nodes that have sent on.
    int open = 0;
    while (table.first[node] < table.first[node + 1]) {
      int ways = table.first[node + 1] - table.first[node];
      splits |= ways > 1;
      if (count + ways > hops.length) {
        hops = Arrays.copyOf(hops, 2 * (count + ways));
        shares = Arrays.copyOf(shares, hops.length);
      }
      System.arraycopy(table.hops, table.first[node], hops, count, ways);
      Arrays.fill(shares, count, count + ways, arrived / ways);
      count += ways;
      int sent = table.rank[node];
      while (table.rank[graph.head[hops[open]]] >= sent) {
        open++;
      }
      node = target;
      arrived = 0;
      for (int i = open; i < count; i++) {
        int head = graph.head[hops[i]];
        if (head == node) {
          arrived += shares[i];
        } else if (table.rank[head] < sent && table.rank[head] > table.rank[node]) {
          node = head;
          arrived = shares[i];
        }
      }
    }
    int[] used = Arrays.copyOf(hops, count);
    return splits ? new Spread(used, Arrays.copyOf(shares, count)) : Spread.of(used);
  }

  /** Adds the traffic that each node has for a target to the loads. Uses up the traffic. */
  public void forward(int target, double[] traffic, double[] loads) {
    Forwarding table = towards(target);
    for (int rank = table.nearestFirst.length - 1; rank > 0; rank--) {
      int node = table.nearestFirst[rank];
      double each = traffic[node] / (table.first[node + 1] - table.first[node]);
      for (int slot = table.first[node]; slot < table.first[node + 1]; slot++) {
        loads[graph.channel[table.hops[slot]]] += each;
        traffic[graph.head[table.hops[slot]]] += each;
      }
    }
  }

  /** The number of routes from each node to a target. */
  public double[] routeCounts(int target) {
    Forwarding table = towards(target);
    double[] routes = new double[graph.nodeCount];
    routes[target] = 1;
    for (int node : table.nearestFirst) {
      for (int slot = table.first[node]; slot < table.first[node + 1]; slot++) {
        routes[node] += routes[graph.head[table.hops[slot]]];
      }
    }
    return routes;
  }

  /**
   * Whether a node segment that began at an anchor, and has come to a hop's tail, can go on over
   * it: whether the IGP's only route from the anchor to its head ends with it.
   */
  public boolean continues(int anchor, int hop) {
    int[] sole = soleHops.get(anchor);
    if (sole == null) {
      sole = findSoleHops(anchor);
      soleHops.set(anchor, sole);
    }
    return sole[graph.head[hop]] == hop;
  }

  /** How many hops of a route, from a place on, one node segment can force; 0 if not even one. */
  public int nodeSegmentLength(int[] route, int from) {
    int end = from;
    while (end < route.length && continues(graph.tail[route[from]], route[end])) {
      end++;
    }
    return end - from;
  }

  /**
   * The length of a route's shortest segment list. Each part of an only route is one too, so taking
   * the longest segment first is best.
   */
  public int segmentCount(int[] route) {
    int count = 0;
    for (int at = 0; at < route.length; at += Math.max(1, nodeSegmentLength(route, at))) {
      count++;
    }
    return count;
  }

  private int[] findSoleHops(int anchor) {
    Dijkstra tree = new Dijkstra(graph);
    tree.grow(anchor, metrics);
    Graph.Adjacency entering = graph.entering;
    int[] sole = new int[graph.nodeCount];
    Arrays.fill(sole, NONE);
    for (int rank = 1; rank < tree.settledCount(); rank++) {
      int node = tree.settled(rank);
      int ways = 0;
      for (int slot = entering.first()[node]; slot < entering.first()[node + 1]; slot++) {
        if (leadsToRoot(tree, node, entering, slot)) {
          int before = entering.neighbour()[slot];
          boolean isSole = ways++ == 0 && (before == anchor || sole[before] != NONE);
          sole[node] = isSole ? entering.hop()[slot] : NONE;
        }
      }
    }
    return sole;
  }

  private Forwarding towards(int target) {
    Forwarding known = byTarget.get(target);
    if (known != null) {
      return known;
    }
    Dijkstra tree = new Dijkstra(graph, graph.entering);
    tree.grow(target, metrics);
    int[] nearestFirst = new int[tree.settledCount()];
    int[] rank = new int[graph.nodeCount];
    for (int i = 0; i < nearestFirst.length; i++) {
      nearestFirst[i] = tree.settled(i);
      rank[nearestFirst[i]] = i;
    }
    Graph.Adjacency leaving = graph.leaving;
    int[] first = new int[graph.nodeCount + 1];
    int[] hops = new int[leaving.hop().length];
    int count = 0;
    for (int node = 0; node < graph.nodeCount; node++) {
      for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
        if (leadsToRoot(tree, node, leaving, slot)) {
          hops[count++] = leaving.hop()[slot];
        }
      }
      first[node + 1] = count;
    }
    Forwarding table = new Forwarding(nearestFirst, rank, first, Arrays.copyOf(hops, count));
    byTarget.set(target, table);
    return table;
  }

  private boolean leadsToRoot(Dijkstra tree, int node, Graph.Adjacency adjacency, int slot) {
    double there = tree.distance(adjacency.neighbour()[slot]);
    double here = tree.distance(node);
    return there < here && there + metrics[adjacency.channel()[slot]] <= here * (1 + 1e-13);
  }

  /** The next hops to one target: node v owns those from first[v] up to first[v + 1]. */
  private record Forwarding(int[] nearestFirst, int[] rank, int[] first, int[] hops) {}
}
