package org.simpol.report.diagram;

/** A directed straight line. */
public record LineSegment(Point from, Point to) {

  public double length() {
    return from.distanceTo(to);
  }

  /** The point {@code ahead} pixels along the line and {@code right} pixels to the right of it. */
  public Point at(double ahead, double right) {
    double length = Math.max(length(), 1e-9);
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    return new Point(from.x() + dx * ahead - dy * right, from.y() + dy * ahead + dx * right);
  }

  /** The parallel line so many pixels to the right. */
  public LineSegment shifted(double right) {
    return new LineSegment(at(0, right), at(length(), right));
  }

  /** The reverse of {@link #at}: how far ahead a point is as x, how far to the right as y. */
  public Point offsetOf(Point point) {
    double length = Math.max(length(), 1e-9);
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    double x = point.x() - from.x();
    double y = point.y() - from.y();
    return new Point(x * dx + y * dy, y * dx - x * dy);
  }

  public double distanceTo(Point point) {
    return at(Math.max(0, Math.min(length(), offsetOf(point).x())), 0).distanceTo(point);
  }

  /** How wide a box is when measured across this line. */
  public double breadthOf(Bounds box) {
    return (Math.abs(to.y() - from.y()) * box.width() + Math.abs(to.x() - from.x()) * box.height())
        / Math.max(length(), 1e-9);
  }

  boolean crosses(Bounds box) {
    return Math.max(from.x(), to.x()) > box.left()
        && Math.min(from.x(), to.x()) < box.left() + box.width()
        && Math.max(from.y(), to.y()) > box.top()
        && Math.min(from.y(), to.y()) < box.top() + box.height()
        && Math.abs(offsetOf(box.center()).y()) < breadthOf(box) / 2;
  }
}
