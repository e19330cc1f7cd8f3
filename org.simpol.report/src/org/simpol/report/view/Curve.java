package org.simpol.report.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;
import org.simpol.report.text.Figures;
import org.simpol.solver.Objective;
import org.simpol.solver.Plan;
import org.simpol.solver.Tradeoff;

/** The trade-off as a chart in a rectangle: paths upwards, the objective to the right. */
public final class Curve {
  private static final double PIXELS_PER_TICK_ACROSS = 110;
  private static final double PIXELS_PER_TICK_UP = 45;

  /** A round value on an axis, and its x or y. */
  public record Tick(double at, String label) {}

  private final Tradeoff tradeoff;
  private final boolean byBandwidth;
  private final Axis across;
  private final Axis up;

  public Curve(Tradeoff tradeoff, Bounds plot) {
    this.tradeoff = tradeoff;
    Plan first = tradeoff.points().get(0);
    byBandwidth = first.policy().objective() == Objective.BANDWIDTH;
    double finest = byBandwidth ? Math.max(first.bandwidth(), 1e-9) / 500 : 1e-4;
    across =
        axis(
            this::reached,
            finest,
            plot.width() / PIXELS_PER_TICK_ACROSS,
            plot.left(),
            plot.width());
    up =
        axis(
            Plan::pathCount,
            1,
            plot.height() / PIXELS_PER_TICK_UP,
            plot.top() + plot.height(),
            -plot.height());
  }

  /** What the horizontal axis measures. */
  public String measure() {
    return byBandwidth ? "Bandwidth" : "Congestion";
  }

  public List<Tick> ticksAcross() {
    Plan first = tradeoff.points().get(0);
    return across.ticks(
        value -> byBandwidth ? Figures.rate(first.problem(), value) : exactPercent(value));
  }

  public List<Tick> ticksUp() {
    return up.ticks(value -> Figures.count(Math.round(value)));
  }

  /** Where a point of the trade-off is. */
  public Point place(Plan point) {
    return new Point(across.place(reached(point)), up.place(point.pathCount()));
  }

  /** The corners of the line. It is a staircase: a count holds until the next point saves paths. */
  public List<Point> steps() {
    List<Point> corners = new ArrayList<>();
    for (Plan point : tradeoff.points()) {
      Point place = place(point);
      if (!corners.isEmpty()) {
        corners.add(new Point(place.x(), corners.get(corners.size() - 1).y()));
      }
      corners.add(place);
    }
    return corners;
  }

  private double reached(Plan plan) {
    return byBandwidth ? plan.bandwidth() : plan.congestion();
  }

  private static String exactPercent(double share) {
    BigDecimal percent = BigDecimal.valueOf(100 * share).setScale(2, RoundingMode.HALF_UP);
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  /** An axis with about so many ticks, 1, 2 or 5 times a power of ten apart. */
  private Axis axis(
      ToDoubleFunction<Plan> value, double finest, double ticks, double start, double length) {
    DoubleSummaryStatistics range =
        tradeoff.points().stream().mapToDouble(value).summaryStatistics();
    double rough = Math.max(finest, (range.getMax() - range.getMin()) / Math.max(1, ticks));
    double power = Math.pow(10, Math.floor(Math.log10(rough) + 1e-9));
    double ratio = rough / power - 1e-6;
    double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    // A little room at both ends keeps the points off the frame.
    long first = Math.max(0, (long) Math.floor(range.getMin() / step - 0.1));
    long last = (long) Math.ceil(range.getMax() / step + 0.1);
    return new Axis(first, last, step, start, length);
  }

  private record Axis(long first, long last, double step, double start, double length) {
    double place(double value) {
      return start + length * (value / step - first) / (last - first);
    }

    List<Tick> ticks(DoubleFunction<String> label) {
      List<Tick> ticks = new ArrayList<>();
      for (long tick = first; tick <= last; tick++) {
        ticks.add(new Tick(place(tick * step), label.apply(tick * step)));
      }
      return ticks;
    }
  }
}
