package org.simpol.dsl.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simpol.report.Column;
import org.simpol.report.KeyFigure;
import org.simpol.report.MapState;
import org.simpol.report.Medium;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;

/** How a result differs from the one before it: in its figures, its links and its routes. */
public final class Difference {
  public static final String TITLE = "Since the last run";

  /** Half of the last digit that a percentage shows. */
  private static final double VISIBLE = 0.0005;

  private static final int FIGURES_IN_A_SENTENCE = 2;

  private final List<Row> figures = new ArrayList<>();
  private final List<Row> links = new ArrayList<>();
  private final List<Row> routes = new ArrayList<>();

  private record Row(
      String kind, String name, String before, String now, Subject subject, double shift) {}

  private Difference() {}

  static Difference between(Report before, Report now) {
    Difference difference = new Difference();
    difference.compareFigures(before, now);
    if (before.map().isPresent() && now.map().isPresent()) {
      MapState old = before.map().get();
      MapState next = now.map().get();
      difference.compareLinks(old, next);
      if (old.routing().isPresent() && next.routing().isPresent()) {
        difference.compareRoutes(old.routing().get(), next.routing().get());
      }
    }
    return difference;
  }

  public boolean isEmpty() {
    return figures.isEmpty() && links.isEmpty() && routes.isEmpty();
  }

  /** "Since the last run: congestion 80.0% → 40.0%, 3 link loads changed, 1 demand rerouted." */
  public String sentence() {
    List<String> parts = new ArrayList<>();
    for (Row row : figures.subList(0, Math.min(FIGURES_IN_A_SENTENCE, figures.size()))) {
      parts.add(row.name().toLowerCase(Locale.ROOT) + " " + row.before() + " → " + row.now());
    }
    if (!links.isEmpty()) {
      parts.add(Figures.count(links.size(), "link load") + " changed");
    }
    if (!routes.isEmpty()) {
      parts.add(Figures.count(routes.size(), "demand") + " rerouted");
    }
    return TITLE
        + ": "
        + (isEmpty() ? "the same loads and routes" : String.join(", ", parts))
        + ".";
  }

  public Table<?> table() {
    return Table.of(TITLE, Stream.of(figures, links, routes).flatMap(List::stream).toList())
        .with(Column.words("What", Row::kind))
        .with(Column.words("Name", Row::name))
        .with(Column.words("Before", Row::before))
        .with(Column.words("Now", Row::now))
        .pointingAt(Row::subject);
  }

  private void compareFigures(Report before, Report now) {
    for (KeyFigure figure : now.figures(Medium.OVERVIEW)) {
      for (KeyFigure old : before.figures(Medium.OVERVIEW)) {
        if (old.label().equals(figure.label()) && !old.value().equals(figure.value())) {
          figures.add(
              new Row("Figure", figure.label(), old.value(), figure.value(), Subject.NOTHING, 0));
        }
      }
    }
  }

  private void compareLinks(MapState before, MapState now) {
    Map<List<String>, Channel> old = new LinkedHashMap<>();
    before.problem().channels().forEach(channel -> old.put(key(channel), channel));
    RouteNames names = new RouteNames(now.problem());
    for (Channel channel : now.problem().channels()) {
      Channel was = old.remove(key(channel));
      double shift =
          Math.abs(now.utilization(channel) - (was == null ? 0 : before.utilization(was)));
      if (was == null || shift >= VISIBLE) {
        String from = was == null ? "absent" : Figures.percent(before.utilization(was));
        String to = Figures.percent(now.utilization(channel));
        links.add(
            new Row(
                "Link", names.channel(channel), from, to, new Subject.OfChannel(channel), shift));
      }
    }
    RouteNames oldNames = new RouteNames(before.problem());
    for (Channel gone : old.values()) {
      String from = Figures.percent(before.utilization(gone));
      links.add(
          new Row(
              "Link",
              oldNames.channel(gone),
              from,
              "absent",
              Subject.NOTHING,
              before.utilization(gone)));
    }
    links.sort(Comparator.comparingDouble(row -> -(float) row.shift()));
  }

  private void compareRoutes(Plan before, Plan now) {
    Map<String, Demand> old = new LinkedHashMap<>();
    before.problem().demands().forEach(demand -> old.put(demand.name(), demand));
    RouteNames oldNames = new RouteNames(before.problem());
    RouteNames names = new RouteNames(now.problem());
    for (Demand demand : now.problem().demands()) {
      Demand was = old.remove(demand.name());
      if (was == null || !shares(before, was).equals(shares(now, demand))) {
        String from = was == null ? "absent" : words(before, was, oldNames);
        routes.add(
            new Row(
                "Demand",
                demand.name(),
                from,
                words(now, demand, names),
                new Subject.OfDemand(demand),
                0));
      }
    }
    for (Demand gone : old.values()) {
      routes.add(
          new Row(
              "Demand", gone.name(), words(before, gone, oldNames), "absent", Subject.NOTHING, 0));
    }
  }

  private static List<String> key(Channel channel) {
    return List.of(channel.link().name(), channel.from().name());
  }

  /** Each route's links, with its share of the demand in thousandths. */
  private static Map<List<String>, Long> shares(Plan plan, Demand demand) {
    Map<List<String>, Long> shares = new HashMap<>();
    for (RoutedPath path : plan.paths(demand)) {
      shares.merge(
          path.hops().stream().map(hop -> hop.link().name()).toList(),
          Math.round(1000 * path.flow() / demand.size()),
          Long::sum);
    }
    return shares;
  }

  private static String words(Plan plan, Demand demand, RouteNames names) {
    List<RoutedPath> paths = plan.paths(demand);
    return plan.followsIgp(demand)
        ? "the IGP"
        : paths.stream()
            .map(
                path ->
                    (paths.size() == 1 ? "" : Figures.percent(path.flow() / demand.size()) + " ")
                        + names.whole(path))
            .collect(Collectors.joining("; "));
  }
}
