package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Nudges apart nodes that would hide each other, and leaves all others where they are. */
final class Spacing {

  private static final int ROUNDS = 100;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Spacing() {}

  /** The same points, moved until no two circles around them overlap or the rounds run out. */
  static List<Point> spread(List<Point> points, IntToDoubleFunction radius) {
    double widest = IntStream.range(0, points.size()).mapToDouble(radius).max().orElse(0);
    List<Point> moved = new ArrayList<>(points);
    boolean crowded = true;
    for (int round = 0; round < ROUNDS && crowded; round++) {
      crowded = false;
      int[] byX = sortedByX(moved);
      for (int i = 0; i < byX.length; i++) {
        double reach = moved.get(byX[i]).x() + 2 * widest;
        for (int j = i + 1; j < byX.length && moved.get(byX[j]).x() < reach; j++) {
          double gap = radius.applyAsDouble(byX[i]) + radius.applyAsDouble(byX[j]);
          crowded |= separate(moved, byX[i], byX[j], gap);
        }
      }
    }
    return moved;
  }

  /** The median distance from a point to the nearest one elsewhere; 0 if there is none. */
  static double typicalGap(List<Point> points) {
    List<Point> places = points.stream().distinct().toList();
    if (places.size() < 2) {
      return 0;
    }
    double[] gaps = places.stream().mapToDouble(place -> nearest(place, places)).sorted().toArray();
    return gaps[gaps.length / 2];
  }

  private static double nearest(Point place, List<Point> places) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Point other : places) {
      if (Math.abs(other.x() - place.x()) < nearest && !other.equals(place)) {
        nearest = Math.min(nearest, place.distanceTo(other));
      }
    }
    return nearest;
  }

  private static int[] sortedByX(List<Point> points) {
    return IntStream.range(0, points.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> points.get(i).x()))
        .mapToInt(i -> i)
        .toArray();
  }

  private static boolean separate(List<Point> points, int first, int second, double gap) {
    Point a = points.get(first);
    Point b = points.get(second);
    double distance = a.distanceTo(b);
    if (distance >= gap) {
      return false;
    }
    double angle = distance > 0 ? a.angleTo(b) : second * GOLDEN_ANGLE;
    double push = (1.1 * gap - distance) / 2;
    double dx = push * StrictMath.cos(angle);
    double dy = push * StrictMath.sin(angle);
    points.set(first, new Point(a.x() - dx, a.y() - dy));
    points.set(second, new Point(b.x() + dx, b.y() + dy));
    return true;
  }
}
