package org.simpol.solver.internal.plan;

import org.simpol.solver.Demand;
import org.simpol.solver.Length;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.ShortestRouting;
import org.simpol.solver.internal.matrices.WorstCase;
import org.simpol.solver.internal.optimum.FastOptimum;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.run.Control;

/** Routings under an instance's limit on segments, which the proven optimum leaves out. */
final class SegmentLimit {
  private SegmentLimit() {}

  /**
   * Shortest routes for an instance's demands, all of which have one but for the limit on segments.
   */
  static Routing shortestRoutes(Instance instance, double[] lengths, Control control)
      throws NoPlanException {
    Routing routing = ShortestRouting.of(instance, lengths, control);
    for (Demand demand : instance.problem.demands()) {
      if (instance.isRouted(demand.index()) && routing.of(demand.index()).length == 0) {
        throw new NoPlanException(
            NoPlanException.Reason.STOPPED,
            "demand %s has no allowed route within max segments %s. Allow more segments"
                .formatted(demand.name(), instance.maxSegments));
      }
    }
    return routing;
  }

  /** The least congestion with paths for all demands, under the instance's limit on segments. */
  static Optimum optimum(Instance instance, Control control) throws NoPlanException {
    shortestRoutes(instance, instance.lengths(Length.METRIC), control);
    return WorstCase.from(instance, FastOptimum.leastCongestion(instance, 0, control), control);
  }
}
