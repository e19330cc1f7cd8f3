package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Decides most cases of "does the traffic fit?" without an LP, by the method of multipliers: a
 * channel's price is its last price plus its overflow, and each sweep shifts traffic to the routes
 * that are cheapest, with one tree a source. Either no overflow is left, or the prices come to
 * prove that the traffic cannot fit. Unlike the LP for congestion, it takes capacities of 0.
 */
final class OverflowDescent {
  /** It aims this share below each limit at first, so that it gets within them in finite time. */
  private static final double FIRST_MARGIN = 0.001;

  private static final double DECAY = 0.85;

  /** The first prices that prove a shortage make a shallow cut: wait for this share of it. */
  private static final double DEEP = 0.5;

  final double[] loads;

  /** By channel. */
  final double[] prices;

  private final Instance instance;
  private final Graph graph;
  private final Routing routing;
  private final double[] limits;
  private final Budget budget;
  private final Router router;
  private final double typical;
  private final double[] aims;
  private final double[] lengths;
  private final int[] crossings;
  private final int[] changed;

  /** A descent that changes this routing in place, toward these limits by channel. */
  OverflowDescent(Instance instance, Routing routing, double[] limits, Budget budget) {
    this.instance = instance;
    this.routing = routing;
    this.limits = limits;
    this.budget = budget;
    graph = instance.graph;
    router = new Router(instance);
    loads = routing.loads(graph);
    typical = Arrays.stream(loads).filter(load -> load > 0).average().orElse(1);
    prices = new double[loads.length];
    aims = new double[loads.length];
    lengths = new double[loads.length];
    crossings = new int[loads.length];
    changed = new int[loads.length];
    budget.spend(30.0 * instance.demandCount);
  }

  /** Whether the traffic was made to fit. If not, the prices may prove that it cannot. */
  boolean run(int sweeps) {
    double margin = FIRST_MARGIN;
    for (int sweep = 0; sweep < sweeps && !fits() && !budget.control().shouldStop(); sweep++) {
      for (int c = 0; c < aims.length; c++) {
        double scale = limits[c] > 0 ? Math.min(limits[c], 2 * typical) : typical;
        aims[c] = limits[c] - margin * scale - prices[c];
        reprice(c);
      }
      margin *= DECAY;
      for (int[] group : instance.groups) {
        improve(group);
      }
      double overflow = worth(loads) - worth(limits);
      if (sweep % 2 == 1 && overflow > 4 * Tolerance.SLACK * worth(loads)) {
        if (least(instance, prices, budget) - worth(limits) > DEEP * overflow) {
          return false;
        }
      }
    }
    return fits();
  }

  /** Σ size · dist: the least that the traffic pays at these prices by channel. */
  static double least(Instance instance, double[] prices, Budget budget) {
    Router router = new Router(instance);
    double sum = 0;
    for (int[] group : instance.groups) {
      router.grow(group, prices);
      for (int demand : group) {
        sum += instance.size[demand] * router.distance(demand);
      }
      budget.spend(treeWork(instance.graph) + 3.0 * group.length);
    }
    budget.spend(20.0 * router.work());
    return sum;
  }

  static double treeWork(Graph graph) {
    return 30.0 * graph.nodeCount + 5.0 * graph.tail.length;
  }

  private boolean fits() {
    for (int c = 0; c < loads.length; c++) {
      if (loads[c] > Tolerance.eased(limits[c]) + 1e-12 * typical) {
        return false;
      }
    }
    return true;
  }

  private double worth(double[] amounts) {
    double sum = 0;
    for (int c = 0; c < prices.length; c++) {
      sum += prices[c] * amounts[c];
    }
    return sum;
  }

  private void reprice(int c) {
    double over = loads[c] - aims[c];
    prices[c] = Math.max(0, over);
    // Among free routes, prefer short ones with room.
    lengths[c] = prices[c] + 1e-7 * typical * typical / (0.05 * typical - Math.min(0, over));
  }

  private void improve(int[] group) {
    boolean grown = false;
    long before = router.work();
    for (int demand : group) {
      double dearest = 0;
      for (PathFlow piece : routing.of(demand)) {
        dearest = Math.max(dearest, graph.length(piece.route(), prices));
        budget.spend(8 + 2.0 * piece.route().length);
      }
      if (dearest > 0) {
        if (!grown) {
          router.grow(group, lengths.clone());
          budget.spend(treeWork(graph));
          grown = true;
        }
        budget.spend(25);
        if (router.length(demand, prices) < dearest * (1 - 1e-3)) {
          shiftTo(demand, router.route(demand));
        }
      }
    }
    budget.spend(20.0 * (router.work() - before));
  }

  private void shiftTo(int demand, int[] route) {
    List<PathFlow> pieces = new ArrayList<>();
    double gained = 0;
    for (PathFlow piece : routing.of(demand)) {
      double moved = Arrays.equals(piece.route(), route) ? piece.flow() : shift(piece, route);
      gained += moved;
      if (moved < piece.flow()) {
        pieces.add(moved == 0 ? piece : new PathFlow(piece.route(), piece.flow() - moved));
      }
      budget.spend(100 + 25.0 * route.length);
    }
    if (gained > 0) {
      pieces.add(new PathFlow(route, gained));
      routing.set(demand, pieces.toArray(PathFlow[]::new));
    }
  }

  /** Moves as much of a piece to a route as lowers Σ price². */
  private double shift(PathFlow piece, int[] route) {
    int count = mark(route, 1, mark(piece.route(), -1, 0));
    double flow = piece.flow();
    double low = 0;
    double high = flow;
    double atLow = slope(count, 0);
    double atHigh = slope(count, flow);
    double step = atLow >= 0 ? 0 : flow;
    // The slope is piecewise linear: a few steps of regula falsi find its zero.
    for (int i = 0; i < 4 && atLow < 0 && atHigh > 0; i++) {
      step = low + (high - low) * atLow / (atLow - atHigh);
      double at = slope(count, step);
      if (Math.abs(at) < -0.02 * atLow) {
        break;
      } else if (at < 0) {
        low = step;
        atLow = at;
        atHigh /= 2;
      } else {
        high = step;
        atHigh = at;
        atLow /= 2;
      }
    }
    step = step > flow * (1 - 1e-9) ? flow : step;
    for (int i = 0; i < count; i++) {
      int c = changed[i];
      loads[c] += crossings[c] * step;
      crossings[c] = 0;
      reprice(c);
    }
    return step;
  }

  private int mark(int[] route, int sign, int marked) {
    int count = marked;
    for (int hop : route) {
      int c = graph.channel[hop];
      int i = 0;
      while (i < count && changed[i] != c) {
        i++;
      }
      changed[i] = c;
      count = Math.max(count, i + 1);
      crossings[c] += sign;
    }
    return count;
  }

  private double slope(int count, double step) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      int c = changed[i];
      sum += crossings[c] * Math.max(0, loads[c] + crossings[c] * step - aims[c]);
    }
    return sum;
  }
}
