package org.simpol.solver.internal.plan;

import java.util.List;
import org.simpol.solver.Length;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.matrices.WorstCase;
import org.simpol.solver.internal.optimum.FastOptimum;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.paths.DemandMinimums;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.paths.PathSearch;
import org.simpol.solver.internal.paths.Scope;
import org.simpol.solver.internal.run.Control;

/** Column generation, then a local search for fewer paths. */
record FastPhases(Policy policy, Control control) implements Phases {
  @Override
  public boolean servesLiveNetworks() {
    return true;
  }

  @Override
  public Optimum optimum(Instance instance, List<Plan.Step> steps) throws NoPlanException {
    Optimum ofPeaks = FastOptimum.of(instance, Measure.of(policy.objective()), control);
    Optimum optimum = WorstCase.from(instance, ofPeaks, control);
    steps.add(new Plan.Step("route-demand LP", optimum.routing().pathCount()));
    return optimum;
  }

  @Override
  public PathLayout fewestPaths(
      Instance instance, Optimum optimum, PathLayout layout, Effort onPaths, Effort onValue) {
    if (policy.start().kind() == Start.Kind.IGP && instance.matrixCount == 1) {
      // The tunnels are the changes, and those are as few as can be found.
      return layout;
    }
    PathSearch search = new PathSearch(instance, policy, optimum, layout.scope(), control);
    DemandMinimums needs = new DemandMinimums(instance, layout.allowance(), control);
    if (isFromScratch(instance)) {
      Routing few = search.fewestFromScratch(layout.routing(), layout.allowance(), needs, onPaths);
      return layout.with(search.lowestValue(few, needs, onValue));
    }
    int least = needs.pathCount(layout.scope(), layout.routing());
    return layout.with(
        search.fewestPieces(layout.routing(), layout.allowance(), needs, least, onPaths));
  }

  /** Whether nothing ranks between the count of paths and what they can give back. */
  private boolean isFromScratch(Instance instance) {
    return policy.start().kind() == Start.Kind.NONE && instance.matrixCount == 1;
  }

  @Override
  public String pathStep() {
    return "path search";
  }

  @Override
  public Routing leaner(Instance instance, Optimum optimum, Routing routing) {
    if (Measure.of(policy.objective()).hopCost > 0
        || policy.shortestBy() != Length.HOPS
        || !isFromScratch(instance)) {
      return routing;
    }
    Effort effort = Effort.of(instance, Policy.DEFAULT).times(Pipeline.GIVING_BACK);
    return new PathSearch(instance, policy, optimum, Scope.all(instance), control)
        .leastBandwidth(routing, effort);
  }
}
