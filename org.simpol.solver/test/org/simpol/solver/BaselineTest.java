package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The simpler routings that a plan is compared with. */
class BaselineTest {
  @Test
  void minimumHopTakesTheDirectLink() {
    assertThat(Planner.minimumHop(Problems.triangle(90)))
        .isEqualTo(new Baseline(Baseline.Kind.MINIMUM_HOP, 0.9, 90, 1));
  }

  @Test
  void ecmpSplitsAtEachNodeAndNotByRoute() {
    Problem.Builder builder = Problem.builder("Fork");
    Node a = builder.node("A");
    Node b = builder.node("B");
    Node c = builder.node("C");
    builder.link("ab", a, b, LinkKind.DUPLEX, 100, 0, 2);
    builder.link("long", a, b, LinkKind.DUPLEX, 1, 0, 3);
    builder.link("ac", a, c, LinkKind.DUPLEX, 1000, 0, 1);
    builder.link("cb1", c, b, LinkKind.DUPLEX, 100, 0, 1);
    builder.link("cb2", c, b, LinkKind.DUPLEX, 100, 0, 1);
    builder.demand("d", a, b, 120);

    assertThat(Planner.ecmp(builder.build()))
        .isEqualTo(new Baseline(Baseline.Kind.ECMP, 0.6, 60 + 2 * 60, 3));
  }

  @Test
  void betaBaselinesKeepTheOptimumAndPayInPaths() throws NoPlanException {
    List<Baseline> baselines =
        Planner.betaBaselines(Problems.triangle(90), Policy.DEFAULT.withBeta(0.25), Progress.NONE);

    assertThat(baselines)
        .extracting(Baseline::kind)
        .containsExactly(Baseline.Kind.SPLIT_AFTERWARDS, Baseline.Kind.PARALLEL_EDGES);
    assertThat(baselines).allMatch(baseline -> Math.abs(baseline.congestion() - 0.6) < 1e-6);
    // 60 in paths of 25 and 30 in paths of 12.5; then at least one path on each quarter of the cut.
    assertThat(baselines.get(0).pathCount()).isEqualTo(3 + 3);
    assertThat(baselines.get(1).pathCount()).isGreaterThanOrEqualTo(4 + 4);
  }
}
