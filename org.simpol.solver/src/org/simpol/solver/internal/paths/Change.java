package org.simpol.solver.internal.paths;

import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.Tolerance;

/** A change in the use of a packing's limits, summed up route by route, and what it would cost. */
final class Change {
  private final Instance instance;
  private final Graph graph;
  private final Packing packing;
  private final double[] amounts;
  private final boolean[] isListed;
  private final int[] limits;
  private double[] ratios = {};
  private int size;

  Change(Instance instance, Packing packing) {
    this.instance = instance;
    graph = instance.graph;
    this.packing = packing;
    amounts = new double[packing.changes + 1];
    isListed = new boolean[amounts.length];
    limits = new int[amounts.length];
  }

  /** Starts anew, for the flows of a demand. */
  void clear(int demand) {
    ratios = instance.ratios(demand);
    for (int i = 0; i < size; i++) {
      amounts[limits[i]] = 0;
      isListed[limits[i]] = false;
    }
    size = 0;
  }

  /** Adds a flow, which may be negative, along a route. */
  void add(int[] route, double flow) {
    for (int hop : route) {
      addOn(hop, flow);
    }
    add(packing.bandwidth, flow * route.length);
  }

  /**
   * Adds a demand whole on these pieces, or without any on the IGP; with a sign of −1, takes it
   * off.
   */
  void add(int demand, PathFlow[] pieces, int sign) {
    if (pieces.length == 0) {
      Spread spread = instance.igpSpread(demand);
      for (int i = 0; i < spread.hops().length; i++) {
        addOn(spread.hops()[i], sign * instance.size[demand] * spread.shares()[i]);
      }
    }
    for (PathFlow piece : pieces) {
      add(piece.route(), sign * piece.flow());
    }
    add(packing.count, sign * pieces.length);
  }

  private void addOn(int hop, double flow) {
    int first = graph.channel[hop] * packing.slots;
    for (int limit = first; limit < first + packing.slots; limit++) {
      add(limit, flow * ratio(limit));
    }
  }

  /** The share of the demand's peak that a channel's limit sees. */
  double ratio(int limit) {
    return ratios[packing.matrix(limit)];
  }

  private void add(int limit, double amount) {
    if (!isListed[limit]) {
      isListed[limit] = true;
      limits[size++] = limit;
    }
    amounts[limit] += amount;
  }

  /** The change in the use of one limit. */
  double amount(int limit) {
    return amounts[limit];
  }

  /** How the penalty would change if this change were made so many times. */
  double cost(double times) {
    double cost = 0;
    for (int i = 0; i < size; i++) {
      cost += packing.cost(limits[i], times * amounts[limits[i]]);
    }
    return cost;
  }

  /**
   * How many times, above zero and at most {@code most}, to make this change for the least penalty.
   * The penalty bends only where a limit is met exactly, so those are the values to try.
   *
   * @param bonus what is saved beside the penalty by going all the way
   */
  double bestTimes(double most, double bonus) {
    double best = most;
    double least = cost(most) - bonus;
    for (int i = 0; i < size; i++) {
      double times = packing.room(limits[i]) / amounts[limits[i]];
      if (times > most * Tolerance.NOISE && times < most * (1 - Tolerance.NOISE)) {
        double cost = cost(times);
        if (cost < least) {
          least = cost;
          best = times;
        }
      }
    }
    return best;
  }
}
