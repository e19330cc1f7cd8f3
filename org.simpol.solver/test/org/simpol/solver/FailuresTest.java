package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A triangle A, B, C with a bridge from B to D. */
class FailuresTest {
  @Test
  void aBridgeCutsDemandsOffAndTheSweepGoesOn() throws NoPlanException {
    FailureReport report = sweep(false);

    assertThat(report.failures())
        .extracting(Failure::name)
        .containsExactly("duct", "bridge", "ab", "ac", "cb");
    Failure bridge = report.failures().get(1);
    assertThat(bridge.disconnected()).extracting(Demand::name).containsExactly("far");
    assertThat(bridge.lostTraffic()).isEqualTo(5);
    assertThat(bridge.rerouteFailures()).isZero();
    assertThat(bridge.optimum()).isCloseTo(70.0 / 150, within(1e-6));
  }

  @Test
  void brokenPathsRerouteWholeAndLargestFirst() throws NoPlanException {
    Failure direct = sweep(false).failures().get(2);

    // 40 takes the detour of 50, which leaves no room for 30.
    assertThat(direct.rerouteFailures()).isEqualTo(1);
    assertThat(direct.lostTraffic()).isEqualTo(30);
    assertThat(direct.congestion()).isEqualTo(0.8);
    assertThat(direct.optimum()).isCloseTo(70.0 / 50, within(1e-6));
  }

  @Test
  void aLinkKnowsItsWorstLoadAndTheCause() throws NoPlanException {
    FailureReport.WorstLoad detour = sweep(false).worstLoads().get(2);

    assertThat(detour.channel().link().name()).isEqualTo("ac");
    assertThat(detour.load()).isEqualTo(40);
    assertThat(detour.cause().map(Failure::name)).contains("ab");
  }

  @Test
  void nodesFailOnRequest() throws NoPlanException {
    Failure worst = sweep(true).failures().get(0);

    assertThat(worst.kind()).isEqualTo(Failure.Kind.NODE);
    assertThat(worst.name()).isEqualTo("B");
    assertThat(worst.disconnected()).hasSize(3);
  }

  private static FailureReport sweep(boolean includeNodes) throws NoPlanException {
    Problem.Builder builder = Problem.builder("Kite");
    Node a = builder.node("A");
    Node b = builder.node("B");
    Node c = builder.node("C");
    Node d = builder.node("D");
    Link ab = builder.link("ab", a, b, LinkKind.DUPLEX, 100);
    Link ac = builder.link("ac", a, c, LinkKind.DUPLEX, 50);
    builder.link("cb", c, b, LinkKind.DUPLEX, 50);
    builder.link("bridge", b, d, LinkKind.DUPLEX, 100);
    builder.riskGroup("duct", List.of(ab, ac));
    builder.demand("small", a, b, 30);
    builder.demand("large", a, b, 40);
    builder.demand("far", b, d, 5);
    Policy direct = Policy.DEFAULT.withObjective(Objective.BANDWIDTH);
    return Planner.failures(
        Planner.plan(builder.build(), direct, Progress.NONE), includeNodes, Progress.NONE);
  }
}
