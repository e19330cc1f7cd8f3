package org.simpol.solver;

import java.util.List;

/**
 * Path count against the objective.
 *
 * @param points plans by rising {@link Policy#alpha()}, from 1 to the smallest α found with the
 *     fewest paths; each has fewer paths than the one before, or from an earlier plan fewer changes
 */
public record Tradeoff(List<Plan> points, Ending ending) {
  /** Copies the list. */
  public Tradeoff {
    points = List.copyOf(points);
  }
}
