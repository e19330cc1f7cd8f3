package org.simpol.dsl.ui.internal.routes;

import java.util.Comparator;
import java.util.Optional;
import org.simpol.report.diagram.Layout;
import org.simpol.report.diagram.Point;
import org.simpol.solver.Channel;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/** Where nodes and channels are on the screen, for both painting and pointing. */
record Geometry(Problem problem, Layout layout, Viewport viewport) {

  private static final double LANE = 6;
  private static final double NODE_RADIUS = 5.5;
  private static final double REACH = 4;

  /** How thick to draw, from 0.4 to 1: a network that is zoomed far out gets finer lines. */
  double weight() {
    return Math.max(0.4, Math.min(1, 0.2 + 2 * viewport.scale()));
  }

  double nodeRadius() {
    return NODE_RADIUS * weight();
  }

  Point place(Node node) {
    return viewport.toScreen(layout.position(node));
  }

  Segment line(Node from, Node to) {
    return new Segment(place(from), place(to));
  }

  Segment line(Channel channel) {
    return line(channel.from(), channel.to()).shifted(layout.lane(channel) * LANE * weight());
  }

  Optional<Node> nodeAt(Point point) {
    return problem.nodes().stream()
        .filter(node -> place(node).distanceTo(point) <= nodeRadius() + REACH)
        .min(Comparator.comparingDouble(node -> place(node).distanceTo(point)));
  }

  Optional<Channel> channelAt(Point point) {
    return problem.channels().stream()
        .filter(channel -> line(channel).distanceTo(point) <= REACH)
        .min(Comparator.comparingDouble(channel -> line(channel).distanceTo(point)));
  }
}
