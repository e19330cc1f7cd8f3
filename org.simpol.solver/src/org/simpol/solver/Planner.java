package org.simpol.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simpol.solver.internal.baseline.Baselines;
import org.simpol.solver.internal.baseline.Ecmp;
import org.simpol.solver.internal.failures.FailureSweep;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.lp.NativeLibraries;
import org.simpol.solver.internal.matrices.Comparison;
import org.simpol.solver.internal.plan.BetaComparison;
import org.simpol.solver.internal.plan.Pipeline;
import org.simpol.solver.internal.plan.PlanChecker;
import org.simpol.solver.internal.plan.RoutedPlan;
import org.simpol.solver.internal.plan.TradeoffCurve;
import org.simpol.solver.internal.run.Control;
import org.simpol.solver.internal.upgrade.Upgrades;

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
    return Pipeline.solve(problem, policy, progress).plan();
  }

  /** The optimum and its bottleneck alone, which is the quick part of a plan. */
  public static BestPossible optimum(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    return Pipeline.solve(problem, policy, progress).bestPossible();
  }

  /**
   * A saved plan, unchanged, under this problem's traffic, beside the optimum for that traffic. Of
   * the policy only growth and the time limit count. Where a tunnel no longer fits the network, the
   * others share its traffic, and with none left the demand follows the IGP; {@link
   * Changes#notes()} says so.
   */
  public static Plan replay(Problem problem, SavedRouting saved, Policy policy, Progress progress)
      throws NoPlanException {
    Policy plain =
        Policy.DEFAULT
            .withName(policy.name())
            .withGrowth(policy.growth())
            .withStart(Start.of(saved));
    plain = policy.timeLimit().map(plain::withTimeLimit).orElse(plain);
    return Pipeline.solve(problem, plain, progress).replay();
  }

  /**
   * The plan's congestion in each matrix, then that of the other ways to route. One that is cut
   * short is left out. None without matrices.
   */
  public static List<CongestionSeries> compareOverTime(Plan plan, Progress progress) {
    List<CongestionSeries> all = new ArrayList<>();
    plan.timeline()
        .ifPresent(
            timeline -> {
              all.add(timeline.congestion());
              all.addAll(
                  Comparison.of(
                      ours(plan).instance(),
                      ours(plan).origin().routing(),
                      Control.start(progress, Optional.empty())));
            });
    return List.copyOf(all);
  }

  /**
   * Plans from α = 1 up to the smallest α found with the fewest paths, or with a start routing the
   * fewest tunnels or changes. The policy's α is ignored; a ceiling ends the curve.
   */
  public static Tradeoff tradeoff(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    return TradeoffCurve.of(problem, policy, progress);
  }

  /**
   * Tries a plan under the failure of each link, each risk group and, if asked, each node. Two
   * opposite one-way links fail as one cable.
   */
  public static FailureReport failures(Plan plan, boolean includeNodes, Progress progress) {
    return FailureSweep.of(ours(plan), includeNodes, Control.start(progress, Optional.empty()));
  }

  private static RoutedPlan ours(Plan plan) {
    if (plan instanceof RoutedPlan routed) {
      return routed;
    }
    throw new IllegalArgumentException("the plan was not made by the Planner");
  }

  /**
   * The cheapest purchase found at which the optimum is within the policy's ceiling, under its
   * growth and stretch, the rules and all matrices, and after each failure to survive. A time limit
   * lets the search go on until then; it does not count the check that follows.
   */
  public static Upgrade upgrade(Catalog catalog, Policy policy, Survive survive, Progress progress)
      throws NoPlanException {
    return Upgrades.find(catalog, policy, survive, progress);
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
    return verify(problem, claim, ClaimDetails.NONE);
  }

  /** The same for a plan with matrices or a start routing, which the claim's policy then holds. */
  public static List<String> verify(Problem problem, PlanClaim claim, ClaimDetails details) {
    return PlanChecker.faults(problem, claim, details, Control.unlimited());
  }
}
