package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simpol.solver.Channel;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/**
 * One way to draw a network: which places there are, and where. Positions are in pixels from the
 * top left corner, at a size that leaves room for labels.
 */
public final class MapView {
  /** What a view shows. */
  public enum Kind {
    /** Every node. */
    WHOLE,
    /** The sites, and on their own the ends of the bottleneck. */
    SITES,
    /** The nodes of one site, with the sites next to it around them. */
    SITE,
    /** The bottleneck, the fullest links and their surroundings. */
    EXCERPT
  }

  /** A place that has no position yet. Links between two places outside are not drawn. */
  record Group(String name, String label, boolean isSite, List<Node> nodes, boolean outside) {
    static Group of(Node node) {
      return new Group(node.name(), node.name(), false, List.of(node), false);
    }
  }

  private final Kind kind;
  private final String title;
  private final List<Group> groups;
  private final List<MapPlace> places = new ArrayList<>();
  private final List<MapPlace> byImportance;
  private final Map<String, MapPlace> byNode = new HashMap<>();
  private final Bounds bounds;

  MapView(Kind kind, String title, List<Group> groups, List<Point> points, int[][] neighbours) {
    this.kind = kind;
    this.title = title;
    this.groups = groups;
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      double side = widestGap(points, i, neighbours[i]);
      MapPlace place =
          new MapPlace(
              i, group.name(), group.label(), group.isSite(), group.nodes(), points.get(i), side);
      places.add(place);
      group.nodes().forEach(node -> byNode.put(node.name(), place));
    }
    bounds = Bounds.of(points);
    byImportance =
        places.stream()
            .sorted(Comparator.comparingInt(place -> -neighbours[place.index()].length))
            .toList();
  }

  public Kind kind() {
    return kind;
  }

  /** The name of the open site, or a few words on the kind of view. */
  public String title() {
    return title;
  }

  public List<MapPlace> places() {
    return places;
  }

  /** The order in which places get a label where room is short: best connected first. */
  public List<MapPlace> placesByImportance() {
    return byImportance;
  }

  /** The rectangle around the centres of all places. It starts at the origin. */
  public Bounds bounds() {
    return bounds;
  }

  /** Where the node of this name is drawn, if at all. */
  public Optional<MapPlace> place(Node node) {
    return Optional.ofNullable(byNode.get(node.name()));
  }

  /** Whether each of these nodes has a place to itself. */
  public boolean tellsApart(List<Node> nodes) {
    return nodes.stream().allMatch(node -> place(node).filter(it -> !it.isSite()).isPresent());
  }

  /** Whether a place is only there as a neighbour of the open site. */
  public boolean isOutside(MapPlace place) {
    return groups.get(place.index()).outside();
  }

  /** The lines for the links of a network with these nodes. */
  public List<LinkBundle> bundles(Problem problem) {
    Bundling bundling = new Bundling();
    for (Channel channel : problem.channels()) {
      MapPlace from = byNode.get(channel.from().name());
      MapPlace to = byNode.get(channel.to().name());
      if (from != null
          && to != null
          && !channel.from().equals(channel.to())
          && !(isOutside(from) && isOutside(to))) {
        bundling.add(channel, from, to);
      }
    }
    return bundling.bundles();
  }

  private static double widestGap(List<Point> points, int place, int[] neighbours) {
    Point at = points.get(place);
    double[] angles =
        IntStream.of(neighbours).mapToDouble(other -> at.angleTo(points.get(other))).toArray();
    Arrays.sort(angles);
    double middle = -Math.PI / 2;
    double widest = 0;
    for (int i = 0; i < angles.length; i++) {
      double gap = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
      if (gap > widest) {
        widest = gap;
        middle = angles[i] + gap / 2;
      }
    }
    return middle;
  }
}
