package org.simpol.report.sirius;

import java.util.List;
import org.simpol.report.diagram.Point;

/**
 * The course of an edge beside the straight line between two nodes. Offsets are in pixels to the
 * right of the direction of travel.
 *
 * @param atEnds the offset at which it meets its nodes
 * @param atMiddle the offset of its middle half; it has two bends if that differs
 */
record Track(Point from, Point to, double atEnds, double atMiddle) {
  private static final double BEND = 0.22;

  /**
   * Sirius squares up an edge that is this close to level or upright, at half zoom. That would lay
   * two directions on top of each other, unless a point near each end holds them in their lanes.
   */
  private static final double SNAP = 22;

  /** The point at a share of the way, at an offset. */
  Point at(double share, double offset) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double across = offset / length();
    return new Point(from.x() + share * dx - across * dy, from.y() + share * dy + across * dx);
  }

  /** The corners, from a point within the first node to a point within the last. */
  List<Point> points() {
    if (atEnds != atMiddle) {
      return List.of(at(0, atEnds), at(BEND, atMiddle), at(1 - BEND, atMiddle), at(1, atEnds));
    }
    double offAxis = Math.min(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
    double hold = Math.min(1.0 / 3, Sketch.NODE_SIZE / length());
    return atEnds != 0 && offAxis > 1 && offAxis < SNAP
        ? List.of(at(0, atEnds), at(hold, atEnds), at(1 - hold, atEnds), at(1, atEnds))
        : List.of(at(0, atEnds), at(1, atEnds));
  }

  /** The distance between the nodes, but at least a pixel. */
  double length() {
    return Math.max(1, from.distanceTo(to));
  }

  /** How wide a box is when measured across this track. */
  double breadthOf(Box box) {
    return (Math.abs(to.y() - from.y()) * box.width() + Math.abs(to.x() - from.x()) * box.height())
        / length();
  }
}
