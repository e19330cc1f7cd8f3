package org.simpol.report.html;

import static java.util.Comparator.comparingDouble;
import static java.util.Map.entry;
import static org.simpol.report.html.PageData.object;
import static org.simpol.report.html.PageData.tenths;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simpol.report.Chart;
import org.simpol.report.Subject;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.ChartLayout;

/**
 * A chart for the page's script. Every point of a chart over time brings a load for each channel.
 * Where those would be too many, each run of points is drawn as its highest, so no peak is lost.
 */
final class ChartData {
  /** As in chart.js. */
  private static final Bounds PLOT = new Bounds(70, 16, 1200, 200);

  private static final int MOST_LOADS = 500_000;

  private final Chart chart;
  private final ChartLayout layout;
  private final int run;

  ChartData(Chart chart, int channels) {
    this.chart = chart;
    layout = new ChartLayout(chart, PLOT);
    long loads = (long) chart.size() * channels;
    run = chart.style() == Chart.Style.OVER_TIME ? (int) (loads / MOST_LOADS) + 1 : 1;
  }

  /** The lines and their upright axis. A link's history needs no more: it has the same times. */
  Map<String, Object> lines() {
    List<Object> lines = new ArrayList<>();
    for (Chart.Line line : chart.lines()) {
      List<Long> ys = peaks(line).stream().map(i -> Math.round(layout.place(line, i).y())).toList();
      lines.add(object(entry("name", line.name()), entry("ys", ys)));
    }
    String thinned = run == 1 ? "" : " (the highest of every " + run + ")";
    return object(
        entry("title", chart.title() + thinned),
        entry("up", ticks(layout.ticksUp())),
        entry("lines", lines));
  }

  /** All of the chart. {@code code} spells what picking a point shows. */
  Object whole(Function<Subject, String> code) {
    Chart.Line first = chart.lines().get(0);
    List<Integer> points = peaks(first);
    Map<String, Object> json = lines();
    json.put("steps", chart.style() == Chart.Style.STEPS);
    json.put("across", ticks(layout.ticksAcross()));
    json.put("xs", points.stream().map(i -> tenths(layout.place(first, i).x())).toList());
    json.put("labels", points.stream().map(chart.label()::apply).toList());
    if (chart.style() == Chart.Style.OVER_TIME) {
      json.put(
          "values",
          chart.lines().stream()
              .map(line -> points.stream().map(i -> layout.value(line, i)).toList())
              .toList());
    }
    json.put("subjects", points.stream().map(chart.subject()::apply).map(code).toList());
    return json;
  }

  /** What the points that are not drawn are about. */
  Stream<Subject> leftOut() {
    Set<Integer> drawn = Set.copyOf(peaks(chart.lines().get(0)));
    return IntStream.range(0, chart.size())
        .filter(i -> !drawn.contains(i))
        .mapToObj(chart.subject());
  }

  private List<Integer> peaks(Chart.Line line) {
    List<Integer> peaks = new ArrayList<>();
    for (int first = 0; first < chart.size(); first += run) {
      peaks.add(
          IntStream.range(first, Math.min(chart.size(), first + run))
              .boxed()
              .max(comparingDouble(line.y()::applyAsDouble))
              .orElseThrow());
    }
    return peaks;
  }

  private static Object ticks(List<ChartLayout.Tick> ticks) {
    return ticks.stream().map(tick -> List.of(tenths(tick.at()), tick.label())).toList();
  }
}
