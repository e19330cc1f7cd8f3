package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds places for labels, first come first served. No label covers another, or a node. */
public final class LabelPlacer {
  private static final int[] EIGHTHS_OF_A_TURN = {0, 1, -1, 2, -2, 3, -3, 4};
  private static final double[] ALONG_A_LINE = {0.5, 0.42, 0.58, 0.34, 0.66, 0.25, 0.75};
  private static final double MISTAKABLE = 7;

  private final List<Bounds> labels = new ArrayList<>();
  private final List<Bounds> nodes = new ArrayList<>();
  private final List<LineSegment> lines = new ArrayList<>();

  /**
   * The eight places around a point and {@code gap} away from it, the nearest to an angle first.
   */
  public static List<Bounds> around(Point point, double gap, double angle, Bounds label) {
    return IntStream.of(EIGHTHS_OF_A_TURN)
        .mapToDouble(eighths -> angle + eighths * Math.PI / 4)
        .mapToObj(
            turned ->
                label.at(
                    point.x() + toEdge(Math.cos(turned)) * (gap + label.width() / 2),
                    point.y() + toEdge(Math.sin(turned)) * (gap + label.height() / 2)))
        .toList();
  }

  /** Places {@code gap} to the right of a line, or to its left if negative; the middle first. */
  public static List<Bounds> along(LineSegment line, double gap, Bounds label) {
    double aside = gap + Math.copySign(line.breadthOf(label) / 2, gap);
    List<Bounds> places = new ArrayList<>();
    for (double share : ALONG_A_LINE) {
      places.add(label.at(line.at(share * line.length(), aside)));
    }
    return places;
  }

  public void keepClear(Bounds node) {
    nodes.add(node);
  }

  /** Keeps labels off a line, where they have another place. */
  public void avoid(LineSegment line) {
    lines.add(line);
  }

  /**
   * Takes a free place that is at least {@code room} from other labels: the first of those that
   * hide the fewest lines and cannot be taken for a neighbour's.
   */
  public Optional<Bounds> place(List<Bounds> candidates, double room) {
    return place(candidates, room, nodes);
  }

  /** Takes a free place for the name of a node, which it may come near. */
  public Optional<Bounds> placeName(List<Bounds> candidates, Bounds own) {
    return place(candidates, 0, nodes.stream().filter(node -> !node.equals(own)).toList());
  }

  private Optional<Bounds> place(List<Bounds> candidates, double room, List<Bounds> others) {
    Optional<Bounds> best =
        candidates.stream()
            .filter(box -> labels.stream().noneMatch(box.grown(room)::overlaps))
            .filter(box -> nodes.stream().noneMatch(box::overlaps))
            .min(Comparator.comparingLong(box -> drawbacks(box, others)));
    best.ifPresent(labels::add);
    return best;
  }

  /** Whether no line runs through a label. */
  public boolean isLegible(Bounds label) {
    return crossings(label) == 0;
  }

  private long drawbacks(Bounds box, List<Bounds> others) {
    return 2 * others.stream().filter(box.grown(MISTAKABLE)::overlaps).count() + crossings(box);
  }

  /** The rim of a label has no letters, so a line that only grazes it does not count. */
  private long crossings(Bounds box) {
    Bounds letters = box.grown(-3);
    return lines.stream().filter(line -> line.crosses(letters)).count();
  }

  /** Stretches a sine or cosine so that a direction ends on a square instead of a circle. */
  private static double toEdge(double component) {
    return Math.max(-1, Math.min(1, 1.6 * component));
  }
}
