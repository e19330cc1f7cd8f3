package org.simpol.report.diagram;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle. */
public record Bounds(double left, double top, double width, double height) {

  /** The rectangle around {@code points}; an empty one at the origin where there are none. */
  public static Bounds of(List<Point> points) {
    if (points.isEmpty()) {
      return new Bounds(0, 0, 0, 0);
    }
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Bounds(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  /** The point in the middle. */
  public Point center() {
    return new Point(left + width / 2, top + height / 2);
  }

  /** A rectangle of this size around another centre. */
  public Bounds at(double x, double y) {
    return new Bounds(x - width / 2, y - height / 2, width, height);
  }

  public Bounds at(Point center) {
    return at(center.x(), center.y());
  }

  /** Larger by a margin on every side. */
  public Bounds grown(double margin) {
    return new Bounds(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  public boolean overlaps(Bounds other) {
    return left < other.left + other.width
        && other.left < left + width
        && top < other.top + other.height
        && other.top < top + height;
  }

  public boolean contains(Bounds other) {
    return left <= other.left
        && other.left + other.width <= left + width
        && top <= other.top
        && other.top + other.height <= top + height;
  }

  /** The point of this rectangle that is nearest to another. */
  public Point nearest(Point point) {
    return new Point(
        Math.max(left, Math.min(left + width, point.x())),
        Math.max(top, Math.min(top + height, point.y())));
  }

  double longerSide() {
    return Math.max(width, height);
  }
}
