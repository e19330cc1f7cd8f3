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

  /** The trade-off's plans, from the optimum to the fewest paths. */
  static List<Plan> tradeoff(Problem problem, Method method) throws NoPlanException {
    return Planner.tradeoff(problem, Policy.DEFAULT.withMethod(method), Progress.NONE).points();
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
