package org.simpol.solver.internal.optimum;

import java.util.Arrays;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Link prices that follow the loads, by the method of multipliers. A price is its multiplier plus a
 * stiffness times the channel's utilization above a common level, and never negative. The level is
 * set so that the prices keep their worth. Where loads and multipliers have come to rest, the level
 * is the least congestion and the prices are the LP's duals.
 */
final class Multipliers {
  private static final double FIRST_STEEPNESS = 2;

  private final Graph graph;
  private final double[] perFlow;
  private final double[] multipliers;

  /** Each price before it is cut off at zero. */
  private final double[] raw;

  private final double[] utilization;
  private final double worth;

  /** A price of typical size doubles when its channel's load rises by one part in this many. */
  private double relativeStiffness;

  private double stiffness;
  private double level = 1;

  /** Starts with prices that rise steeply towards the fullest channel. */
  Multipliers(Graph graph, double[] loads, double firstStiffness) {
    this.graph = graph;
    double congestion = graph.congestion(loads);
    perFlow = Arrays.stream(graph.capacity).map(capacity -> 1 / (capacity * congestion)).toArray();
    utilization = new double[loads.length];
    Arrays.setAll(utilization, c -> loads[c] * perFlow[c]);
    multipliers =
        Arrays.stream(utilization).map(u -> StrictMath.exp(FIRST_STEEPNESS * (u - 1))).toArray();
    raw = multipliers.clone();
    worth = Proof.worth(graph, multipliers);
    update(firstStiffness);
  }

  double price(int channel) {
    return raw[channel] > 0 ? raw[channel] : 0;
  }

  double[] prices() {
    return Arrays.stream(raw).map(price -> Math.max(0, price)).toArray();
  }

  /** How fast a price rises with flow, if it is positive now or after adding this much. */
  double slope(int channel, double added) {
    double slope = stiffness * perFlow[channel];
    return raw[channel] + slope * added > 0 ? slope : 0;
  }

  /** Adds a flow, which may be negative, to a channel. */
  void add(int channel, double flow) {
    utilization[channel] += flow * perFlow[channel];
    raw[channel] += stiffness * flow * perFlow[channel];
  }

  /** Makes the prices the new multipliers. */
  void update(double newStiffness) {
    double squares = 0;
    for (int c = 0; c < raw.length; c++) {
      multipliers[c] = price(c);
      squares += multipliers[c] * multipliers[c] * graph.capacity[c];
    }
    relativeStiffness = newStiffness;
    stiffness = relativeStiffness * squares / worth;
    findLevel();
  }

  /** Sets the level anew, by Newton's method on a convex function of few bends. */
  void findLevel() {
    for (int step = 0; step < 50; step++) {
      double excess = -worth;
      double priced = 0;
      for (int c = 0; c < raw.length; c++) {
        raw[c] = multipliers[c] + stiffness * (utilization[c] - level);
        if (raw[c] > 0) {
          excess += raw[c] * graph.capacity[c];
          priced += graph.capacity[c];
        }
      }
      if (Math.abs(excess) < worth * Tolerance.NOISE) {
        return;
      }
      level += priced > 0 ? excess / (stiffness * priced) : -1 / relativeStiffness;
    }
  }
}
