package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Both methods reach the same optimum and prove it, with few and short paths. */
class OptimumProperties {
  @Property(tries = 300, seed = "1")
  void methodsAgreeFromKbpsToTbps(@ForAll long seed, @ForAll Objective objective)
      throws NoPlanException {
    Problem problem = fitFor(objective, RandomProblem.withMixedRates(seed, 8).demands(12).build());
    Policy policy = Policy.DEFAULT.withObjective(objective);

    Plan fast = Planner.plan(problem, policy, Progress.NONE);
    Plan paper = Planner.plan(problem, policy.withMethod(Method.PAPER), Progress.NONE);

    assertThat(fast.optimum()).isCloseTo(paper.optimum(), withinPercentage(1e-4));
    for (Plan plan : List.of(fast, paper)) {
      assertThat(plan.isOptimumProven()).isTrue();
      assertThat(BruteForce.boundOfPrices(plan)).isCloseTo(plan.optimum(), withinPercentage(1e-4));
      assertThat(plan.steps())
          .filteredOn(step -> !step.name().equals("edge-demand LP"))
          .isNotEmpty()
          .allMatch(
              step -> step.pathCount() <= problem.demands().size() + problem.channels().size());
    }
  }

  @Property(tries = 150, seed = "2")
  void bothMethodsMatchTheLpOverAllRoutes(
      @ForAll long seed, @ForAll Objective objective, @ForAll Method method)
      throws NoPlanException {
    Problem problem = fitFor(objective, RandomProblem.withPlainRates(seed, 7).demands(10).build());

    Plan plan =
        Planner.plan(
            problem, Policy.DEFAULT.withObjective(objective).withMethod(method), Progress.NONE);

    assertThat(plan.optimum())
        .isCloseTo(BruteForce.optimum(problem, objective), withinPercentage(1e-4));
    assertThat(plan.steps().get(0).name())
        .isEqualTo(method == Method.PAPER ? "edge-demand LP" : "route-demand LP");
  }

  @Property(tries = 300, seed = "3")
  void ruledOptimumMatchesTheLpOverAllAllowedRoutes(
      @ForAll long seed, @ForAll Objective objective, @ForAll boolean relaxed)
      throws NoPlanException {
    Problem drawn = RandomProblem.withPlainRates(seed, 6).demands(3).ruledDemands(6).build();
    List<Demand> hopeless =
        drawn.demands().stream().filter(demand -> AllRoutes.of(drawn, demand).isEmpty()).toList();
    if (!hopeless.isEmpty()) {
      assertThatThrownBy(() -> Planner.plan(drawn, Policy.DEFAULT, Progress.NONE))
          .hasMessageContaining("demand " + hopeless.get(0).name() + " under its rules");
    }
    Problem problem = fitFor(objective, Problems.without(drawn, List.of(), hopeless));
    Policy policy = Policy.DEFAULT.withObjective(objective);

    Plan plan =
        Planner.plan(
            problem, relaxed ? policy.withAlpha(1.2).withBeta(0.3) : policy, Progress.NONE);

    assertThat(plan.optimum())
        .isCloseTo(BruteForce.optimum(problem, objective), withinPercentage(1e-4));
    assertThat(BruteForce.boundOfPrices(plan)).isCloseTo(plan.optimum(), withinPercentage(1e-4));
    for (Demand demand : problem.demands()) {
      assertThat(plan.paths(demand))
          .extracting(RoutedPath::hops)
          .isSubsetOf(AllRoutes.of(problem, demand));
    }
  }

  @Property(tries = 150, seed = "6")
  void thePapersMethodHeedsWaypointsAndWhatIsAvoided(@ForAll long seed) throws NoPlanException {
    Problem drawn = RandomProblem.withPlainRates(seed, 6).demands(2).ruledDemands(12).build();
    List<Demand> unfit =
        drawn.demands().stream()
            .filter(demand -> demand.rules().hasLimits() || AllRoutes.of(drawn, demand).isEmpty())
            .toList();
    Problem problem = Problems.without(drawn, List.of(), unfit);

    Plan plan = Planner.plan(problem, Policy.DEFAULT.withMethod(Method.PAPER), Progress.NONE);

    assertThat(plan.optimum())
        .isCloseTo(BruteForce.optimum(problem, Objective.CONGESTION), withinPercentage(1e-4));
  }

  @Property(tries = 150, seed = "4")
  void noPathCouldMoveWholeToFewerHops(@ForAll long seed, @ForAll Method method)
      throws NoPlanException {
    Problem problem = RandomProblem.withPlainRates(seed, 8).demands(15).build();

    Plan plan = Planner.plan(problem, Policy.DEFAULT.withMethod(method), Progress.NONE);

    for (Demand demand : problem.demands()) {
      for (RoutedPath path : plan.paths(demand)) {
        assertThat(AllRoutes.of(problem, demand))
            .noneMatch(route -> route.size() < path.hops().size() && hasRoom(plan, path, route));
      }
    }
  }

  @Property(tries = 20, seed = "5")
  void theSameInputGivesTheSamePlan(@ForAll long seed) throws NoPlanException {
    Problem problem = RandomProblem.withPlainRates(seed, 20).demands(60).build();

    Plan first = Planner.plan(problem, Policy.DEFAULT, Progress.NONE);
    Plan second = Planner.plan(problem, Policy.DEFAULT, Progress.NONE);

    assertThat(problem.demands())
        .allMatch(demand -> first.paths(demand).equals(second.paths(demand)));
  }

  /** For the bandwidth objective, scales the capacities so that the traffic only just fits. */
  static Problem fitFor(Objective objective, Problem problem) throws NoPlanException {
    return objective == Objective.CONGESTION
        ? problem
        : Problems.scaled(
            problem,
            1.05 * Planner.plan(problem, Policy.DEFAULT.withAlpha(1e9), Progress.NONE).optimum());
  }

  private static boolean hasRoom(Plan plan, RoutedPath path, List<Hop> route) {
    Set<Channel> own = path.hops().stream().map(Hop::channel).collect(Collectors.toSet());
    return route.stream()
        .map(Hop::channel)
        .allMatch(
            c -> own.contains(c) || plan.load(c) + path.flow() <= plan.congestion() * c.capacity());
  }
}
