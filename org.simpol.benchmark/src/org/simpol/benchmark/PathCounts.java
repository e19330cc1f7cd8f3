package org.simpol.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.simpol.solver.Method;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;

/**
 * What both methods make of one problem.
 *
 * @param paper the paths after the edge-demand LP, the route-demand LP, and the IP at each α above
 *     1
 * @param fast the paths at each α
 */
record PathCounts(Problem problem, double optimum, List<Integer> paper, List<Integer> fast) {
  private static final List<Double> ALPHAS = List.of(1.0, 1.1, 1.5);

  static PathCounts of(Problem problem) throws NoPlanException {
    List<Integer> paper = new ArrayList<>();
    List<Integer> fast = new ArrayList<>();
    double optimum = 0;
    for (double alpha : ALPHAS) {
      Plan plan = plan(problem, Method.FAST, alpha);
      optimum = plan.optimum();
      fast.add(plan.pathCount());
      if (alpha > 1) {
        Plan reference = plan(problem, Method.PAPER, alpha);
        if (paper.isEmpty()) {
          reference.steps().subList(0, 2).forEach(step -> paper.add(step.pathCount()));
        }
        paper.add(reference.pathCount());
      }
    }
    return new PathCounts(problem, optimum, paper, fast);
  }

  static Plan plan(Problem problem, Method method, double alpha) throws NoPlanException {
    return Planner.plan(problem, Policy.DEFAULT.withMethod(method).withAlpha(alpha), Progress.NONE);
  }

  /**
   * Plans of rising α, up to one path for each demand. As in the paper, its method tries only a few
   * values: close to 1, its integer program takes minutes.
   */
  static List<Plan> tradeoff(Problem problem, Method method) throws NoPlanException {
    if (method == Method.FAST) {
      return Planner.tradeoff(problem, Policy.DEFAULT, Progress.NONE).points();
    }
    List<Plan> plans = new ArrayList<>();
    for (double alpha : new double[] {1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 3, 10}) {
      Plan plan = plan(problem, method, alpha);
      plans.add(plan);
      if (plan.pathCount() == problem.demands().size()) {
        break;
      }
    }
    return plans;
  }

  /** The least congestion that a method finds with one path for each demand. */
  static double singlePathCongestion(Problem problem, Method method) throws NoPlanException {
    List<Plan> points = tradeoff(problem, method);
    return points.get(points.size() - 1).congestion();
  }

  int demands() {
    return problem.demands().size();
  }
}
