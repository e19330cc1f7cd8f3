package org.simpol.report.diagram;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The smallest upright rectangle around some points. */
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

  double longerSide() {
    return Math.max(width, height);
  }
}
