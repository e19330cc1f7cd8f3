package org.simpol.report.sirius;

import java.util.List;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.Point;

/**
 * The course of an edge beside the straight line between two nodes. Offsets are in pixels to the
 * right of the direction of travel.
 *
 * @param atEnds the offset at which it meets its nodes
 * @param atMiddle the offset of its middle half; it has two bends if that differs
 */
record EdgeCourse(LineSegment line, double atEnds, double atMiddle) {
  private static final double BEND = 0.22;

  /**
   * Sirius squares up an edge that is this close to level or upright, at half zoom. That would lay
   * two directions on top of each other, unless a point near each end holds them in their lanes.
   */
  private static final double SNAP = 22;

  /** The corners, from a point within the first node to a point within the last. */
  List<Point> points() {
    if (atEnds != atMiddle) {
      return List.of(at(0, atEnds), at(BEND, atMiddle), at(1 - BEND, atMiddle), at(1, atEnds));
    }
    double offAxis =
        Math.min(
            Math.abs(line.to().x() - line.from().x()), Math.abs(line.to().y() - line.from().y()));
    double hold = Math.min(1.0 / 3, DiagramGeometry.NODE_SIZE / line.length());
    return atEnds != 0 && offAxis > 1 && offAxis < SNAP
        ? List.of(at(0, atEnds), at(hold, atEnds), at(1 - hold, atEnds), at(1, atEnds))
        : List.of(at(0, atEnds), at(1, atEnds));
  }

  /** The line on which the middle half runs. */
  LineSegment middle() {
    return line.shifted(atMiddle);
  }

  private Point at(double share, double offset) {
    return line.at(share * line.length(), offset);
  }
}
