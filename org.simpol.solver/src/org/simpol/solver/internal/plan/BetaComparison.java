package org.simpol.solver.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simpol.solver.Baseline;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.internal.baseline.Baselines;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.optimum.FastOptimum;
import org.simpol.solver.internal.optimum.Optimum;

/** The paper's other two ways to meet β, each on an optimal routing by the policy's method. */
public final class BetaComparison {
  private BetaComparison() {}

  /** Those that could be finished in time; none without a β, or with several matrices. */
  public static List<Baseline> of(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    if (policy.beta().isEmpty() || problem.matrices().size() > 1) {
      return List.of();
    }
    double beta = policy.beta().getAsDouble();
    List<Baseline> baselines = new ArrayList<>();
    Pipeline whole = Pipeline.solve(problem, policy, progress);
    if (!whole.optimum().isProven()) {
      return List.of();
    }
    baselines.add(Baselines.splitAfterwards(whole.instance(), whole.optimum().routing(), beta));
    Optional<Problem> parallel = Baselines.withParallelEdges(whole.instance().problem, beta);
    if (parallel.isPresent()) {
      Instance split = Instance.of(parallel.get(), policy.withGrowth(0));
      Optimum optimum = FastOptimum.of(split, Measure.of(policy.objective()), whole.control());
      if (optimum.isProven()) {
        baselines.add(Baselines.onParallelEdges(split, optimum.routing(), beta));
      }
    }
    return List.copyOf(baselines);
  }
}
