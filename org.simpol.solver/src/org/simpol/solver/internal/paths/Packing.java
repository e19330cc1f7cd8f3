package org.simpol.solver.internal.paths;

import java.util.Arrays;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Piece;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * A routing under search, which may break its limits at a weighted penalty. The limits are
 * numbered: one for each channel, then {@link #bandwidth}, then {@link #count}. A broken limit
 * costs its weight times the excess, in pieces of typical size, plus a fixed charge.
 */
final class Packing {
  /** The fixed charge makes the search gather the excess on few limits, and remove it exactly. */
  private static final double FIXED_CHARGE = 0.3;

  private static final double GROWTH = 1.2;
  private static final int FADE_EVERY = 100;
  private static final double FADING = 0.05;

  /** The limit on the sum of all loads. */
  final int bandwidth;

  /** The limit on the number of pieces. */
  final int count;

  private final Graph graph;
  private final Routing routing;
  private final double typicalFlow;
  private final double[] used;
  private final double[] ceiling;
  private final double[] tolerated;
  private final double[] perExcess;
  private final double[] weight;
  private final int[] broken;
  private final int[] brokenSlot;
  private int brokenCount;
  private int raises;

  /** Takes over a routing, and changes it in place. */
  Packing(Instance instance, Routing routing) {
    graph = instance.graph;
    this.routing = routing;
    bandwidth = graph.channelCount;
    count = bandwidth + 1;
    used = Arrays.copyOf(routing.loads(graph), count + 1);
    used[bandwidth] = routing.bandwidth();
    used[count] = routing.pathCount();
    typicalFlow = Arrays.stream(instance.size).sum() / used[count];
    ceiling = new double[used.length];
    tolerated = new double[used.length];
    perExcess = new double[used.length];
    weight = new double[used.length];
    broken = new int[used.length];
    brokenSlot = new int[used.length];
    Arrays.fill(weight, 1);
    Arrays.fill(brokenSlot, -1);
  }

  /** Sets all limits. */
  void aimAt(Allowance allowance, int pieces) {
    for (int c = 0; c < bandwidth; c++) {
      setCeiling(c, allowance.utilization() * graph.capacity[c], typicalFlow);
    }
    setCeiling(bandwidth, allowance.bandwidth(), typicalFlow);
    setCeiling(count, pieces, 1);
    tolerated[count] = pieces;
    update(count);
  }

  private void setCeiling(int limit, double value, double unit) {
    ceiling[limit] = value;
    tolerated[limit] = value * (1 + Tolerance.SLACK);
    perExcess[limit] = 1 / Math.min(unit, value);
    update(limit);
  }

  Routing routing() {
    return routing;
  }

  /** How much of a limit is in use. */
  double used(int limit) {
    return used[limit];
  }

  /** The highest utilization. */
  double congestion() {
    return graph.congestion(used);
  }

  /** What is left below a limit; negative if it is passed. */
  double room(int limit) {
    return ceiling[limit] - used[limit];
  }

  int brokenCount() {
    return brokenCount;
  }

  /** The broken limits, in no order. */
  int broken(int place) {
    return broken[place];
  }

  double weight(int limit) {
    return weight[limit];
  }

  /** What a unit of excess costs on a limit. */
  double slope(int limit) {
    return weight[limit] * perExcess[limit];
  }

  /** How the penalty would change if a limit were used so much more, or less. */
  double cost(int limit, double change) {
    return penalty(limit, used[limit] + change) - penalty(limit, used[limit]);
  }

  /** The penalty of a limit at this use. */
  double penalty(int limit, double use) {
    return use > tolerated[limit]
        ? weight[limit] * (FIXED_CHARGE + (use - ceiling[limit]) * perExcess[limit])
        : 0;
  }

  /**
   * Makes a limit dearer to break. Now and then all weights fade, so that old trouble is forgotten.
   */
  void raise(int limit) {
    weight[limit] = Math.min(weight[limit] * GROWTH, 1e12);
    if (++raises % FADE_EVERY == 0) {
      for (int i = 0; i < weight.length; i++) {
        if (weight[i] > 1) {
          weight[i] = StrictMath.pow(weight[i], 1 - FADING);
        }
      }
    }
  }

  /** Gives a demand other pieces. */
  void set(int demand, Piece[] pieces) {
    for (Piece piece : routing.of(demand)) {
      add(piece, -1);
    }
    for (Piece piece : pieces) {
      add(piece, 1);
    }
    routing.set(demand, pieces);
  }

  private void add(Piece piece, int sign) {
    double flow = sign * piece.flow();
    for (int hop : piece.route()) {
      used[graph.channel[hop]] += flow;
      update(graph.channel[hop]);
    }
    used[bandwidth] += flow * piece.route().length;
    update(bandwidth);
    used[count] += sign;
    update(count);
  }

  private void update(int limit) {
    boolean isBroken = used[limit] > tolerated[limit];
    int slot = brokenSlot[limit];
    if (isBroken && slot < 0) {
      brokenSlot[limit] = brokenCount;
      broken[brokenCount++] = limit;
    } else if (!isBroken && slot >= 0) {
      broken[slot] = broken[--brokenCount];
      brokenSlot[broken[slot]] = slot;
      brokenSlot[limit] = -1;
    }
  }
}
