package org.simpol.solver.internal.upgrade;

/** Chooses the variable to branch on by what branching on it has done to the bound so far. */
final class PseudoCosts {
  /** By direction (down, up) and variable. */
  private final double[][] gains;

  private final int[][] trials;

  PseudoCosts(int size) {
    gains = new double[2][size];
    trials = new int[2][size];
  }

  /** Notes the gain from moving a variable, if any, a distance up or down. */
  void record(int variable, double distance, double gain) {
    if (variable >= 0 && Math.abs(distance) > 0.01) {
      gains[distance > 0 ? 1 : 0][variable] += gain / Math.abs(distance);
      trials[distance > 0 ? 1 : 0][variable]++;
    }
  }

  int choose(int[] fractional, DualSimplex lp) {
    int best = fractional[0];
    double highest = -1;
    for (int j : fractional) {
      double fraction = lp.point[j] % 1;
      double score = fraction * estimate(j, 0, lp) * (1 - fraction) * estimate(j, 1, lp);
      if (score > highest) {
        highest = score;
        best = j;
      }
    }
    return best;
  }

  /** A share of the variable's cost counts as one trial. */
  private double estimate(int j, int direction, DualSimplex lp) {
    return (gains[direction][j] + 0.3 * lp.cost(j) + 1e-12) / (trials[direction][j] + 1);
  }
}
