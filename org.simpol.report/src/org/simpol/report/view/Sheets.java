package org.simpol.report.view;

import static org.simpol.report.view.Column.count;
import static org.simpol.report.view.Column.number;
import static org.simpol.report.view.Column.utilization;
import static org.simpol.report.view.Column.words;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.simpol.report.text.FailureSummary;
import org.simpol.report.text.Figures;
import org.simpol.report.text.Routes;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.FailureReport.WorstLoad;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.Tradeoff;

/** The tables of a result. */
public final class Sheets {
  private Sheets() {}

  /** A row for each capacity, fullest first. */
  public static Sheet<Channel> links(Plan plan) {
    Problem problem = plan.problem();
    double priced = plan.bottleneck().stream().mapToDouble(c -> plan.price(c) * c.capacity()).sum();
    List<Column<Channel>> columns =
        List.of(
            words("Link", channel -> channel.link().name()),
            words("From", channel -> channel.from().name()),
            words("To", channel -> channel.to().name()),
            utilization("Utilization", plan::utilization),
            rate("Load", problem, plan::load),
            rate("Capacity", problem, Channel::capacity),
            Column.<Channel>number(
                    "Bottleneck",
                    channel -> priced == 0 ? 0 : plan.price(channel) * channel.capacity() / priced,
                    weight -> weight == 0 ? "" : Figures.percent(weight))
                .explained(
                    "The link's weight in the proof of the optimum: its share of price × capacity."));
    return new Sheet<>("Links", problem.channels(), columns, 3);
  }

  /** A row for each demand, those with the most paths first; where none splits, the largest. */
  public static Sheet<Demand> demands(Plan plan) {
    List<Column<Demand>> columns =
        List.of(
            words("Demand", Demand::name),
            words("From", demand -> demand.from().name()),
            words("To", demand -> demand.to().name()),
            rate("Size", plan.problem(), Demand::size),
            count("Paths", plan::pathCount),
            Column.<Demand>count(
                    "Hops", demand -> longest(plan, demand, path -> path.hops().size()))
                .explained("The hops of the demand's longest path."));
    boolean anySplit = plan.pathCount() > plan.problem().demands().size();
    Sheet<Demand> sheet =
        new Sheet<>("Demands", plan.problem().demands(), columns, anySplit ? 4 : 3);
    return hasDelays(plan.problem())
        ? sheet.with(
            Sheets.<Demand>delay(demand -> longest(plan, demand, RoutedPath::delay))
                .explained("The delay of the demand's slowest path."))
        : sheet;
  }

  /** A row for each failure, worst first. */
  public static Sheet<Failure> failures(FailureReport report) {
    List<Column<Failure>> columns =
        List.of(
            words("Failure", FailureSummary::name),
            Column.<Failure>count("Cut off", failure -> failure.disconnected().size())
                .explained("Demands that have no route left."),
            count("Broken paths", Failure::brokenPaths),
            count("Reroute failures", Failure::rerouteFailures)
                .explained("Broken paths that have a route left, but none with room for them."),
            rate("Traffic lost", report.plan().problem(), Failure::lostTraffic),
            utilization("At once", Failure::congestion)
                .explained("The congestion once the broken paths have rerouted."),
            utilization("Re-planned", Failure::optimum)
                .explained(
                    "The least congestion of a new plan for the demands that still have a route."));
    return new Sheet<>("Failures", report.failures(), columns, Sheet.AS_LISTED);
  }

  /** The most that each capacity carries right after any failure, fullest first. */
  public static Sheet<Channel> worstLoads(FailureReport report) {
    Problem problem = report.plan().problem();
    List<WorstLoad> worst = report.worstLoads();
    Routes routes = new Routes(problem);
    List<Column<Channel>> columns =
        List.of(
            words("Link", channel -> Caption.link(routes, channel)),
            utilization("Planned", report.plan()::utilization),
            utilization("Worst", channel -> worst.get(channel.index()).utilization()),
            words(
                "After failure of",
                channel ->
                    worst.get(channel.index()).cause().map(FailureSummary::name).orElse("")));
    return new Sheet<>("Worst loads", problem.channels(), columns, 2);
  }

  /** A row for each point of the curve. */
  public static Sheet<Plan> points(Tradeoff tradeoff) {
    List<Column<Plan>> columns =
        List.of(
            number("Alpha", plan -> plan.policy().alpha(), Figures::alpha),
            utilization("Congestion", Plan::congestion),
            count("Paths", Plan::pathCount),
            count("At least", Plan::pathLowerBound)
                .explained("No routing at this alpha can do with fewer paths."),
            rate("Bandwidth", tradeoff.points().get(0).problem(), Plan::bandwidth));
    return new Sheet<>("Trade-off", tradeoff.points(), columns, Sheet.AS_LISTED);
  }

  /** The paths of a demand, each row the index of one. */
  public static Sheet<Integer> paths(Plan plan, Demand demand) {
    List<RoutedPath> paths = plan.paths(demand);
    Routes routes = new Routes(plan.problem());
    List<Column<Integer>> columns =
        List.of(
            new Column<>(
                "#", "", Column.Kind.PATH, path -> Figures.count(path + 1L), path -> path + 1),
            number("Share", path -> paths.get(path).flow() / demand.size(), Figures::percent),
            rate("Flow", plan.problem(), path -> paths.get(path).flow()));
    List<Integer> rows = IntStream.range(0, paths.size()).boxed().toList();
    Sheet<Integer> sheet = new Sheet<>("Paths of " + demand.name(), rows, columns, Sheet.AS_LISTED);
    return (hasDelays(plan.problem()) ? sheet.with(delay(path -> paths.get(path).delay())) : sheet)
        .with(words("Route", path -> routes.whole(paths.get(path))));
  }

  /** The demands that load a channel, the heaviest first. */
  public static Sheet<Demand> demandsOn(Plan plan, Channel channel) {
    ToDoubleFunction<Demand> flow =
        demand ->
            plan.paths(demand).stream()
                .mapToDouble(
                    path ->
                        path.flow()
                            * path.hops().stream()
                                .filter(hop -> hop.channel().equals(channel))
                                .count())
                .sum();
    List<Column<Demand>> columns =
        List.of(
            words("Demand", Demand::name),
            rate("On this link", plan.problem(), flow),
            rate("Size", plan.problem(), Demand::size));
    return new Sheet<>(
        "Demands on " + Caption.direction(channel), plan.demandsOn(channel), columns, 1);
  }

  /** The demands from and to a node, the largest first. */
  public static Sheet<Demand> demandsAt(Plan plan, Node node) {
    List<Demand> rows =
        plan.problem().demands().stream()
            .filter(demand -> demand.from().equals(node) || demand.to().equals(node))
            .toList();
    return brief("Demands from and to " + node.name(), rows, plan.problem());
  }

  /** The demands that a failure leaves without a route, the largest first. */
  public static Sheet<Demand> cutOff(Plan plan, Failure failure) {
    return brief("Demands cut off", failure.disconnected(), plan.problem());
  }

  /** The links that take more traffic right after a failure, fullest first. */
  public static Sheet<Channel> linksAfter(Plan plan, Failure failure) {
    List<Channel> rows =
        plan.problem().channels().stream()
            .filter(
                channel -> failure.load(channel) > plan.load(channel) + 1e-9 * channel.capacity())
            .toList();
    Routes routes = new Routes(plan.problem());
    List<Column<Channel>> columns =
        List.of(
            words("Link", channel -> Caption.link(routes, channel)),
            utilization("Planned", plan::utilization),
            utilization("At once", channel -> failure.load(channel) / channel.capacity()));
    return new Sheet<>("Links that take more", rows, columns, 2);
  }

  private static Sheet<Demand> brief(String title, List<Demand> rows, Problem problem) {
    List<Column<Demand>> columns =
        List.of(words("Demand", Demand::name), rate("Size", problem, Demand::size));
    return new Sheet<>(title, rows, columns, 1);
  }

  private static double longest(Plan plan, Demand demand, ToDoubleFunction<RoutedPath> length) {
    return plan.paths(demand).stream().mapToDouble(length).max().orElse(0);
  }

  private static boolean hasDelays(Problem problem) {
    return problem.links().stream().anyMatch(link -> link.delay() > 0);
  }

  private static <T> Column<T> rate(String title, Problem problem, ToDoubleFunction<T> value) {
    return number(title, value, rate -> Figures.rate(problem, rate));
  }

  private static <T> Column<T> delay(ToDoubleFunction<T> value) {
    return number("Delay", value, delay -> Figures.number(delay) + " ms");
  }
}
