package org.simpol.solver.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.run.Control;

/**
 * Removes needless detours. Afterwards no piece can move whole to an allowed route of fewer hops
 * without passing a ceiling. Flows do not change.
 *
 * <p>Each search is breadth-first, and enters only the nodes from which the target could still be
 * reached in time if all links were empty. That leaves a handful of nodes for most pieces.
 */
public final class Shortener {
  private final Instance instance;
  private final Graph graph;
  private final Routing routing;
  private final double[] ceilings;
  private final double[] pieceLimits;
  private final Control control;
  private final double[] loads;
  private final double[] ones;
  private final double[] lengths;
  private final Dijkstra toTarget;
  private final Router router;
  private final int[] queue;
  private final int[] depth;
  private final int[] parentHop;
  private final boolean[] own;

  /**
   * A shortener that changes this routing in place.
   *
   * @param ceilings the most that each channel may carry
   * @param pieceLimits the most that one piece may carry on each channel
   */
  public Shortener(
      Instance instance,
      Routing routing,
      double[] ceilings,
      double[] pieceLimits,
      Control control) {
    this.instance = instance;
    graph = instance.graph;
    this.routing = routing;
    this.ceilings = ceilings;
    this.pieceLimits = pieceLimits;
    this.control = control;
    loads = routing.loads(graph);
    ones = graph.uniform(1);
    lengths = graph.uniform(1);
    toTarget = new Dijkstra(graph, graph.entering);
    router = new Router(instance);
    queue = new int[graph.nodeCount];
    depth = new int[graph.nodeCount];
    Arrays.fill(depth, -1);
    parentHop = new int[graph.nodeCount];
    own = new boolean[graph.channelCount];
  }

  /** Shortens until nothing moves, or the control says stop. */
  public void shorten() {
    int[][] groups = instance.groupsByTarget();
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int g = 0; g < groups.length && !control.shouldStop(); g++) {
        if (groups[g].length > 0) {
          toTarget.grow(instance.target[groups[g][0]], ones);
          int kept = 0;
          for (int demand : groups[g]) {
            moved |= shorten(demand);
            if (hasDetour(demand)) {
              groups[g][kept++] = demand;
            }
          }
          groups[g] = Arrays.copyOf(groups[g], kept);
        }
      }
    }
  }

  private boolean hasDetour(int demand) {
    for (Piece piece : routing.of(demand)) {
      if (isDetour(demand, piece)) {
        return true;
      }
    }
    return false;
  }

  private boolean isDetour(int demand, Piece piece) {
    return piece.route().length > toTarget.distance(instance.source[demand]);
  }

  private boolean shorten(int demand) {
    boolean moved = false;
    for (int i = 0; i < routing.of(demand).length; i++) {
      Piece piece = routing.of(demand)[i];
      if (isDetour(demand, piece)) {
        markOwn(piece, true);
        int[] route = instance.ruled[demand] ? underRules(demand, piece) : shorter(demand, piece);
        markOwn(piece, false);
        if (route != null) {
          graph.add(piece.route(), -piece.flow(), loads);
          graph.add(route, piece.flow(), loads);
          routing.replace(demand, i, new Piece(route, piece.flow()));
          moved = true;
        }
      }
    }
    return moved;
  }

  private void markOwn(Piece piece, boolean value) {
    for (int hop : piece.route()) {
      own[graph.channel[hop]] = value;
    }
  }

  private boolean isOpen(int c, double flow) {
    return own[c]
        || (loads[c] + flow <= ceilings[c] * (1 + Tolerance.NOISE)
            && flow <= pieceLimits[c] * (1 + Tolerance.NOISE));
  }

  private int @Nullable [] underRules(int demand, Piece piece) {
    for (int c = 0; c < lengths.length; c++) {
      lengths[c] = isOpen(c, piece.flow()) ? 1 : Double.POSITIVE_INFINITY;
    }
    int[] route = router.shortest(demand, lengths, piece.route().length);
    if (route == null) {
      return null;
    }
    // With waypoints, a route may cross an open channel more often than it has room for.
    for (int hop : route) {
      int c = graph.channel[hop];
      int more = graph.crossings(route, c) - graph.crossings(piece.route(), c);
      if (more > 0 && loads[c] + more * piece.flow() > ceilings[c] * (1 + Tolerance.NOISE)) {
        return null;
      }
    }
    return route;
  }

  private int @Nullable [] shorter(int demand, Piece piece) {
    Graph.Adjacency leaving = graph.leaving;
    int target = instance.target[demand];
    int size = 0;
    queue[size++] = instance.source[demand];
    depth[instance.source[demand]] = 0;
    for (int at = 0; at < size && depth[target] < 0; at++) {
      int node = queue[at];
      for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
        int next = leaving.neighbour()[slot];
        if (depth[next] < 0
            && depth[node] + 1 + toTarget.distance(next) < piece.route().length
            && isOpen(leaving.channel()[slot], piece.flow())) {
          depth[next] = depth[node] + 1;
          parentHop[next] = leaving.hop()[slot];
          queue[size++] = next;
        }
      }
    }
    int[] route = depth[target] < 0 ? null : routeTo(target);
    for (int at = 0; at < size; at++) {
      depth[queue[at]] = -1;
    }
    return route;
  }

  private int[] routeTo(int target) {
    int[] route = new int[depth[target]];
    for (int at = target; depth[at] > 0; at = graph.tail[parentHop[at]]) {
      route[depth[at] - 1] = parentHop[at];
    }
    return route;
  }
}
