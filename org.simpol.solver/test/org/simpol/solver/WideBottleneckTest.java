package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks in which all links are full at the optimum. */
class WideBottleneckTest {
  @ParameterizedTest
  @ValueSource(ints = {8, 13})
  void theOptimumIsProvenWithAtMostOneExtraPathForEachLink(int side) throws NoPlanException {
    Problem grid = Problems.dimensionedGrid(side, side);
    List<String> activities = new ArrayList<>();
    Progress log =
        new Progress() {
          @Override
          public void report(String activity, double fraction) {
            activities.add(activity);
          }
        };

    Plan plan = Planner.plan(grid, Policy.DEFAULT.withAlpha(1.05), log);

    assertThat(activities).contains("Levelling the bottlenecks");
    assertThat(plan.isOptimumProven()).isTrue();
    assertThat(plan.optimum()).isCloseTo(0.5, withinPercentage(1e-4));
    assertThat(plan.steps().get(0).pathCount())
        .isLessThanOrEqualTo(grid.demands().size() + grid.channels().size());
  }
}
