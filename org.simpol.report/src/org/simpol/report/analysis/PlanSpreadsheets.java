package org.simpol.report.analysis;

import static java.util.stream.Collectors.joining;
import static org.simpol.report.Column.words;

import java.util.List;
import java.util.function.Function;
import org.simpol.report.Column;
import org.simpol.report.Medium;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** The CSV tables of a plan. Columns may be added at the right, but never renamed or removed. */
public final class PlanSpreadsheets {
  private PlanSpreadsheets() {}

  /** Adds links.csv and paths.csv. */
  public static void addTo(Report.Builder report, Plan plan) {
    Problem problem = plan.problem();
    report.table(
        channels("Links", problem)
            .with(words("Kind", channel -> Phrases.word(channel.link().kind())))
            .with(Column.rate("Capacity", problem, Channel::capacity))
            .with(Column.rate("Load", problem, plan::load))
            .with(Column.utilization("Utilization", plan::utilization))
            .with(Column.number("Price", plan::price, Figures::number))
            .with(Column.rate("IGP load", problem, plan::igpLoad))
            .with(
                Column.rate(
                    "Tunnel load", problem, channel -> PlanTables.tunnelLoad(plan, channel)))
            .with(
                Column.rate(
                    "Load before",
                    problem,
                    c -> plan.changes().map(was -> was.loadBefore(c)).orElse(Double.NaN))));
    RouteNames names = new RouteNames(problem);
    report.table(
        Table.lazy("Paths", () -> PathRow.of(plan, problem.demands()))
            .with(words("Demand", row -> row.demand().name()))
            .with(words("From", row -> row.demand().from().name()))
            .with(words("To", row -> row.demand().to().name()))
            .with(Column.rate("Size", problem, row -> row.demand().size()))
            .with(Column.rate("Flow", problem, PathRow::flow))
            .with(Column.number("Share", PathRow::share, Figures::percent))
            .with(Column.count("Hops", row -> row.path().hops().size()))
            .with(Column.delay("Delay", row -> row.path().delay()))
            .with(words("Nodes", row -> chain(row.path().nodes(), Node::name)))
            .with(words("Links", row -> chain(row.path().hops(), hop -> hop.link().name())))
            .with(words("Segments", row -> names.segments(plan.segments(row.path()))))
            .in(Medium.CSV));
  }

  /** A table with a row for each capacity, which starts with the link's name and ends. */
  static Table<Channel> channels(String title, Problem problem) {
    return Table.of(title, problem.channels())
        .with(words("Link", channel -> channel.link().name()))
        .with(words("From", channel -> channel.from().name()))
        .with(words("To", channel -> channel.to().name()))
        .in(Medium.CSV);
  }

  private static <T> String chain(List<T> stops, Function<T, String> name) {
    return stops.stream().map(name).collect(joining(" > "));
  }
}
