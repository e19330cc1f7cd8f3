package org.simpol.solver.internal.baseline;

import java.util.Arrays;
import org.simpol.solver.Baseline;
import org.simpol.solver.internal.graph.Dijkstra;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;

/**
 * Equal-cost multi-path routing, as an IGP does it: each node splits the traffic for a target
 * equally over the links that start a shortest route by metric. One tree a target.
 */
public final class Ecmp {
  /** A metric of zero counts as this share of the smallest other, so that no routes form a loop. */
  private static final double LEAST_METRIC = 1e-3;

  private final Instance instance;
  private final Graph graph;
  private final double[] metrics;
  private final Dijkstra toTarget;
  private final double[] loads;
  private final double[] traffic;
  private final double[] routes;
  private double pathCount;

  private Ecmp(Instance instance) {
    this.instance = instance;
    graph = instance.graph;
    double[] given =
        instance.problem.channels().stream().mapToDouble(c -> c.link().metric()).toArray();
    double least = LEAST_METRIC * Arrays.stream(given).filter(metric -> metric > 0).min().orElse(1);
    metrics = Arrays.stream(given).map(metric -> Math.max(metric, least)).toArray();
    toTarget = new Dijkstra(graph, graph.entering);
    loads = new double[graph.channelCount];
    traffic = new double[graph.nodeCount];
    routes = new double[graph.nodeCount];
  }

  /** Routes all demands that have a route, whatever their rules. */
  public static Baseline of(Instance instance) {
    Ecmp ecmp = new Ecmp(instance);
    for (int[] group : instance.groupsByTarget()) {
      ecmp.route(group);
    }
    return new Baseline(
        Baseline.Kind.ECMP,
        instance.graph.congestion(ecmp.loads),
        Arrays.stream(ecmp.loads).sum(),
        (long) ecmp.pathCount);
  }

  private void route(int[] group) {
    int target = instance.target[group[0]];
    toTarget.grow(target, metrics);
    Arrays.fill(traffic, 0);
    Arrays.fill(routes, 0);
    for (int demand : group) {
      traffic[instance.source[demand]] += instance.size[demand];
    }
    for (int rank = toTarget.settledCount() - 1; rank > 0; rank--) {
      forward(toTarget.settled(rank));
    }
    routes[target] = 1;
    for (int rank = 1; rank < toTarget.settledCount(); rank++) {
      countRoutes(toTarget.settled(rank));
    }
    for (int demand : group) {
      pathCount += routes[instance.source[demand]];
    }
  }

  private void forward(int node) {
    Graph.Adjacency leaving = graph.leaving;
    int ways = 0;
    for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
      ways += isNextHop(node, slot) ? 1 : 0;
    }
    for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
      if (isNextHop(node, slot)) {
        loads[leaving.channel()[slot]] += traffic[node] / ways;
        traffic[leaving.neighbour()[slot]] += traffic[node] / ways;
      }
    }
  }

  private void countRoutes(int node) {
    Graph.Adjacency leaving = graph.leaving;
    for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
      if (isNextHop(node, slot)) {
        routes[node] += routes[leaving.neighbour()[slot]];
      }
    }
  }

  private boolean isNextHop(int node, int slot) {
    double there = toTarget.distance(graph.leaving.neighbour()[slot]);
    double here = toTarget.distance(node);
    return there < here && there + metrics[graph.leaving.channel()[slot]] <= here * (1 + 1e-13);
  }
}
