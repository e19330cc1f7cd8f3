package org.simpol.report.diagram;

/** A place in a picture: x grows to the right, y downwards. */
public record Point(double x, double y) {

  /** The straight-line distance to another point. */
  public double distanceTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
