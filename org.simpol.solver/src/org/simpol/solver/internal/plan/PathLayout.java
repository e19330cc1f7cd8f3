package org.simpol.solver.internal.plan;

import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.Scope;
import org.simpol.solver.internal.start.ChangeBound;

/**
 * A routing between two phases, with what all later ones must keep to.
 *
 * @param changeBound the lower bound on changes; null without a start routing
 * @param meanBound the lower bound on the mean congestion; 0 until that is worked out
 */
record PathLayout(
    Routing routing,
    Allowance allowance,
    Scope scope,
    @Nullable ChangeBound changeBound,
    double meanBound) {
  /** Paths for all demands of an empty network. */
  static PathLayout of(Instance instance, Routing routing, Allowance allowance) {
    return new PathLayout(routing, allowance, Scope.all(instance), null, 0);
  }

  /** The same, with no more than this utilization. */
  PathLayout atMost(double utilization) {
    return new PathLayout(routing, allowance.atMost(utilization), scope, changeBound, meanBound);
  }

  /** The same with another routing. */
  PathLayout with(Routing other) {
    return new PathLayout(other, allowance, scope, changeBound, meanBound);
  }
}
