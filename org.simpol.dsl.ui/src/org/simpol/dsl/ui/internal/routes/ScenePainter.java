package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.Color;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.MapState;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.MapPlace;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Scene;
import org.simpol.report.diagram.Scene.Route;
import org.simpol.report.diagram.Scene.Stroke;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Node;

/** Paints the links, routes and places of a scene. */
final class ScenePainter {
  /** The colour of what is pointed out, such as a purchase. The utilization scale has no green. */
  static final Color MARK = new Color(0, 128, 94);

  /** The colour of what is down. */
  static final Color DOWN = new Color(196, 38, 29);

  private static final double PATH_WIDTH = 4;
  private static final double PATH_LANE = 5;
  private static final double WIDEST_BUNDLE = 36;
  private static final double OUTLINE = 19;

  private final Scene scene;
  private final ScreenGeometry geometry;
  private final Color paper;
  private final Color ink;

  ScenePainter(Scene scene, ScreenGeometry geometry, Color paper) {
    this.scene = scene;
    this.geometry = geometry;
    this.paper = paper;
    ink = Colors.inkOn(paper);
  }

  /** A link's colour: that of its band, or grey while it has no load. */
  static Color color(double utilization, Color paper) {
    return Double.isNaN(utilization)
        ? Colors.blend(Colors.inkOn(paper), paper, 0.4)
        : Colors.on(UtilizationBand.of(utilization).color(), paper);
  }

  /** Each route's hops between places, side by side where several join the same two. */
  static Map<Route, List<LineSegment>> routeLines(Scene scene, ScreenGeometry geometry) {
    double lane = Math.min(PATH_LANE, WIDEST_BUNDLE / Math.max(1, scene.routes().size()));
    Map<LineSegment, Integer> users = new HashMap<>();
    Map<Route, List<LineSegment>> all = new LinkedHashMap<>();
    for (Route route : scene.routes()) {
      List<LineSegment> lines = new ArrayList<>();
      for (Hop hop : route.hops()) {
        geometry
            .line(hop.from(), hop.to())
            .filter(line -> line.length() > 0 && !lines.contains(line))
            .ifPresent(lines::add);
      }
      lines.replaceAll(line -> line.shifted((users.merge(line, 1, Integer::sum) - 0.5) * lane));
      all.put(route, lines);
    }
    return all;
  }

  void draw(Pen pen) {
    for (MapState.Mark mark : scene.state().marks()) {
      geometry.line(mark.link().from(), mark.link().to()).ifPresent(line -> mark(pen, line));
    }
    geometry.strokes().forEach(stroke -> draw(pen, stroke, geometry.weight()));
    outlineBottleneck(pen);
    routeLines(scene, geometry).forEach((route, lines) -> draw(pen, route, lines));
    drawPlaces(pen);
    for (Link link : scene.state().down()) {
      geometry.line(link.from(), link.to()).ifPresent(line -> pen.broken(line, DOWN));
    }
    for (Node node : scene.state().downNodes()) {
      geometry.line(node, node).ifPresent(line -> pen.broken(line, DOWN));
    }
  }

  /** The colour of the band under a marked link. */
  static Color band(Color paper) {
    return Colors.blend(MARK, paper, 0.6);
  }

  /** A mark within a site is a halo around it. */
  private void mark(Pen pen, LineSegment line) {
    if (line.length() == 0) {
      pen.disc(line.from(), OUTLINE - 3, band(paper));
    } else {
      pen.band(line, band(paper), OUTLINE);
    }
  }

  /** Frames the bottleneck in ink, and draws what runs between its ends again within the frame. */
  private void outlineBottleneck(Pen pen) {
    List<LineSegment> frames =
        geometry.strokes().stream().filter(Stroke::bottleneck).map(this::middle).toList();
    frames.forEach(line -> pen.band(line, paper, OUTLINE + 12));
    frames.forEach(line -> pen.band(line, ink, OUTLINE + 5));
    frames.forEach(line -> pen.band(line, paper, OUTLINE));
    for (Stroke stroke : geometry.strokes()) {
      LineSegment line = middle(stroke);
      if (frames.contains(line) || frames.contains(new LineSegment(line.to(), line.from()))) {
        draw(pen, stroke, stroke.bottleneck() ? 1.2 : geometry.weight());
      }
    }
  }

  private LineSegment middle(Stroke stroke) {
    return geometry.line(stroke.bundle().from(), stroke.bundle().to());
  }

  private void draw(Pen pen, Stroke stroke, double weight) {
    LineSegment line = geometry.line(stroke);
    if (!stroke.inFocus()) {
      pen.line(line, Colors.blend(ink, paper, 0.13), 1.5 * weight);
      return;
    }
    double utilization = scene.state().utilization(stroke.channel());
    int full = Double.isNaN(utilization) ? 2 : UtilizationBand.of(utilization).width();
    // The busy links stand out also where a large network is drawn fine.
    double width = full * (full >= UtilizationBand.BUSY.width() ? Math.max(weight, 0.55) : weight);
    if (stroke.bundle().shared() || weight < 0.7 || Double.isNaN(utilization)) {
      pen.line(line, color(utilization, paper), width);
    } else {
      pen.arrow(line, color(utilization, paper), width);
    }
    if (stroke.tunnels()) {
      pen.dashed(line, ink, 1.5, 1.5, 7);
    }
  }

  private static void draw(Pen pen, Route route, List<LineSegment> lines) {
    for (LineSegment line : lines) {
      if (route.isIgp()) {
        pen.dashed(line, Colors.of(route.color()), 3, 7, 4);
      } else {
        pen.arrow(line, Colors.of(route.color()), PATH_WIDTH);
      }
    }
  }

  /** A site is a ring around the colour of the fullest link within it. */
  private void drawPlaces(Pen pen) {
    Color rim = Colors.blend(ink, paper, scene.routes().isEmpty() ? 0.85 : 0.45);
    List<MapPlace> named = SceneLabels.named(scene, geometry.view());
    for (MapPlace place : geometry.view().places()) {
      Point at = geometry.at(place);
      double radius = geometry.radius(place);
      pen.disc(at, radius + (named.contains(place) ? 1.5 : 0.5), named.contains(place) ? ink : rim);
      if (place.isSite() || !named.contains(place)) {
        pen.disc(at, radius - 1, paper);
      }
    }
    for (Stroke stroke : geometry.strokes()) {
      if (stroke.bundle().isWithinSite() && stroke.inFocus()) {
        MapPlace site = stroke.bundle().from();
        Color color = color(scene.state().utilization(stroke.channel()), paper);
        pen.disc(geometry.at(site), geometry.radius(site) - 2.2, color);
      }
    }
  }
}
