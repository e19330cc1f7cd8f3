package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Length;
import org.simpol.solver.internal.run.Control;

/**
 * Removes needless detours. Afterwards no piece can move whole to a shorter allowed route without
 * passing a ceiling. Flows do not change.
 *
 * <p>Each search enters only the nodes from which the target could still be reached on a shorter
 * route if all links were empty. That leaves a handful of nodes for most pieces.
 */
public final class Shortener {
  /** A route has to be shorter than this share of another, or it is as long but for rounding. */
  private static final double SHORTER = 1 - 1e-9;

  private final Instance instance;
  private final Graph graph;
  private final Routing routing;
  private final double[] ceilings;
  private final double beta;
  private final Control control;
  private final Loads loads;
  private final double[] lengths;
  private final double[] openLengths;
  private final boolean byHops;
  private final Dijkstra toTarget;
  private final Router router;
  private final double[] reached;
  private final int[] parentHop;
  private final boolean[] own;
  private int[] queue = new int[64];

  /**
   * A shortener that changes this routing in place.
   *
   * @param ceilings the highest utilization in each matrix
   * @param beta the most that one piece may carry, as a share of each capacity on its route
   */
  public Shortener(
      Instance instance,
      Routing routing,
      double[] ceilings,
      double beta,
      Length length,
      Control control) {
    this.instance = instance;
    graph = instance.graph;
    this.routing = routing;
    this.ceilings = ceilings;
    this.beta = beta;
    this.control = control;
    loads = Loads.of(instance, routing);
    lengths = instance.lengths(length);
    openLengths = lengths.clone();
    byHops = length == Length.HOPS;
    toTarget = new Dijkstra(graph, graph.entering);
    router = new Router(instance);
    reached = new double[graph.nodeCount];
    Arrays.fill(reached, Double.POSITIVE_INFINITY);
    parentHop = new int[graph.nodeCount];
    own = new boolean[graph.channelCount];
  }

  /** Shortens the paths of these demands until nothing moves, or the control says stop. */
  public void shorten(IntPredicate movable) {
    int[][] groups = instance.groupsByTarget();
    Arrays.setAll(groups, g -> Arrays.stream(groups[g]).filter(movable).toArray());
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int g = 0; g < groups.length && !control.shouldStop(); g++) {
        if (groups[g].length > 0) {
          toTarget.grow(instance.target[groups[g][0]], lengths);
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

  /** Sends each changed demand back to its start if it fits there again, or else to the IGP. */
  public void sendBack(StartRouting start) {
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if ((!start.mustChange(demand) || start.mayUseIgp(demand))
          && !start.keeps(demand, routing.of(demand))) {
        loads.add(demand, routing.of(demand), -1);
        if (!start.mustChange(demand) && fits(demand, start.spread(demand))) {
          routing.set(demand, start.paths(demand));
        } else if (start.mayUseIgp(demand) && fits(demand, instance.igpSpread(demand))) {
          routing.set(demand, Routing.UNROUTED);
        }
        loads.add(demand, routing.of(demand), 1);
      }
    }
  }

  private boolean fits(int demand, Spread spread) {
    return Arrays.stream(spread.hops())
        .map(hop -> graph.channel[hop])
        .allMatch(
            c ->
                loads.hasRoom(
                    c, demand, instance.size[demand] * spread.shareOn(graph, c), ceilings));
  }

  private boolean hasDetour(int demand) {
    for (PathFlow piece : routing.of(demand)) {
      if (toBeat(piece) > toTarget.distance(instance.source[demand])) {
        return true;
      }
    }
    return false;
  }

  private double toBeat(PathFlow piece) {
    return SHORTER * graph.length(piece.route(), lengths);
  }

  private boolean shorten(int demand) {
    boolean moved = false;
    for (int i = 0; i < routing.of(demand).length; i++) {
      PathFlow piece = routing.of(demand)[i];
      double toBeat = toBeat(piece);
      if (toBeat > toTarget.distance(instance.source[demand])) {
        markOwn(piece, true);
        int[] route = shorter(demand, piece.flow(), toBeat);
        if (route != null && !router.isSureToObey(demand, route)) {
          route = underRules(demand, piece, toBeat);
        }
        markOwn(piece, false);
        if (route != null) {
          loads.add(demand, piece.route(), -piece.flow());
          loads.add(demand, route, piece.flow());
          routing.replace(demand, i, new PathFlow(route, piece.flow()));
          moved = true;
        }
      }
    }
    return moved;
  }

  private void markOwn(PathFlow piece, boolean value) {
    for (int hop : piece.route()) {
      own[graph.channel[hop]] = value;
    }
  }

  private boolean isOpen(int c, int demand, double flow) {
    return own[c]
        || (flow <= beta * graph.capacity[c] * (1 + Tolerance.NOISE)
            && loads.hasRoom(c, demand, flow, ceilings));
  }

  private int @Nullable [] underRules(int demand, PathFlow piece, double toBeat) {
    for (int c = 0; c < lengths.length; c++) {
      openLengths[c] = isOpen(c, demand, piece.flow()) ? lengths[c] : Double.POSITIVE_INFINITY;
    }
    int[] route = router.shortest(demand, openLengths, toBeat);
    if (route == null) {
      return null;
    }
    // With waypoints, a route may cross an open channel more often than it has room for.
    for (int hop : route) {
      int c = graph.channel[hop];
      int more = graph.crossings(route, c) - graph.crossings(piece.route(), c);
      if (more > 0 && !loads.hasRoom(c, demand, more * piece.flow(), ceilings)) {
        return null;
      }
    }
    return route;
  }

  /** Bellman and Ford's search with a queue, which by hops is breadth-first. It knows no rules. */
  private int @Nullable [] shorter(int demand, double flow, double toBeat) {
    Graph.Adjacency leaving = graph.leaving;
    int source = instance.source[demand];
    int target = instance.target[demand];
    double best = toBeat;
    int size = 0;
    queue[size++] = source;
    reached[source] = 0;
    for (int at = 0; at < size && !(byHops && best < toBeat); at++) {
      int node = queue[at];
      for (int slot = leaving.first()[node]; slot < leaving.first()[node + 1]; slot++) {
        int next = leaving.neighbour()[slot];
        double there = reached[node] + lengths[leaving.channel()[slot]];
        if (there < reached[next]
            && there + toTarget.distance(next) < best
            && isOpen(leaving.channel()[slot], demand, flow)) {
          reached[next] = there;
          parentHop[next] = leaving.hop()[slot];
          best = next == target ? there : best;
          queue = size < queue.length ? queue : Arrays.copyOf(queue, 2 * size);
          queue[size++] = next;
        }
      }
    }
    for (int at = 0; at < size; at++) {
      reached[queue[at]] = Double.POSITIVE_INFINITY;
    }
    return best < toBeat ? graph.routeBack(source, target, parentHop) : null;
  }
}
