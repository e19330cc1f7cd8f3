package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Plans on top of a start routing that one can check by hand. */
class StartTest {
  private static final Policy FROM_IGP = Policy.DEFAULT.withStart(Start.IGP);

  @Test
  void ofTwoDemandsThatCouldMoveTheOneWithTheShorterTunnelDoes() throws NoPlanException {
    Problem.Builder builder = Problem.builder("Two ways round");
    Node a = builder.node("A");
    Node b = builder.node("B");
    Node c = builder.node("C");
    Node far = builder.node("Far");
    builder.link("far-a", far, a, LinkKind.DUPLEX, 100, 1, 1);
    builder.link("ab", a, b, LinkKind.DUPLEX, 10, 1, 1);
    builder.link("ac", a, c, LinkKind.DUPLEX, 10, 1, 1);
    builder.link("cb", c, b, LinkKind.DUPLEX, 10, 1, 1);
    Demand large = builder.demand("large", far, b, 8);
    Demand small = builder.demand("small", a, b, 4);

    Plan plan = Planner.plan(builder.build(), FROM_IGP.withCeiling(0.9), Progress.NONE);

    assertThat(plan.followsIgp(large)).isTrue();
    assertThat(linksOf(plan, small)).containsExactly(List.of("ac", "cb"));
  }

  @Test
  void aSplitDemandKeepsAsMuchAsItCanOnItsShorterTunnel() throws NoPlanException {
    Problem problem = Problems.triangle(120);

    Plan plan = Planner.plan(problem, FROM_IGP.withCeiling(1), Progress.NONE);

    assertThat(plan.pathCount()).isEqualTo(2);
    assertThat(plan.load(problem.channels().get(0))).isCloseTo(100, within(1e-4));
  }

  @Test
  void aDemandWhoseTunnelLostALinkGoesBackToTheIgpIfThatWillDo() throws NoPlanException {
    Problem problem = Problems.triangle(60);
    Plan earlier = Planner.plan(problem, FROM_IGP, Progress.NONE);
    Problem damaged = problem.without(Set.of(problem.links().get(1)));

    Plan plan =
        Planner.plan(
            damaged, Policy.DEFAULT.withStart(Start.of(SavedRouting.of(earlier))), Progress.NONE);

    assertThat(earlier.pathCount()).isEqualTo(2);
    assertThat(plan.pathCount()).isZero();
    assertThat(plan.changes().orElseThrow().count()).isEqualTo(1);
  }

  private static List<List<String>> linksOf(Plan plan, Demand demand) {
    return plan.paths(demand).stream()
        .map(path -> path.hops().stream().map(hop -> hop.link().name()).toList())
        .toList();
  }
}
