package org.simpol.report.sirius;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.LineSegment;
import org.simpol.report.diagram.Point;
import org.simpol.report.sirius.DiagramGeometry.Edge;
import org.simpol.report.sirius.DiagramGeometry.Shape;

/**
 * One diagram in an .aird. Each thing in it is stored twice: as a Sirius element, which names its
 * target and mapping, and as a GMF view, which has its place. Sirius adds styles and label texts
 * when it opens the diagram.
 */
final class StoredDiagram {
  // The types of views, from Sirius's visual ids.
  private static final String NODE = "2001";
  private static final String NODE_LABEL = "5002";
  private static final String EDGE = "4001";
  private static final String MIDDLE_LABEL = "6001";
  private static final List<String> END_LABELS = List.of("6002", "6003");

  /** The name of a style that holds where we put a view. If it is elsewhere, it was dragged. */
  private static final String HOME = "org.simpol.home";

  private final XmiElement diagram;
  private final XmiElement views;
  private final String resultFile;

  /** Wraps a diagram whose targets are in {@code resultFile}, a relative URI. */
  StoredDiagram(XmiElement diagram, String resultFile) {
    this.diagram = diagram;
    this.resultFile = resultFile;
    XmiElement entry =
        diagram
            .child("ownedAnnotationEntries", "source", "GMF_DIAGRAMS")
            .orElseGet(() -> diagram.add("ownedAnnotationEntries").set("source", "GMF_DIAGRAMS"));
    views = entry.child("data").orElseGet(() -> newViews(entry, diagram.get("uid"), resultFile));
  }

  private static XmiElement newViews(XmiElement entry, String uid, String resultFile) {
    // GMF keeps a diagram's zoom under this id alone, in one folder for the whole workspace.
    String id = uid + "." + Integer.toHexString(resultFile.hashCode()) + ".view";
    XmiElement views = entry.add("data", "notation:Diagram").set("xmi:id", id);
    views.set("type", "Sirius").set("element", uid).set("measurementUnit", "Pixel");
    views.add("styles", "notation:DiagramStyle");
    return views;
  }

  /** Maps an element to where the user has dragged it, and any other to the point given with it. */
  BiFunction<EObject, Point, Point> dragged() {
    Map<String, Point> byUid = new HashMap<>();
    for (XmiElement view : views.children("children")) {
      String home = view.child("styles", "name", HOME).map(s -> s.get("stringValue")).orElse("");
      if (!home.isEmpty()) {
        view.child("layoutConstraint")
            .filter(bounds -> !corner(number(bounds, "x"), number(bounds, "y")).equals(home))
            .ifPresent(bounds -> byUid.put(view.get("element"), center(bounds)));
      }
    }
    return (element, home) -> byUid.getOrDefault(uid(element), home);
  }

  /** Replaces all nodes and edges. The user's notes, layers and filters stay. */
  void draw(DiagramGeometry geometry) {
    diagram.children("ownedDiagramElements").forEach(XmiElement::remove);
    views.children("children").stream()
        .filter(v -> v.get("type").equals(NODE))
        .forEach(XmiElement::remove);
    views.children("edges").stream()
        .filter(v -> v.get("type").equals(EDGE))
        .forEach(XmiElement::remove);
    Map<EObject, XmiElement> nodes = new HashMap<>();
    for (Shape shape : geometry.shapes()) {
      XmiElement node =
          addElement("DNode", shape.target(), geometry.label(shape.target()).isEmpty());
      nodes.put(shape.target(), node);
      node.refer("actualMapping", "mapping:NodeMapping", shape.mapping().href("nodeMappings"));
      addView(shape, geometry.label(shape.target()));
    }
    for (Edge edge : geometry.edges()) {
      addElement(
              "DEdge",
              edge.target(),
              !edge.text().isEmpty() && geometry.label(edge.target()).isEmpty())
          .set("sourceNode", uid(edge.from()))
          .set("targetNode", uid(edge.to()))
          // A viewpoint can give tooltips to nodes only, but Sirius shows one stored for an edge.
          .set("tooltipText", edge.tip())
          .refer("actualMapping", "mapping:EdgeMapping", edge.mapping().href("edgeMappings"));
      append(Objects.requireNonNull(nodes.get(edge.from())), "outgoingEdges", uid(edge.target()));
      append(Objects.requireNonNull(nodes.get(edge.to())), "incomingEdges", uid(edge.target()));
      addView(edge, geometry.label(edge.target()));
    }
    dropLooseAttachments();
  }

  /** A label without room is hidden as by Sirius's own Hide Label, so the user can show it. */
  private XmiElement addElement(String type, EObject target, boolean hideLabel) {
    String href = resultFile + "#" + ResultFile.fragment(target);
    XmiElement element =
        diagram.add("ownedDiagramElements", "diagram:" + type).set("uid", uid(target));
    if (hideLabel) {
      element.add("graphicalFilters", "diagram:HideLabelFilter").set("uid", uid(target) + ".hide");
    }
    return element.refer("target", "result:" + target.eClass().getName(), href);
  }

  private XmiElement addView(String tag, String eClass, String type, EObject target) {
    XmiElement view = views.add(tag, eClass).set("xmi:id", viewId(target));
    return view.set("type", type).set("element", uid(target));
  }

  private void addView(Shape shape, Optional<Bounds> label) {
    Bounds box = shape.box();
    Bounds home = box.at(shape.home());
    XmiElement view = addView("children", "notation:Node", NODE, shape.target());
    Bounds name = label.orElse(box);
    addLabel(view, NODE_LABEL, name.left() - box.left(), name.top() - box.top());
    view.add("styles", "notation:ShapeStyle");
    view.add("styles", "notation:StringValueStyle")
        .set("name", HOME)
        .set("stringValue", corner(home.left(), home.top()));
    view.add("layoutConstraint", "notation:Bounds")
        .set("x", Math.round(box.left()))
        .set("y", Math.round(box.top()))
        .set("width", Math.round(box.width()))
        .set("height", Math.round(box.height()));
  }

  private void addView(Edge edge, Optional<Bounds> label) {
    XmiElement view = addView("edges", "notation:Edge", EDGE, edge.target());
    view.set("source", viewId(edge.from())).set("target", viewId(edge.to()));
    if (diagram.child("activatedLayers", "href", edge.mapping().layer()).isEmpty()) {
      // An open editor adds an edge only when this changes.
      view.set("visible", false);
    }
    LineSegment middle = edge.course().middle();
    Point offset =
        label.map(box -> middle.offsetOf(box.center())).orElse(new Point(middle.length() / 2, 0));
    addLabel(view, MIDDLE_LABEL, offset.x() - middle.length() / 2, offset.y());
    END_LABELS.forEach(type -> addLabel(view, type, 0, 0));
    view.add("styles", "notation:ConnectorStyle");
    view.add("styles", "notation:FontStyle");
    List<Point> points = edge.course().points();
    Point start = points.get(0);
    Point end = points.get(points.size() - 1);
    view.add("bendpoints", "notation:RelativeBendpoints")
        .set(
            "points",
            points.stream()
                .map(point -> "[" + offset(start, point) + ", " + offset(end, point) + "]")
                .collect(joining("$")));
    view.add("sourceAnchor", "notation:IdentityAnchor")
        .set("id", anchor(edge.course().line().from(), start));
    view.add("targetAnchor", "notation:IdentityAnchor")
        .set("id", anchor(edge.course().line().to(), end));
  }

  private static void addLabel(XmiElement view, String type, double x, double y) {
    XmiElement label = view.add("children", "notation:Node").set("type", type);
    label
        .add("layoutConstraint", "notation:Location")
        .set("x", Math.round(x))
        .set("y", Math.round(y));
  }

  /** Drops the lines from the user's notes to things that are gone. */
  private void dropLooseAttachments() {
    Set<String> ids = new HashSet<>();
    views.children("children").forEach(view -> ids.add(view.get("xmi:id")));
    views.children("edges").forEach(view -> ids.add(view.get("xmi:id")));
    views.children("edges").stream()
        .filter(view -> !ids.contains(view.get("source")) || !ids.contains(view.get("target")))
        .forEach(XmiElement::remove);
  }

  private String uid(EObject target) {
    String fragment = ResultFile.fragment(target);
    if (fragment.startsWith("/")) {
      // A path, hop or bundle is numbered within its demand or area, whose own number may change
      // with a run.
      fragment = fragment.replaceFirst("^//@(demands|areas)\\.\\d+", "").replaceAll("[/@]", "");
    }
    return diagram.get("uid") + ".." + fragment;
  }

  private String viewId(EObject target) {
    return uid(target) + ".view";
  }

  private static void append(XmiElement element, String list, String id) {
    element.set(list, (element.get(list) + " " + id).strip());
  }

  private static String offset(Point from, Point to) {
    return Math.round(to.x() - from.x()) + ", " + Math.round(to.y() - from.y());
  }

  /** A point within a node, in shares of its width and height. */
  private static String anchor(Point center, Point point) {
    return "(" + share(point.x() - center.x()) + "," + share(point.y() - center.y()) + ")";
  }

  private static double share(double offset) {
    return Math.round(500 + 1000 * offset / DiagramGeometry.NODE_SIZE) / 1000.0;
  }

  private static String corner(double x, double y) {
    return Math.round(x) + "," + Math.round(y);
  }

  private static Point center(XmiElement bounds) {
    return new Point(
        number(bounds, "x") + number(bounds, "width") / 2.0,
        number(bounds, "y") + number(bounds, "height") / 2.0);
  }

  /** EMF leaves out an attribute that is 0. */
  private static int number(XmiElement element, String attribute) {
    String text = element.get(attribute);
    return text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : 0;
  }
}
