package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.MapState;
import org.simpol.report.Subject;
import org.simpol.report.diagram.Scene;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.solver.Channel;

/** What the colours mean, along the bottom of the diagram, on as many lines as it needs. */
final class Legend {

  private static final int MARGIN = 8;
  private static final int SAMPLE = 14;

  private enum Sample {
    BAR,
    FRAME,
    DOTS
  }

  private record Entry(String label, Sample sample, Color color, int thickness, int x, int line) {}

  private final GC gc;
  private final int width;
  private final int lineHeight;
  private final Color paper;
  private final List<Entry> entries = new ArrayList<>();
  private int nextX = MARGIN;
  private int lines = 1;
  private final int reservedLines;

  /** The legend of a scene, in the room that the legend of the unpicked state takes. */
  Legend(GC gc, int width, Color paper, Scene scene, MapState unpicked) {
    this.gc = gc;
    this.width = width;
    this.paper = paper;
    lineHeight = gc.getFontMetrics().getHeight();
    addScale(Scene.of(unpicked, Subject.NOTHING));
    reservedLines = lines;
    entries.clear();
    nextX = MARGIN;
    lines = 1;
    if (scene.routes().isEmpty()) {
      addScale(scene);
    }
    scene.routes().forEach(route -> add(route.title(), Sample.BAR, Colors.of(route.color()), 4));
    entries.removeIf(entry -> entry.line() >= reservedLines);
  }

  private void addScale(Scene scene) {
    List<Channel> channels = scene.state().problem().channels();
    if (channels.stream().anyMatch(channel -> !Double.isNaN(scene.state().load(channel)))) {
      for (UtilizationBand band : UtilizationBand.values()) {
        add(band.label(), Sample.BAR, Colors.on(band.color(), paper), band.width() + 1);
      }
    }
    if (!scene.bottleneck().isEmpty()) {
      add("bottleneck", Sample.FRAME, Colors.inkOn(paper), 10);
    }
    if (!scene.state().marks().isEmpty()) {
      add("purchase", Sample.BAR, ScenePainter.band(paper), 10);
    }
    if (channels.stream().anyMatch(scene.loads()::hasTunnels)) {
      add("tunnels", Sample.DOTS, Colors.inkOn(paper), 2);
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
      int above = y + (lineHeight - entry.thickness()) / 2;
      gc.setBackground(entry.color());
      switch (entry.sample()) {
        case BAR -> gc.fillRectangle(entry.x(), above, SAMPLE, entry.thickness());
        case FRAME -> gc.drawRoundRectangle(entry.x(), above, SAMPLE, entry.thickness(), 10, 10);
        case DOTS -> {
          for (int x = 0; x < SAMPLE; x += 6) {
            gc.fillRectangle(entry.x() + x, above, 2, entry.thickness());
          }
        }
      }
      gc.drawString(entry.label(), entry.x() + SAMPLE + 4, y, true);
    }
  }

  private void add(String label, Sample sample, Color color, int thickness) {
    int needed = SAMPLE + 4 + gc.stringExtent(label).x;
    if (nextX > MARGIN && nextX + needed > width) {
      nextX = MARGIN;
      lines++;
    }
    entries.add(new Entry(label, sample, color, thickness, nextX, lines - 1));
    nextX += needed + 12;
  }
}
