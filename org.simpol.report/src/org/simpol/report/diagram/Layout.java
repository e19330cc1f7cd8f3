package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/**
 * Where every picture of a network puts its nodes and links. The same network gives the same
 * layout.
 *
 * <p>Nodes stand at their coordinates, north up. Those without any are placed by {@link
 * StressLayout}, and nodes that would hide each other are nudged apart. Positions are in pixels
 * from the top left corner, at a size that leaves room for labels.
 */
public final class Layout {

  private static final double SIDE_PER_ROOT_OF_NODES = 190;
  private static final double TYPICAL_GAP = 80;
  private static final double SMALLEST_GAP = 32;
  private static final double LARGEST_STRETCH = 3;

  private final List<Point> positions;
  private final Bounds bounds;
  private final double[] lanes;
  private final double[] freeSides;
  private final List<Node> byImportance;

  private Layout(Problem problem) {
    int[][] neighbours = neighbours(problem);
    List<@Nullable Point> pinned = Geography.positions(problem.nodes());
    List<Point> points = StressLayout.complete(neighbours, pinned);
    if (pinned.stream().allMatch(Objects::isNull)) {
      points = landscape(points);
    }
    positions = moved(Spacing.spread(enlarged(points), SMALLEST_GAP), 1);
    bounds = Bounds.of(positions);
    lanes = Lanes.of(problem);
    freeSides = new double[neighbours.length];
    Arrays.setAll(freeSides, node -> widestGap(positions, node, neighbours[node]));
    byImportance =
        problem.nodes().stream()
            .sorted(Comparator.comparingInt(node -> -neighbours[node.index()].length))
            .toList();
  }

  /** Lays a network out. Not for a UI thread: thousands of nodes take seconds. */
  public static Layout of(Problem problem) {
    return new Layout(problem);
  }

  /** The centre of a node. */
  public Point position(Node node) {
    return positions.get(node.index());
  }

  /** The rectangle around the centres of all nodes. It starts at the origin. */
  public Bounds bounds() {
    return bounds;
  }

  /**
   * How far a channel runs to the right of the line between its ends, seen in its direction and
   * counted in lanes. Channels between the same two nodes are at least one lane apart.
   */
  public double lane(Channel channel) {
    return lanes[channel.index()];
  }

  /** Where a node's label crosses the fewest links: an angle, in radians clockwise from east. */
  public double freeSide(Node node) {
    return freeSides[node.index()];
  }

  /** The order in which nodes get a label where room is short: best connected first. */
  public List<Node> nodesByImportance() {
    return byImportance;
  }

  private static int[][] neighbours(Problem problem) {
    List<Set<Integer>> sets = new ArrayList<>();
    while (sets.size() < problem.nodes().size()) {
      sets.add(new TreeSet<>());
    }
    for (Link link : problem.links()) {
      sets.get(link.from().index()).add(link.to().index());
      sets.get(link.to().index()).add(link.from().index());
    }
    return sets.stream().map(set -> set.stream().mapToInt(i -> i).toArray()).toArray(int[][]::new);
  }

  private static double widestGap(List<Point> positions, int node, int[] neighbours) {
    Point at = positions.get(node);
    double[] angles =
        Arrays.stream(neighbours)
            .mapToObj(positions::get)
            .mapToDouble(other -> StrictMath.atan2(other.y() - at.y(), other.x() - at.x()))
            .sorted()
            .toArray();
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

  /** Turns the points so that their principal axis lies flat, as screens do. */
  private static List<Point> landscape(List<Point> points) {
    double meanX = points.stream().mapToDouble(Point::x).average().orElse(0);
    double meanY = points.stream().mapToDouble(Point::y).average().orElse(0);
    double covariance = 0;
    double excess = 0;
    for (Point point : points) {
      double x = point.x() - meanX;
      double y = point.y() - meanY;
      covariance += x * y;
      excess += x * x - y * y;
    }
    double angle = StrictMath.atan2(2 * covariance, excess) / 2;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return points.stream()
        .map(
            point ->
                new Point(point.x() * cos + point.y() * sin, point.y() * cos - point.x() * sin))
        .toList();
  }

  /** Scales to a size that suits the node count, and further where the nodes cluster. */
  private static List<Point> enlarged(List<Point> points) {
    double gap = Spacing.typicalGap(points);
    if (gap == 0) {
      return points;
    }
    double base =
        SIDE_PER_ROOT_OF_NODES * Math.sqrt(points.size()) / Bounds.of(points).longerSide();
    return moved(points, Math.min(Math.max(base, TYPICAL_GAP / gap), LARGEST_STRETCH * base));
  }

  /** Moves the top left corner to the origin, and scales. */
  private static List<Point> moved(List<Point> points, double scale) {
    Bounds box = Bounds.of(points);
    return points.stream()
        .map(point -> new Point((point.x() - box.left()) * scale, (point.y() - box.top()) * scale))
        .toList();
  }
}
