package org.simpol.dsl.ui.internal.tables;

import java.util.Comparator;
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
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;
import org.simpol.report.view.Curve;
import org.simpol.solver.Plan;
import org.simpol.solver.Tradeoff;

/** The trade-off curve. A click or an arrow key picks a point. */
final class CurveCanvas extends Canvas {
  private static final int RADIUS = 4;

  private final Consumer<Plan> onPick;
  private @Nullable Tradeoff tradeoff;
  private @Nullable Plan picked;
  private @Nullable Curve painted;

  CurveCanvas(Composite parent, Consumer<Plan> onPick) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.onPick = onPick;
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseDown, event -> click(new Point(event.x, event.y)));
    addListener(
        SWT.KeyDown,
        event ->
            step(event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0));
    addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
  }

  void show(@Nullable Tradeoff shown, Plan point) {
    tradeoff = shown;
    picked = point;
    painted = null;
    redraw();
  }

  private void click(Point at) {
    setFocus();
    Curve curve = painted;
    if (tradeoff != null && curve != null) {
      tradeoff.points().stream()
          .min(Comparator.comparingDouble(point -> curve.place(point).distanceTo(at)))
          .ifPresent(onPick);
    }
  }

  private void step(int by) {
    if (tradeoff != null) {
      int index = tradeoff.points().indexOf(picked) + by;
      if (index >= 0 && index < tradeoff.points().size()) {
        onPick.accept(tradeoff.points().get(index));
      }
    }
  }

  private void paint(GC gc) {
    Tradeoff shown = tradeoff;
    Plan current = picked;
    if (shown == null || current == null) {
      return;
    }
    int line = gc.getFontMetrics().getHeight();
    int left = gc.stringExtent(Figures.count(shown.points().get(0).pathCount())).x + 28;
    Rectangle area = getClientArea();
    Bounds plot =
        new Bounds(
            left,
            2 * line,
            Math.max(1, area.width - left - 40),
            Math.max(1, area.height - 4.6 * line));
    Curve curve = new Curve(shown, plot);
    painted = curve;
    gc.setAntialias(SWT.ON);
    paintAxes(gc, curve, plot);

    Color accent = Colors.of(UtilizationBand.LIGHT.color());
    gc.setForeground(accent);
    gc.setLineWidth(2);
    gc.drawPolyline(
        curve.steps().stream()
            .flatMapToInt(at -> IntStream.of((int) at.x(), (int) at.y()))
            .toArray());
    shown.points().forEach(point -> disc(gc, curve.place(point), RADIUS, accent));
    Point at = curve.place(current);
    disc(gc, at, RADIUS + 3, Colors.of(UtilizationBand.BUSY.color()));
    String label =
        "α %s: %s"
            .formatted(
                Figures.alpha(current.policy().alpha()),
                Figures.count(current.pathCount(), "path"));
    gc.setForeground(Colors.inkOn(getBackground()));
    int x = Math.min((int) at.x() + 8, area.width - gc.stringExtent(label).x - 4);
    gc.drawString(label, x, (int) at.y() - line - 6, true);
  }

  private void paintAxes(GC gc, Curve curve, Bounds plot) {
    Color paper = getBackground();
    int line = gc.getFontMetrics().getHeight();
    int left = (int) plot.left();
    int bottom = (int) (plot.top() + plot.height());
    gc.setForeground(Colors.blend(Colors.inkOn(paper), paper, 0.15));
    curve
        .ticksUp()
        .forEach(
            tick -> gc.drawLine(left, (int) tick.at(), left + (int) plot.width(), (int) tick.at()));
    gc.setForeground(Colors.blend(Colors.inkOn(paper), paper, 0.7));
    for (Curve.Tick tick : curve.ticksUp()) {
      gc.drawString(
          tick.label(),
          left - 8 - gc.stringExtent(tick.label()).x,
          (int) tick.at() - line / 2,
          true);
    }
    curve.ticksAcross().forEach(tick -> centred(gc, tick.label(), tick.at(), bottom + 4));
    centred(gc, curve.measure(), plot.center().x(), bottom + 4 + line);
    gc.drawString("Paths", 8, 4, true);
  }

  private static void centred(GC gc, String text, double x, int top) {
    gc.drawString(text, (int) x - gc.stringExtent(text).x / 2, top, true);
  }

  private static void disc(GC gc, Point at, int radius, Color color) {
    gc.setBackground(color);
    gc.fillOval((int) at.x() - radius, (int) at.y() - radius, 2 * radius, 2 * radius);
  }
}
