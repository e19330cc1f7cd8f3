package org.simpol.dsl.ui.internal.routes;

import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;

/** The part of the layout that is on screen. Zooming moves nodes apart; nothing grows thicker. */
record Viewport(double scale, double left, double top) {

  private static final double SIDE_MARGIN = 48;
  private static final double TOP_MARGIN = 28;
  private static final double LARGEST_FIT = 2;
  private static final double SMALLEST_SCALE = 0.005;
  private static final double LARGEST_SCALE = 20;

  /** Centres {@code content} in {@code screen}, as large as leaves room for labels. */
  static Viewport fitting(Bounds content, Bounds screen) {
    double across = (screen.width() - 2 * SIDE_MARGIN) / Math.max(1, content.width());
    double down = (screen.height() - 2 * TOP_MARGIN) / Math.max(1, content.height());
    double scale = Math.max(SMALLEST_SCALE, Math.min(LARGEST_FIT, Math.min(across, down)));
    return new Viewport(
        scale,
        screen.center().x() - content.center().x() * scale,
        screen.center().y() - content.center().y() * scale);
  }

  Point toScreen(Point point) {
    return new Point(left + point.x() * scale, top + point.y() * scale);
  }

  Viewport moved(double right, double down) {
    return new Viewport(scale, left + right, top + down);
  }

  /** Zooms so that what is at {@code anchor} on the screen stays there. */
  Viewport zoomed(double factor, Point anchor) {
    double applied = Math.max(SMALLEST_SCALE, Math.min(LARGEST_SCALE, scale * factor)) / scale;
    return new Viewport(
        scale * applied,
        anchor.x() - (anchor.x() - left) * applied,
        anchor.y() - (anchor.y() - top) * applied);
  }
}
