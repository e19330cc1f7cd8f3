package org.simpol.solver.internal.plan;

import java.util.List;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.run.Control;

/** The phases in which the methods differ. The {@link Pipeline} runs them in this order. */
interface Phases {
  /** The phases of a policy's method. */
  static Phases of(Policy policy, Control control) {
    return switch (policy.method()) {
      case FAST -> new FastPhases(policy, control);
      case PAPER -> new PaperPhases(policy, control);
    };
  }

  /** Whether the phases can work with a start routing, several matrices and a limit on segments. */
  boolean servesLiveNetworks();

  /** A basic routing and its proof, for at least one demand. Adds its steps to the list. */
  Optimum optimum(Instance instance, List<Plan.Step> steps) throws NoPlanException;

  /** A layout within the same limits that has as few paths as can be found. */
  PathLayout fewestPaths(
      Instance instance, Optimum optimum, PathLayout layout, Effort onPaths, Effort onValue);

  /** What the step to few paths is called. */
  String pathStep();

  /** A routing with shorter routes that is worse in nothing, or else the same object. */
  Routing leaner(Instance instance, Optimum optimum, Routing routing);
}
