package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.simpol.report.Chart;
import org.simpol.report.text.Figures;

/** Where a chart has its ticks and points in a rectangle. */
public final class ChartLayout {
  private static final double PIXELS_PER_TICK_ACROSS = 110;
  private static final double PIXELS_PER_TIME = 170;
  private static final double PIXELS_PER_TICK_UP = 45;
  private static final double PIXELS_PER_DATE = 100;
  private static final double REACH = 2;
  private static final Pattern TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(.\\d\\d)?.*");

  /** A round value on an axis, and its x or y. */
  public record Tick(double at, String label) {}

  private final Chart chart;
  private final boolean overTime;
  private final Scale across;
  private final Scale up;

  public ChartLayout(Chart chart, Bounds plot) {
    this.chart = chart;
    overTime = chart.style() == Chart.Style.OVER_TIME;
    DoubleStream heights =
        chart.lines().stream().flatMapToDouble(line -> points().mapToDouble(line.y()));
    across =
        overTime
            ? new Scale(0, Math.max(1, chart.size() - 1), 1, plot.left(), plot.width())
            : Scale.round(
                points().mapToDouble(chart.x()),
                chart.across().finest(),
                plot.width() / PIXELS_PER_TICK_ACROSS,
                plot.left(),
                plot.width());
    up =
        Scale.round(
            overTime ? DoubleStream.concat(DoubleStream.of(0), heights) : heights,
            chart.up().finest(),
            plot.height() / PIXELS_PER_TICK_UP,
            plot.top() + plot.height(),
            -plot.height());
  }

  /** The colour of a chart's line with this index. */
  public static Rgb color(int line) {
    return PathPalette.color(line);
  }

  /** Round values; over time the starts of days or of hours, or else evenly spaced points. */
  public List<Tick> ticksAcross() {
    if (!overTime) {
      return across.ticks(chart.across());
    }
    List<Integer> days = starts("$1");
    if (days.size() > 2) {
      return spaced(days, PIXELS_PER_DATE, point -> part(point, "$1"));
    }
    List<Integer> hours = starts("$1$2");
    return spaced(
        hours.size() > 2 ? hours : points().boxed().toList(), PIXELS_PER_TIME, chart.label());
  }

  /** The points at which a part of the time changes; none unless all labels are times. */
  private List<Integer> starts(String part) {
    if (!points().mapToObj(chart.label()).allMatch(TIME.asMatchPredicate())) {
      return List.of();
    }
    return points()
        .filter(point -> point == 0 || !part(point, part).equals(part(point - 1, part)))
        .boxed()
        .toList();
  }

  private String part(int point, String part) {
    return TIME.matcher(chart.label().apply(point)).replaceFirst(part);
  }

  private List<Tick> spaced(List<Integer> points, double pixels, IntFunction<String> label) {
    List<Tick> ticks = new ArrayList<>();
    double free = Double.NEGATIVE_INFINITY;
    for (int point : points) {
      if (x(point) >= free) {
        ticks.add(new Tick(x(point), label.apply(point)));
        free = x(point) + pixels;
      }
    }
    return ticks;
  }

  /** A line's value at a point, in words. Over time it is a share, to a tenth of a percent. */
  public String value(Chart.Line line, int point) {
    double value = line.y().applyAsDouble(point);
    return overTime ? Figures.percent(value) : chart.up().format().apply(value);
  }

  public List<Tick> ticksUp() {
    return up.ticks(chart.up());
  }

  public Point place(Chart.Line line, int point) {
    return new Point(x(point), up.place(line.y().applyAsDouble(point)));
  }

  /** The corners of a line: its points, and for steps also where each value ends. */
  public List<Point> corners(Chart.Line line) {
    List<Point> corners = new ArrayList<>();
    for (int point = 0; point < chart.size(); point++) {
      if (point > 0 && !overTime) {
        corners.add(new Point(x(point), place(line, point - 1).y()));
      }
      corners.add(place(line, point));
    }
    return corners;
  }

  /**
   * The point whose x is nearest. A spike is narrower than a pixel, so of those in reach it wins.
   */
  public int nearest(double x) {
    Chart.Line first = chart.lines().get(0);
    return points()
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(i -> Math.max(REACH, Math.abs(x(i) - x)))
                .thenComparingDouble(i -> place(first, i).y()))
        .orElse(0);
  }

  private double x(int point) {
    return across.place(overTime ? point : chart.x().applyAsDouble(point));
  }

  private IntStream points() {
    return IntStream.range(0, chart.size());
  }

  /** From {@code first} to {@code last} times {@code step}, laid over a length. */
  private record Scale(long first, long last, double step, double start, double length) {
    /** About so many ticks, 1, 2 or 5 times a power of ten apart. */
    static Scale round(
        DoubleStream values, double finest, double ticks, double start, double length) {
      DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
      double rough = Math.max(finest, (range.getMax() - range.getMin()) / Math.max(1, ticks));
      double power = Math.pow(10, Math.floor(Math.log10(rough) + 1e-9));
      double ratio = rough / power - 1e-6;
      double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
      // A little room at both ends keeps the points off the frame.
      long first = Math.max(0, (long) Math.floor(range.getMin() / step - 0.1));
      long last = (long) Math.ceil(range.getMax() / step + 0.1);
      return new Scale(first, last, step, start, length);
    }

    double place(double value) {
      return start + length * (value / step - first) / (last - first);
    }

    List<Tick> ticks(Chart.Axis axis) {
      return LongStream.rangeClosed(first, last)
          .mapToObj(tick -> new Tick(place(tick * step), axis.format().apply(tick * step)))
          .toList();
    }
  }
}
