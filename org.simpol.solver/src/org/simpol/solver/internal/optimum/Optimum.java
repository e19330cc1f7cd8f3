package org.simpol.solver.internal.optimum;

import java.util.List;
import org.simpol.solver.Price;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * The best routing found for an objective, and the best bound.
 *
 * @param value what the objective makes of the routing
 * @param prices by channel; with several matrices, the sum over them
 * @param bound the lower bound that the prices prove
 * @param byMatrix with several matrices, the prices above zero
 */
public record Optimum(
    Routing routing, double value, double[] prices, double bound, List<Price> byMatrix) {
  /** One for a single matrix. */
  public Optimum(Routing routing, double value, double[] prices, double bound) {
    this(routing, value, prices, bound, List.of());
  }

  /** A routing of which nothing is proven. */
  static Optimum unproven(Graph graph, Measure measure, Routing routing) {
    return new Optimum(routing, measure.of(graph, routing), graph.uniform(0), 0);
  }

  /** Whether routing and bound have met. */
  public boolean isProven() {
    return value <= bound * (1 + Tolerance.GAP);
  }

  /** The optimum if it is proven, else the bound. */
  public double provenValue() {
    return isProven() ? value : bound;
  }
}
