package org.simpol.report.html;

import static java.util.Map.entry;

import com.google.gson.Gson;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simpol.report.Chart;
import org.simpol.report.Column;
import org.simpol.report.MapState;
import org.simpol.report.Medium;
import org.simpol.report.Report;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.diagram.LoadsBefore;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.Rgb;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.solver.Channel;

/** The JSON that the page's script reads. Figures come ready worded; things go by their index. */
final class PageData {
  /** The states of the network that rows and points show, each with its index. */
  private final Map<MapState, Integer> states = new LinkedHashMap<>();

  private PageData() {}

  static void write(Report report, Writer out) {
    PageData data = new PageData();
    report.map().ifPresent(data::index);
    List<Channel> channels = report.map().map(map -> map.problem().channels()).orElse(List.of());
    Map<String, Object> json =
        object(
            entry("palette", PathPalette.COLORS.stream().map(Rgb::hex).toList()),
            entry("igpColors", List.of(PathPalette.IGP.hex(), PathPalette.UNUSED.hex())),
            entry("bands", Arrays.stream(UtilizationBand.values()).map(PageData::band).toList()),
            entry(
                "charts",
                report.charts().stream()
                    .map(chart -> new ChartData(chart, channels.size()).whole(data::code))
                    .toList()),
            entry("tables", report.tables(Medium.TAB).stream().map(data::table).toList()));
    List<Object> histories = new ArrayList<>();
    for (Channel channel : channels) {
      Optional<Chart> history = report.history().apply(new Subject.OfChannel(channel));
      history.ifPresent(chart -> histories.add(new ChartData(chart, channels.size()).lines()));
    }
    if (histories.size() == channels.size()) {
      json.put("histories", histories);
    }
    report
        .map()
        .flatMap(LoadsBefore::of)
        .ifPresent(before -> json.put("before", data.code(new Subject.OfState(before))));
    Set<Subject> leftOut =
        report.charts().stream()
            .flatMap(chart -> new ChartData(chart, channels.size()).leftOut())
            .collect(Collectors.toSet());
    Predicate<MapState> drawn = state -> !leftOut.contains(new Subject.OfState(state));
    report.map().ifPresent(map -> json.putAll(MapData.of(map, data.states.keySet(), drawn)));
    // Gson escapes "<", so no name can end the script element that holds the data.
    new Gson().toJson(json, out);
  }

  /** An object whose fields are written in the same order at every run. */
  @SafeVarargs
  static Map<String, Object> object(Map.Entry<String, ?>... fields) {
    Map<String, Object> object = new TreeMap<>();
    for (Map.Entry<String, ?> field : fields) {
      object.put(field.getKey(), field.getValue());
    }
    return object;
  }

  private static Object band(UtilizationBand band) {
    return object(
        entry("label", band.label()),
        entry("color", band.color().hex()),
        entry("upTo", Math.min(band.upTo(), Float.MAX_VALUE)),
        entry("width", band.width()));
  }

  /** "d3" is the demand with index 3; c stands for a channel, n for a node and s for a state. */
  private String code(Subject subject) {
    if (subject instanceof Subject.OfDemand picked) {
      return "d" + picked.demand().index();
    }
    if (subject instanceof Subject.OfChannel picked) {
      return "c" + picked.channel().index();
    }
    if (subject instanceof Subject.OfNode picked) {
      return "n" + picked.node().index();
    }
    return subject instanceof Subject.OfState picked ? "s" + index(picked.state()) : "";
  }

  private int index(MapState state) {
    return states.computeIfAbsent(state, absent -> states.size());
  }

  static double tenths(double pixels) {
    return Math.round(10 * pixels) / 10.0;
  }

  /** Where each row is about the thing with its own index, one letter stands for all subjects. */
  private <T> Object table(Table<T> table) {
    List<T> rows = table.rows();
    List<String> subjects = rows.stream().map(row -> code(table.subject(row))).toList();
    String letter = rows.isEmpty() ? "" : subjects.get(0).replaceAll("\\d", "");
    boolean inOrder =
        IntStream.range(0, rows.size()).allMatch(i -> subjects.get(i).equals(letter + i));
    return object(
        entry("id", table.id()),
        entry("title", table.title()),
        entry("sortColumn", table.sortColumn()),
        entry("subjects", inOrder ? letter : subjects),
        entry("columns", table.columns().stream().map(column -> column(column, rows)).toList()));
  }

  /** Each different cell is written once, which keeps a table of 100,000 rows small. */
  private static <T> Object column(Column<T> column, List<T> rows) {
    Map<Object, Integer> places = new LinkedHashMap<>();
    List<T> samples = new ArrayList<>();
    int[] cells = new int[rows.size()];
    for (int i = 0; i < cells.length; i++) {
      T row = rows.get(i);
      Object cell = column.isNumeric() ? (Object) value(column, row) : column.text().apply(row);
      cells[i] = places.computeIfAbsent(cell, absent -> samples.size());
      if (cells[i] == samples.size()) {
        samples.add(row);
      }
    }
    Map<String, Object> json =
        object(
            entry("title", column.title()),
            entry("help", column.help()),
            entry("cells", cells),
            entry("texts", samples.stream().map(column.text()).toList()));
    if (column.isNumeric()) {
      json.put("values", places.keySet());
    }
    if (samples.stream().anyMatch(row -> column.color(row).isPresent())) {
      json.put(
          "colors",
          samples.stream().map(row -> column.color(row).map(Rgb::hex).orElse("")).toList());
    }
    return json;
  }

  /** JSON has finite numbers only. An empty cell sorts below all others. */
  private static <T> float value(Column<T> column, T row) {
    float value = (float) column.value().applyAsDouble(row);
    return Float.isNaN(value) ? -Float.MAX_VALUE : Math.min(value, Float.MAX_VALUE);
  }
}
