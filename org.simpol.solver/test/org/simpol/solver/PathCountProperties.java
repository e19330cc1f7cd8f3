package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What a plan says of its number of paths holds against brute force over all simple paths. */
class PathCountProperties {
  private static final double[] ALPHAS = {1, 1.05, 1.3, 2};
  private static final double[] BETAS = {0.25, 0.4, 1};

  @Property(tries = 250, seed = "6")
  void theLowerBoundIsNeverAboveTheTrueMinimum(
      @ForAll long seed, @ForAll Objective objective, @ForAll Method method)
      throws NoPlanException {
    Problem problem =
        OptimumProperties.fitFor(
            objective, RandomProblem.withPlainRates(seed, 5).demands(4).build());
    Policy policy = anyPolicy(seed).withObjective(objective).withMethod(method);

    Plan plan = Planner.plan(problem, policy, Progress.NONE);

    int fewest = BruteForce.fewestPaths(problem, policy);
    assertThat(fewest).isBetween(plan.pathLowerBound(), plan.pathCount());
    assertThat(plan.hasFewestPossiblePaths() && plan.pathCount() != fewest).isFalse();
  }

  @Property(tries = 40, seed = "7")
  void theTradeoffFallsToOnePathADemand(
      @ForAll long seed, @ForAll Objective objective, @ForAll Method method)
      throws NoPlanException {
    Problem problem =
        OptimumProperties.fitFor(
            objective, RandomProblem.withPlainRates(seed, 8).demands(10).build());

    List<Plan> points =
        Planner.tradeoff(
                problem, Policy.DEFAULT.withObjective(objective).withMethod(method), Progress.NONE)
            .points();

    assertThat(points.get(0).policy().alpha()).isEqualTo(1);
    for (int i = 1; i < points.size(); i++) {
      assertThat(points.get(i).policy().alpha()).isGreaterThan(points.get(i - 1).policy().alpha());
      assertThat(points.get(i).pathCount()).isLessThan(points.get(i - 1).pathCount());
    }
    // Hard capacities may force a split whatever α is.
    if (objective == Objective.CONGESTION) {
      assertThat(points.get(points.size() - 1).pathCount()).isEqualTo(problem.demands().size());
    }
  }

  private static Policy anyPolicy(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Policy policy = Policy.DEFAULT.withAlpha(ALPHAS[random.nextInt(ALPHAS.length)]);
    return random.nextBoolean() ? policy.withBeta(BETAS[random.nextInt(BETAS.length)]) : policy;
  }
}
