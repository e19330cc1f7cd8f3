package org.simpol.solver.internal.graph;

/** Relative tolerances. Together they stay well inside the 1e-6 that a plan promises. */
public final class Tolerance {
  /** What a plan promises, and what the checker holds it to. */
  public static final double PROMISED = 1e-6;

  /** The optimum counts as proven once a routing and the bound are this close. */
  public static final double GAP = 5e-7;

  /** How far above the proven bound a plan may go to save a split. Two slacks may come on top. */
  public static final double FOR_WHOLE_DEMANDS = 7.5e-7;

  /** How far a load may pass its ceiling. */
  public static final double SLACK = 1e-7;

  /** A difference this small is a rounding error. */
  public static final double NOISE = 1e-10;

  private Tolerance() {}

  /** A limit with half the slack. The other half is left for an LP's own rounding. */
  public static double eased(double limit) {
    return limit * (1 + SLACK / 2);
  }
}
