package org.simpol.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.simpol.io.Waxman;
import org.simpol.solver.Catalog;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Survive;
import org.simpol.solver.Upgrade;

/** The benchmark compares like with like. No test here looks at a time. */
class BenchmarkTest {
  private final Problem small = Instances.waxman(12, 40, Waxman.Traffic.RANDOM);

  @ParameterizedTest
  @EnumSource
  void anEdgeLpHasTheOptimumOfTheFastMethod(ReferenceLp lp) throws NoPlanException {
    assertThat(lp.solve(small).orElseThrow().optimum().orElseThrow())
        .isCloseTo(SpeedTable.provenOptimum(small), withinPercentage(1e-4));
  }

  @Test
  void theSweepIsComparedOnEveryLink() throws NoPlanException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    SweepTable.print(List.of(Instances.lattice(2, 3, 8)), new PrintStream(printed, true, UTF_8));

    assertThat(printed.toString(UTF_8)).contains("| 2×3 lattice | 7 | ");
  }

  @Test
  void theEdgeMipHasTheCostOfTheUpgrade() throws NoPlanException {
    Catalog catalog = UpgradeTable.fromScratch(Instances.lattice(2, 3, 20));
    Upgrade upgrade =
        Planner.upgrade(catalog, Policy.DEFAULT.withCeiling(1), Survive.NODES, Progress.NONE);

    assertThat(EdgeMip.solve(catalog, upgrade.failures(), 1e6).cost())
        .isCloseTo(upgrade.cost(), withinPercentage(1e-4));
  }

  @Test
  void eachStepOfThePaperAndEachLargerAlphaNeedsNoMorePaths() throws NoPlanException {
    PathCounts counts = PathCounts.of(small);

    assertThat(counts.paper()).hasSize(4).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(counts.fast()).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aChartScalesItsPointsToRoundAxes() {
    SvgChart chart = new SvgChart("Title", "x", "y");
    chart.add("line", 0, false, 0, 0);
    chart.add("line", 0, false, 150, 2.5);
    chart.add("line", 0, false, 300, 4.9);

    assertThat(SvgChart.sheet(List.of(chart)))
        .contains("points='0,210 180,105 360,4'", ">300<", ">5<");
  }
}
