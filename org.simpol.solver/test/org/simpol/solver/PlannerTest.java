package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Plans that one can check by hand. */
class PlannerTest {
  private static final Policy BANDWIDTH = Policy.DEFAULT.withObjective(Objective.BANDWIDTH);

  @ParameterizedTest
  @EnumSource
  void splitsInProportionToCapacityAndPricesTheCut(Method method) throws NoPlanException {
    Plan plan = plan(Problems.triangle(90), Policy.DEFAULT.withMethod(method));

    assertThat(plan.optimum()).isCloseTo(0.6, within(1e-9));
    assertThat(flows(plan)).containsExactly(new double[] {60, 30}, within(1e-5));
    assertThat(plan.bottleneck())
        .extracting(channel -> channel.link().name())
        .containsExactly("ab", "ac");
    assertThat(plan.hasFewestPossiblePaths()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void alphaBuysASinglePathOnceItSuffices(Method method) throws NoPlanException {
    Policy policy = Policy.DEFAULT.withMethod(method);

    assertThat(plan(Problems.triangle(90), policy.withAlpha(1.49)).pathCount()).isEqualTo(2);
    assertThat(flows(plan(Problems.triangle(90), policy.withAlpha(1.5)))).containsExactly(90);
  }

  @ParameterizedTest
  @EnumSource
  void betaCapsEachPathByItsNarrowestLink(Method method) throws NoPlanException {
    Plan plan = plan(Problems.triangle(90), Policy.DEFAULT.withMethod(method).withBeta(0.2));

    assertThat(flows(plan)).containsExactly(new double[] {20, 20, 20, 10, 10, 10}, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource
  void leastBandwidthFillsTheDirectLinkFirst(Method method) throws NoPlanException {
    Plan plan = plan(Problems.triangle(120), BANDWIDTH.withMethod(method));

    assertThat(plan.optimum()).isCloseTo(100 + 2 * 20, within(1e-6));
    assertThat(flows(plan)).containsExactly(new double[] {100, 20}, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void namesTheLinksThatAreTooSmall(Method method) {
    NoPlanException refusal =
        catchThrowableOfType(
            NoPlanException.class,
            () -> plan(Problems.triangle(180), BANDWIDTH.withMethod(method)));

    assertThat(refusal.reason()).isEqualTo(NoPlanException.Reason.TOO_LITTLE_CAPACITY);
    assertThat(refusal.tooSmall())
        .extracting(channel -> channel.link().name())
        .containsExactly("ab", "ac");
    assertThat(refusal).hasMessageContaining("too small by a factor of 1.2.");
  }

  @ParameterizedTest
  @CsvSource({"DUPLEX, 0.6", "SHARED, 0.9"})
  void onlyASharedLinkAddsUpBothDirections(LinkKind kind, double optimum) throws NoPlanException {
    Problem.Builder builder = Problem.builder("Pair");
    Node a = builder.node("A");
    Node b = builder.node("B");
    builder.link("ab", a, b, kind, 100);
    builder.demand("there", a, b, 60);
    builder.demand("back", b, a, 30);

    assertThat(plan(builder.build(), Policy.DEFAULT).optimum()).isCloseTo(optimum, within(1e-9));
  }

  @Test
  void twoDemandsDoNotTakeDetoursToMakeRoomForEachOther() throws NoPlanException {
    Problem.Builder builder = Problem.builder("Ring");
    List<Node> nodes = Stream.of("A", "B", "C", "D").map(builder::node).toList();
    builder.link("ab", nodes.get(0), nodes.get(1), LinkKind.DUPLEX, 100);
    builder.link("ac", nodes.get(0), nodes.get(2), LinkKind.DUPLEX, 100);
    builder.link("cd", nodes.get(2), nodes.get(3), LinkKind.DUPLEX, 100);
    builder.link("bd", nodes.get(1), nodes.get(3), LinkKind.DUPLEX, 40);
    builder.demand("east", nodes.get(1), nodes.get(3), 50);
    builder.demand("west", nodes.get(0), nodes.get(2), 34);

    Plan plan = Planner.plan(builder.build(), Policy.DEFAULT, Progress.NONE);

    // 84 over 140; only the 26 that do not fit on "bd" go round, over three links.
    assertThat(plan.congestion()).isCloseTo(0.6, within(1e-6));
    assertThat(plan.bandwidth()).isCloseTo(34 + 24 + 3 * 26, within(1e-3));
  }

  @Test
  void refusesAnAbsurdBetaWithTheNumberOfPaths() {
    assertThatThrownBy(() -> plan(Problems.triangle(90), Policy.DEFAULT.withBeta(1e-7)))
        // Nine million, less the one in a million by which each path may pass beta.
        .hasMessageContaining("would need 8,999,992 paths or more");
  }

  @Test
  void thePaperMethodRefusesAHopLimit() {
    Problem.Builder builder = Problem.builder("Pair");
    Node a = builder.node("A");
    Node b = builder.node("B");
    builder.link("ab", a, b, LinkKind.DUPLEX, 100);
    builder.demand(
        "d", a, b, 1, new Rules(3, Double.POSITIVE_INFINITY, Set.of(), Set.of(), List.of()));

    assertThatThrownBy(() -> plan(builder.build(), Policy.DEFAULT.withMethod(Method.PAPER)))
        .hasMessageContaining("cannot express the limit on hops or delay of demand d");
  }

  @Test
  void aNetworkWithoutTrafficHasAnEmptyPlan() throws NoPlanException {
    Problem triangle = Problems.triangle(1);
    Problem idle = Problems.without(triangle, List.of(), triangle.demands());

    Plan plan = plan(idle, Policy.DEFAULT.withBeta(0.5));

    assertThat(plan.congestion()).isZero();
    assertThat(plan.pathCount()).isZero();
    assertThat(Planner.tradeoff(idle, Policy.DEFAULT, Progress.NONE).points()).hasSize(1);
    assertThat(Planner.failures(plan, true, Progress.NONE).failures())
        .hasSize(6)
        .allMatch(failure -> failure.optimum() == 0);
  }

  @ParameterizedTest
  @EnumSource
  void aCancelGivesAValidPlanThatClaimsNoProof(Method method) throws NoPlanException {
    Progress cancelled =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };

    Plan plan = Planner.plan(Problems.triangle(90), Policy.DEFAULT.withMethod(method), cancelled);

    assertThat(plan.ending()).isEqualTo(Ending.CANCELLED);
    assertThat(plan.isOptimumProven()).isFalse();
    assertThat(plan.hasFewestPossiblePaths()).isFalse();
    assertThat(plan.optimum()).isLessThanOrEqualTo(0.6);
    assertThat(flows(plan)).containsExactly(90);
  }

  @Test
  void theTradeoffEndsAtTheAlphaOfTheDirectLink() throws NoPlanException {
    List<Plan> points =
        Planner.tradeoff(Problems.triangle(90), Policy.DEFAULT, Progress.NONE).points();

    assertThat(points).extracting(plan -> plan.policy().alpha()).containsExactly(1.0, 1.5);
    assertThat(points).extracting(Plan::pathCount).containsExactly(2, 1);
  }

  private static Plan plan(Problem problem, Policy policy) throws NoPlanException {
    return Planner.plan(problem, policy, Progress.NONE);
  }

  private static double[] flows(Plan plan) {
    return plan.paths(plan.problem().demands().get(0)).stream()
        .mapToDouble(RoutedPath::flow)
        .toArray();
  }

  @Test
  void aPathWithAWaypointPassesItsOwnEndsOnlyIfItMust() throws NoPlanException {
    for (boolean ring : new boolean[] {true, false}) {
      Problem.Builder builder = Problem.builder("Via");
      List<Node> nodes = Stream.of("A", "B", "C").map(builder::node).toList();
      builder.link("ab", nodes.get(0), nodes.get(1), LinkKind.DUPLEX, 10);
      builder.link("bc", nodes.get(1), nodes.get(2), LinkKind.SHARED, 10);
      if (ring) {
        builder.link("ca", nodes.get(2), nodes.get(0), LinkKind.DUPLEX, 10);
      }
      Rules viaC =
          new Rules(
              Integer.MAX_VALUE,
              Double.POSITIVE_INFINITY,
              Set.of(),
              Set.of(),
              List.of(nodes.get(2)));
      builder.demand("d", nodes.get(0), nodes.get(1), 4, viaC);

      Plan plan = Planner.plan(builder.build(), Policy.DEFAULT, Progress.NONE);

      // A > C > B alone on the ring. On the line A > B > C > B, which crosses "bc" twice.
      assertThat(plan.optimum()).isCloseTo(ring ? 0.4 : 0.8, within(1e-6));
      assertThat(plan.bandwidth()).isCloseTo(ring ? 8 : 12, within(1e-6));
    }
  }
}
