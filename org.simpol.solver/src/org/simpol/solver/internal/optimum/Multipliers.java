package org.simpol.solver.internal.optimum;

import java.util.Arrays;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Link prices that follow the loads, by the method of multipliers. A price is its multiplier plus a
 * stiffness times the channel's utilization above a common level, and never negative. Where
 * capacities are hard, the level is given. Else it is set so that the prices keep their worth, and
 * comes to rest at the least congestion. At rest, the prices are the LP's duals.
 */
final class Multipliers {
  private static final double FIRST_STEEPNESS = 2;

  /** Loads scatter round the level, so at first it stays this far below hard capacities. */
  private static final double FIRST_MARGIN = 1e-5;

  private static final double NARROWING = 5;

  /** Each price before it is cut off at zero. */
  final double[] raw;

  /** How fast each raw price rises with flow. */
  final double[] slopes;

  private final Graph graph;
  private final Measure measure;
  private final double[] perFlow;
  private final double[] multipliers;
  private final double worth;

  /** A price of typical size doubles when its channel's load rises by one part in this many. */
  private double relativeStiffness;

  private double stiffness = 1;
  private double level = 1;

  /** Starts with prices that rise towards the fullest channel. */
  Multipliers(Graph graph, Measure measure, double[] loads, double firstStiffness) {
    this.graph = graph;
    this.measure = measure;
    double unit = measure.utilizationAt(graph.congestion(loads));
    perFlow = Arrays.stream(graph.capacity).map(capacity -> 1 / (capacity * unit)).toArray();
    multipliers = new double[loads.length];
    raw = new double[loads.length];
    slopes = new double[loads.length];
    for (int c = 0; c < raw.length; c++) {
      double excess = loads[c] * perFlow[c] - level;
      raw[c] = measure.hasHardCapacities ? 0 : StrictMath.exp(FIRST_STEEPNESS * excess);
      multipliers[c] = raw[c] - stiffness * excess;
    }
    worth = Proof.worth(graph, raw);
    setLevel(measure.hasHardCapacities ? 1 - FIRST_MARGIN : 1);
    update(firstStiffness);
  }

  double[] prices() {
    return Arrays.stream(raw).map(price -> Math.max(0, price)).toArray();
  }

  /** Makes the prices the new multipliers. */
  void update(double newRelativeStiffness) {
    double squares = 0;
    double sum = 0;
    for (int c = 0; c < raw.length; c++) {
      double price = Math.max(0, raw[c]);
      squares += price * price * graph.capacity[c];
      sum += price * graph.capacity[c];
    }
    relativeStiffness = newRelativeStiffness;
    double newStiffness = relativeStiffness * (measure.hopCost + (sum > 0 ? squares / sum : 0));
    for (int c = 0; c < raw.length; c++) {
      double excess = (raw[c] - multipliers[c]) / stiffness;
      multipliers[c] = Math.max(0, raw[c]);
      raw[c] = multipliers[c] + newStiffness * excess;
      slopes[c] = newStiffness * perFlow[c];
    }
    stiffness = newStiffness;
    findLevel();
  }

  /** Brings a given level closer to the capacities, once the loads have stayed below them. */
  void narrowMargin() {
    if (measure.hasHardCapacities) {
      setLevel(1 - (1 - level) / NARROWING);
    }
  }

  private void setLevel(double newLevel) {
    for (int c = 0; c < raw.length; c++) {
      raw[c] -= stiffness * (newLevel - level);
    }
    level = newLevel;
  }

  /** Sets a free level anew, by Newton's method on a convex function of few bends. */
  void findLevel() {
    for (int step = 0; step < 50 && !measure.hasHardCapacities; step++) {
      double excess = -worth;
      double priced = 0;
      for (int c = 0; c < raw.length; c++) {
        if (raw[c] > 0) {
          excess += raw[c] * graph.capacity[c];
          priced += graph.capacity[c];
        }
      }
      if (Math.abs(excess) < worth * Tolerance.NOISE) {
        return;
      }
      setLevel(level + (priced > 0 ? excess / (stiffness * priced) : -1 / relativeStiffness));
    }
  }
}
