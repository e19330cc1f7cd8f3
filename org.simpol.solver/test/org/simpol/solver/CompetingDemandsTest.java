package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The lower bound on paths where each demand would fit whole, but not all of them together. */
class CompetingDemandsTest {
  @Test
  void sizesThatCannotFillTwoLinksAlikeNeedOneSplit() throws NoPlanException {
    Plan plan = plan(parallel(new double[] {10, 10}, 4, 4, 4));

    assertThat(plan.pathCount()).isEqualTo(4);
    assertThat(plan.hasFewestPossiblePaths()).isTrue();
  }

  @Test
  void aLinkThatWholeDemandsFillSavesASplit() throws NoPlanException {
    // The links must take 9, 9 and 18. 5 + 4 makes 9, but nothing makes 18.
    Plan plan = plan(parallel(new double[] {10, 10, 20}, 5, 4, 6, 6, 15));

    assertThat(plan.pathCount()).isEqualTo(6);
    assertThat(plan.hasFewestPossiblePaths()).isTrue();
  }

  @Test
  void aDifferenceWithinThePromisedToleranceProvesNothing() throws NoPlanException {
    double[] links = {10, 10};

    assertThat(plan(parallel(links, 3, 2, 2.5, 2.500009)).pathLowerBound()).isEqualTo(4);
    assertThat(plan(parallel(links, 3, 2, 2.5, 2.500011)).pathLowerBound()).isEqualTo(5);
  }

  @Test
  void manyOddSizesFillTwoLinksWithoutASplit() throws NoPlanException {
    double[] sizes = new SplittableRandom(1).doubles(40, 1, 9).toArray();

    Plan plan = plan(parallel(new double[] {100, 170}, sizes));

    assertThat(plan.pathCount()).isEqualTo(40);
    assertThat(plan.congestion()).isLessThan(DoubleStream.of(sizes).sum() / 270 * (1 + 1e-6));
  }

  @Test
  void theBoundHoldsAgainstAnIntegerProgram() throws NoPlanException {
    int raised = 0;
    int met = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = twoTowns(new SplittableRandom(seed));
      Policy policy = Policy.DEFAULT.withAlpha(seed % 3 == 0 ? 1.01 : 1);

      Plan plan = Planner.plan(problem, policy, Progress.NONE);

      int fewest = BruteForce.fewestPaths(problem, policy);
      assertThat(fewest).as("seed %d", seed).isBetween(plan.pathLowerBound(), plan.pathCount());
      raised += plan.pathLowerBound() > problem.demands().size() ? 1 : 0;
      met += plan.hasFewestPossiblePaths() ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(75);
    assertThat(met).isGreaterThan(120);
  }

  private static Plan plan(Problem problem) throws NoPlanException {
    return Planner.plan(problem, Policy.DEFAULT, Progress.NONE);
  }

  private static Problem parallel(double[] capacities, double... sizes) {
    Problem.Builder builder = Problem.builder("Parallel");
    Node a = builder.node("A");
    Node b = builder.node("B");
    for (int i = 0; i < capacities.length; i++) {
      builder.link("l" + i, a, b, LinkKind.DUPLEX, capacities[i]);
    }
    for (int i = 0; i < sizes.length; i++) {
      builder.demand("d" + i, a, b, sizes[i]);
    }
    return builder.build();
  }

  /**
   * Two pairs of nodes, two or three links between the pairs, and traffic that mostly goes east.
   */
  private static Problem twoTowns(SplittableRandom random) {
    Problem.Builder builder = Problem.builder("Towns");
    Node[] west = {builder.node("w0"), builder.node("w1")};
    Node[] east = {builder.node("e0"), builder.node("e1")};
    builder.link("west", west[0], west[1], LinkKind.DUPLEX, 10 * random.nextInt(1, 6));
    builder.link("east", east[0], east[1], LinkKind.DUPLEX, 10 * random.nextInt(1, 6));
    for (int i = random.nextInt(2, 4); i > 0; i--) {
      LinkKind kind = random.nextInt(4) == 0 ? LinkKind.SHARED : LinkKind.DUPLEX;
      builder.link("l" + i, west[i % 2], east[random.nextInt(2)], kind, 10 * random.nextInt(1, 3));
    }
    boolean isSymmetric = random.nextInt(4) == 0;
    double grain = random.nextBoolean() ? 1 : 0.01;
    for (int i = isSymmetric ? 3 : random.nextInt(4, 8); i > 0; i--) {
      Node from = west[random.nextInt(2)];
      Node to = east[random.nextInt(2)];
      double size = grain * Math.rint(random.nextDouble(3, 7) / grain);
      builder.demand("there" + i, from, to, size);
      if (isSymmetric) {
        builder.demand("back" + i, to, from, size);
      }
    }
    return builder.build();
  }
}
