package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.Point;
import org.simpol.report.result.Band;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Hop;
import org.simpol.report.result.Link;
import org.simpol.report.result.Node;
import org.simpol.report.result.Result;
import org.simpol.report.result.RoutedPath;
import org.simpol.report.text.Figures;

/** What each of the two diagrams holds, and where: a title, a legend under it, then the map. */
final class Sketches {
  private static final int LEFT = 20;
  private static final int TITLE_ROW = 20;
  private static final int ROW_HEIGHT = 22;
  private static final int LEGEND_ROWS = 3;
  private static final int TITLE_WIDTH = 1;
  private static final Point MAP_CORNER = new Point(120, 140);

  private static final double LANE_WIDTH = 8;
  private static final double OUTERMOST_ANCHOR = Sketch.NODE_SIZE / 2.0 - 2;
  private static final double WIDEST_FAN = 60;
  private static final Box LINK_LABEL = Box.ofText("◆ 100%");

  private Sketches() {}

  /** The place of each node in the network diagram until the user drags it. */
  static Map<Node, Point> homes(Result result) {
    Map<Node, Point> homes = new LinkedHashMap<>();
    for (Node node : result.getNodes()) {
      homes.put(
          node,
          new Point(
              Math.rint(MAP_CORNER.x() + node.getX()), Math.rint(MAP_CORNER.y() + node.getY())));
    }
    return homes;
  }

  static Sketch network(Result result, BiFunction<EObject, Point, Point> dragged) {
    Sketch sketch = new Sketch(homes(result), dragged);
    addTitle(sketch, result.getSummary(), Mapping.TITLE, Captions.title(result));
    double x = LEFT;
    for (Band band : result.getScale()) {
      x = LEFT + sketch.addKey(band, Mapping.BAND, key(x, 0), Sketch.KEY_WIDTH, band.getLabel());
    }
    sketch.addKey(result, Mapping.BOTTLENECK_KEY, key(x, 0), TITLE_WIDTH, "");
    List<Link> links = new ArrayList<>(Results.drawnLinks(result));
    Map<Set<Node>, Double> outermost = new HashMap<>();
    links.forEach(link -> outermost.merge(Results.ends(link), Math.abs(link.getLane()), Math::max));
    links.sort(comparingDouble(Link::getUtilization));
    for (Link link : links) {
      Track straight = sketch.track(link.getFrom(), link.getTo());
      double outer = Objects.requireNonNull(outermost.get(Results.ends(link)));
      // The labels of inner lanes need room between the lanes.
      double spacing = outer < 1 ? LANE_WIDTH : straight.breadthOf(LINK_LABEL) + LANE_WIDTH;
      sketch.addEdge(
          link,
          Mapping.LINK,
          link.getFrom(),
          link.getTo(),
          inLane(straight, link.getLane(), outer, spacing),
          link.isBottleneck() ? Captions.bottleneck(link) : Captions.utilization(link),
          Captions.details(link));
    }
    for (Demand demand : Results.splitDemands(result)) {
      Track straight = sketch.track(demand.getFrom(), demand.getTo());
      // It swings out, so as not to hide a link between the same nodes.
      double swing = 3 * LANE_WIDTH + straight.length() / 20;
      sketch.addEdge(
          demand,
          Mapping.SPLIT_DEMAND,
          demand.getFrom(),
          demand.getTo(),
          new Track(straight.from(), straight.to(), 0, swing),
          Figures.count(demand.getPaths().size(), "path"),
          Captions.title(demand));
    }
    return sketch.finish(Mapping.NODE);
  }

  static Sketch paths(
      Demand demand, Map<Node, Point> homes, BiFunction<EObject, Point, Point> dragged) {
    Sketch sketch = new Sketch(homes, dragged);
    addTitle(sketch, demand, Mapping.DEMAND_TITLE, Captions.title(demand));
    double x = LEFT;
    double end = LEFT;
    for (RoutedPath path : demand.getPaths()) {
      int row = Results.index(path) % LEGEND_ROWS;
      x = row == 0 ? end : x;
      String text = Captions.route(path);
      end = Math.max(end, sketch.addKey(path, Mapping.PATH, key(x, row), Sketch.KEY_WIDTH, text));
    }
    for (Link link : Results.backdrop(demand)) {
      Track track = sketch.track(link.getFrom(), link.getTo());
      sketch.addEdge(link, Mapping.BACKDROP, link.getFrom(), link.getTo(), track, "", "");
    }
    Results.hops(demand).stream()
        .collect(
            groupingBy(hop -> Results.ends(hop.getLink()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(bundle -> addHops(sketch, bundle));
    return sketch.finish(Mapping.PATH_NODE);
  }

  /** Lays the hops between two nodes side by side. */
  private static void addHops(Sketch sketch, List<Hop> bundle) {
    double outer = (bundle.size() - 1) / 2.0;
    Node start = Results.from(bundle.get(0));
    boolean innerLabels = outer >= 1 && bundle.stream().anyMatch(Results::bearsLabel);
    for (int i = 0; i < bundle.size(); i++) {
      Hop hop = bundle.get(i);
      Node from = Results.from(hop);
      Track straight = sketch.track(from, Results.to(hop));
      double spacing = LANE_WIDTH + (innerLabels ? straight.breadthOf(LINK_LABEL) : 0);
      sketch.addEdge(
          hop,
          Mapping.HOP,
          from,
          Results.to(hop),
          inLane(straight, from == start ? i - outer : outer - i, outer, spacing),
          Results.bearsLabel(hop) ? Captions.share(Results.path(hop)) : "",
          Captions.route(Results.path(hop)) + "\n" + Captions.details(hop.getLink()));
    }
  }

  /**
   * Moves a track into its lane. It stays straight while the outermost lane still meets the nodes,
   * because a straight edge follows a dragged node best; wider bundles fan out.
   */
  private static Track inLane(Track straight, double lane, double outermost, double spacing) {
    if (lane == 0) {
      return straight;
    }
    return new Track(
        straight.from(),
        straight.to(),
        lane * Math.min(LANE_WIDTH, OUTERMOST_ANCHOR / outermost),
        lane * Math.min(spacing, WIDEST_FAN / outermost));
  }

  private static void addTitle(Sketch sketch, EObject target, Mapping mapping, String text) {
    sketch.addKey(target, mapping, new Point(LEFT / 2.0, TITLE_ROW), TITLE_WIDTH, text);
  }

  private static Point key(double left, int row) {
    return new Point(
        Math.rint(left + Sketch.KEY_WIDTH / 2.0), TITLE_ROW + 6 + (row + 1) * ROW_HEIGHT);
  }
}
