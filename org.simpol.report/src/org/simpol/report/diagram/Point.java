package org.simpol.report.diagram;

import java.util.List;

/** A place in a picture: x grows to the right, y downwards. */
public record Point(double x, double y) {

  /** The straight-line distance to another point. */
  public double distanceTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The direction of another point, in radians clockwise from east. */
  public double angleTo(Point other) {
    return StrictMath.atan2(other.y - y, other.x - x);
  }

  /** The point at a share of the way to another. */
  Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** The centre of gravity of some points. */
  static Point mean(List<Point> points) {
    return new Point(
        points.stream().mapToDouble(Point::x).average().orElse(0),
        points.stream().mapToDouble(Point::y).average().orElse(0));
  }
}
