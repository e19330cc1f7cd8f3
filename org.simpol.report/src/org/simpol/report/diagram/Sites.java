package org.simpol.report.diagram;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.report.diagram.MapView.Group;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/** A network by its sites: all of them on one map, and a map of each. */
final class Sites {
  private static final double ROUTER_PITCH = 75;
  private static final double SMALLEST_RING = 130;
  private static final double BETWEEN_RINGS = 190;
  private static final double OVAL = 1.5;
  private static final double ROOM_APART = 1.8;
  private static final int SHORTEST_PREFIX = 8;

  private final Problem problem;

  /** The sites with several nodes, and each other node by itself. */
  private final List<Group> groups;

  private final int[] groupOf;
  private final int[][] nodeNeighbours;
  private final List<Point> centers;

  /** {@code earlier} lends its positions if it has the same sites. */
  Sites(Problem problem, int[][] nodeNeighbours, @Nullable Sites earlier) {
    this.problem = problem;
    this.nodeNeighbours = nodeNeighbours;
    groups = groups(problem);
    groupOf = new int[problem.nodes().size()];
    for (int group = 0; group < groups.size(); group++) {
      for (Node node : groups.get(group).nodes()) {
        groupOf[node.index()] = group;
      }
    }
    if (names().isEmpty()) {
      centers = List.of();
    } else if (earlier != null && earlier.groups.equals(groups)) {
      centers = earlier.centers;
    } else {
      centers = Arrangement.even(Arrangement.neighbours(problem, groups), geography());
    }
  }

  /** The sites that have several nodes. */
  List<String> names() {
    return groups.stream().filter(Group::isSite).map(Group::name).toList();
  }

  /** The number of places on the map of all sites. */
  int places() {
    return groups.size();
  }

  /** The site of a node, if it has several nodes. */
  Optional<String> of(Node node) {
    return Optional.of(groups.get(groupOf[node.index()])).filter(Group::isSite).map(Group::name);
  }

  /** All sites, with some nodes taken out of theirs and given room. */
  MapView overview(Collection<Node> apart) {
    List<Group> shown = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    for (Node node : apart) {
      shown.add(Group.of(node));
      points.add(center(node.index()).towards(pull(node), 0.35));
    }
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      List<Node> rest = group.nodes().stream().filter(node -> !apart.contains(node)).toList();
      if (!rest.isEmpty()) {
        shown.add(new Group(group.name(), group.label(), group.isSite(), rest, false));
        points.add(centers.get(i));
      }
    }
    // The map grows by what they need, or they would push the sites out of their order.
    double growth = Math.sqrt(1 + ROOM_APART * apart.size() / groups.size());
    List<Point> spread =
        Spacing.spread(
            Arrangement.moved(points, growth),
            i -> Arrangement.CELL * (i < apart.size() ? 0.45 : 0.32));
    return view(MapView.Kind.SITES, "Sites", shown, spread);
  }

  /**
   * The nodes of a site on a ring, each on the side to which its links lead; its neighbours too.
   */
  Optional<MapView> site(String name) {
    return groups.stream()
        .filter(group -> group.isSite() && group.name().equals(name))
        .findFirst()
        .map(this::opened);
  }

  private MapView opened(Group site) {
    int own = groupOf[site.nodes().get(0).index()];
    Point center = centers.get(own);
    int prefix = commonPrefix(site.nodes());
    List<Group> shown = new ArrayList<>();
    List<Double> bearings = new ArrayList<>();
    for (Node node : site.nodes().stream().sorted(comparingDouble(this::bearing)).toList()) {
      String label = prefix == 0 ? node.name() : "…" + node.name().substring(prefix);
      shown.add(new Group(node.name(), label, false, List.of(node), false));
      bearings.add(bearing(node));
    }
    double radius = Math.max(SMALLEST_RING, shown.size() * ROUTER_PITCH / (Math.PI * (1 + OVAL)));
    List<Point> points = new ArrayList<>(ring(bearings, radius));
    List<Integer> next =
        site.nodes().stream()
            .flatMap(node -> IntStream.of(nodeNeighbours[node.index()]).mapToObj(i -> groupOf[i]))
            .filter(group -> group != own)
            .distinct()
            .sorted(comparingDouble(group -> center.angleTo(centers.get(group))))
            .toList();
    for (Group group : next.stream().map(groups::get).toList()) {
      shown.add(new Group(group.name(), group.label(), group.isSite(), group.nodes(), true));
    }
    points.addAll(
        ring(
            next.stream().map(group -> center.angleTo(centers.get(group))).toList(),
            radius + BETWEEN_RINGS));
    return view(MapView.Kind.SITE, site.name(), shown, points);
  }

  /** Evenly spaced points on an oval, turned to lie as near as they can to some rising angles. */
  private static List<Point> ring(List<Double> angles, double radius) {
    double step = 2 * Math.PI / angles.size();
    double turn =
        IntStream.range(0, angles.size())
            .mapToDouble(i -> angles.get(i) - i * step)
            .average()
            .orElse(0);
    return IntStream.range(0, angles.size())
        .mapToDouble(i -> turn + i * step)
        .mapToObj(a -> new Point(OVAL * radius * StrictMath.cos(a), radius * StrictMath.sin(a)))
        .toList();
  }

  private MapView view(MapView.Kind kind, String title, List<Group> shown, List<Point> points) {
    return new MapView(
        kind, title, shown, Arrangement.moved(points, 1), Arrangement.neighbours(problem, shown));
  }

  private Point center(int node) {
    return centers.get(groupOf[node]);
  }

  /** The middle of the sites to which a node's links lead. */
  private Point pull(Node node) {
    return Point.mean(
        IntStream.concat(IntStream.of(node.index()), IntStream.of(nodeNeighbours[node.index()]))
            .mapToObj(this::center)
            .toList());
  }

  /** The side of its site on which a node belongs. One without links to others follows its own. */
  private double bearing(Node node) {
    List<Point> pulls =
        IntStream.of(nodeNeighbours[node.index()])
            .filter(other -> groupOf[other] == groupOf[node.index()])
            .mapToObj(other -> pull(problem.nodes().get(other)))
            .toList();
    Point target = pulls.isEmpty() ? pull(node) : pull(node).towards(Point.mean(pulls), 0.1);
    return center(node.index()).angleTo(target);
  }

  private List<@Nullable Point> geography() {
    List<@Nullable Point> ofNodes = Geography.positions(problem.nodes());
    List<@Nullable Point> pinned = new ArrayList<>();
    for (Group group : groups) {
      List<Point> known =
          group.nodes().stream().map(n -> ofNodes.get(n.index())).filter(Objects::nonNull).toList();
      pinned.add(known.isEmpty() ? null : Point.mean(known));
    }
    return pinned;
  }

  private static List<Group> groups(Problem problem) {
    Map<Object, List<Node>> members = new LinkedHashMap<>();
    for (Node node : problem.nodes()) {
      Object key = problem.site(node).<Object>map(name -> name).orElse(node);
      members.computeIfAbsent(key, absent -> new ArrayList<>()).add(node);
    }
    List<Group> groups = new ArrayList<>();
    for (List<Node> nodes : members.values()) {
      Node first = nodes.get(0);
      String label = problem.site(first).orElse(first.name());
      boolean several = nodes.size() > 1;
      groups.add(new Group(several ? label : first.name(), label, several, nodes, false));
    }
    return groups;
  }

  /** The length of the start that all names share, if it is long, and without a number's digits. */
  private static int commonPrefix(List<Node> nodes) {
    String first = nodes.get(0).name();
    int length = first.length();
    for (Node node : nodes) {
      while (length >= node.name().length() || !first.regionMatches(0, node.name(), 0, length)) {
        length--;
      }
    }
    while (length > 0
        && (Character.isDigit(first.charAt(length - 1))
            || Character.isHighSurrogate(first.charAt(length - 1)))) {
      length--;
    }
    return length < SHORTEST_PREFIX ? 0 : length;
  }
}
