package org.simpol.dsl.ui.internal.routes;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.Point;

/**
 * Draws lines and discs at fractions of a pixel, which keeps neighbouring lanes parallel. SWT takes
 * whole numbers only, so the pen magnifies them and has the GC shrink them again.
 */
final class Pen implements AutoCloseable {

  private static final int FINE = 8;
  private static final double SHORTEST_WITH_BARB = 44;

  private final GC gc;
  private final Rectangle area;
  private final Transform shrink;

  Pen(GC gc, Rectangle area) {
    this.gc = gc;
    this.area = area;
    shrink = new Transform(gc.getDevice(), 1f / FINE, 0, 0, 1f / FINE, 0, 0);
    gc.setAntialias(SWT.ON);
    gc.setTransform(shrink);
  }

  void line(LineSegment line, Color color, double width) {
    if (isOffScreen(line.from(), line.to())) {
      return;
    }
    gc.setForeground(color);
    gc.setLineWidth(fine(width));
    gc.drawLine(
        fine(line.from().x()), fine(line.from().y()), fine(line.to().x()), fine(line.to().y()));
  }

  /** A line with half an arrowhead on its right, away from the opposite direction's lane. */
  void arrow(LineSegment line, Color color, double width) {
    line(line, color, width);
    if (line.length() >= SHORTEST_WITH_BARB && !isOffScreen(line.from(), line.to())) {
      double tip = 0.64 * line.length() + 4;
      Point a = line.at(tip + width, 0);
      Point b = line.at(tip - 4 - 1.5 * width, 2.5 + 1.2 * width);
      Point c = line.at(tip - 4 - 1.5 * width, 0);
      gc.setBackground(color);
      gc.fillPolygon(
          new int[] {fine(a.x()), fine(a.y()), fine(b.x()), fine(b.y()), fine(c.x()), fine(c.y())});
    }
  }

  /** A wide line with round ends; a disc if it has no length. */
  void band(LineSegment line, Color color, double width) {
    line(line, color, width);
    disc(line.from(), width / 2, color);
    disc(line.to(), width / 2, color);
  }

  void dashed(LineSegment line, Color color, double width, double dash, double gap) {
    gc.setLineDash(new int[] {fine(dash), fine(gap)});
    line(line, color, width);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  /** A dashed line with a cross in the middle. */
  void broken(LineSegment line, Color color) {
    dashed(line, color, 1.5, 3, 3);
    Point at = line.at(line.length() / 2, 0);
    for (int slant : new int[] {-6, 6}) {
      line(
          new LineSegment(
              new Point(at.x() - 6, at.y() - slant), new Point(at.x() + 6, at.y() + slant)),
          color,
          3.5);
    }
  }

  void disc(Point center, double radius, Color color) {
    if (!isOffScreen(center, center)) {
      gc.setBackground(color);
      int size = fine(2 * radius);
      gc.fillOval(fine(center.x() - radius), fine(center.y() - radius), size, size);
    }
  }

  @Override
  public void close() {
    gc.setTransform(null);
    gc.setLineWidth(1);
    shrink.dispose();
  }

  private boolean isOffScreen(Point a, Point b) {
    int slack = 12;
    return Math.max(a.x(), b.x()) < area.x - slack
        || Math.min(a.x(), b.x()) > area.x + area.width + slack
        || Math.max(a.y(), b.y()) < area.y - slack
        || Math.min(a.y(), b.y()) > area.y + area.height + slack;
  }

  private static int fine(double pixels) {
    return (int) Math.round(pixels * FINE);
  }
}
