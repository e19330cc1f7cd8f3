package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.UtilizationBand;

/** What the colours mean, along the bottom of the diagram, on as many lines as it needs. */
final class Legend {

  private static final int MARGIN = 8;
  private static final int SAMPLE = 14;

  private record Entry(String label, Color color, int thickness, int x, int line) {}

  private final GC gc;
  private final int width;
  private final int lineHeight;
  private final Color paper;
  private final List<Entry> entries = new ArrayList<>();
  private int nextX = MARGIN;
  private int lines = 1;
  private final int reservedLines;

  Legend(GC gc, int width, Color paper, Scene scene) {
    this.gc = gc;
    this.width = width;
    this.paper = paper;
    lineHeight = gc.getFontMetrics().getHeight();
    for (UtilizationBand band : UtilizationBand.values()) {
      add(band.label(), Colors.on(band.color(), paper), band.width() + 1);
    }
    add("bottleneck", ScenePainter.halo(paper), 11);
    // Every scene gets the room of the whole scale, so that the network does not jump at a pick.
    reservedLines = lines;
    if (scene.bottleneck().isEmpty()) {
      entries.remove(entries.size() - 1);
    }
    if (!scene.paths().isEmpty()) {
      entries.clear();
      nextX = MARGIN;
      lines = 1;
      for (int path = 0; path < scene.paths().size() && lines <= reservedLines; path++) {
        add("path " + (path + 1) + ": " + scene.share(path), Colors.of(PathPalette.color(path)), 4);
      }
      entries.removeIf(entry -> entry.line() >= reservedLines);
    }
  }

  int height() {
    return reservedLines * lineHeight + MARGIN;
  }

  void draw(int top) {
    gc.setBackground(paper);
    gc.fillRectangle(0, top, width, height());
    gc.setForeground(Colors.blend(Colors.inkOn(paper), paper, 0.75));
    for (Entry entry : entries) {
      int y = top + MARGIN / 2 + entry.line() * lineHeight;
      gc.setBackground(entry.color());
      gc.fillRectangle(
          entry.x(), y + (lineHeight - entry.thickness()) / 2, SAMPLE, entry.thickness());
      gc.drawString(entry.label(), entry.x() + SAMPLE + 4, y, true);
    }
  }

  private void add(String label, Color color, int thickness) {
    int needed = SAMPLE + 4 + gc.stringExtent(label).x;
    if (nextX > MARGIN && nextX + needed > width) {
      nextX = MARGIN;
      lines++;
    }
    entries.add(new Entry(label, color, thickness, nextX, lines - 1));
    nextX += needed + 12;
  }
}
