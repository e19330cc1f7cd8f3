package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.MapState;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Layout;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.MapPlace;
import org.simpol.report.diagram.MapView;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Scene;
import org.simpol.report.diagram.Scene.Route;
import org.simpol.report.diagram.Scene.Stroke;
import org.simpol.solver.Link;
import org.simpol.solver.Node;

/** Labels a scene in the order of what matters, for as long as there is room. */
record SceneLabels(Scene scene, ScreenGeometry geometry, Color paper, LabelWriter labels) {
  private static final int TAGGED_STROKES = 4;
  private static final int TAGGED_LIMITS = 6;
  private static final int FEW_MARKS = 6;
  private static final int CROSS = 9;
  private static final int ROOM_AMONG_MANY = 24;

  /** The places that are named in any case: the ends of the bottleneck, and what is picked. */
  static List<MapPlace> named(Scene scene, MapView view) {
    Stream<Node> ends = scene.bottleneck().stream().flatMap(c -> Stream.of(c.from(), c.to()));
    return Stream.concat(ends, scene.named().stream())
        .flatMap(node -> view.place(node).stream())
        .distinct()
        .toList();
  }

  void write() {
    MapView view = geometry.view();
    Color ink = Colors.inkOn(paper);
    List<MapPlace> named = named(scene, view);
    boolean few = view.places().size() <= 2 * Layout.LARGE;
    for (MapPlace place : few ? view.places() : named) {
      labels.keepClear(geometry.at(place), geometry.radius(place));
    }
    Map<Route, List<LineSegment>> routes = ScenePainter.routeLines(scene, geometry);
    routes.values().forEach(lines -> lines.forEach(labels::avoid));
    List<Stroke> tagged = tagged();
    tagged.stream().filter(Stroke::bottleneck).forEach(s -> labels.protect(geometry.line(s)));
    tagWhatIsDown();
    for (MapPlace place : named) {
      labels.name(geometry.at(place), geometry.radius(place), place.freeSide(), place.name());
    }
    routes.forEach((route, lines) -> tag(route, lines, routes.values()));
    tagged.stream().filter(Stroke::bottleneck).limit(TAGGED_LIMITS).forEach(this::tag);
    int marks = scene.state().marks().size();
    if (marks <= FEW_MARKS) {
      tagMarks(true);
    }
    Color others = Colors.blend(ink, paper, scene.routes().isEmpty() ? 1 : 0.55);
    for (MapPlace place : view.placesByImportance()) {
      if (!named.contains(place)) {
        int room = few || geometry.weight() == 1 ? 0 : ROOM_AMONG_MANY;
        double gap = geometry.radius(place) + 2;
        labels.beside(geometry.at(place), gap, place.freeSide(), place.label(), others, room);
      }
    }
    // Every name matters more than a figure that the colour hints at.
    if (marks > FEW_MARKS) {
      tagMarks(false);
    } else if (marks == 0) {
      tagged.stream().filter(stroke -> !stroke.bottleneck()).forEach(this::tag);
    }
  }

  /** No label hides the cross on a link that is down, and a few such links say so. */
  private void tagWhatIsDown() {
    Map<Point, LineSegment> crosses = new LinkedHashMap<>();
    for (Link link : scene.state().down()) {
      geometry
          .line(link.from(), link.to())
          .ifPresent(
              line -> crosses.put(Bounds.of(List.of(line.from(), line.to())).center(), line));
    }
    crosses.keySet().forEach(cross -> labels.keepClear(cross, CROSS));
    if (crosses.size() <= TAGGED_STROKES) {
      crosses.values().forEach(line -> labels.tag(line, "down", ScenePainter.DOWN, true));
    }
  }

  private void tagMarks(boolean needed) {
    for (MapState.Mark mark : scene.state().marks()) {
      geometry
          .line(mark.link().from(), mark.link().to())
          .ifPresent(
              line ->
                  labels.tag(line, mark.label(), ScenePainter.MARK, needed || line.length() == 0));
    }
  }

  /** The strokes that get their utilization written: the bottleneck, then the busiest. */
  private List<Stroke> tagged() {
    List<Stroke> topFirst = new ArrayList<>(geometry.strokes());
    Collections.reverse(topFirst);
    long limiting = topFirst.stream().filter(Stroke::bottleneck).count();
    return topFirst.stream()
        .filter(stroke -> stroke.inFocus() && !stroke.bundle().isWithinSite())
        .limit(Math.max(limiting, TAGGED_STROKES))
        .toList();
  }

  private void tag(Stroke stroke) {
    String text = scene.loads().tag(stroke.channel());
    if (!text.isEmpty()) {
      Color color = ScenePainter.color(scene.state().utilization(stroke.channel()), paper);
      labels.tag(geometry.line(stroke), text, color, stroke.bottleneck());
    }
  }

  /** Writes a route's tag where it runs with the fewest others, and there on its longest hop. */
  private void tag(Route route, List<LineSegment> lines, Collection<List<LineSegment>> all) {
    Comparator<LineSegment> byCompany =
        Comparator.comparingLong(
            line ->
                all.stream()
                    .flatMap(List::stream)
                    .filter(other -> other.distanceTo(line.at(line.length() / 2, 0)) < 12)
                    .count());
    for (LineSegment line :
        lines.stream().sorted(byCompany.thenComparingDouble(it -> -it.length())).toList()) {
      if (labels.tag(line, route.tag(), Colors.of(route.color()), false)) {
        return;
      }
    }
  }
}
