package org.simpol.report.sirius;

import static java.util.Comparator.comparingInt;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;

/** A coarse picture of what is drawn already, in which each label finds the emptiest place. */
final class Ink {
  private static final int MARGIN = 200;
  private static final int MOST_CELLS_A_SIDE = 2000;
  private static final int FINEST_CELL = 3;
  private static final int RIM = 4;

  /** Text over text cannot be read; text over a line can. */
  private static final byte BOX = 4;

  private static final byte LINE = 1;

  private final Bounds area;
  private final double cell;
  private final int columns;
  private final int rows;
  private final byte[] cells;

  /** An empty picture that reaches a little beyond some points. */
  Ink(Collection<Point> points) {
    area = Bounds.of(List.copyOf(points));
    double side = Math.max(area.width(), area.height()) + 2 * MARGIN;
    cell = Math.max(FINEST_CELL, side / MOST_CELLS_A_SIDE);
    columns = (int) ((area.width() + 2 * MARGIN) / cell) + 1;
    rows = (int) ((area.height() + 2 * MARGIN) / cell) + 1;
    cells = new byte[columns * rows];
  }

  void draw(Box box) {
    cellsOf(box).forEach(index -> cells[index] = BOX);
  }

  void draw(Track track) {
    List<Point> points = track.points();
    for (int corner = 1; corner < points.size(); corner++) {
      Track leg = new Track(points.get(corner - 1), points.get(corner), 0, 0);
      int steps = (int) Math.ceil(leg.length() / cell);
      for (int step = 0; step <= steps; step++) {
        Point point = leg.at((double) step / steps, 0);
        int index = row(point.y()) * columns + column(point.x());
        cells[index] = (byte) Math.max(cells[index], LINE);
      }
    }
  }

  /** Draws and returns the first of the candidates that hide the least. */
  Box place(List<Box> candidates) {
    Box best = Collections.min(candidates, comparingInt(this::hiddenBy));
    draw(best);
    return best;
  }

  /** The rim of a label has no letters, so what only grazes it does not count. */
  private int hiddenBy(Box box) {
    Box inner = new Box(box.center(), box.width() - RIM, box.height() - 2 * RIM);
    return cellsOf(inner).map(index -> cells[index]).sum();
  }

  private IntStream cellsOf(Box box) {
    int left = column(box.left());
    int right = column(box.left() + box.width());
    return IntStream.rangeClosed(row(box.top()), row(box.top() + box.height()))
        .flatMap(row -> IntStream.rangeClosed(row * columns + left, row * columns + right));
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - area.left() + MARGIN) / cell)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - area.top() + MARGIN) / cell)));
  }
}
