package org.simpol.dsl.ui.internal.routes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.LabelPlacer;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.Point;

/** Writes labels, first come first served: one that finds no free place is left out. */
final class LabelWriter {
  private static final int PADDING = 3;
  private static final int LONGEST_TEXT = 28;
  private static final int FRAME = 11;
  private static final int[] FURTHER = {0, 10, 22, 38, 60, 90, 130};

  private final GC gc;
  private final Bounds area;
  private final Color paper;
  private final Map<String, Integer> widths;
  private final LabelPlacer placer = new LabelPlacer();

  /** {@code widths} remembers the measured texts from one painting to the next. */
  LabelWriter(GC gc, Bounds area, Color paper, Map<String, Integer> widths) {
    this.gc = gc;
    this.area = area;
    this.paper = paper;
    this.widths = widths;
  }

  void keepClear(Point center, double radius) {
    placer.keepClear(new Bounds(center.x(), center.y(), 0, 0).grown(radius));
  }

  void avoid(LineSegment line) {
    placer.avoid(line);
  }

  /** Keeps all labels off a line and its frame. */
  void protect(LineSegment line) {
    double shown = Math.min(line.length(), area.width() + area.height());
    for (double ahead = 0; ahead <= shown; ahead += FRAME) {
      keepClear(line.at(ahead, 0), FRAME - 3);
    }
  }

  /** Writes beside a point, as near to an angle as is free, and {@code room} from other labels. */
  void beside(Point point, double gap, double angle, String name, Color ink, int room) {
    String text = name.length() > LONGEST_TEXT ? name.substring(0, LONGEST_TEXT - 1) + "…" : name;
    write(LabelPlacer.around(point, gap, angle, size(text)), room, text, ink, paper);
  }

  /** Writes a name that must be read, on ink; if need be further away, with a line to its point. */
  void name(Point point, double radius, double angle, String name) {
    insist(
        point,
        further -> LabelPlacer.around(point, radius + 4 + further, angle, size(name)),
        name,
        Colors.inkOn(paper));
  }

  /** Writes a tag in a colour on the right of a line. Says whether there was room. */
  boolean tag(LineSegment line, String text, Color color, boolean needed) {
    if (!needed) {
      return write(LabelPlacer.along(line, 2, size(text)), 0, text, Colors.inkOn(color), color)
          .isPresent();
    }
    Point middle = line.at(line.length() / 2, 0);
    return insist(
        middle,
        further ->
            further == 0 && line.length() > 0
                ? LabelPlacer.along(line, FRAME, size(text))
                : LabelPlacer.around(middle, FRAME + further, 0, size(text)),
        text,
        color);
  }

  private boolean insist(Point owner, IntFunction<List<Bounds>> places, String text, Color fill) {
    if (!area.contains(new Bounds(0, 0, 0, 0).at(owner))) {
      return false;
    }
    for (int further : FURTHER) {
      Optional<Bounds> box = write(places.apply(further), 1, text, Colors.inkOn(fill), fill);
      if (box.isPresent()) {
        Point edge = box.get().nearest(owner);
        gc.setForeground(fill);
        if (further > 0) {
          gc.drawLine((int) owner.x(), (int) owner.y(), (int) edge.x(), (int) edge.y());
        }
        return true;
      }
    }
    return false;
  }

  private Optional<Bounds> write(
      List<Bounds> places, int room, String text, Color ink, Color fill) {
    Optional<Bounds> found = placer.place(places.stream().filter(area::contains).toList(), room);
    found.ifPresent(
        box -> {
          int left = (int) Math.round(box.left());
          int top = (int) Math.round(box.top());
          gc.setBackground(fill);
          gc.setAlpha(fill.equals(paper) ? 200 : 255);
          gc.fillRoundRectangle(left, top, (int) box.width(), (int) box.height(), 6, 6);
          gc.setAlpha(255);
          gc.setForeground(ink);
          gc.drawString(text, left + PADDING, top, true);
        });
    return found;
  }

  private Bounds size(String text) {
    int width = widths.computeIfAbsent(text, key -> gc.stringExtent(key).x) + 2 * PADDING;
    return new Bounds(0, 0, width, gc.getFontMetrics().getHeight());
  }
}
