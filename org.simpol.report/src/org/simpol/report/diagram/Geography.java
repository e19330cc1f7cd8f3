package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Node;

/** Turns the planner's coordinates into those of a picture. */
final class Geography {

  private Geography() {}

  /**
   * A point for each node, or null where its coordinates say nothing: it has none, it shares (0, 0)
   * with another (which is how other tools write "unknown"), or all nodes coincide.
   *
   * <p>Coordinates that could all be longitudes and latitudes are projected so that distances are
   * true at the middle latitude.
   */
  static List<@Nullable Point> positions(List<Node> nodes) {
    boolean originIsUnknown = nodes.stream().filter(Geography::isAtOrigin).count() > 1;
    List<@Nullable Point> given = new ArrayList<>();
    List<Point> known = new ArrayList<>();
    for (Node node : nodes) {
      boolean placed = Double.isFinite(node.x()) && Double.isFinite(node.y());
      if (placed && !(originIsUnknown && isAtOrigin(node))) {
        Point point = new Point(node.x(), -node.y());
        known.add(point);
        given.add(point);
      } else {
        given.add(null);
      }
    }
    Bounds bounds = Bounds.of(known);
    double side = bounds.longerSide();
    boolean onGlobe = known.stream().allMatch(p -> Math.abs(p.x()) <= 180 && Math.abs(p.y()) < 90);
    double squeeze = onGlobe ? StrictMath.cos(Math.toRadians(bounds.center().y())) : 1;
    boolean usable = side > 0 && Double.isFinite(side);
    given.replaceAll(
        point ->
            point == null || !usable
                ? null
                : new Point(
                    (point.x() - bounds.left()) / side * squeeze,
                    (point.y() - bounds.top()) / side));
    return given;
  }

  private static boolean isAtOrigin(Node node) {
    return node.x() == 0 && node.y() == 0;
  }
}
