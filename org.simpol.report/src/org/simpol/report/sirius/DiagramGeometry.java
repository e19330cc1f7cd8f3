package org.simpol.report.sirius;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.LabelPlacer;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.Point;

/** The geometry of one diagram: shapes, the edges between them, and a free place for each label. */
final class DiagramGeometry {
  /** The sizes that the viewpoint gives its shapes. */
  static final int NODE_SIZE = 20;

  static final int KEY_WIDTH = 30;
  private static final int KEY_HEIGHT = 10;

  private static final double LETTER_WIDTH = 8.8;
  private static final double BOLD_LETTER_WIDTH = 9.8;
  private static final int LINE_HEIGHT = 18;
  private static final int LABEL_GAP = 3;
  private static final int NAME_MARGIN = 12;

  /** A line of the bottleneck hides a name as badly as so many others. */
  private static final int BOTTLENECK_WEIGHT = 6;

  /**
   * A node or a key of the legend.
   *
   * @param home its centre unless the user has dragged it
   */
  record Shape(EObject target, Mapping mapping, Point home, Bounds box) {}

  /** An edge, with the text of its label and of its tooltip. */
  record Edge(
      EObject target,
      Mapping mapping,
      EObject from,
      EObject to,
      EdgeCourse course,
      String text,
      String tip) {}

  private final BiFunction<EObject, Point, Point> dragged;
  private final Map<EObject, Shape> shapes = new LinkedHashMap<>();
  private final Map<EObject, Bounds> labels = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final LabelPlacer placer = new LabelPlacer();

  /** {@code dragged} tells where the user has put an element's shape, or else the given point. */
  DiagramGeometry(BiFunction<EObject, Point, Point> dragged) {
    this.dragged = dragged;
  }

  /** About the room that a line of text takes. Its font is only known where it is shown. */
  static Bounds room(String text) {
    return new Bounds(0, 0, Math.ceil(text.length() * LETTER_WIDTH), LINE_HEIGHT);
  }

  private static Bounds bold(String text) {
    return new Bounds(0, 0, Math.ceil(text.length() * BOLD_LETTER_WIDTH), LINE_HEIGHT).grown(2);
  }

  void addNode(EObject node, Mapping mapping, Point home) {
    placer.keepClear(addShape(node, mapping, home, NODE_SIZE, NODE_SIZE));
  }

  /** Adds a key with its text on the right, and returns the x at which that text ends. */
  double addKey(EObject target, Mapping mapping, Point home, int width, String text) {
    Point center = addShape(target, mapping, home, width, KEY_HEIGHT).center();
    Bounds label = room(text);
    double toLabel = (width + label.width()) / 2 + LABEL_GAP;
    labels.put(target, label.at(center.x() + toLabel, center.y()));
    return home.x() + toLabel + label.width() / 2;
  }

  /** Adds an edge on top of those so far. */
  void addEdge(Edge edge) {
    edges.add(edge);
    // That layer is mostly off, so no name should move out of its way.
    if (edge.mapping() != Mapping.SPLIT_DEMAND) {
      int weight = edge.text().startsWith("◆") ? BOTTLENECK_WEIGHT : 1;
      Collections.nCopies(weight, edge.course().middle()).forEach(placer::avoid);
    }
  }

  /** The straight line between two nodes. */
  LineSegment line(EObject from, EObject to) {
    return new LineSegment(center(from), center(to));
  }

  /**
   * Places all labels: the names of the nodes that matter most, the bottleneck's figures, the other
   * names, then the other edges' texts from the top down.
   */
  <T extends EObject> DiagramGeometry finish(
      List<T> nodes, Predicate<T> matters, Function<T, String> name) {
    List<Edge> topFirst = new ArrayList<>(edges);
    Collections.reverse(topFirst);
    topFirst.sort(Comparator.comparing(edge -> edge.mapping() == Mapping.SPLIT_DEMAND));
    for (boolean first : new boolean[] {true, false}) {
      for (T node : nodes.stream().filter(it -> matters.test(it) == first).toList()) {
        labelNode(node, first ? bold(name.apply(node)) : room(name.apply(node)), first);
      }
      topFirst.stream().filter(it -> it.text().startsWith("◆") == first).forEach(this::labelEdge);
    }
    return this;
  }

  List<Shape> shapes() {
    return List.copyOf(shapes.values());
  }

  List<Edge> edges() {
    return edges;
  }

  /** Where an element's label is, unless it has no text or has found no room. */
  Optional<Bounds> label(EObject target) {
    return Optional.ofNullable(labels.get(target));
  }

  private Bounds addShape(EObject target, Mapping mapping, Point home, int width, int height) {
    Bounds box = new Bounds(0, 0, width, height).at(dragged.apply(target, home));
    shapes.put(target, new Shape(target, mapping, home, box));
    return box;
  }

  private Point center(EObject node) {
    return requireNonNull(shapes.get(node)).box().center();
  }

  /** Sirius allows a node's label at the middles of its four sides. */
  private void labelNode(EObject node, Bounds label, boolean needed) {
    double x = center(node).x();
    double y = center(node).y();
    double across = (NODE_SIZE + label.width()) / 2 + NAME_MARGIN;
    double down = (NODE_SIZE + label.height()) / 2 + LABEL_GAP;
    List<Bounds> sides =
        Stream.of(
                label.at(x, y - down),
                label.at(x, y + down),
                label.at(x + across, y),
                label.at(x - across, y))
            .filter(side -> side.left() >= 0 || side.center().x() > x)
            .toList();
    placer
        .placeName(sides, requireNonNull(shapes.get(node)).box())
        .or(() -> Optional.of(sides.get(0)).filter(side -> needed))
        .ifPresent(place -> labels.put(node, place));
  }

  /**
   * Puts a label on the outer side of its edge; on either side if the edge runs alone. Sirius draws
   * lines over labels, so a plain link has its figure only where none does.
   */
  private void labelEdge(Edge edge) {
    List<Bounds> places = new ArrayList<>();
    for (int gap : new int[] {LABEL_GAP, -LABEL_GAP}) {
      if (gap * edge.course().atMiddle() >= 0 && !edge.text().isEmpty()) {
        places.addAll(LabelPlacer.along(edge.course().middle(), gap, room(edge.text())));
      }
    }
    if (edge.mapping() == Mapping.LINK && !edge.text().startsWith("◆")) {
      places.removeIf(place -> !placer.isLegible(place));
    }
    placer.place(places, 0).ifPresent(place -> labels.put(edge.target(), place));
  }
}
