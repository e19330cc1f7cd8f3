package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The sweep's shortcuts give what planning the damaged network from scratch gives. */
class FailureProperties {
  @Property(tries = 60, seed = "8")
  void eachFailureEqualsPlanningWithoutItsLinks(
      @ForAll long seed, @ForAll boolean mixesRates, @ForAll Objective objective)
      throws NoPlanException {
    RandomProblem random =
        mixesRates ? RandomProblem.withMixedRates(seed, 6) : RandomProblem.withPlainRates(seed, 6);
    Problem drawn = random.demands(8).ruledDemands(2).build();
    Problem problem =
        OptimumProperties.fitFor(
            objective, Problems.without(drawn, List.of(), withoutRoute(drawn)));
    Plan plan = Planner.plan(problem, Policy.DEFAULT.withObjective(objective), Progress.NONE);

    FailureReport report = Planner.failures(plan, true, Progress.NONE);

    assertThat(report.failures())
        .filteredOn(failure -> failure.kind() == Failure.Kind.NODE)
        .hasSameSizeAs(problem.nodes());
    assertThat(report.failures())
        .filteredOn(failure -> failure.kind() == Failure.Kind.LINK)
        .flatExtracting(Failure::links)
        .containsExactlyInAnyOrderElementsOf(problem.links());
    for (Failure failure : report.failures()) {
      Problem damaged = Problems.without(problem, failure.links(), List.of());
      List<Demand> cutOff = withoutRoute(damaged);
      assertThat(failure.disconnected())
          .extracting(Demand::name)
          .isEqualTo(cutOff.stream().map(Demand::name).toList());
      Problem rest = Problems.without(damaged, List.of(), cutOff);
      double fromScratch =
          Planner.plan(rest, Policy.DEFAULT.withAlpha(1e9), Progress.NONE).optimum();
      assertThat(failure.optimum()).isCloseTo(fromScratch, within(1e-6 * fromScratch));
    }
  }

  private static List<Demand> withoutRoute(Problem problem) {
    return problem.demands().stream()
        .filter(demand -> AllRoutes.of(problem, demand).isEmpty())
        .toList();
  }
}
