package org.simpol.solver.internal.failures;

import java.util.Arrays;
import java.util.Objects;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Tolerance;

/** Places paths whole into the capacity that the loads leave, on routes of fewest hops. */
final class SpareCapacity {
  private static final int UNSEEN = -1;

  private final Instance instance;
  private final Graph graph;
  private final double[] loads;
  private final Router router;
  private final double[] lengths;
  private final int[] queue;
  private final int[] parentHop;

  /** Adds to these loads in place. */
  SpareCapacity(Instance instance, double[] loads) {
    this.instance = instance;
    graph = instance.graph;
    this.loads = loads;
    router = new Router(instance);
    lengths = new double[graph.channelCount];
    queue = new int[graph.nodeCount];
    parentHop = new int[graph.nodeCount];
  }

  /** Places a flow of a demand; false if no allowed route has room for it. */
  boolean place(int demand, double flow) {
    return instance.ruled[demand] ? placeUnderRules(demand, flow) : placeAnywhere(demand, flow);
  }

  /** Places a flow that has an allowed route, but none with room, where it overloads least. */
  void force(int demand, double flow) {
    for (int c = 0; c < lengths.length; c++) {
      double above = Math.min(flow, loads[c] + flow - graph.capacity[c]);
      lengths[c] = Tolerance.PROMISED + Math.max(0, above) / graph.capacity[c];
    }
    graph.add(Objects.requireNonNull(router.shortest(demand, lengths)), flow, loads);
  }

  private boolean hasRoom(int c, double flow) {
    return loads[c] + flow <= graph.capacity[c] * (1 + Tolerance.NOISE);
  }

  private boolean placeUnderRules(int demand, double flow) {
    for (int c = 0; c < lengths.length; c++) {
      lengths[c] = hasRoom(c, flow) ? 1 : Double.POSITIVE_INFINITY;
    }
    int[] route = router.shortest(demand, lengths);
    if (route == null) {
      return false;
    }
    for (int hop : route) {
      int c = graph.channel[hop];
      if (!hasRoom(c, flow * graph.crossings(route, c))) {
        return false;
      }
    }
    graph.add(route, flow, loads);
    return true;
  }

  /** A breadth-first search. */
  private boolean placeAnywhere(int demand, double flow) {
    int source = instance.source[demand];
    int target = instance.target[demand];
    Graph.Adjacency leaving = graph.leaving;
    Arrays.fill(parentHop, UNSEEN);
    int size = 0;
    queue[size++] = source;
    for (int at = 0; at < size && parentHop[target] == UNSEEN; at++) {
      int node = queue[at];
      for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
        int next = leaving.neighbour()[slot];
        if (parentHop[next] == UNSEEN && next != source && hasRoom(leaving.channel()[slot], flow)) {
          parentHop[next] = leaving.hop()[slot];
          queue[size++] = next;
        }
      }
    }
    if (parentHop[target] == UNSEEN) {
      return false;
    }
    for (int at = target; at != source; at = graph.tail[parentHop[at]]) {
      loads[graph.channel[parentHop[at]]] += flow;
    }
    return true;
  }
}
