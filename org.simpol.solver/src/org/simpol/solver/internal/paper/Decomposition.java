package org.simpol.solver.internal.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.PathFlow;

/**
 * The paper's greedy decomposition: take a route in the support of a flow, send as much down it as
 * its thinnest hop has, and repeat. Each step empties a hop, so there are at most m routes. A route
 * never returns to a node, so the flow's cycles are left behind.
 */
final class Decomposition {
  /** A share below this is the simplex's rounding. */
  private static final double NEGLIGIBLE = 1e-11;

  private Decomposition() {}

  /** The routes of a unit flow to one sink, with their shares. Uses up the shares by hop. */
  static List<PathFlow> of(Graph graph, Commodity commodity, double[] shares) {
    List<PathFlow> pieces = new ArrayList<>();
    int[] route = routeIn(graph, commodity, shares);
    while (route.length > 0) {
      double thinnest = Arrays.stream(route).mapToDouble(hop -> shares[hop]).min().orElseThrow();
      for (int hop : route) {
        shares[hop] -= thinnest;
      }
      pieces.add(new PathFlow(route, thinnest));
      route = routeIn(graph, commodity, shares);
    }
    return pieces;
  }

  /** Joins the routes of two legs that follow each other, share by share. */
  static List<PathFlow> join(List<PathFlow> first, List<PathFlow> second) {
    List<PathFlow> joined = new ArrayList<>();
    double start = 0;
    for (PathFlow head : first) {
      double otherStart = 0;
      for (PathFlow tail : second) {
        double overlap =
            Math.min(start + head.flow(), otherStart + tail.flow()) - Math.max(start, otherStart);
        if (overlap > NEGLIGIBLE) {
          int[] route =
              IntStream.concat(Arrays.stream(head.route()), Arrays.stream(tail.route())).toArray();
          joined.add(new PathFlow(route, overlap));
        }
        otherStart += tail.flow();
      }
      start += head.flow();
    }
    return joined;
  }

  /** A route in the support by breadth-first search; empty if there is none. */
  private static int[] routeIn(Graph graph, Commodity commodity, double[] shares) {
    Graph.Adjacency leaving = graph.leaving;
    int[] parentHop = new int[graph.nodeCount];
    Arrays.fill(parentHop, -1);
    Deque<Integer> queue = new ArrayDeque<>(List.of(commodity.source()));
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
        int next = leaving.neighbour()[slot];
        if (shares[leaving.hop()[slot]] > NEGLIGIBLE && parentHop[next] < 0) {
          parentHop[next] = leaving.hop()[slot];
          queue.add(next);
        }
      }
    }
    Deque<Integer> route = new ArrayDeque<>();
    for (int at = commodity.sinks()[0]; parentHop[at] >= 0; at = graph.tail[parentHop[at]]) {
      route.addFirst(parentHop[at]);
    }
    return route.stream().mapToInt(Integer::intValue).toArray();
  }
}
