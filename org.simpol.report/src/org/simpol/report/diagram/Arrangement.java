package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Link;
import org.simpol.solver.Problem;

/** Positions for the vertices of a graph, at a size that leaves room for labels. */
public final class Arrangement {
  private static final double SIDE_PER_ROOT_OF_NODES = 190;
  private static final double TYPICAL_GAP = 80;
  private static final double SMALLEST_GAP = 32;
  private static final double LARGEST_STRETCH = 3;
  private static final double GAP_PER_SIDE = 0.07;

  /** An even arrangement gives each vertex a square of this side, in a frame of this shape. */
  static final double CELL = 150;

  private static final double FRAME = 1.6;
  private static final Bounds SCREEN = new Bounds(0, 0, 1400, 680);

  private Arrangement() {}

  /**
   * A few routes, drawn as a graph in which a hop is about so long, unless a screen is too small.
   */
  public static List<Point> ofRoutes(int[][] neighbours, double hop) {
    List<Point> points = complete(neighbours, Collections.nCopies(neighbours.length, null));
    Bounds box = Bounds.of(points);
    double across = Math.min(hop, SCREEN.width() / box.width());
    double down = Math.min(hop, SCREEN.height() / box.height());
    List<Point> framed = points.stream().map(p -> new Point(p.x() * across, p.y() * down)).toList();
    return moved(Spacing.spread(framed, vertex -> 0.25 * hop), 1);
  }

  /** Keeps the proportions; only vertices that would hide each other are nudged apart. */
  static List<Point> faithful(int[][] neighbours, List<@Nullable Point> pinned) {
    List<Point> points = enlarged(complete(neighbours, pinned));
    // Where all fit on a screen, even the shortest link must be long enough to be seen.
    double gap =
        points.size() > Layout.LARGE
            ? SMALLEST_GAP
            : Math.max(SMALLEST_GAP, GAP_PER_SIDE * Bounds.of(points).longerSide());
    return moved(Spacing.spread(points, vertex -> gap / 2), 1);
  }

  /** Fills a screen evenly, at the cost of the proportions. */
  static List<Point> even(int[][] neighbours, List<@Nullable Point> pinned) {
    List<Point> points = complete(neighbours, pinned);
    Bounds box = Bounds.of(points);
    double width = CELL * Math.sqrt(points.size() * FRAME);
    double across = width / Math.max(box.width(), 1e-9);
    double down = width / FRAME / Math.max(box.height(), 1e-9);
    double most = Math.min(across, down) * (hasNone(pinned) ? 2 : 1.3);
    List<Point> framed =
        points.stream()
            .map(p -> new Point(p.x() * Math.min(across, most), p.y() * Math.min(down, most)))
            .toList();
    return moved(Spacing.spread(framed, vertex -> 0.36 * CELL), 1);
  }

  /** Moves the top left corner to the origin, and scales. */
  static List<Point> moved(List<Point> points, double scale) {
    Bounds box = Bounds.of(points);
    return points.stream()
        .map(point -> new Point((point.x() - box.left()) * scale, (point.y() - box.top()) * scale))
        .toList();
  }

  /** For each group, the other groups that a link joins it to. */
  static int[][] neighbours(Problem problem, List<MapView.Group> groups) {
    int[] groupOf = new int[problem.nodes().size()];
    Arrays.fill(groupOf, -1);
    List<Set<Integer>> sets = new ArrayList<>();
    for (MapView.Group group : groups) {
      group.nodes().forEach(node -> groupOf[node.index()] = sets.size());
      sets.add(new TreeSet<>());
    }
    for (Link link : problem.links()) {
      int from = groupOf[link.from().index()];
      int to = groupOf[link.to().index()];
      if (from >= 0
          && to >= 0
          && from != to
          && !(groups.get(from).outside() && groups.get(to).outside())) {
        sets.get(from).add(to);
        sets.get(to).add(from);
      }
    }
    return sets.stream().map(set -> set.stream().mapToInt(i -> i).toArray()).toArray(int[][]::new);
  }

  static boolean hasNone(List<@Nullable Point> pinned) {
    return pinned.stream().allMatch(Objects::isNull);
  }

  private static List<Point> complete(int[][] neighbours, List<@Nullable Point> pinned) {
    List<Point> points = StressLayout.complete(neighbours, pinned);
    return hasNone(pinned) ? landscape(points) : points;
  }

  /** Turns the points so that their principal axis lies flat, as screens do. */
  private static List<Point> landscape(List<Point> points) {
    Point mean = Point.mean(points);
    double covariance = 0;
    double excess = 0;
    for (Point point : points) {
      double x = point.x() - mean.x();
      double y = point.y() - mean.y();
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
}
