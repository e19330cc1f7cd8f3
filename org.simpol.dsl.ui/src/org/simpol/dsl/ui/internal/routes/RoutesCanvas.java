package org.simpol.dsl.ui.internal.routes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;
import org.simpol.report.view.Caption;
import org.simpol.solver.Node;

/** The diagram: a scene under its caption and over the legend, zoomed and panned. */
public final class RoutesCanvas extends Canvas {

  private static final int MARGIN = 8;

  private final Font small;
  private final Font bold;
  private final Map<String, Integer> textWidths = new HashMap<>();
  private @Nullable Result result;
  private @Nullable Scene scene;
  private boolean stale;
  private Bounds screen = new Bounds(0, 0, 1, 1);

  /** Null while the whole network is fitted to the canvas, whatever its size. */
  private @Nullable Viewport chosen;

  RoutesCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    FontDescriptor font = JFaceResources.getDialogFontDescriptor();
    small = font.increaseHeight(-1).createFont(getDisplay());
    bold = font.withStyle(SWT.BOLD).createFont(getDisplay());
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    addPaintListener(event -> paint(event.gc));
    addDisposeListener(event -> List.of(small, bold).forEach(Font::dispose));
  }

  /** Where a node is on the canvas, if a result is shown. */
  public Optional<Point> place(Node node) {
    return geometry().map(geometry -> geometry.place(node));
  }

  void setStale(boolean value) {
    if (stale != value) {
      stale = value;
      redraw();
    }
  }

  void show(@Nullable Result shown, Pick pick) {
    if (shown == null
        || result == null
        || !shown.layout().bounds().equals(result.layout().bounds())) {
      chosen = null;
      textWidths.clear();
    }
    result = shown;
    scene = shown == null ? null : Scene.of(shown.plan(), pick);
    redraw();
  }

  /** Brings the picked nodes into view, if the user has zoomed or panned them out of it. */
  void reveal() {
    if (result == null || scene == null || chosen == null || scene.named().isEmpty()) {
      return;
    }
    List<Point> points = scene.named().stream().map(result.layout()::position).toList();
    Rectangle area = getClientArea();
    if (!points.stream()
        .map(chosen::toScreen)
        .allMatch(p -> area.contains((int) p.x(), (int) p.y()))) {
      Viewport around = Viewport.fitting(Bounds.of(points), screen);
      chosen = around.zoomed(Math.min(1, chosen.scale() / around.scale()), screen.center());
    }
  }

  void fit() {
    chosen = null;
    redraw();
  }

  void zoom(double factor) {
    zoom(factor, screen.center());
  }

  void zoom(double factor, Point anchor) {
    geometry().ifPresent(geometry -> chosen = geometry.viewport().zoomed(factor, anchor));
    redraw();
  }

  void pan(double right, double down) {
    geometry().ifPresent(geometry -> chosen = geometry.viewport().moved(right, down));
    redraw();
  }

  /** The node or else the link direction at a point of the canvas. */
  Pick pickAt(Point point) {
    return geometry()
        .flatMap(
            geometry ->
                geometry
                    .nodeAt(point)
                    .<Pick>map(Pick.OfNode::new)
                    .or(() -> geometry.channelAt(point).map(Pick.OfChannel::new)))
        .orElse(Pick.NOTHING);
  }

  /** What a tooltip says about a point; nothing where there is nothing. */
  List<String> describe(Point point) {
    Pick pick = pickAt(point);
    if (result != null && scene != null && pick instanceof Pick.OfChannel picked) {
      double load = scene.load().applyAsDouble(picked.channel());
      Caption caption = Caption.of(result.problem(), picked.channel(), load);
      return List.of(caption.title(), caption.detail());
    }
    return pick instanceof Pick.OfNode picked ? List.of(picked.node().name()) : List.of();
  }

  private Optional<Geometry> geometry() {
    if (result == null) {
      return Optional.empty();
    }
    Viewport viewport =
        chosen != null ? chosen : Viewport.fitting(result.layout().bounds(), screen);
    return Optional.of(new Geometry(result.plan().problem(), result.layout(), viewport));
  }

  private void paint(GC gc) {
    Color paper = getBackground();
    Rectangle area = getClientArea();
    gc.setBackground(paper);
    gc.fillRectangle(area);
    Scene shown = scene;
    if (shown == null) {
      gc.setForeground(Colors.blend(Colors.inkOn(paper), paper, 0.7));
      gc.drawString("Plan a network (F9) to see where its traffic goes.", MARGIN, MARGIN, true);
      return;
    }
    gc.setFont(small);
    Legend legend = new Legend(gc, area.width, paper, shown);
    // The caption's room is always kept, so that the network does not jump at each pick.
    int top = 2 * gc.getFontMetrics().getHeight() + MARGIN;
    Rectangle inner = new Rectangle(0, top, area.width, area.height - top - legend.height());
    screen = new Bounds(inner.x, inner.y, inner.width, inner.height);
    ScenePainter painter = new ScenePainter(shown, geometry().orElseThrow(), paper);
    try (Pen pen = new Pen(gc, inner)) {
      painter.draw(pen);
    }
    painter.label(new Labels(gc, inner, paper, textWidths));
    legend.draw(area.height - legend.height());
    gc.setBackground(paper);
    gc.fillRectangle(0, 0, area.width, top);
    paintCaption(gc, shown.caption(), Colors.inkOn(paper));
  }

  private void paintCaption(GC gc, Caption caption, Color ink) {
    gc.setForeground(ink);
    gc.setFont(bold);
    gc.drawString(
        caption.title() + (stale ? " (the file has changed since)" : ""), MARGIN, MARGIN / 2, true);
    int below = MARGIN / 2 + gc.getFontMetrics().getHeight();
    gc.setFont(small);
    gc.drawString(caption.detail(), MARGIN, below, true);
  }
}
