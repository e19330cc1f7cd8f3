package org.simpol.solver.internal.paths;

import org.simpol.solver.Policy;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * What a routing must stay within.
 *
 * @param utilization the most that any channel may carry, as a share of its capacity
 * @param bandwidth the most that all channels may carry together; infinite for no limit
 * @param beta the most that one piece may carry, as a share of each capacity on its route; infinite
 *     for no limit
 */
public record Allowance(double utilization, double bandwidth, double beta) {

  /** What a policy allows if its objective may reach this value. */
  public static Allowance upTo(Policy policy, double most) {
    double beta = policy.beta().orElse(Double.POSITIVE_INFINITY);
    Measure measure = Measure.of(policy.objective());
    return new Allowance(
        measure.utilizationAt(most), measure.hopCost > 0 ? most : Double.POSITIVE_INFINITY, beta);
  }

  /** The same with another limit on bandwidth. */
  Allowance withBandwidth(double most) {
    return new Allowance(utilization, most, beta);
  }

  /** The same, with no more than this utilization. */
  public Allowance atMost(double most) {
    return new Allowance(Math.min(utilization, most), bandwidth, beta);
  }

  /** Whether pieces are limited by β. */
  public boolean hasBeta() {
    return Double.isFinite(beta);
  }

  /** The most that one piece may carry, as a share of each capacity on its route. */
  public double pieceShare() {
    return Math.min(beta, utilization);
  }

  /** Whether the loads of a routing stay within this. */
  public boolean admits(Instance instance, Routing routing) {
    double most = 1 + 2 * Tolerance.SLACK;
    return Loads.of(instance, routing).worst() <= utilization * most
        && routing.bandwidth() <= bandwidth * most;
  }

  /** The number of pieces that a flow needs where each may carry so much. */
  public static double piecesFor(double flow, double each) {
    return Math.max(1, Math.ceil(flow / each * (1 - Tolerance.SLACK)));
  }
}
