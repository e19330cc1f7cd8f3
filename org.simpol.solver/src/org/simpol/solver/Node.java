package org.simpol.solver;

/**
 * A router or site.
 *
 * @param index its place in {@link Problem#nodes()}
 * @param x longitude or any abscissa; NaN without a position
 * @param y latitude or any ordinate; NaN without a position
 */
public record Node(int index, String name, double x, double y) {
  /** Whether the planner gave this node coordinates. */
  public boolean hasPosition() {
    return !Double.isNaN(x) && !Double.isNaN(y);
  }
}
