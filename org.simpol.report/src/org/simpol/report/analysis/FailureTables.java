package org.simpol.report.analysis;

import static org.simpol.report.Column.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.simpol.report.Column;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.text.TextReport;
import org.simpol.solver.Channel;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.FailureReport.WorstLoad;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** The tables of a sweep over failures. */
final class FailureTables {
  private static final int FAILURE_LINES = 10;
  private static final int CUT_OFF_LINES = 3;
  private static final int LINK_LINES = 6;

  private FailureTables() {}

  static void addTo(Report.Builder report, FailureReport sweep) {
    if (!sweep.failures().isEmpty()) {
      report
          .table(failures(sweep.plan(), forOneScreen(sweep)).in(Medium.TEXT))
          .table(failures(sweep.plan(), sweep.failures()).in(Medium.FULL_TEXT, Medium.TAB))
          .table(cutOff(sweep, AfterFailure.NAMED_DEMANDS).in(Medium.TEXT))
          .table(cutOff(sweep, Integer.MAX_VALUE).in(Medium.FULL_TEXT))
          .table(worstLoads(sweep));
      report.note(Note.Kind.HINT, "--all lists every failure and every link.");
    }
    addSpreadsheets(report, sweep);
    report.details(
        subject ->
            subject instanceof Subject.OfState picked
                    && picked.state() instanceof AfterFailure after
                ? Optional.of(effects(sweep.plan(), after))
                : Optional.empty());
  }

  /**
   * Where not all failures fit, those that cut demands off come first but take few lines, or the
   * links to a network's leaves would hide every overload.
   */
  private static List<Failure> forOneScreen(FailureReport sweep) {
    List<Failure> rows = new ArrayList<>(sweep.failures());
    if (rows.size() > FAILURE_LINES) {
      int cutting =
          (int) rows.stream().filter(failure -> !failure.disconnected().isEmpty()).count();
      int shown = Math.min(cutting, CUT_OFF_LINES);
      Collections.rotate(rows.subList(shown, rows.size()), shown - cutting);
    }
    return rows;
  }

  private static Table<Failure> failures(Plan plan, List<Failure> rows) {
    Problem problem = plan.problem();
    boolean drops = plan.changes().isEmpty();
    return Table.of("Failures", rows)
        .with(words("Failure", AfterFailure::name))
        .with(
            Column.<Failure>count("Cut off", failure -> failure.disconnected().size())
                .explained("Demands that have no route left."))
        .with(
            Column.<Failure>count("Broken", Failure::brokenPaths)
                .explained(
                    "The " + Phrases.pathNoun(plan.policy()) + "s that cross a link that is down."))
        .withIf(
            drops,
            Column.<Failure>count("No room", Failure::rerouteFailures)
                .explained("Reroute failures: broken paths that have a route, but none with room."))
        .with(Column.rate("Traffic lost", problem, Failure::lostTraffic))
        .with(
            Column.<Failure>utilization("At once", Failure::congestion)
                .explained("The congestion once the broken paths have rerouted."))
        .withIf(
            drops,
            Column.<Failure>utilization("Needed", Failure::neededCongestion)
                .explained("The congestion if nothing that has a route were dropped."))
        .with(
            Column.<Failure>utilization("Re-planned", Failure::optimum)
                .explained("The least congestion of a new plan for the demands that have a route."))
        .withIf(plan.timeline().isPresent(), worstMatrix(problem))
        .pointingAt(failure -> new Subject.OfState(new AfterFailure(plan, failure)))
        .introduced("Failures, worst first, with the congestion at once and after re-planning")
        .prompting("Select a failure to see what it does.")
        .cutTo(FAILURE_LINES);
  }

  private static Table<Failure> cutOff(FailureReport sweep, int names) {
    List<Failure> cutting =
        sweep.failures().stream().filter(failure -> !failure.disconnected().isEmpty()).toList();
    return Table.of("Demands cut off", cutting)
        .with(words("Failure", AfterFailure::name))
        .with(words("Demands cut off", failure -> AfterFailure.cutOff(failure, names)))
        .cutTo(CUT_OFF_LINES);
  }

  private static Table<Channel> worstLoads(FailureReport sweep) {
    Problem problem = sweep.plan().problem();
    List<WorstLoad> needed = sweep.neededLoads();
    return PlanTables.channels("Worst loads", problem, problem.channels())
        .with(Column.utilization("Planned", sweep.plan()::utilization))
        .withIf(
            sweep.plan().changes().isEmpty(),
            Column.<Channel>utilization("Carried", channel -> worst(sweep, channel).utilization())
                .explained(
                    "The most that it carries after any failure, with what has no room dropped."))
        .with(
            Column.<Channel>utilization(
                    sweep.plan().changes().isEmpty() ? "Needed" : "At once",
                    channel -> needed.get(channel.index()).utilization())
                .explained("The most that it would have to carry for nothing to be dropped."))
        .largestFirst()
        .with(
            words(
                "After failure of",
                c -> needed.get(c.index()).cause().map(AfterFailure::name).orElse("")))
        .introduced("Links, the fullest after a failure first")
        .cutTo(LINK_LINES)
        .in(Medium.TEXT, Medium.FULL_TEXT, Medium.TAB);
  }

  /** The demands that a failure cuts off, or else the links that take more traffic. */
  private static Table<?> effects(Plan plan, AfterFailure after) {
    Problem problem = plan.problem();
    if (!after.failure().disconnected().isEmpty()) {
      return PlanTables.sizes("Demands cut off", problem, after.failure()::disconnected);
    }
    List<Channel> fuller =
        problem.channels().stream()
            .filter(channel -> after.utilization(channel) > plan.utilization(channel) + 1e-9)
            .toList();
    return PlanTables.channels("Links that take more", problem, fuller)
        .with(Column.utilization("Planned", plan::utilization))
        .with(Column.utilization("At once", after::utilization))
        .largestFirst();
  }

  private static void addSpreadsheets(Report.Builder report, FailureReport sweep) {
    Problem problem = sweep.plan().problem();
    report.table(
        Table.of("Failures", sweep.failures())
            .with(words("Failure", Failure::name))
            .with(words("Kind", failure -> Phrases.word(failure.kind())))
            .with(Column.count("Demands cut off", failure -> failure.disconnected().size()))
            .with(Column.count("Broken paths", Failure::brokenPaths))
            .with(Column.count("Reroute failures", Failure::rerouteFailures))
            .with(Column.rate("Traffic lost", problem, Failure::lostTraffic))
            .with(Column.utilization("Congestion at once", Failure::congestion))
            .with(Column.utilization("Congestion re-planned", Failure::optimum))
            .with(Column.utilization("Congestion needed", Failure::neededCongestion))
            .with(words("Description", failure -> TextReport.plain(AfterFailure.name(failure))))
            .with(worstMatrix(problem))
            .in(Medium.CSV));
    List<WorstLoad> needed = sweep.neededLoads();
    report.table(
        PlanSpreadsheets.channels("Worst loads", problem)
            .with(Column.rate("Capacity", problem, Channel::capacity))
            .with(Column.rate("Load", problem, sweep.plan()::load))
            .with(Column.rate("Worst load", problem, channel -> worst(sweep, channel).load()))
            .with(Column.utilization("Worst utilization", c -> worst(sweep, c).utilization()))
            .with(words("After failure of", channel -> cause(worst(sweep, channel))))
            .with(Column.rate("Needed load", problem, c -> needed.get(c.index()).load()))
            .with(words("Needed after failure of", c -> cause(needed.get(c.index())))));
  }

  /** "link north": the kind, and the name under which failures.csv lists it. */
  private static String cause(WorstLoad load) {
    return load.cause().map(f -> RouteNames.word(f.kind()) + " " + f.name()).orElse("");
  }

  private static Column<Failure> worstMatrix(Problem problem) {
    List<String> names = problem.matrices();
    return words(
        "Worst matrix", failure -> names.isEmpty() ? "" : names.get(failure.worstMatrix()));
  }

  private static WorstLoad worst(FailureReport sweep, Channel channel) {
    return sweep.worstLoads().get(channel.index());
  }
}
