package org.simpol.dsl.ui.internal.tables;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.Chart;
import org.simpol.report.Subject;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.ChartLayout;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.UtilizationBand;

/** Draws a chart. A click or an arrow key picks a point. */
final class ChartCanvas extends Canvas {
  private static final int RADIUS = 4;

  private final Consumer<Subject> onPick;
  private @Nullable Chart chart;
  private @Nullable ChartLayout painted;
  private int picked = -1;

  ChartCanvas(Composite parent, Consumer<Subject> onPick) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.onPick = onPick;
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    addPaintListener(event -> paint(event.gc));
    addListener(
        SWT.MouseDown,
        event -> {
          setFocus();
          pick(painted == null ? -1 : painted.nearest(event.x));
        });
    addListener(
        SWT.KeyDown,
        event ->
            pick(
                event.keyCode == SWT.ARROW_RIGHT
                    ? picked + 1
                    : event.keyCode == SWT.ARROW_LEFT ? picked - 1 : -1));
    addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
  }

  /** Without a chart, the canvas hides. */
  void show(Optional<Chart> shown) {
    chart = shown.orElse(null);
    painted = null;
    picked = -1;
    setVisible(shown.isPresent());
    redraw();
  }

  /** Marks the point that is about something, if there is one. */
  void select(Subject subject) {
    Chart shown = chart;
    if (shown != null) {
      picked =
          IntStream.range(0, shown.size())
              .filter(point -> shown.subject().apply(point).equals(subject))
              .findFirst()
              .orElse(-1);
      redraw();
    }
  }

  private void pick(int point) {
    if (chart != null && point >= 0 && point < chart.size()) {
      onPick.accept(chart.subject().apply(point));
    }
  }

  private void paint(GC gc) {
    Chart shown = chart;
    if (shown == null) {
      return;
    }
    int line = gc.getFontMetrics().getHeight();
    int left = gc.stringExtent("100,000").x + 16;
    Rectangle area = getClientArea();
    boolean steps = shown.style() == Chart.Style.STEPS;
    Bounds plot =
        new Bounds(
            left,
            2.7 * line,
            Math.max(1, area.width - left - (steps ? 40 : 12)),
            Math.max(1, area.height - (steps ? 5.3 : 4.2) * line));
    ChartLayout layout = new ChartLayout(shown, plot);
    painted = layout;
    gc.setAntialias(SWT.ON);
    paintAxes(gc, shown, layout, plot);
    paintHead(gc, shown, layout);
    for (int index = shown.lines().size() - 1; index >= 0; index--) {
      gc.setForeground(colorOf(index));
      gc.setLineWidth(index == 0 && shown.size() < plot.width() / 2 ? 2 : 1);
      gc.drawPolyline(
          layout.corners(shown.lines().get(index)).stream()
              .flatMapToInt(at -> IntStream.of((int) at.x(), (int) at.y()))
              .toArray());
    }
    for (int point = 0; steps && point < shown.size(); point++) {
      disc(gc, layout.place(shown.lines().get(0), point), RADIUS, colorOf(0));
    }
    if (picked >= 0 && !steps) {
      int x = (int) layout.place(shown.lines().get(0), picked).x();
      gc.setForeground(Colors.inkOn(getBackground()));
      gc.setLineWidth(1);
      gc.setLineStyle(SWT.LINE_DOT);
      gc.drawLine(x, (int) plot.top(), x, (int) (plot.top() + plot.height()));
    } else if (picked >= 0) {
      Point at = layout.place(shown.lines().get(0), picked);
      disc(gc, at, RADIUS + 2, Colors.of(UtilizationBand.BUSY.color()));
      String label =
          shown.label().apply(picked) + ": " + layout.value(shown.lines().get(0), picked);
      gc.setForeground(Colors.inkOn(getBackground()));
      gc.setBackground(getBackground());
      int x = Math.min((int) at.x() + 8, area.width - gc.stringExtent(label).x - 4);
      gc.drawString(label, x, (int) at.y() - line - 6);
    }
  }

  private void paintAxes(GC gc, Chart shown, ChartLayout layout, Bounds plot) {
    Color paper = getBackground();
    int line = gc.getFontMetrics().getHeight();
    int left = (int) plot.left();
    int bottom = (int) (plot.top() + plot.height());
    for (ChartLayout.Tick tick : layout.ticksUp()) {
      int y = (int) tick.at();
      gc.setForeground(Colors.blend(Colors.inkOn(paper), paper, 0.15));
      gc.drawLine(left, y, left + (int) plot.width(), y);
      gc.setForeground(Colors.blend(Colors.inkOn(paper), paper, 0.7));
      gc.drawString(tick.label(), left - 8 - gc.stringExtent(tick.label()).x, y - line / 2, true);
    }
    layout.ticksAcross().forEach(tick -> centred(gc, tick.label(), tick.at(), bottom + 4));
    if (shown.style() == Chart.Style.STEPS) {
      centred(gc, shown.across().title(), plot.center().x(), bottom + 4 + line);
    }
  }

  /** The title, and under it the lines' names. Over time, they bear the picked point's values. */
  private void paintHead(GC gc, Chart shown, ChartLayout layout) {
    int line = gc.getFontMetrics().getHeight();
    boolean reading = picked >= 0 && shown.style() == Chart.Style.OVER_TIME;
    gc.setForeground(Colors.inkOn(getBackground()));
    gc.drawString(
        shown.title() + (reading ? ", at " + shown.label().apply(picked) : ""), 8, 2, true);
    int x = 8;
    boolean several = shown.lines().size() > 1;
    for (int index = 0; (several || reading) && index < shown.lines().size(); index++) {
      Chart.Line each = shown.lines().get(index);
      String key =
          ((several ? each.name() : "") + " " + (reading ? layout.value(each, picked) : ""))
              .strip();
      gc.setBackground(colorOf(index));
      gc.fillRectangle(x, 1 + 3 * line / 2, 10, 3);
      gc.drawString(key, x + 13, 2 + line, true);
      x += 23 + gc.stringExtent(key).x;
    }
  }

  private static Color colorOf(int line) {
    return Colors.of(ChartLayout.color(line));
  }

  /** A text that would cross the edge of the canvas moves in. */
  private void centred(GC gc, String text, double x, int top) {
    int width = gc.stringExtent(text).x;
    gc.drawString(text, Math.max(0, Math.min((int) x - width / 2, getSize().x - width)), top, true);
  }

  private static void disc(GC gc, Point at, int radius, Color color) {
    gc.setBackground(color);
    gc.fillOval((int) at.x() - radius, (int) at.y() - radius, 2 * radius, 2 * radius);
  }
}
