package org.simpol.report.analysis;

import static java.util.Comparator.comparingDouble;
import static org.simpol.report.Column.words;
import static org.simpol.report.text.Figures.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.simpol.report.Column;
import org.simpol.report.Medium;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;
import org.simpol.solver.Changes;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.SavedRouting.Route;

/** What to do to get from the start routing to a plan: a row for each tunnel that is touched. */
final class ChangeTable {
  private static final int LINES = 8;

  private final Plan plan;
  private final RouteNames names;
  private final Map<String, Link> links = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /** A tunnel that is set up or was, with its share of the demand. */
  record Tunnel(List<String> links, double share, String route, String segments) {
    static final Tunnel NONE = new Tunnel(List.of(), Double.NaN, "", "");

    boolean hasRouteOf(Tunnel other) {
      return links.equals(other.links);
    }

    boolean isSameAs(Tunnel other) {
      return hasRouteOf(other) && Math.abs(share - other.share) <= PlanSummary.TOLERANCE;
    }
  }

  /** What becomes of one tunnel. Before or after, it may be {@link Tunnel#NONE}. */
  record Row(Changes.Change change, Tunnel before, Tunnel after) {
    Changes.Kind action() {
      if (before.equals(Tunnel.NONE)) {
        return Changes.Kind.ADD;
      }
      return after.equals(Tunnel.NONE) ? Changes.Kind.REMOVE : Changes.Kind.ALTER;
    }

    double size() {
      return change.demand().map(Demand::size).orElse(Double.NaN);
    }

    String route() {
      return (after.equals(Tunnel.NONE) ? before : after).route();
    }

    /** Empty unless the tunnel moves to another route. */
    String routeBefore() {
      return action() == Changes.Kind.ALTER && !before.hasRouteOf(after) ? before.route() : "";
    }

    Subject subject() {
      return change.demand().<Subject>map(Subject.OfDemand::new).orElse(Subject.NOTHING);
    }
  }

  private ChangeTable(Plan plan, Changes changes) {
    this.plan = plan;
    names = new RouteNames(plan.problem());
    plan.problem().links().forEach(link -> links.put(link.name(), link));
    changes.list().stream()
        .sorted(comparingDouble(change -> -change.demand().map(Demand::size).orElse(0.0)))
        .forEach(this::add);
  }

  /** Adds the list, the largest demand first, to the text, as a tab and as changes.csv. */
  static void addTo(Report.Builder report, Plan plan, Changes changes) {
    List<Row> rows = new ChangeTable(plan, changes).rows;
    List<String> counts = new ArrayList<>();
    for (Changes.Kind kind : Changes.Kind.values()) {
      long count = rows.stream().filter(row -> row.action() == kind).count();
      if (count > 0) {
        counts.add(Phrases.word(kind) + " " + count(count, "tunnel"));
      }
    }
    String intro = "Changes: " + (counts.isEmpty() ? "none" : String.join(", ", counts));
    String size = PlanTables.sizeTitle(plan.problem());
    boolean hadTunnels = rows.stream().anyMatch(row -> row.action() != Changes.Kind.ADD);
    boolean moves = rows.stream().anyMatch(row -> !row.routeBefore().isEmpty());
    Column<Row> segments = words("Segments", row -> row.after().segments());
    Column<Row> routeBefore = words("Route before", Row::routeBefore);
    report.table(
        table(plan, rows, size, hadTunnels).introduced(intro).cutTo(LINES).in(Medium.TEXT));
    report.table(
        table(plan, rows, size, hadTunnels)
            .with(segments)
            .withIf(moves, routeBefore)
            .introduced(intro)
            .prompting("Select a change to list the demand's tunnels.")
            .in(Medium.FULL_TEXT, Medium.TAB));
    report.table(
        table(plan, rows, "Size", true)
            .with(segments)
            .with(words("From", row -> row.change().before().from()))
            .with(words("To", row -> row.change().before().to()))
            .with(routeBefore)
            .in(Medium.CSV));
  }

  private static Table<Row> table(Plan plan, List<Row> rows, String size, boolean withBefore) {
    return Table.of("Changes", rows)
        .with(words("Change", row -> Phrases.word(row.action())))
        .with(words("Demand", row -> row.change().before().name()))
        .with(Column.rate(size, plan.problem(), Row::size))
        .withIf(
            withBefore,
            Column.number("Share before", row -> row.before().share(), Figures::percent))
        .with(Column.number("Share", row -> row.after().share(), Figures::percent))
        .with(words("Route", Row::route))
        .pointingAt(Row::subject);
  }

  /** A tunnel stays if it can, else gets another share, else another route. */
  private void add(Changes.Change change) {
    List<Tunnel> before = new ArrayList<>();
    for (Route route : change.before().paths()) {
      before.add(new Tunnel(route.links(), route.share(), spelt(change, route.links()), ""));
    }
    List<Tunnel> after = new ArrayList<>();
    for (PathRow row : PathRow.of(plan, change.demand().stream().toList())) {
      RoutedPath path = row.path();
      List<String> route = path.hops().stream().map(hop -> hop.link().name()).toList();
      after.add(
          new Tunnel(route, row.share(), names.whole(path), names.segments(plan.segments(path))));
    }
    int first = rows.size();
    List<Row> kept = pair(change, before, after, Tunnel::isSameAs);
    rows.addAll(pair(change, before, after, Tunnel::hasRouteOf));
    rows.addAll(pair(change, before, after, (earlier, later) -> true));
    after.forEach(tunnel -> rows.add(new Row(change, Tunnel.NONE, tunnel)));
    before.forEach(tunnel -> rows.add(new Row(change, tunnel, Tunnel.NONE)));
    // Shares that differ by a hair still make a change, and every change has its rows.
    if (rows.size() == first) {
      rows.addAll(kept);
    }
  }

  /** Takes the tunnels that match out of both lists. */
  private static List<Row> pair(
      Changes.Change change,
      List<Tunnel> before,
      List<Tunnel> after,
      BiPredicate<Tunnel, Tunnel> match) {
    List<Row> pairs = new ArrayList<>();
    for (Tunnel later : List.copyOf(after)) {
      Optional<Tunnel> earlier =
          before.stream().filter(each -> match.test(each, later)).findFirst();
      if (earlier.isPresent()) {
        before.remove(earlier.get());
        after.remove(later);
        pairs.add(new Row(change, earlier.get(), later));
      }
    }
    return pairs;
  }

  /** A route by its nodes, or by the names of its links if the network no longer has them all. */
  private String spelt(Changes.Change change, List<String> route) {
    List<Hop> hops = new ArrayList<>();
    String at = change.before().from();
    for (String name : route) {
      Link link = links.get(name);
      Optional<Hop> hop =
          link == null
              ? Optional.empty()
              : plan.problem().hop(link, link.from().name().equals(at) ? link.from() : link.to());
      if (hop.isEmpty() || !hop.get().from().name().equals(at)) {
        return "over " + String.join(", ", route);
      }
      hops.add(hop.get());
      at = hop.get().to().name();
    }
    return names.whole(new RoutedPath(1, hops));
  }
}
