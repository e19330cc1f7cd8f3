package org.simpol.report.analysis;

import static org.simpol.report.Column.words;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Chart;
import org.simpol.report.Column;
import org.simpol.report.MapState;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.json.JsonReport;
import org.simpol.report.text.Figures;
import org.simpol.solver.Baseline;
import org.simpol.solver.Ending;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Progress;
import org.simpol.solver.Tradeoff;

/**
 * Finds how many paths a little more congestion saves. It varies the limit, so the policy's α or
 * ceiling has no say.
 *
 * @param ceiling the congestion at which the curve ends, if not where it ends by itself
 */
public record TradeoffAnalysis(OptionalDouble ceiling) implements Analysis {
  private static final double FINEST_CONGESTION = 1e-4;

  /** The whole curve. */
  public TradeoffAnalysis() {
    this(OptionalDouble.empty());
  }

  @Override
  public Report run(Input input, Progress progress) throws NoPlanException, BadInputException {
    Policy policy = input.policyWithStart().withAlpha(1);
    policy = ceiling.isPresent() ? policy.withCeiling(ceiling.getAsDouble()) : policy;
    Tradeoff tradeoff = Planner.tradeoff(input.problem(), policy, progress);
    Plan first = tradeoff.points().get(0);
    return showing(first, tradeoff, RoutingRow.baselines(first.problem()));
  }

  private Report showing(Plan plan, Tradeoff tradeoff, List<Baseline> baselines) {
    double alpha = Double.parseDouble(Figures.alpha(plan.policy().alpha()));
    List<RoutingRow> simpler = RoutingRow.simpler(plan, baselines, each -> "");
    List<Plan> points = new ArrayList<>(tradeoff.points());
    // A network that runs has its start routing, and the curve shows what each step from it buys.
    if (plan.changes().isPresent()) {
      Collections.reverse(points);
    }
    String kind =
        plan.changes().isPresent()
            ? "what " + Cost.of(plan).name().toLowerCase(Locale.ROOT) + " buy"
            : "the price of fewer paths";
    String upTo =
        ceiling.isPresent()
            ? "; the curve ends at " + Phrases.exactPercent(ceiling.getAsDouble())
            : "";
    // A curve that starts without tunnels starts with the IGP alone.
    List<RoutingRow> others =
        plan.changes().isPresent() && points.get(0).pathCount() == 0 ? List.of() : simpler;
    Report.Builder report =
        PlanSummary.start(plan, kind, Phrases.namedPolicy(plan.policy().withAlpha(alpha)) + upTo)
            .figure(PlanSummary.objective(plan).in(Medium.OVERVIEW))
            .chart(curve(points))
            .table(points(points))
            .table(RoutingRow.table(plan, others).in(Medium.TEXT, Medium.FULL_TEXT))
            .table(RoutingRow.comparison(plan, baselines).in(Medium.OVERVIEW))
            .table(spreadsheet(tradeoff.points(), simpler))
            .note(Note.Kind.HINT, "To see the routes at one alpha, run 'simpol plan' with --alpha.")
            .json(out -> JsonReport.write(tradeoff, baselines, out))
            .variants(
                subject ->
                    tradeoff.points().stream()
                        .filter(point -> subject(point).equals(subject))
                        .findFirst()
                        .map(point -> showing(point, tradeoff, baselines)));
    PlanSummary.figures(plan).forEach(figure -> report.figure(figure.in(Medium.OVERVIEW)));
    PlanTables.addTo(report, plan);
    Plan lowest = tradeoff.points().get(0);
    if (lowest.policy().alpha() > 1
        && lowest.policy().maxSegments().isPresent()
        && tradeoff.ending() == Ending.FINISHED) {
      report.note(
          Note.Kind.WARNING,
          "Within max segments %s the curve reaches %s, and not the optimum of %s."
              .formatted(
                  lowest.policy().maxSegments().getAsInt(),
                  percent(lowest.congestion()),
                  percent(lowest.optimum())));
    }
    Phrases.cutShort(tradeoff.ending())
        .map(cause -> cause + " the search. Each plan is valid, but the curve may be incomplete.")
        .ifPresent(warning -> report.note(Note.Kind.WARNING, warning));
    return report.build();
  }

  private static Chart curve(List<Plan> points) {
    ObjectiveWords measure = ObjectiveWords.of(points.get(0));
    Chart.Axis objective =
        measure.hardCapacities()
            ? new Chart.Axis(
                measure.name(), Math.max(points.get(0).bandwidth(), 1e-9) / 500, measure.format())
            : new Chart.Axis(measure.name(), FINEST_CONGESTION, Phrases::exactPercent);
    Cost cost = Cost.of(points.get(0));
    Chart.Axis costs = new Chart.Axis(cost.name(), 1, value -> count(Math.round(value)));
    IntToDoubleFunction reached = point -> measure.reached().applyAsDouble(points.get(point));
    IntToDoubleFunction paid = point -> cost.count().applyAsDouble(points.get(point));
    boolean live = points.get(0).changes().isPresent();
    Chart.Axis across = live ? costs : objective;
    Chart.Axis up = live ? objective : costs;
    return new Chart(
        up.title() + " against " + across.title().toLowerCase(Locale.ROOT),
        Chart.Style.STEPS,
        across,
        up,
        points.size(),
        live ? paid : reached,
        List.of(new Chart.Line(up.title(), live ? reached : paid)),
        point ->
            live
                ? percent(points.get(point).congestion())
                : "α " + Figures.alpha(points.get(point).policy().alpha()),
        point -> subject(points.get(point)));
  }

  private static Table<Plan> points(List<Plan> points) {
    Cost cost = Cost.of(points.get(0));
    boolean overTime = points.get(0).timeline().isPresent();
    return Table.of("Trade-off", points)
        .with(Column.number("Alpha", plan -> plan.policy().alpha(), Figures::alpha))
        .with(Column.utilization(overTime ? "Worst" : "Congestion", Plan::congestion))
        .withIf(overTime, Column.utilization("Mean", TradeoffAnalysis::mean))
        .with(Column.count(cost.name(), cost.count()))
        .with(
            Column.<Plan>count("At least", cost.bound())
                .explained("No routing at this alpha can do with fewer."))
        .withIf(!overTime, Column.rate("Bandwidth", points.get(0).problem(), Plan::bandwidth))
        .with(words("", TradeoffAnalysis::remarks))
        .pointingAt(TradeoffAnalysis::subject)
        .cutTo(points.size())
        .in(Medium.TEXT, Medium.FULL_TEXT, Medium.TAB);
  }

  private static Table<Row> spreadsheet(List<Plan> points, List<RoutingRow> simpler) {
    List<Row> rows = new ArrayList<>();
    for (Plan plan : points) {
      RoutingRow routing =
          new RoutingRow("Plan", plan.congestion(), plan.pathCount(), plan.bandwidth(), "");
      double changes = plan.changes().map(each -> (double) each.count()).orElse(Double.NaN);
      rows.add(new Row(routing, plan.policy().alpha(), plan.pathLowerBound(), changes, mean(plan)));
    }
    simpler.forEach(
        routing -> rows.add(new Row(routing, Double.NaN, Double.NaN, Double.NaN, Double.NaN)));
    return Table.of("Trade-off", rows)
        .with(words("Routing", row -> row.routing().name()))
        .with(Column.number("Alpha", Row::alpha, Figures::alpha))
        .with(Column.utilization("Congestion", row -> row.routing().congestion()))
        .with(Column.count("Paths", row -> row.routing().paths()))
        .with(Column.count("Path lower bound", Row::bound))
        .with(Column.rate("Bandwidth", points.get(0).problem(), row -> row.routing().bandwidth()))
        .with(Column.count("Changes", Row::changes))
        .with(Column.utilization("Mean congestion", Row::mean))
        .in(Medium.CSV);
  }

  private static double mean(Plan plan) {
    return plan.timeline().map(timeline -> timeline.congestion().mean()).orElse(Double.NaN);
  }

  private static String remarks(Plan plan) {
    List<String> remarks = new ArrayList<>();
    if (plan.policy().alpha() == 1) {
      remarks.add(plan.isOptimumProven() ? "the proven optimum" : "not proven optimal");
    }
    Cost cost = Cost.of(plan);
    if (plan.changes().isPresent() && plan.changes().get().count() == 0) {
      remarks.add("no change");
    } else if (plan.changes().isEmpty() && plan.pathCount() == plan.problem().demands().size()) {
      remarks.add("one path per demand");
    } else if (plan.isOptimumProven()
        && cost.count().applyAsDouble(plan) == cost.bound().applyAsDouble(plan)) {
      remarks.add("fewest possible");
    }
    return String.join(", ", remarks);
  }

  private static Subject subject(Plan point) {
    return new Subject.OfState(new MapState.Planned(point));
  }

  private record Row(RoutingRow routing, double alpha, double bound, double changes, double mean) {}

  /** What the curve saves: paths, tunnels, or from an earlier plan the demands that change. */
  private record Cost(String name, ToDoubleFunction<Plan> count, ToDoubleFunction<Plan> bound) {
    static Cost of(Plan plan) {
      return switch (plan.policy().start().kind()) {
        case NONE, IGP ->
            new Cost(Phrases.pathsTitle(plan.policy()), Plan::pathCount, Plan::pathLowerBound);
        case PLAN ->
            new Cost(
                "Changes",
                point -> point.changes().orElseThrow().count(),
                point -> point.changes().orElseThrow().lowerBound());
      };
    }
  }
}
