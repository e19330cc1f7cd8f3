package org.simpol.solver;

import java.util.List;
import java.util.Optional;
import org.simpol.solver.internal.baseline.Baselines;
import org.simpol.solver.internal.baseline.Ecmp;
import org.simpol.solver.internal.failures.FailureSweep;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.lp.NativeLibraries;
import org.simpol.solver.internal.plan.BetaComparison;
import org.simpol.solver.internal.plan.Pipeline;
import org.simpol.solver.internal.plan.PlanChecker;
import org.simpol.solver.internal.plan.RoutedPlan;
import org.simpol.solver.internal.plan.TradeoffCurve;
import org.simpol.solver.internal.run.Control;

/**
 * Plans, compares and checks. The same input gives the same result, unless a time limit or cancel
 * cuts the work short. Any thread may call any method.
 *
 * <pre>{@code
 * Problem.Builder builder = Problem.builder("Pair");
 * Node a = builder.node("A");
 * Node b = builder.node("B");
 * builder.link("ab", a, b, LinkKind.DUPLEX, 100);
 * builder.demand("d", a, b, 60);
 * Plan plan = Planner.plan(builder.build(), Policy.DEFAULT, Progress.NONE); // congestion 0.6
 * }</pre>
 */
public final class Planner {
  private Planner() {}

  /** Loads the native libraries now, so that the first plan need not wait for them. */
  public static void warmUp() {
    NativeLibraries.load();
  }

  /**
   * The optimum with its proof, and as few paths as can be found within α of it. After a time limit
   * or cancel, the best valid plan so far: see {@link Plan#ending()}.
   */
  public static Plan plan(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    return new Pipeline(problem, policy, progress).plan();
  }

  /**
   * Plans from α = 1 up to the smallest α found with the fewest paths. The policy's α is ignored.
   */
  public static Tradeoff tradeoff(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    return TradeoffCurve.of(problem, policy, progress);
  }

  /** Tries a plan under the failure of each link, each risk group and, if asked, each node. */
  public static FailureReport failures(Plan plan, boolean includeNodes, Progress progress) {
    if (!(plan instanceof RoutedPlan routed)) {
      throw new IllegalArgumentException("the plan was not made by the Planner");
    }
    return FailureSweep.of(routed, includeNodes, Control.start(progress, Optional.empty()));
  }

  /** Each demand whole on a route of fewest hops that obeys its rules. */
  public static Baseline minimumHop(Problem problem) {
    return Baselines.minimumHop(new Instance(problem), Control.unlimited());
  }

  /** Equal-cost multi-path routing on the links' metrics. */
  public static Baseline ecmp(Problem problem) {
    return Ecmp.of(new Instance(problem));
  }

  /**
   * The paper's other two ways to meet the policy's β; none without a β. One that is cut short, or
   * whose graph would be too large, is left out.
   */
  public static List<Baseline> betaBaselines(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    return BetaComparison.of(problem, policy, progress);
  }

  /**
   * Checks a plan and its proof without an LP, and returns the first faults; none if it is sound.
   */
  public static List<String> verify(Problem problem, PlanClaim claim) {
    return PlanChecker.faults(new Instance(problem), claim, Control.unlimited());
  }
}
