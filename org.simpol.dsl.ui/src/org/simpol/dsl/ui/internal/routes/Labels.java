package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.diagram.Point;

/** Writes labels, first come first served: one that finds no free place is left out. */
final class Labels {

  private static final int[] EIGHTHS_OF_A_TURN = {0, 1, -1, 2, -2, 3, -3, 4};
  private static final double[] ALONG_A_LINE = {0.4, 0.25, 0.55, 0.75};
  private static final int PADDING = 3;
  private static final int LONGEST_TEXT = 28;

  private final GC gc;
  private final Rectangle area;
  private final Color paper;
  private final Map<String, Integer> widths;
  private final int height;
  private final List<Rectangle> taken = new ArrayList<>();
  private final List<Point> nodes = new ArrayList<>();
  private final List<Segment> avoided = new ArrayList<>();

  /** {@code widths} remembers the measured texts from one painting to the next. */
  Labels(GC gc, Rectangle area, Color paper, Map<String, Integer> widths) {
    this.gc = gc;
    this.area = area;
    this.paper = paper;
    this.widths = widths;
    height = gc.getFontMetrics().getHeight();
  }

  /** Keeps labels off a node. */
  void keepClear(Point center, double radius) {
    if (isOnScreen(center)) {
      nodes.add(center);
      int size = (int) (2 * radius);
      taken.add(
          new Rectangle((int) (center.x() - radius), (int) (center.y() - radius), size, size));
    }
  }

  /** Keeps names off a line, where they have another place. */
  void avoid(Segment line) {
    avoided.add(line);
  }

  /**
   * Writes beside a point, as near to an angle as is free and at least {@code room} from other
   * labels. It prefers a place where the name hides no path and cannot be taken for a neighbour's.
   */
  void beside(Point point, double gap, double angle, String name, Color ink, int room) {
    if (!isOnScreen(point)) {
      return;
    }
    String text = name.length() > LONGEST_TEXT ? name.substring(0, LONGEST_TEXT - 1) + "…" : name;
    int width = width(text);
    IntStream.of(EIGHTHS_OF_A_TURN)
        .mapToDouble(eighths -> angle + eighths * Math.PI / 4)
        .mapToObj(
            turned ->
                box(
                    new Point(
                        point.x() + toEdge(Math.cos(turned)) * (gap + width / 2.0),
                        point.y() + toEdge(Math.sin(turned)) * (gap + height / 2.0)),
                    text))
        .filter(box -> isFree(box, room))
        .min(Comparator.comparingLong(box -> drawbacks(box, point, gap)))
        .ifPresent(box -> write(box, text, ink, paper));
  }

  /** Writes a tag in a line's colour on its right. Says whether there was room. */
  boolean tag(Segment line, String text, Color color) {
    Color ink = Colors.isDark(color) ? new Color(255, 255, 255) : new Color(0, 0, 0);
    double upright = Math.abs(line.to().y() - line.from().y()) / Math.max(line.length(), 1e-9);
    double aside = (upright * width(text) + (1 - upright) * height) / 2 + 2;
    for (double fraction : ALONG_A_LINE) {
      Rectangle box = box(line.at(fraction * line.length(), aside), text);
      if (isFree(box, 0)) {
        write(box, text, ink, color);
        return true;
      }
    }
    return false;
  }

  private Rectangle box(Point center, String text) {
    int width = width(text);
    return new Rectangle(
        (int) Math.round(center.x() - width / 2.0),
        (int) Math.round(center.y() - height / 2.0),
        width,
        height);
  }

  private boolean isFree(Rectangle box, int room) {
    Rectangle wanted =
        new Rectangle(box.x - room, box.y - room, box.width + 2 * room, box.height + 2 * room);
    return area.contains(box.x, box.y)
        && area.contains(box.x + box.width, box.y + box.height)
        && taken.stream().noneMatch(wanted::intersects);
  }

  /** The other nodes that are about as near to a box as its own, and the paths that cross it. */
  private long drawbacks(Rectangle box, Point own, double gap) {
    long rivals =
        nodes.stream().filter(node -> !node.equals(own) && distance(box, node) < gap + 6).count();
    long crossings =
        avoided.stream()
            .filter(
                line ->
                    IntStream.rangeClosed(0, 4)
                        .mapToObj(
                            quarter ->
                                new Point(
                                    box.x + 4 + quarter * (box.width - 8) / 4.0,
                                    box.y + height / 2.0))
                        .anyMatch(at -> line.distanceTo(at) < height / 2.0))
            .count();
    return 2 * rivals + crossings;
  }

  private static double distance(Rectangle box, Point point) {
    double across = Math.max(0, Math.max(box.x - point.x(), point.x() - box.x - box.width));
    double down = Math.max(0, Math.max(box.y - point.y(), point.y() - box.y - box.height));
    return Math.hypot(across, down);
  }

  private void write(Rectangle box, String text, Color ink, Color fill) {
    taken.add(box);
    gc.setBackground(fill);
    gc.setAlpha(fill.equals(paper) ? 200 : 255);
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 6, 6);
    gc.setAlpha(255);
    gc.setForeground(ink);
    gc.drawString(text, box.x + PADDING, box.y, true);
  }

  private int width(String text) {
    return widths.computeIfAbsent(text, key -> gc.stringExtent(key).x) + 2 * PADDING;
  }

  private boolean isOnScreen(Point point) {
    return area.contains((int) point.x(), (int) point.y());
  }

  /** Stretches a sine or cosine so that a direction ends on a square instead of a circle. */
  private static double toEdge(double component) {
    return Math.max(-1, Math.min(1, 1.6 * component));
  }
}
