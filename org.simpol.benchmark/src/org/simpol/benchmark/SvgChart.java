package org.simpol.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A line chart in SVG, with both axes from zero. Its texts must need no escaping. */
final class SvgChart {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 350;
  private static final int LEFT = 56;
  private static final int TOP = 32;
  private static final int PLOT_WIDTH = 360;
  private static final int PLOT_HEIGHT = 210;
  private static final List<String> COLOURS = List.of("#d55e00", "#0072b2", "#009e73");

  private final String title;
  private final String across;
  private final String up;
  private final Map<String, Line> lines = new LinkedHashMap<>();

  SvgChart(String title, String across, String up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** Adds a point to the line of this name, whose look its first point sets. */
  void add(String name, int colour, boolean dashed, double x, double y) {
    lines
        .computeIfAbsent(name, unused -> new Line(COLOURS.get(colour), dashed, new ArrayList<>()))
        .points
        .add(new Point(x, y));
  }

  /** Some charts, two in a row. */
  static String sheet(List<SvgChart> charts) {
    StringBuilder svg = new StringBuilder();
    append(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
            + " font-size='12'>",
        2 * WIDTH,
        (charts.size() + 1) / 2 * HEIGHT);
    append(svg, "%s", "<rect width='100%' height='100%' fill='white'/>");
    for (int i = 0; i < charts.size(); i++) {
      append(svg, "<g transform='translate(%d %d)'>", i % 2 * WIDTH + LEFT, i / 2 * HEIGHT + TOP);
      charts.get(i).draw(svg);
      append(svg, "</g>");
    }
    return svg.append("</svg>\n").toString();
  }

  private void draw(StringBuilder svg) {
    Axis x = axis(Point::x);
    Axis y = axis(Point::y);
    append(svg, "<text y='-12' font-weight='bold'>%s</text>", title);
    for (int tick = 0; tick <= x.ticks; tick++) {
      append(
          svg,
          "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
          PLOT_WIDTH * tick / x.ticks,
          PLOT_HEIGHT + 16,
          x.label(tick));
    }
    for (int tick = 0; tick <= y.ticks; tick++) {
      int height = PLOT_HEIGHT - PLOT_HEIGHT * tick / y.ticks;
      append(svg, "<path d='M0 %d h%d' stroke='#ddd'/>", height, PLOT_WIDTH);
      append(svg, "<text x='-6' y='%d' text-anchor='end'>%s</text>", height + 4, y.label(tick));
    }
    append(
        svg,
        "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
        PLOT_WIDTH / 2,
        PLOT_HEIGHT + 33,
        across);
    append(
        svg,
        "<text transform='rotate(-90)' x='%d' y='-36' text-anchor='middle'"
            + " font-size='11'>%s</text>",
        -PLOT_HEIGHT / 2,
        up);
    int rows = (lines.size() + 1) / 2;
    int place = 0;
    for (Map.Entry<String, Line> named : lines.entrySet()) {
      Line line = named.getValue();
      String points =
          line.points.stream()
              .map(
                  point ->
                      x.place(point.x, PLOT_WIDTH)
                          + ","
                          + (PLOT_HEIGHT - y.place(point.y, PLOT_HEIGHT)))
              .collect(Collectors.joining(" "));
      append(svg, "<polyline points='%s' %s/>", points, line.look());
      for (Point point : line.points) {
        append(
            svg,
            "<circle cx='%d' cy='%d' r='2.5' fill='%s'/>",
            x.place(point.x, PLOT_WIDTH),
            PLOT_HEIGHT - y.place(point.y, PLOT_HEIGHT),
            line.colour);
      }
      int left = place / rows * PLOT_WIDTH / 2;
      int top = PLOT_HEIGHT + 52 + place % rows * 16;
      append(svg, "<path d='M%d %d h22' %s/>", left, top - 4, line.look());
      append(svg, "<text x='%d' y='%d'>%s</text>", left + 28, top, named.getKey());
      place++;
    }
  }

  private Axis axis(ToDoubleFunction<Point> coordinate) {
    double most =
        lines.values().stream()
            .flatMap(line -> line.points.stream())
            .mapToDouble(coordinate)
            .reduce(1, Math::max);
    double power = Math.pow(10, Math.floor(Math.log10(most / 6)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(digit -> digit * power)
            .filter(size -> most / size <= 6)
            .findFirst()
            .orElseThrow();
    return new Axis(step, (int) Math.ceil(most / step));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void append(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private record Point(double x, double y) {}

  private record Line(String colour, boolean dashed, List<Point> points) {
    String look() {
      return "fill='none' stroke-width='2' stroke='"
          + colour
          + (dashed ? "' stroke-dasharray='5 3'" : "'");
    }
  }

  private record Axis(double step, int ticks) {
    long place(double value, int length) {
      return Math.round(length * value / (step * ticks));
    }

    String label(int tick) {
      return new BigDecimal(step * tick, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
  }
}
