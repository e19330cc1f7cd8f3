package org.simpol.dsl.ui.internal.routes;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.MapPlace;
import org.simpol.report.diagram.MapView;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Scene.Stroke;
import org.simpol.solver.Node;

/** Where places and strokes are on the screen, for both painting and pointing. */
record ScreenGeometry(MapView view, List<Stroke> strokes, Viewport viewport) {
  private static final double LANE = 6;
  private static final double NODE_RADIUS = 5.5;
  private static final double SITE_RADIUS = 8.5;
  private static final double REACH = 4;

  /** The pixels that a stroke needs, of all on which the view is drawn, to have its full width. */
  private static final double ROOM_OF_A_STROKE = 2000;

  /** How thick to draw, from 0.4 to 1: crowded lines are finer. */
  double weight() {
    double side = Math.max(view.bounds().width(), view.bounds().height()) * viewport.scale();
    return Math.max(0.4, Math.min(1, side / Math.sqrt(ROOM_OF_A_STROKE * (1 + strokes.size()))));
  }

  double radius(MapPlace place) {
    return (place.isSite() ? SITE_RADIUS : NODE_RADIUS) * (0.35 + 0.65 * weight());
  }

  Point at(MapPlace place) {
    return viewport.toScreen(place.at());
  }

  LineSegment line(MapPlace from, MapPlace to) {
    return new LineSegment(at(from), at(to));
  }

  /** The line between the places of two nodes, if the view has both. It may have no length. */
  Optional<LineSegment> line(Node from, Node to) {
    return view.place(from).flatMap(start -> view.place(to).map(end -> line(start, end)));
  }

  LineSegment line(Stroke stroke) {
    return line(stroke.bundle().from(), stroke.bundle().to())
        .shifted(stroke.bundle().lane() * LANE * weight());
  }

  Optional<MapPlace> placeAt(Point point) {
    return view.places().stream()
        .filter(place -> at(place).distanceTo(point) <= radius(place) + REACH)
        .min(comparingDouble(place -> at(place).distanceTo(point)));
  }

  Optional<Stroke> strokeAt(Point point) {
    return strokes.stream()
        .filter(stroke -> line(stroke).distanceTo(point) <= REACH)
        .min(comparingDouble(stroke -> line(stroke).distanceTo(point)));
  }
}
