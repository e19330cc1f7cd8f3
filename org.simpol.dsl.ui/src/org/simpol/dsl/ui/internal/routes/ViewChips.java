package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.diagram.Point;

/** The row of buttons under the caption that chooses a view, or the loads before the changes. */
final class ViewChips {
  private static final int PADDING = 7;

  record Chip(String label, boolean chosen, Runnable action) {}

  private final List<Rectangle> boxes = new ArrayList<>();
  private List<Chip> chips = List.of();

  /** Draws some chips, and returns the height that they take. */
  int draw(GC gc, List<Chip> shown, int left, int top, Color paper) {
    chips = shown;
    boxes.clear();
    Color ink = Colors.inkOn(paper);
    int height = gc.getFontMetrics().getHeight() + 4;
    int x = left;
    for (Chip chip : chips) {
      Rectangle box = new Rectangle(x, top, gc.stringExtent(chip.label()).x + 2 * PADDING, height);
      boxes.add(box);
      gc.setBackground(Colors.blend(ink, paper, chip.chosen() ? 0.65 : 0.1));
      gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 10, 10);
      gc.setForeground(chip.chosen() ? paper : ink);
      gc.drawString(chip.label(), x + PADDING, top + 2, true);
      x += box.width + 4;
    }
    return chips.isEmpty() ? 0 : height + 4;
  }

  Optional<Chip> at(Point point) {
    return boxes.stream()
        .filter(box -> box.contains((int) point.x(), (int) point.y()))
        .findFirst()
        .map(box -> chips.get(boxes.indexOf(box)));
  }
}
