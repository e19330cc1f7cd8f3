package org.simpol.report.analysis;

import static java.util.Comparator.comparingDouble;
import static org.simpol.report.Column.words;
import static org.simpol.report.text.Figures.count;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.simpol.report.Column;
import org.simpol.report.Medium;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;
import org.simpol.solver.Changes;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/** The tables of a plan that people read. */
public final class PlanTables {
  private static final int BOTTLENECK_LINES = 5;
  private static final int PATH_LINES = 6;

  private PlanTables() {}

  /** Adds the proof to the overview, and tabs for the demands and the links. */
  public static void addTo(Report.Builder report, Plan plan) {
    report.table(proof(plan)).table(demands(plan)).table(links(plan));
  }

  /** The links of a replay, for the text. */
  static Table<Channel> fullest(Plan plan) {
    return withTunnelLoad(
            loads(plan, "Fullest links", plan.problem().channels()).largestFirst(), plan)
        .introduced("Links, the fullest first")
        .in(Medium.TEXT, Medium.FULL_TEXT);
  }

  /** Adds what a plan with a start routing does to the links to the text. */
  static void addBeforeAndAfter(Report.Builder report, Plan plan, Changes changes) {
    List<Channel> all =
        plan.problem().channels().stream()
            .sorted(
                comparingDouble(
                    c -> -(float) (Math.max(changes.loadBefore(c), plan.load(c)) / c.capacity())))
            .toList();
    List<Channel> changed =
        all.stream()
            .filter(
                c ->
                    Math.abs(changes.loadBefore(c) - plan.load(c))
                        > PlanSummary.TOLERANCE * plan.load(c))
            .toList();
    String intro = changed.isEmpty() ? "" : "Links whose load changes, the fullest first";
    report.table(beforeAndAfter(plan, changed).introduced(intro).in(Medium.TEXT));
    report.table(
        beforeAndAfter(plan, all).introduced("Links, the fullest first").in(Medium.FULL_TEXT));
  }

  private static Table<Channel> beforeAndAfter(Plan plan, List<Channel> rows) {
    Table<Channel> table =
        channels("Links before and after", plan.problem(), rows)
            .with(Column.rate("Capacity", plan.problem(), Channel::capacity))
            .with(before(plan))
            .with(Column.utilization("After", plan::utilization));
    return withTunnelLoad(table, plan).cutTo(BOTTLENECK_LINES);
  }

  /** Adds the two parts of the load, if traffic may follow the IGP. */
  private static Table<Channel> withTunnelLoad(Table<Channel> table, Plan plan) {
    boolean live = plan.changes().isPresent();
    return table
        .withIf(live, Column.rate("By IGP", plan.problem(), plan::igpLoad))
        .withIf(
            live, Column.rate("In tunnels", plan.problem(), channel -> tunnelLoad(plan, channel)));
  }

  /** The bottleneck, for the text. */
  static Table<Channel> bottleneck(Plan plan) {
    String intro =
        plan.isOptimumProven()
            ? "Bottleneck: no upgrade lowers the optimum unless it includes one of these links"
            : "Bottleneck, as far as it is known";
    String none = "Bottleneck: none. More capacity would not lower the optimum.";
    return loads(plan, "Bottleneck", byWeight(plan))
        .introduced(plan.bottleneck().isEmpty() ? none : intro)
        .in(Medium.TEXT, Medium.FULL_TEXT);
  }

  /** The paths of the largest demands that split, for the short text. */
  static Table<PathRow> splitDemands(Plan plan) {
    List<Demand> split =
        plan.problem().demands().stream()
            .filter(demand -> plan.pathCount(demand) > 1)
            .sorted(comparingDouble(demand -> -demand.size()))
            .toList();
    String intro = split.isEmpty() ? "No demand splits" : "Split demands: " + count(split.size());
    RouteNames names = new RouteNames(plan.problem());
    return routes(plan, split)
        .with(words("Route", row -> names.brief(row.path(), row.siblings())))
        .introduced(intro + ". --paths lists every path.")
        .cutTo(PATH_LINES)
        .in(Medium.TEXT);
  }

  /** Every path, for the full text. */
  static Table<PathRow> allPaths(Plan plan) {
    RouteNames names = new RouteNames(plan.problem());
    return routes(plan, plan.problem().demands())
        .with(words("Route", row -> names.whole(row.path())))
        .withIf(
            plan.changes().isPresent() || plan.policy().maxSegments().isPresent(),
            words("Segments", row -> names.segments(plan.segments(row.path()))))
        .introduced(Phrases.pathsTitle(plan.policy()))
        .in(Medium.FULL_TEXT);
  }

  /** A table of channels that starts with a column of their ends. */
  public static Table<Channel> channels(String title, Problem problem, List<Channel> rows) {
    return Table.of(title, rows)
        .with(words("Link", new RouteNames(problem)::channel))
        .pointingAt(Subject.OfChannel::new);
  }

  /** Some demands by name, the largest first. */
  static Table<Demand> sizes(String title, Problem problem, Supplier<List<Demand>> rows) {
    return named(title, rows).with(size(problem)).largestFirst();
  }

  private static Table<Channel> proof(Plan plan) {
    ObjectiveWords measure = ObjectiveWords.of(plan);
    return loads(plan, "Proof", byWeight(plan))
        .introduced(
            "%s prove that no routing %s %s."
                .formatted(
                    plan.bottleneck().isEmpty()
                        ? "Hop counts alone"
                        : "The link prices of the bottleneck",
                    measure.below(),
                    measure.format().apply(plan.optimum())))
        .in(Medium.OVERVIEW);
  }

  /** The bottleneck, those channels first that weigh most in the proof. */
  static List<Channel> byWeight(Plan plan) {
    return plan.bottleneck().stream()
        .sorted(comparingDouble(channel -> -(float) (plan.price(channel) * channel.capacity())))
        .toList();
  }

  private static Table<Channel> loads(Plan plan, String title, List<Channel> rows) {
    Problem problem = plan.problem();
    return channels(title, problem, rows)
        .with(Column.rate("Load", problem, plan::load))
        .with(Column.rate("Capacity", problem, Channel::capacity))
        .withIf(hasBefore(plan), before(plan))
        .with(Column.utilization("Utilization", plan::utilization))
        .cutTo(BOTTLENECK_LINES);
  }

  private static boolean hasBefore(Plan plan) {
    return plan.changes().isPresent() && !plan.isReplay();
  }

  private static Column<Channel> before(Plan plan) {
    return Column.<Channel>utilization(
            "Before", c -> plan.changes().orElseThrow().loadBefore(c) / c.capacity())
        .explained("The utilization under the start routing, with today's traffic.");
  }

  /** A demand's size, which with matrices is its peak. */
  static Column<Demand> size(Problem problem) {
    return Column.rate(sizeTitle(problem), problem, Demand::size);
  }

  static String sizeTitle(Problem problem) {
    return problem.matrices().isEmpty() ? "Size" : "Peak";
  }

  /** A path's traffic, which with matrices is its peak. */
  static Column<PathRow> flow(Problem problem) {
    return Column.rate(problem.matrices().isEmpty() ? "Flow" : "Peak", problem, PathRow::flow);
  }

  public static Table<Channel> links(Plan plan) {
    Problem problem = plan.problem();
    Set<Channel> bottleneck = Set.copyOf(plan.bottleneck());
    Table<Channel> table =
        Table.of("Links", problem.channels())
            .with(words("Link", channel -> channel.link().name()))
            .with(words("From", channel -> channel.from().name()))
            .with(words("To", channel -> channel.to().name()))
            .with(Column.utilization("Utilization", plan::utilization))
            .largestFirst()
            .withIf(hasBefore(plan), before(plan))
            .with(Column.rate("Load", problem, plan::load));
    return withTunnelLoad(table, plan)
        .with(Column.rate("Capacity", problem, Channel::capacity))
        .with(
            Column.<Channel>words(
                    "Bottleneck", channel -> bottleneck.contains(channel) ? "yes" : "")
                .explained("No upgrade lowers the optimum unless it includes one of these links."))
        .pointingAt(Subject.OfChannel::new)
        .prompting("Select a link to list the demands on it.")
        .in(Medium.TAB);
  }

  /** The part of a channel's load that does not follow the IGP, without rounding errors. */
  static double tunnelLoad(Plan plan, Channel channel) {
    double load = plan.load(channel) - plan.igpLoad(channel);
    return load > 1e-9 * plan.load(channel) ? load : 0;
  }

  /** Those with the most paths first; where none splits, the largest. */
  private static Table<Demand> demands(Plan plan) {
    Problem problem = plan.problem();
    Table<Demand> table =
        named("Demands", problem::demands)
            .with(words("From", demand -> demand.from().name()))
            .with(words("To", demand -> demand.to().name()))
            .with(size(problem))
            .largestFirst()
            .with(Column.count(Phrases.pathsTitle(plan.policy()), plan::pathCount));
    if (plan.pathCount() > 0 && plan.pathCount() != problem.demands().size()) {
      table.largestFirst();
    }
    return table
        .with(
            Column.<Demand>count(
                    "Hops", demand -> longest(plan, demand, path -> path.hops().size()))
                .explained("The hops of the demand's longest path."))
        .withIf(
            problem.hasDelays(),
            Column.<Demand>delay("Delay", demand -> longest(plan, demand, RoutedPath::delay))
                .explained("The delay of the demand's slowest path."))
        .prompting("Select a demand to list its paths.")
        .in(Medium.TAB);
  }

  private static Table<PathRow> routes(Plan plan, List<Demand> demands) {
    return Table.lazy("Paths", () -> PathRow.of(plan, demands))
        .with(words("Demand", row -> row.index() == 0 ? row.demand().name() : ""))
        .with(flow(plan.problem()))
        .with(Column.number("Share", PathRow::share, Figures::percent));
  }

  static Table<Demand> named(String title, Supplier<List<Demand>> rows) {
    return Table.lazy(title, rows)
        .with(words("Demand", Demand::name))
        .pointingAt(Subject.OfDemand::new);
  }

  private static double longest(Plan plan, Demand demand, ToDoubleFunction<RoutedPath> length) {
    return plan.paths(demand).stream().mapToDouble(length).max().orElse(Double.NaN);
  }
}
