package org.simpol.solver.internal.master;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.StartRouting;

/**
 * What a {@link Master} minimizes. Each utilization is at most a level, and the objective is the
 * mean of the levels plus the cost of the ways taken.
 *
 * @param unit a utilization of the size that the levels will have, which scales the LP
 * @param isLevelPerMatrix whether each matrix has a level of its own, or all share one
 * @param limit the highest level
 * @param start if there is one, the level is fixed at the limit, and may be passed at a penalty
 * @param overloads those of the start
 * @param cost by demand, for any way but the start
 * @param movable the demands that may take other ways
 */
public record Aim(
    double unit,
    boolean isLevelPerMatrix,
    double limit,
    @Nullable StartRouting start,
    @Nullable StartOverloads overloads,
    IntToDoubleFunction cost,
    IntPredicate movable) {
  /** The least worst congestion, which is about this guess. */
  public static Aim leastWorst(double guess) {
    return new Aim(guess, false, Double.POSITIVE_INFINITY, null, null, demand -> 0, demand -> true);
  }

  /** The least mean congestion, which is about this guess, with the worst within a limit. */
  public static Aim leastMean(double guess, double limit, IntPredicate movable) {
    return new Aim(guess, true, limit, null, null, demand -> 0, movable);
  }

  /** The least cost of leaving a start routing for one within a limit. */
  public static Aim fewestChanges(
      Instance instance, StartRouting start, double limit, IntToDoubleFunction cost) {
    return new Aim(
        limit,
        false,
        limit,
        start,
        new StartOverloads(instance, start, limit),
        cost,
        demand -> true);
  }

  /** The way that costs a demand nothing, if it has one. */
  @Nullable Spread startOf(int demand) {
    return start == null || start.mustChange(demand) ? null : start.spread(demand);
  }

  /** What a demand costs, whole on a way. */
  double costOf(int demand, Spread way) {
    return way == startOf(demand) ? 0 : cost.applyAsDouble(demand);
  }
}
