package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Claims about 90 units of traffic on the triangle, whose optimum is 0.6. */
class VerifyTest {
  private static final Problem TRIANGLE = Problems.triangle(90);
  private static final List<Double> CUT = List.of(1.0, 0.0, 1.0, 0.0, 0.0, 0.0);
  private static final List<Hop> DIRECT = List.of(TRIANGLE.hops().get(0));
  private static final List<Hop> DETOUR = List.of(TRIANGLE.hops().get(2), TRIANGLE.hops().get(4));

  @Test
  void acceptsASoundPlan() {
    assertThat(faults(Policy.DEFAULT, CUT, new RoutedPath(60, DIRECT), new RoutedPath(30, DETOUR)))
        .isEmpty();
  }

  @Test
  void findsMissingTraffic() {
    assertThat(faults(Policy.DEFAULT, CUT, new RoutedPath(60, DIRECT)))
        .containsExactly("the paths of demand d carry 60 of its 90");
  }

  @Test
  void findsAPathThatEndsElsewhere() {
    assertThat(
            faults(
                Policy.DEFAULT,
                CUT,
                new RoutedPath(60, DIRECT),
                new RoutedPath(30, DETOUR.subList(0, 1))))
        .containsExactly("a path of demand d ends at C, not at B");
  }

  @Test
  void holdsAPlanToItsAlpha() {
    assertThat(faults(Policy.DEFAULT.withAlpha(1.5), CUT, new RoutedPath(90, DIRECT))).isEmpty();
    assertThat(faults(Policy.DEFAULT.withAlpha(1.4), CUT, new RoutedPath(90, DIRECT)))
        .containsExactly("the plan reaches 0.9, more than alpha times the optimum of 0.6");
  }

  @Test
  void holdsAPlanToItsBeta() {
    assertThat(faults(Policy.DEFAULT.withAlpha(2).withBeta(0.8), CUT, new RoutedPath(90, DIRECT)))
        .containsExactly("a path of demand d carries more than beta allows on link ab");
  }

  @Test
  void findsPricesThatProveTooLittle() {
    List<Double> widerCut = List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0);

    assertThat(
            faults(
                Policy.DEFAULT, widerCut, new RoutedPath(60, DIRECT), new RoutedPath(30, DETOUR)))
        .containsExactly("the prices prove 0.5, not the stated optimum of 0.6");
  }

  private static List<String> faults(Policy policy, List<Double> prices, RoutedPath... paths) {
    double[] loads = new double[TRIANGLE.channels().size()];
    for (RoutedPath path : paths) {
      path.hops().forEach(hop -> loads[hop.channel().index()] += path.flow());
    }
    double congestion =
        TRIANGLE.channels().stream()
            .mapToDouble(c -> loads[c.index()] / c.capacity())
            .max()
            .orElseThrow();
    return Planner.verify(
        TRIANGLE,
        new PlanClaim(
            policy,
            0.6,
            true,
            congestion,
            Arrays.stream(loads).sum(),
            paths.length,
            1,
            Arrays.stream(loads).boxed().toList(),
            prices,
            List.of(List.of(paths))));
  }
}
