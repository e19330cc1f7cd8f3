package org.simpol.report.sirius;

import org.simpol.report.diagram.Point;

/** An upright rectangle in a diagram, in pixels. */
record Box(Point center, int width, int height) {
  private static final double LETTER_WIDTH = 8.8;
  private static final int LINE_HEIGHT = 18;

  /** About the room that a line of text takes. Its font is only known where it is shown. */
  static Box ofText(String text) {
    return new Box(new Point(0, 0), (int) Math.ceil(text.length() * LETTER_WIDTH), LINE_HEIGHT);
  }

  Box at(Point place) {
    return new Box(place, width, height);
  }

  Box at(double x, double y) {
    return at(new Point(x, y));
  }

  int left() {
    return (int) Math.round(center.x() - width / 2.0);
  }

  int top() {
    return (int) Math.round(center.y() - height / 2.0);
  }
}
