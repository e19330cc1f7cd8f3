package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.Arrangement;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.Point;
import org.simpol.report.result.Area;
import org.simpol.report.result.Band;
import org.simpol.report.result.Bundle;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Hop;
import org.simpol.report.result.Node;
import org.simpol.report.result.Place;
import org.simpol.report.result.Result;
import org.simpol.report.result.RoutedPath;
import org.simpol.report.sirius.DiagramGeometry.Edge;
import org.simpol.report.text.Figures;

/** What each kind of diagram holds, and where: a title, a legend under it, then the map. */
final class DiagramContents {
  private static final int LEFT = 20;
  private static final int TITLE_ROW = 20;
  private static final int ROW_HEIGHT = 22;
  private static final int LEGEND_ROWS = 3;
  private static final int TITLE_WIDTH = 1;
  private static final Point MAP_CORNER = new Point(120, 140);
  private static final double HOP_LENGTH = 170;

  private static final double LANE_WIDTH = 8;
  private static final double OUTERMOST_ANCHOR = DiagramGeometry.NODE_SIZE / 2.0 - 2;
  private static final double WIDEST_FAN = 60;
  private static final Bounds LINK_LABEL = DiagramGeometry.room("◆ 100%");

  /** An edge before it is moved into its lane. */
  private record Line(
      EObject target, EObject from, EObject to, double lane, String text, String tip) {
    Set<EObject> ends() {
      return Set.of(from, to);
    }
  }

  private final DiagramGeometry diagram;

  DiagramContents(BiFunction<EObject, Point, Point> dragged) {
    diagram = new DiagramGeometry(dragged);
  }

  /** Where a diagram has a point of the layout. */
  static Point home(double x, double y) {
    return new Point(Math.rint(MAP_CORNER.x() + x), Math.rint(MAP_CORNER.y() + y));
  }

  /** The place of each node in the network diagram until the user drags it. */
  static Map<Node, Point> homes(Result result) {
    Map<Node, Point> homes = new LinkedHashMap<>();
    result.getNodes().forEach(node -> homes.put(node, home(node.getX(), node.getY())));
    return homes;
  }

  /** The nodes that a demand visits, by themselves and with the source on the left. */
  static Map<Node, Point> homes(Demand demand) {
    List<Node> nodes = ResultQueries.nodesDrawn(demand);
    List<Hop> hops = ResultQueries.hops(demand);
    int[][] neighbours = new int[nodes.size()][];
    for (int i = 0; i < neighbours.length; i++) {
      Node node = nodes.get(i);
      neighbours[i] =
          hops.stream()
              .map(hop -> ResultQueries.ends(hop.getLink()))
              .filter(ends -> ends.contains(node))
              .flatMap(Set::stream)
              .filter(other -> other != node)
              .mapToInt(nodes::indexOf)
              .sorted()
              .toArray();
    }
    List<Point> points = Arrangement.ofRoutes(neighbours, HOP_LENGTH);
    double width = Bounds.of(points).width();
    boolean flip = points.get(0).x() > points.get(nodes.indexOf(demand.getTo())).x();
    Map<Node, Point> homes = new LinkedHashMap<>();
    for (Point point : points) {
      homes.put(nodes.get(homes.size()), home(flip ? width - point.x() : point.x(), point.y()));
    }
    return homes;
  }

  DiagramGeometry network(Result result) {
    homes(result).forEach((node, home) -> diagram.addNode(node, Mapping.NODE, home));
    addTitle(result.getSummary(), Mapping.TITLE, DiagramTexts.title(result));
    addScale(result, Mapping.BAND, Mapping.BOTTLENECK_KEY);
    addLines(
        Mapping.LINK,
        ResultQueries.drawnLinks(result).stream()
            .sorted(
                comparingDouble(
                    link -> link.isBottleneck() ? Float.MAX_VALUE : link.getUtilization()))
            .map(
                link ->
                    new Line(
                        link,
                        link.getFrom(),
                        link.getTo(),
                        link.getLane(),
                        DiagramTexts.marked(link),
                        DiagramTexts.details(link)))
            .toList());
    for (Demand demand : ResultQueries.splitDemands(result)) {
      LineSegment straight = diagram.line(demand.getFrom(), demand.getTo());
      // It swings out, so as not to hide a link between the same nodes.
      double swing = 3 * LANE_WIDTH + straight.length() / 20;
      diagram.addEdge(
          new Edge(
              demand,
              Mapping.SPLIT_DEMAND,
              demand.getFrom(),
              demand.getTo(),
              new EdgeCourse(straight, 0, swing),
              Figures.count(demand.getPaths().size(), "path"),
              DiagramTexts.title(demand)));
    }
    Set<Node> ends = ResultQueries.bottleneckEnds(result);
    return diagram.finish(result.getNodes(), ends::contains, Node::getName);
  }

  DiagramGeometry area(Area area) {
    for (Place place : area.getPlaces()) {
      diagram.addNode(place, Mapping.PLACE, home(place.getX(), place.getY()));
    }
    addTitle(area, Mapping.AREA_TITLE, DiagramTexts.title(area));
    addScale(ResultQueries.of(area), Mapping.AREA_BAND, Mapping.AREA_KEY);
    List<Line> lines = new ArrayList<>();
    for (Bundle it : area.getBundles()) {
      String label = DiagramTexts.label(it);
      lines.add(
          new Line(it, it.getFrom(), it.getTo(), it.getLane(), label, DiagramTexts.details(it)));
    }
    addLines(Mapping.BUNDLE, lines);
    List<Place> largestFirst =
        area.getPlaces().stream().sorted(comparingInt(it -> -it.getNodes().size())).toList();
    return diagram.finish(largestFirst, ResultQueries::limits, DiagramTexts::label);
  }

  DiagramGeometry paths(Demand demand, Map<Node, Point> homes) {
    homes.forEach((node, home) -> diagram.addNode(node, Mapping.PATH_NODE, home));
    addTitle(demand, Mapping.DEMAND_TITLE, DiagramTexts.title(demand));
    double x = LEFT;
    double end = LEFT;
    List<RoutedPath> routes = ResultQueries.routes(demand);
    for (RoutedPath path : routes) {
      int row = routes.indexOf(path) % LEGEND_ROWS;
      x = row == 0 ? end : x;
      String text = DiagramTexts.route(path);
      end =
          Math.max(
              end,
              diagram.addKey(path, Mapping.PATH, key(x, row), DiagramGeometry.KEY_WIDTH, text));
    }
    addLines(
        Mapping.BACKDROP,
        ResultQueries.backdrop(demand).stream()
            .map(link -> new Line(link, link.getFrom(), link.getTo(), 0, "", ""))
            .toList());
    ResultQueries.hops(demand).stream()
        .collect(groupingBy(hop -> ResultQueries.ends(hop.getLink()), LinkedHashMap::new, toList()))
        .values()
        .forEach(this::addHops);
    List<Node> visited = ResultQueries.visited(demand);
    return diagram.finish(List.copyOf(homes.keySet()), visited::contains, Node::getName);
  }

  /** Lays the hops between two nodes side by side. */
  private void addHops(List<Hop> between) {
    double outer = (between.size() - 1) / 2.0;
    Node start = ResultQueries.from(between.get(0));
    List<Line> lines = new ArrayList<>();
    for (Hop hop : between) {
      Node from = ResultQueries.from(hop);
      double lane = from == start ? lines.size() - outer : outer - lines.size();
      String tip =
          DiagramTexts.route(ResultQueries.path(hop)) + "\n" + DiagramTexts.details(hop.getLink());
      lines.add(new Line(hop, from, ResultQueries.to(hop), lane, DiagramTexts.label(hop), tip));
    }
    addLines(Mapping.HOP, lines);
  }

  /**
   * Adds edges in their lanes. They stay straight while the outermost lane still meets the nodes,
   * because a straight edge follows a dragged node best; wider bundles fan out.
   */
  private void addLines(Mapping mapping, List<Line> lines) {
    Map<Set<EObject>, Double> outermost = new HashMap<>();
    lines.forEach(line -> outermost.merge(line.ends(), Math.abs(line.lane()), Math::max));
    List<Set<EObject>> labelled =
        lines.stream().filter(line -> !line.text().isEmpty()).map(Line::ends).toList();
    for (Line line : lines) {
      LineSegment straight = diagram.line(line.from(), line.to());
      double outer = Math.max(0.5, Objects.requireNonNull(outermost.get(line.ends())));
      // The labels of inner lanes need room between the lanes.
      boolean innerLabels = outer >= 1 && labelled.contains(line.ends());
      double spacing = LANE_WIDTH + (innerLabels ? straight.breadthOf(LINK_LABEL) : 0);
      EdgeCourse course =
          new EdgeCourse(
              straight,
              line.lane() * Math.min(LANE_WIDTH, OUTERMOST_ANCHOR / outer),
              line.lane() * Math.min(spacing, WIDEST_FAN / outer));
      diagram.addEdge(
          new Edge(
              line.target(), mapping, line.from(), line.to(), course, line.text(), line.tip()));
    }
  }

  private void addTitle(EObject target, Mapping mapping, String text) {
    diagram.addKey(target, mapping, new Point(LEFT / 2.0, TITLE_ROW), TITLE_WIDTH, text);
  }

  private void addScale(Result result, Mapping bands, Mapping bottleneck) {
    double x = LEFT;
    for (Band band : result.getScale()) {
      x = LEFT + diagram.addKey(band, bands, key(x, 0), DiagramGeometry.KEY_WIDTH, band.getLabel());
    }
    Point under = new Point(LEFT / 2.0, key(0, 1).y());
    diagram.addKey(result, bottleneck, under, TITLE_WIDTH, DiagramTexts.bottleneck(result));
  }

  private static Point key(double left, int row) {
    return new Point(
        Math.rint(left + DiagramGeometry.KEY_WIDTH / 2.0), TITLE_ROW + 6 + (row + 1) * ROW_HEIGHT);
  }
}
