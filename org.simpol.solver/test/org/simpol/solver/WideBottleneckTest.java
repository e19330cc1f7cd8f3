package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks in which all links are full at the optimum. */
class WideBottleneckTest {
  private final List<String> activities = new ArrayList<>();
  private final Progress log =
      new Progress() {
        @Override
        public void report(String activity, double fraction) {
          activities.add(activity);
        }
      };

  @ParameterizedTest
  @ValueSource(ints = {8, 13})
  void theOptimumIsProvenWithAtMostOneExtraPathForEachLink(int side) throws NoPlanException {
    Problem grid = Problems.dimensionedGrid(side, side);

    Plan plan = Planner.plan(grid, Policy.DEFAULT.withAlpha(1.05), log);

    assertThat(activities).contains("Levelling the bottlenecks");
    assertThat(plan.isOptimumProven()).isTrue();
    assertThat(plan.optimum()).isCloseTo(0.5, withinPercentage(1e-4));
    assertThat(plan.steps().get(0).pathCount())
        .isLessThanOrEqualTo(grid.demands().size() + grid.channels().size());
  }

  /** A wide ring with narrow shortcuts, which all fill up. */
  @Test
  void theLeastBandwidthIsProvenWhereHundredsOfLinksAreFull() throws NoPlanException {
    Problem.Builder builder = Problem.builder("Shortcuts");
    SplittableRandom random = new SplittableRandom(1);
    List<Node> nodes = IntStream.range(0, 60).mapToObj(i -> builder.node("n" + i)).toList();
    for (int i = 0; i < nodes.size(); i++) {
      for (int step : new int[] {1, 7, 19}) {
        Node to = nodes.get((i + step) % nodes.size());
        double capacity = step == 1 ? 1e5 : random.nextDouble(20, 60);
        builder.link(i + "+" + step, nodes.get(i), to, LinkKind.DUPLEX, capacity);
      }
      for (int to = 0; to < i; to++) {
        builder.demand(i + ">" + to, nodes.get(i), nodes.get(to), random.nextDouble(1, 5));
        builder.demand(to + ">" + i, nodes.get(to), nodes.get(i), random.nextDouble(1, 5));
      }
    }
    Problem problem = builder.build();
    Policy policy = Policy.DEFAULT.withObjective(Objective.BANDWIDTH).withAlpha(1.05);

    Plan plan = Planner.plan(problem, policy, log);

    assertThat(activities).contains("Levelling the bottlenecks");
    assertThat(plan.isOptimumProven()).isTrue();
    assertThat(problem.channels()).filteredOn(c -> plan.price(c) > 0).hasSizeGreaterThan(200);
    assertThat(plan.congestion()).isLessThan(1 + 1e-6);
  }
}
