package org.simpol.report.sirius;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.Point;
import org.simpol.report.result.Node;

/** The geometry of one diagram: shapes, the edges between them, and a free place for each label. */
final class Sketch {
  /** The sizes that the viewpoint gives its shapes. */
  static final int NODE_SIZE = 20;

  static final int KEY_WIDTH = 30;
  static final int KEY_HEIGHT = 10;

  private static final int LABEL_GAP = 3;
  private static final int NAME_MARGIN = 12;
  private static final double[] LABEL_SHARES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73};

  /**
   * A node or a key of the legend.
   *
   * @param home its centre unless the user has dragged it
   */
  record Shape(EObject target, Mapping mapping, Point home, Box box, Box label) {}

  /**
   * An edge.
   *
   * @param label its label's distance from the middle: x along the track, y to the right of it
   */
  record Edge(
      EObject target, Mapping mapping, Node from, Node to, Track track, Point label, String tip) {}

  /** An edge whose label has no place yet. */
  private record Draft(Edge edge, String text) {}

  private final BiFunction<EObject, Point, Point> dragged;
  private final Map<Node, Point> homes;
  private final Map<Node, Point> places = new LinkedHashMap<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /**
   * Starts a sketch of some nodes.
   *
   * @param dragged where the user has put the shape of an element, or else the given point
   */
  Sketch(Map<Node, Point> homes, BiFunction<EObject, Point, Point> dragged) {
    this.homes = homes;
    this.dragged = dragged;
    homes.forEach((node, home) -> places.put(node, dragged.apply(node, home)));
  }

  /** The straight line between two nodes. */
  Track track(Node from, Node to) {
    return new Track(place(from), place(to), 0, 0);
  }

  /** Adds a key with its text on the right, and returns the x at which that text ends. */
  double addKey(EObject target, Mapping mapping, Point home, int width, String text) {
    Box box = new Box(dragged.apply(target, home), width, KEY_HEIGHT);
    Box label = Box.ofText(text);
    double toLabel = (width + label.width()) / 2.0 + LABEL_GAP;
    shapes.add(
        new Shape(
            target, mapping, home, box, label.at(box.center().x() + toLabel, box.center().y())));
    return home.x() + toLabel + label.width() / 2.0;
  }

  /** Adds an edge on top of those so far. Labels choose their places in the order of adding. */
  void addEdge(
      EObject target, Mapping mapping, Node from, Node to, Track track, String text, String tip) {
    drafts.add(new Draft(new Edge(target, mapping, from, to, track, new Point(0, 0), tip), text));
  }

  /** Adds the nodes and places all labels: first the names of nodes, which matter most. */
  Sketch finish(Mapping nodeMapping) {
    Ink ink = new Ink(places.values());
    drafts.stream()
        .map(Draft::edge)
        // That layer is mostly off, so no name should move out of its way.
        .filter(edge -> edge.mapping() != Mapping.SPLIT_DEMAND)
        .forEach(edge -> ink.draw(edge.track()));
    places.keySet().forEach(node -> ink.draw(box(node)));
    homes.forEach(
        (node, home) -> {
          Box label = ink.place(around(box(node), Box.ofText(node.getName())));
          shapes.add(new Shape(node, nodeMapping, home, box(node), label));
        });
    drafts.forEach(draft -> edges.add(labelled(draft, ink)));
    return this;
  }

  List<Shape> shapes() {
    return shapes;
  }

  List<Edge> edges() {
    return edges;
  }

  private Point place(Node node) {
    return Objects.requireNonNull(places.get(node));
  }

  private Box box(Node node) {
    return new Box(place(node), NODE_SIZE, NODE_SIZE);
  }

  /** The places that Sirius allows for a node's label: the middles of its four sides. */
  private static List<Box> around(Box node, Box label) {
    double x = node.center().x();
    double y = node.center().y();
    double across = (node.width() + label.width()) / 2.0 + NAME_MARGIN;
    double down = (node.height() + label.height()) / 2.0 + LABEL_GAP;
    return List.of(
        label.at(x, y - down),
        label.at(x, y + down),
        label.at(x + across, y),
        label.at(x - across, y));
  }

  /** Puts a label on the outer side of its edge; on either side if the edge runs alone. */
  private static Edge labelled(Draft draft, Ink ink) {
    Edge edge = draft.edge();
    if (draft.text().isEmpty()) {
      return edge;
    }
    Track track = edge.track();
    Box label = Box.ofText(draft.text());
    double aside = track.breadthOf(label) / 2 + LABEL_GAP;
    List<Point> offsets = new ArrayList<>();
    List<Box> candidates = new ArrayList<>();
    for (double share : LABEL_SHARES) {
      for (double side : new double[] {aside, -aside}) {
        if (side * track.atMiddle() >= 0) {
          offsets.add(new Point((share - 0.5) * track.length(), side));
          candidates.add(label.at(track.at(share, track.atMiddle() + side)));
        }
      }
    }
    Point offset = offsets.get(candidates.indexOf(ink.place(candidates)));
    return new Edge(
        edge.target(), edge.mapping(), edge.from(), edge.to(), track, offset, edge.tip());
  }
}
