package org.simpol.dsl.ui.internal.routes;

import org.simpol.report.diagram.Point;

/** A directed straight line on the screen. */
record Segment(Point from, Point to) {

  double length() {
    return from.distanceTo(to);
  }

  /** The point {@code ahead} pixels along the line and {@code right} pixels to the right of it. */
  Point at(double ahead, double right) {
    double length = Math.max(length(), 1e-9);
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    return new Point(from.x() + dx * ahead - dy * right, from.y() + dy * ahead + dx * right);
  }

  /** The parallel line so many pixels to the right. */
  Segment shifted(double right) {
    return new Segment(at(0, right), at(length(), right));
  }

  double distanceTo(Point point) {
    double length = Math.max(length(), 1e-9);
    double ahead =
        ((point.x() - from.x()) * (to.x() - from.x())
                + (point.y() - from.y()) * (to.y() - from.y()))
            / length;
    return at(Math.max(0, Math.min(length, ahead)), 0).distanceTo(point);
  }
}
