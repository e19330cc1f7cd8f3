package org.simpol.solver.internal.plan;

import java.util.List;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.paper.PaperOptimum;
import org.simpol.solver.internal.paper.PathIp;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.run.Control;

/** The paper as written. Its integer program always starts from the optimal routing. */
record PaperPhases(Policy policy, Control control) implements Phases {
  @Override
  public boolean servesLiveNetworks() {
    return false;
  }

  @Override
  public Optimum optimum(Instance instance, List<Plan.Step> steps) throws NoPlanException {
    return PaperOptimum.of(instance, Measure.of(policy.objective()), control, steps);
  }

  @Override
  public PathLayout fewestPaths(
      Instance instance, Optimum optimum, PathLayout layout, Effort onPaths, Effort onValue) {
    return layout.with(PathIp.solve(instance, optimum.routing(), layout.allowance(), control));
  }

  @Override
  public String pathStep() {
    return "integer program";
  }

  @Override
  public Routing leaner(Instance instance, Optimum optimum, Routing routing) {
    return routing;
  }
}
