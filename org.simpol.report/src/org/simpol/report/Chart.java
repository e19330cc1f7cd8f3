package org.simpol.report;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Lines over the same places on the horizontal axis. The first line is the result's own, and the
 * others are there to compare it with.
 *
 * @param size the number of points of each line
 * @param x the place of each point, rising
 * @param label a few words for a point, such as "α 1.05" or its time
 * @param subject what picking a point shows
 */
public record Chart(
    String title,
    Style style,
    Axis across,
    Axis up,
    int size,
    IntToDoubleFunction x,
    List<Line> lines,
    IntFunction<String> label,
    IntFunction<Subject> subject) {

  /** How the points are joined. */
  public enum Style {
    /** A few marked points. A value holds until the next point. */
    STEPS,
    /** Up to thousands of unmarked points at x = 0, 1, 2…, on an upright axis that starts at 0. */
    OVER_TIME
  }

  /**
   * What an axis measures.
   *
   * @param finest the least distance between two ticks
   * @param format words the value of a tick
   */
  public record Axis(String title, double finest, DoubleFunction<String> format) {}

  /** A name for the legend, and the height of each point. */
  public record Line(String name, IntToDoubleFunction y) {}
}
