package org.simpol.solver.internal.optimum;

import java.util.Arrays;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.run.Control;

/**
 * Brings a routing close to the least congestion without an LP. It lowers the potential Σ
 * exp(steepness × utilization / congestion) by moving whole pieces to the shortest routes under the
 * potential's slopes, one tree a source and sweep, and makes the potential steeper from sweep to
 * sweep. Flows never change, so each demand keeps its number of pieces.
 */
public final class Balancer {
  private static final double FIRST_STEEPNESS = 6;
  private static final double GROWTH = 1.5;
  private static final double WARM_STEEPNESS = 40;
  private static final int PATIENCE = 2;

  /** A sweep pays if it lowers the congestion by this share. */
  private static final double WORTHWHILE = 1e-3;

  /** The potential never gets flatter than this, so that idle links still cost a little. */
  private static final double FLOOR = 1e-5;

  /** A move must promise to save this share of a route's cost. */
  private static final double MARGIN = 0.01;

  private static final double NEARLY_FULL = 0.9;

  private final Instance instance;
  private final Graph graph;
  private final Routing routing;
  private final Control control;
  private final Router router;
  private final double[] loads;
  private final double[] slopes;
  private final double[] treeSlopes;
  private final int[] crossings;
  private double steepness;
  private double reference;

  /** A balancer that changes this routing in place. */
  public Balancer(Instance instance, Routing routing, Control control) {
    this.instance = instance;
    graph = instance.graph;
    this.routing = routing;
    this.control = control;
    router = new Router(instance);
    loads = routing.loads(graph);
    slopes = new double[graph.channelCount];
    treeSlopes = new double[graph.channelCount];
    crossings = new int[graph.channelCount];
  }

  /** Lengths that prefer wide links: a fair start for balancing. */
  public static double[] inverseCapacities(Graph graph) {
    return Arrays.stream(graph.capacity).map(capacity -> 1 / capacity).toArray();
  }

  /** Balances a routing that has paid no heed to load, until it stalls or meets the goal. */
  public void balance(double goal) {
    balance(FIRST_STEEPNESS, PATIENCE, goal);
  }

  /** Balances a routing that was good before a small change. */
  public void rebalance(double goal) {
    balance(WARM_STEEPNESS, 1, goal);
  }

  /** Moves the pieces that cross a channel that is down, and no others. Each must have a route. */
  public void moveBrokenPieces() {
    setSteepness(WARM_STEEPNESS);
    for (int[] group : instance.groups) {
      boolean grown = false;
      for (int demand : group) {
        for (int i = 0; i < routing.of(demand).length; i++) {
          if (graph.isBroken(routing.of(demand)[i].route())) {
            if (!grown) {
              grow(group);
              grown = true;
            }
            move(demand, i, router.route(demand));
          }
        }
      }
    }
  }

  private void balance(double firstSteepness, int patience, double goal) {
    double best = graph.congestion(loads);
    double next = firstSteepness;
    for (int stalls = 0; stalls < patience && best > goal && !control.shouldStop(); ) {
      // The equalizer is quicker from here, but takes long to meet a goal above the optimum.
      if (goal == 0 && isWide()) {
        return;
      }
      setSteepness(next);
      for (int g = 0; g < instance.groups.length && !control.shouldStop(); g++) {
        sweep(instance.groups[g]);
      }
      double reached = graph.congestion(loads);
      stalls = reached < best * (1 - WORTHWHILE) ? 0 : stalls + 1;
      // While the congestion falls fast, the potential is in effect too flat already.
      next = reached < best / 2 ? next : Math.min(next * GROWTH, 300);
      best = Math.min(best, reached);
    }
  }

  /** Whether many small demands fill most channels nearly alike, which sweeps level but slowly. */
  boolean isWide() {
    double nearlyFull = NEARLY_FULL * graph.congestion(loads);
    int count = 0;
    for (int c = 0; c < loads.length; c++) {
      count += loads[c] > nearlyFull * graph.capacity[c] ? 1 : 0;
    }
    return count > Math.max(ColumnGeneration.WIDE, loads.length / 3)
        && instance.demandCount > ColumnGeneration.MANY_A_CHANNEL * loads.length;
  }

  private void setSteepness(double value) {
    steepness = value;
    reference = graph.congestion(loads);
    for (int c = 0; c < slopes.length; c++) {
      updateSlope(c);
    }
  }

  private void updateSlope(int c) {
    double exponent = steepness * (loads[c] / (graph.capacity[c] * reference) - 1);
    slopes[c] = (Math.exp(Math.min(exponent, 200)) + FLOOR) / graph.capacity[c];
  }

  private void grow(int[] group) {
    System.arraycopy(slopes, 0, treeSlopes, 0, slopes.length);
    router.grow(group, treeSlopes);
  }

  private void sweep(int[] group) {
    grow(group);
    for (int demand : group) {
      for (int i = 0; i < routing.of(demand).length; i++) {
        PathFlow piece = routing.of(demand)[i];
        double toBeat = graph.length(piece.route(), slopes) * (1 - MARGIN);
        if (router.distance(demand) < toBeat && router.length(demand, slopes) < toBeat) {
          int[] route = router.route(demand);
          if (lowersPotential(piece, route)) {
            move(demand, i, route);
          }
        }
      }
    }
  }

  private boolean lowersPotential(PathFlow piece, int[] route) {
    for (int hop : piece.route()) {
      crossings[graph.channel[hop]]--;
    }
    for (int hop : route) {
      crossings[graph.channel[hop]]++;
    }
    return change(piece.route(), piece.flow()) + change(route, piece.flow()) < 0;
  }

  /** The change of potential on a route's channels; clears their crossings. */
  private double change(int[] route, double flow) {
    double change = 0;
    for (int hop : route) {
      int c = graph.channel[hop];
      if (crossings[c] != 0) {
        double step = steepness * crossings[c] * flow / (graph.capacity[c] * reference);
        change += slopes[c] * graph.capacity[c] * expMinusOne(step);
        crossings[c] = 0;
      }
    }
    return change;
  }

  private static double expMinusOne(double x) {
    return Math.abs(x) < 0.1 ? x * (1 + x * (0.5 + x / 6)) : Math.exp(x) - 1;
  }

  private void move(int demand, int index, int[] route) {
    PathFlow piece = routing.of(demand)[index];
    graph.add(piece.route(), -piece.flow(), loads);
    graph.add(route, piece.flow(), loads);
    for (int hop : piece.route()) {
      updateSlope(graph.channel[hop]);
    }
    for (int hop : route) {
      updateSlope(graph.channel[hop]);
    }
    routing.replace(demand, index, new PathFlow(route, piece.flow()));
  }
}
