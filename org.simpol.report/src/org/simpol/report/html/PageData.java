package org.simpol.report.html;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.simpol.report.diagram.Layout;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;
import org.simpol.report.view.Caption;
import org.simpol.report.view.Column;
import org.simpol.report.view.Findings;
import org.simpol.report.view.Sheet;
import org.simpol.report.view.Sheets;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/** The JSON that the page's script reads. Figures come ready worded; things go by their index. */
final class PageData {
  private interface Item<T> {
    void write(T item) throws IOException;
  }

  private final Plan plan;
  private final Problem problem;
  private final JsonWriter json;

  private PageData(Plan plan, Writer out) {
    this.plan = plan;
    this.problem = plan.problem();
    json = new JsonWriter(out);
    // No name can then end the script element that holds the data.
    json.setHtmlSafe(true);
  }

  static void write(Findings findings, Writer out) throws IOException {
    PageData data = new PageData(findings.plan(), out);
    data.json.beginObject();
    data.scales();
    data.network();
    data.list("demands", data.problem.demands(), data::paths);
    data.cases(findings);
    data.tables(findings);
    data.json.endObject();
  }

  private void scales() throws IOException {
    list("palette", PathPalette.COLORS, color -> json.value(color.hex()));
    list(
        "bands",
        List.of(UtilizationBand.values()),
        band -> {
          json.beginObject().name("label").value(band.label());
          json.name("color")
              .value(band.color().hex())
              .name("width")
              .value(band.width())
              .endObject();
        });
  }

  private void network() throws IOException {
    Layout layout = Layout.of(problem);
    json.name("width")
        .value(layout.bounds().width())
        .name("height")
        .value(layout.bounds().height());
    list("nodes", problem.nodes(), node -> node(node, layout));
    list("labelOrder", layout.nodesByImportance(), node -> json.value(node.index()));
    list("links", problem.channels(), channel -> channel(channel, layout));
    list("bottleneck", plan.bottleneck(), channel -> json.value(channel.index()));
    json.name("plan");
    state(Caption.of(plan), plan::load, List.of());
  }

  private void node(Node node, Layout layout) throws IOException {
    json.beginObject().name("name").value(node.name());
    json.name("x").value((float) layout.position(node).x());
    json.name("y").value((float) layout.position(node).y());
    json.name("side").value((float) layout.freeSide(node)).endObject();
  }

  private void channel(Channel channel, Layout layout) throws IOException {
    json.beginObject()
        .name("from")
        .value(channel.from().index())
        .name("to")
        .value(channel.to().index());
    json.name("lane").value(layout.lane(channel));
    json.name("shared").value(channel.link().kind() == LinkKind.SHARED);
    json.name("tip").value(Caption.of(problem, channel, plan.load(channel)).detail()).endObject();
  }

  /** The source, then for each path its channels and, where it has siblings, its flow and share. */
  private void paths(Demand demand) throws IOException {
    List<RoutedPath> paths = plan.paths(demand);
    json.beginArray().value(demand.from().index());
    for (RoutedPath path : paths) {
      json.beginArray();
      array(path.hops(), hop -> json.value(hop.channel().index()));
      if (paths.size() > 1) {
        json.value(Figures.rate(problem, path.flow()))
            .value(Figures.percent(path.flow() / demand.size()));
      }
      json.endArray();
    }
    json.endArray();
  }

  /** The other states of the network that the map can show: failures, or points of the curve. */
  private void cases(Findings findings) throws IOException {
    if (findings.failures().isPresent()) {
      List<Failure> failures = findings.failures().get().failures();
      list(
          "cases",
          failures,
          failure -> state(Caption.of(problem, failure), failure::load, failure.links()));
    } else if (findings.tradeoff().isPresent()) {
      List<Plan> points = findings.tradeoff().get().points();
      list("cases", points, point -> state(Caption.of(point), point::load, List.of()));
    }
  }

  private void state(Caption caption, ToDoubleFunction<Channel> load, List<Link> failed)
      throws IOException {
    StringBuilder bands = new StringBuilder();
    problem.channels().forEach(c -> bands.append(band(load.applyAsDouble(c) / c.capacity())));
    failed.forEach(link -> problem.channels(link).forEach(c -> bands.setCharAt(c.index(), 'x')));
    json.beginObject().name("title").value(caption.title()).name("detail").value(caption.detail());
    json.name("bands").value(bands.toString()).endObject();
  }

  private void tables(Findings findings) throws IOException {
    json.name("tables").beginObject();
    if (findings.failures().isPresent()) {
      table("cases", Sheets.failures(findings.failures().get()));
      table("worst", Sheets.worstLoads(findings.failures().get()));
    } else if (findings.tradeoff().isPresent()) {
      table("cases", Sheets.points(findings.tradeoff().get()));
    }
    table("demands", Sheets.demands(plan));
    table("links", Sheets.links(plan));
    json.endObject();
  }

  private <T> void table(String name, Sheet<T> sheet) throws IOException {
    json.name(name).beginObject().name("title").value(sheet.title());
    json.name("sortColumn").value(sheet.sortColumn());
    list("columns", sheet.columns(), column -> column(column, sheet.rows()));
    json.endObject();
  }

  /** Each different cell is written once, which keeps a table of 100,000 rows small. */
  private <T> void column(Column<T> column, List<T> rows) throws IOException {
    Map<Object, Integer> places = new LinkedHashMap<>();
    List<T> samples = new ArrayList<>();
    json.beginObject().name("title").value(column.title()).name("help").value(column.help());
    list(
        "cells",
        rows,
        row -> {
          Object cell = column.isNumeric() ? (Object) value(column, row) : column.text().apply(row);
          int place = places.computeIfAbsent(cell, absent -> samples.size());
          if (place == samples.size()) {
            samples.add(row);
          }
          json.value(place);
        });
    list("texts", samples, row -> json.value(column.text().apply(row)));
    if (column.isNumeric()) {
      list("values", samples, row -> json.value(value(column, row)));
    }
    if (column.kind() == Column.Kind.UTILIZATION) {
      list("bands", samples, row -> json.value(band(column.value().applyAsDouble(row))));
    }
    json.endObject();
  }

  private static <T> float value(Column<T> column, T row) {
    float value = (float) column.value().applyAsDouble(row);
    return Float.isFinite(value) ? value : Float.MAX_VALUE;
  }

  private static int band(double utilization) {
    return UtilizationBand.of(utilization).ordinal();
  }

  private <T> void list(String name, List<T> items, Item<T> item) throws IOException {
    json.name(name);
    array(items, item);
  }

  private <T> void array(List<T> items, Item<T> item) throws IOException {
    json.beginArray();
    for (T each : items) {
      item.write(each);
    }
    json.endArray();
  }
}
