package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.StartRouting;

/**
 * What a search may touch, and what it must leave as it is beside its {@link Allowance}.
 *
 * @param movable the demands that may change
 * @param byMatrix for each matrix, the share of the allowed utilization that it may reach
 * @param mostChanges the most demands that may differ from the start
 */
public record Scope(StartRouting start, IntPredicate movable, double[] byMatrix, int mostChanges) {
  /** All demands of an empty network, with the same limit in every matrix. */
  public static Scope all(Instance instance) {
    return of(instance, StartRouting.none(instance), demand -> true);
  }

  /** Some demands on top of a start, with the same limit in every matrix. */
  public static Scope of(Instance instance, StartRouting start, IntPredicate movable) {
    double[] ones = new double[instance.matrixCount];
    Arrays.fill(ones, 1);
    return new Scope(start, movable, ones, Integer.MAX_VALUE);
  }

  /** The same with a limit on changes. */
  public Scope withMostChanges(int most) {
    return new Scope(start, movable, byMatrix, most);
  }

  /** The same with these ceilings by matrix, as far as they are below the utilization allowed. */
  public Scope withCeilings(double[] ceilings, double utilization) {
    double[] shares =
        Arrays.stream(ceilings).map(ceiling -> Math.min(1, ceiling / utilization)).toArray();
    return new Scope(start, movable, shares, mostChanges);
  }

  /** The highest utilization in each matrix. */
  public double[] ceilings(double utilization) {
    return Arrays.stream(byMatrix).map(share -> share * utilization).toArray();
  }
}
