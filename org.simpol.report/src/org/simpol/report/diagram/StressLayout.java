package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places the nodes that have no position, so that distances in the picture follow distances in the
 * graph. Nodes that have a position keep it.
 *
 * <p>Stress is minimized by stochastic gradient descent (Zheng, Pawar and Goodman, "Graph Drawing
 * by Stochastic Gradient Descent"). In a large network each node is held against its neighbours and
 * a few pivots rather than against all others, so time and memory grow linearly. The seed is fixed:
 * the same graph gives the same picture.
 */
final class StressLayout {

  private static final int ALL_PAIRS_UP_TO = 500;
  private static final int PIVOTS = 150;
  private static final int EPOCHS = 30;
  private static final double LAST_STEP = 0.02;

  private record Pivot(int node, double[] distances) {}

  private record Reached(int node, double distance) {}

  private final int[][] neighbours;
  private final List<@Nullable Point> pinned;
  private final double unit;
  private final double[] xs;
  private final double[] ys;
  private final Random random = new Random(1);

  private StressLayout(int[][] neighbours, List<@Nullable Point> pinned) {
    this.neighbours = neighbours;
    this.pinned = pinned;
    unit = typicalLength(neighbours, pinned);
    xs = new double[neighbours.length];
    ys = new double[neighbours.length];
  }

  /** A position for each node: the pinned one where there is one. */
  static List<Point> complete(int[][] neighbours, List<@Nullable Point> pinned) {
    return new StressLayout(neighbours, pinned).run();
  }

  private List<Point> run() {
    List<Integer> free = new ArrayList<>();
    for (int node = 0; node < xs.length; node++) {
      Point pin = pinned.get(node);
      xs[node] = pin == null ? random.nextDouble() * unit : pin.x();
      ys[node] = pin == null ? random.nextDouble() * unit : pin.y();
      if (pin == null) {
        free.add(node);
      }
    }
    if (!free.isEmpty()) {
      descend(free);
    }
    return IntStream.range(0, xs.length).mapToObj(node -> new Point(xs[node], ys[node])).toList();
  }

  private void descend(List<Integer> free) {
    List<Pivot> pivots = pivots();
    double diameter = Math.max(unit, Arrays.stream(pivots.get(0).distances()).max().orElse(unit));
    double first = diameter * diameter;
    double last = LAST_STEP * unit * unit;
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      double step = first * StrictMath.pow(last / first, epoch / (EPOCHS - 1.0));
      Collections.shuffle(free, random);
      Collections.shuffle(pivots, random);
      for (int node : free) {
        int start = random.nextInt(pivots.size());
        for (int i = 0; i < pivots.size(); i++) {
          Pivot pivot = pivots.get((start + i) % pivots.size());
          pull(node, pivot.node(), pivot.distances()[node], step);
        }
        if (pivots.size() < xs.length) {
          for (int neighbour : neighbours[node]) {
            pull(node, neighbour, unit, step);
          }
        }
      }
    }
  }

  /** Moves {@code node} part of the way to the {@code wanted} distance from {@code anchor}. */
  private void pull(int node, int anchor, double wanted, double step) {
    double dx = xs[node] - xs[anchor];
    double dy = ys[node] - ys[anchor];
    double distance = Math.sqrt(dx * dx + dy * dy);
    if (distance > 0 && wanted > 0) {
      double share = Math.min(0.5, step / (wanted * wanted)) * (distance - wanted) / distance;
      xs[node] -= share * dx;
      ys[node] -= share * dy;
    }
  }

  /** Each pivot is the node farthest from those before it, so they cover the graph evenly. */
  private List<Pivot> pivots() {
    List<Pivot> pivots = new ArrayList<>();
    double[] nearest = new double[xs.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double widest = unit;
    int next = 0;
    while (pivots.size() < (xs.length <= ALL_PAIRS_UP_TO ? xs.length : PIVOTS)) {
      double[] distances = distancesFrom(next);
      pivots.add(new Pivot(next, distances));
      for (int node = 0; node < nearest.length; node++) {
        nearest[node] = Math.min(nearest[node], distances[node]);
        widest = Double.isFinite(distances[node]) ? Math.max(widest, distances[node]) : widest;
      }
      for (int node = 0; node < nearest.length; node++) {
        next = nearest[node] > nearest[next] ? node : next;
      }
    }
    double betweenComponents = 0.6 * widest + unit;
    for (Pivot pivot : pivots) {
      double[] distances = pivot.distances();
      Arrays.setAll(
          distances, i -> Double.isFinite(distances[i]) ? distances[i] : betweenComponents);
    }
    return pivots;
  }

  private double[] distancesFrom(int source) {
    double[] distances = new double[xs.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    queue.add(new Reached(source, 0));
    while (!queue.isEmpty()) {
      Reached reached = queue.remove();
      if (reached.distance() > distances[reached.node()]) {
        continue;
      }
      Point from = pinned.get(reached.node());
      for (int neighbour : neighbours[reached.node()]) {
        Point to = pinned.get(neighbour);
        double distance =
            reached.distance() + (from == null || to == null ? unit : from.distanceTo(to));
        if (distance < distances[neighbour]) {
          distances[neighbour] = distance;
          queue.add(new Reached(neighbour, distance));
        }
      }
    }
    return distances;
  }

  /** The length of a link with a free end: that of the median pinned link, where there is one. */
  private static double typicalLength(int[][] neighbours, List<@Nullable Point> pinned) {
    List<Double> lengths = new ArrayList<>();
    List<Point> known = new ArrayList<>();
    for (int node = 0; node < neighbours.length; node++) {
      Point from = pinned.get(node);
      if (from != null) {
        known.add(from);
        for (int neighbour : neighbours[node]) {
          Point to = pinned.get(neighbour);
          if (to != null && from.distanceTo(to) > 0) {
            lengths.add(from.distanceTo(to));
          }
        }
      }
    }
    if (!lengths.isEmpty()) {
      Collections.sort(lengths);
      return lengths.get(lengths.size() / 2);
    }
    double extent = Bounds.of(known).longerSide();
    return extent > 0 ? extent / Math.sqrt(neighbours.length) : 1;
  }
}
