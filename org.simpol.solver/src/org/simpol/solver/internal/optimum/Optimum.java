package org.simpol.solver.internal.optimum;

import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * The best routing found for an objective, and the best bound.
 *
 * @param value what the objective makes of the routing
 * @param prices by channel
 * @param bound the lower bound that the prices prove
 */
public record Optimum(Routing routing, double value, double[] prices, double bound) {
  /** Whether routing and bound have met. */
  public boolean isProven() {
    return value <= bound * (1 + Tolerance.GAP);
  }

  /** The optimum if it is proven, else the bound. */
  public double provenValue() {
    return isProven() ? value : bound;
  }
}
