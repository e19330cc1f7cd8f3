package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.simpol.dsl.ui.internal.results.Drawing;
import org.simpol.dsl.ui.internal.routes.ViewChips.Chip;
import org.simpol.report.Caption;
import org.simpol.report.Subject;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Layout;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.LoadsBefore;
import org.simpol.report.diagram.MapPlace;
import org.simpol.report.diagram.MapView;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Scene;
import org.simpol.report.diagram.Scene.Stroke;
import org.simpol.solver.Node;

/** The map: a scene in one of the network's views, under its caption and over the legend. */
public final class RoutesCanvas extends Canvas {
  private static final int MARGIN = 8;
  private static final int SHORT_HOP = 55;
  private static final int MOST_CLOSING_IN = 3;

  /** All that is on show. */
  private record Shown(
      Drawing drawing,
      List<MapView> overviews,
      Subject pick,
      Scene scene,
      MapView view,
      List<Stroke> strokes) {
    Shown in(MapView other) {
      return new Shown(drawing, overviews, pick, scene, other, scene.strokes(other));
    }
  }

  private final Font small;
  private final Font bold;
  private final Map<String, Integer> textWidths = new HashMap<>();
  private final ViewChips chips = new ViewChips();
  private Consumer<Subject> onPick = pick -> {};
  private @Nullable Shown shown;
  private boolean stale;
  private Bounds screen = new Bounds(0, 0, 1, 1);

  /** Whether the user has left the view in which the network opens. */
  private boolean navigated;

  /** Null while the whole view is fitted to the canvas, whatever its size. */
  private @Nullable Viewport chosen;

  /** The viewport that was chosen for a pick, not by the user. It lasts until the next pick. */
  private @Nullable Viewport closedIn;

  RoutesCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    FontDescriptor font = JFaceResources.getDialogFontDescriptor();
    small = font.increaseHeight(-1).createFont(getDisplay());
    bold = font.withStyle(SWT.BOLD).createFont(getDisplay());
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    addPaintListener(event -> paint(event.gc));
    addDisposeListener(event -> List.of(small, bold).forEach(Font::dispose));
  }

  /** Where a node, or the site that stands for it, is on the canvas. */
  public Optional<Point> place(Node node) {
    return geometry().flatMap(geometry -> geometry.view().place(node).map(geometry::at));
  }

  /** The view on show, if any. */
  public Optional<MapView> view() {
    return Optional.ofNullable(shown).map(Shown::view);
  }

  void onPick(Consumer<Subject> listener) {
    onPick = listener;
  }

  void setStale(boolean value) {
    if (stale != value) {
      stale = value;
      redraw();
    }
  }

  /** Shows a drawing. The open site and the zoom stay for as long as the nodes do. */
  void show(@Nullable Drawing drawing, Subject pick) {
    Shown before = shown;
    shown = null;
    redraw();
    if (drawing == null) {
      return;
    }
    if (before != null && !before.pick().equals(pick) && Objects.equals(chosen, closedIn)) {
      chosen = null;
    }
    Scene scene = Scene.of(drawing.state(), pick);
    if (before != null && before.drawing().equals(drawing)) {
      shown = new Shown(drawing, before.overviews(), pick, scene, before.view(), List.of());
      shown = shown.in(before.view());
      return;
    }
    if (before == null
        || !before.scene().state().problem().nodes().equals(drawing.state().problem().nodes())) {
      navigated = false;
      chosen = null;
      textWidths.clear();
    }
    List<MapView> overviews = drawing.layout().overviews(drawing.state());
    MapView view =
        Optional.ofNullable(navigated ? before : null)
            .flatMap(old -> twin(old.view(), drawing.layout(), overviews))
            .orElseGet(() -> drawing.layout().opening(overviews));
    if (before != null && before.view().kind() != view.kind()) {
      chosen = null;
    }
    shown = new Shown(drawing, overviews, pick, scene, view, scene.strokes(view));
  }

  private static Optional<MapView> twin(MapView old, Layout layout, List<MapView> overviews) {
    return old.kind() == MapView.Kind.SITE
        ? layout.site(old.title())
        : overviews.stream().filter(view -> view.kind() == old.kind()).findFirst();
  }

  /** Brings what is picked into sight: opens its site, closes in on it, or pans to it. */
  void reveal() {
    Shown now = shown;
    if (now == null || now.scene().named().isEmpty()) {
      return;
    }
    MapView view = now.scene().viewOfPick(now.drawing().layout(), now.overviews(), now.view());
    if (view != now.view()) {
      open(view);
    }
    List<Point> points =
        now.scene().named().stream()
            .flatMap(n -> view.place(n).stream())
            .map(MapPlace::at)
            .toList();
    Viewport current = viewport(view);
    Viewport around = Viewport.fitting(Bounds.of(points).grown(60), screen);
    if (chosen == null && view.places().size() > 2 * Layout.LARGE) {
      chosen = around;
      closedIn = chosen;
    } else if (chosen == null && isCramped(now.scene())) {
      double most = MOST_CLOSING_IN * current.scale() / around.scale();
      chosen = around.zoomed(Math.min(1, most), screen.center());
      closedIn = chosen;
    } else if (!screen.contains(Bounds.of(points.stream().map(current::toScreen).toList()))) {
      chosen = around.zoomed(Math.min(1, current.scale() / around.scale()), screen.center());
    }
  }

  /** Whether the hops of a scene's routes are too short to be followed among their names. */
  private boolean isCramped(Scene scene) {
    return ScenePainter.routeLines(scene, geometry().orElseThrow()).values().stream()
            .flatMap(List::stream)
            .mapToDouble(LineSegment::length)
            .average()
            .orElse(SHORT_HOP)
        < SHORT_HOP;
  }

  /** Goes back to the view in which the network opens, with nothing picked. */
  void home() {
    Shown now = shown;
    if (now != null && navigated) {
      open(now.drawing().layout().opening(now.overviews()));
      navigated = false;
    }
    onPick.accept(Subject.NOTHING);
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

  /** Presses a chip, opens a site, or picks what is at a point. */
  void click(Point point) {
    Optional<Chip> chip = chips.at(point);
    Optional<MapPlace> site = placeAt(point).filter(MapPlace::isSite);
    if (chip.isPresent()) {
      chip.get().action().run();
    } else if (site.isPresent() && shown != null) {
      shown.drawing().layout().site(site.get().name()).ifPresent(this::open);
    } else {
      onPick.accept(pickAt(point));
    }
  }

  /** The node or else the link direction at a point; of a bundle, its fullest. */
  public Subject pickAt(Point point) {
    return placeAt(point)
        .map(place -> place.isSite() ? Subject.NOTHING : new Subject.OfNode(place.nodes().get(0)))
        .or(() -> strokeAt(point).map(stroke -> new Subject.OfChannel(stroke.channel())))
        .orElse(Subject.NOTHING);
  }

  /** What a tooltip says about a point; nothing where there is nothing. */
  List<String> describe(Point point) {
    Optional<MapPlace> place = placeAt(point);
    Optional<Stroke> stroke = strokeAt(point);
    if (place.isPresent()) {
      String nodes = place.get().nodes().size() + " nodes; a click opens the site";
      return place.get().isSite()
          ? List.of(place.get().name(), nodes)
          : List.of(place.get().name());
    }
    if (shown == null || stroke.isEmpty()) {
      return List.of();
    }
    Caption caption = shown.scene().loads().caption(stroke.get().channel());
    int members = stroke.get().bundle().channels().size();
    String among = members == 1 ? "" : ", the fullest of " + members;
    return List.of(caption.title() + among, caption.detail());
  }

  private void open(MapView view) {
    if (shown != null) {
      shown = shown.in(view);
      navigated = true;
      fit();
    }
  }

  private Optional<MapPlace> placeAt(Point point) {
    return geometry().flatMap(geometry -> geometry.placeAt(point));
  }

  private Optional<Stroke> strokeAt(Point point) {
    return geometry().flatMap(geometry -> geometry.strokeAt(point));
  }

  private Viewport viewport(MapView view) {
    return chosen != null ? chosen : Viewport.fitting(view.bounds(), screen);
  }

  private Optional<ScreenGeometry> geometry() {
    return Optional.ofNullable(shown)
        .map(now -> new ScreenGeometry(now.view(), now.strokes(), viewport(now.view())));
  }

  private List<Chip> chips(Shown now) {
    List<Chip> all = new ArrayList<>();
    for (MapView view : now.overviews().size() > 1 ? now.overviews() : List.<MapView>of()) {
      all.add(new Chip(view.title(), view.kind() == now.view().kind(), () -> open(view)));
    }
    if (now.view().kind() == MapView.Kind.SITE) {
      all.add(new Chip(now.view().title(), true, this::fit));
    }
    LoadsBefore.of(now.drawing().state())
        .map(Subject.OfState::new)
        .ifPresent(
            before -> {
              boolean on = before.equals(now.pick());
              all.add(new Chip("Before", on, () -> onPick.accept(on ? Subject.NOTHING : before)));
            });
    return all;
  }

  private void paint(GC gc) {
    Color paper = getBackground();
    Rectangle area = getClientArea();
    gc.setBackground(paper);
    gc.fillRectangle(area);
    Shown now = shown;
    if (now == null) {
      gc.setForeground(Colors.blend(Colors.inkOn(paper), paper, 0.7));
      gc.drawString("Open a network to see it here, and plan it with F9.", MARGIN, MARGIN, true);
      return;
    }
    // The rooms of caption and legend are always kept, so that the map does not jump at a pick.
    int top = paintCaption(gc, now, paper);
    Legend legend = new Legend(gc, area.width, paper, now.scene(), now.drawing().state());
    legend.draw(area.height - legend.height());
    Rectangle inner = new Rectangle(0, top, area.width, area.height - top - legend.height());
    screen = new Bounds(inner.x, inner.y, inner.width, inner.height);
    ScreenGeometry geometry = geometry().orElseThrow();
    gc.setClipping(inner);
    try (Pen pen = new Pen(gc, inner)) {
      new ScenePainter(now.scene(), geometry, paper).draw(pen);
    }
    LabelWriter labels = new LabelWriter(gc, screen, paper, textWidths);
    new SceneLabels(now.scene(), geometry, paper, labels).write();
  }

  /** Returns the y at which the map starts. */
  private int paintCaption(GC gc, Shown now, Color paper) {
    Caption caption = now.scene().caption();
    gc.setForeground(Colors.inkOn(paper));
    gc.setFont(bold);
    gc.drawString(
        caption.title() + (stale ? " (the file has changed since)" : ""), MARGIN, MARGIN / 2, true);
    int y = MARGIN / 2 + gc.getFontMetrics().getHeight();
    gc.setFont(small);
    int line = gc.getFontMetrics().getHeight();
    String detail = caption.detail();
    String more = now.scene().bottleneck().isEmpty() ? "" : now.scene().loads().bottleneck();
    int split = detail.indexOf("; ");
    if (more.isEmpty() && split > 0 && gc.stringExtent(detail).x > getSize().x - MARGIN) {
      more = detail.substring(split + 2);
      detail = detail.substring(0, split + 1);
    }
    gc.drawString(detail, MARGIN, y, true);
    gc.drawString(more, MARGIN, y + line, true);
    y += 2 * line + 2;
    return y + chips.draw(gc, chips(now), MARGIN, y, paper);
  }
}
