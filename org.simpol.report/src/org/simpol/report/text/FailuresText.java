package org.simpol.report.text;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;
import static org.simpol.report.text.Table.line;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.FailureReport.WorstLoad;
import org.simpol.solver.Plan;

/** A sweep over failures: the worst on one screen, or all of them. */
public final class FailuresText {
  private static final int FAILURE_ROWS = 10;
  private static final int LINK_ROWS = 6;
  private static final int CUT_OFF_ROWS = 3;
  private static final int CUT_OFF_NAMES = 3;

  private final FailureReport report;
  private final Plan plan;
  private final boolean everything;
  private final Writer out;

  private FailuresText(FailureReport report, boolean everything, Writer out) {
    this.report = report;
    this.plan = report.plan();
    this.everything = everything;
    this.out = out;
  }

  /** Writes the result; with {@code everything}, no list is cut short. */
  public static void write(FailureReport report, boolean everything, Writer out)
      throws IOException {
    FailuresText text = new FailuresText(report, everything, out);
    text.summary();
    if (!report.failures().isEmpty()) {
      text.failures();
      text.cutOff();
      text.worstLoads();
    }
  }

  private void summary() throws IOException {
    PlanText.heading(plan.problem(), plan.policy(), out);
    String paths = count(plan.pathCount(), "path");
    line(out, "Plan        congestion " + percent(plan.congestion()) + " on " + paths);
    line(out, "Failures    " + FailureSummary.tried(report));
    if (!report.failures().isEmpty()) {
      line(out, "Cut off     " + FailureSummary.cutOff(report));
      line(out, "At once     " + FailureSummary.atOnce(report));
      line(out, "Re-planned  " + FailureSummary.replanned(report));
    }
  }

  private void failures() throws IOException {
    Table table =
        new Table("", ">Demands", ">Paths", ">Reroute", ">Traffic", ">Congestion", ">Congestion");
    table.row(
        "Failure, worst first", "cut off", "broken", "failures", "lost", "at once", "re-planned");
    List<Failure> shown = first(report.failures(), FAILURE_ROWS);
    for (Failure failure : shown) {
      table.row(
          FailureSummary.name(failure),
          count(failure.disconnected().size()),
          count(failure.brokenPaths()),
          count(failure.rerouteFailures()),
          Figures.rate(plan.problem(), failure.lostTraffic()),
          percent(failure.congestion()),
          percent(failure.optimum()));
    }
    line(out, "");
    table.writeTo(out);
    more(report.failures().size() - shown.size());
  }

  private void cutOff() throws IOException {
    List<Failure> cutting =
        report.failures().stream().filter(failure -> !failure.disconnected().isEmpty()).toList();
    if (cutting.isEmpty()) {
      return;
    }
    Table table = new Table("Failure", "Demands cut off");
    List<Failure> shown = first(cutting, CUT_OFF_ROWS);
    for (Failure failure : shown) {
      List<Demand> named = first(failure.disconnected(), CUT_OFF_NAMES);
      int unnamed = failure.disconnected().size() - named.size();
      table.row(
          FailureSummary.name(failure),
          named.stream().map(Demand::name).collect(joining(", "))
              + (unnamed == 0 ? "" : " and " + count(unnamed) + " more"));
    }
    line(out, "");
    table.writeTo(out);
    more(cutting.size() - shown.size());
  }

  private void worstLoads() throws IOException {
    List<WorstLoad> loads =
        report.worstLoads().stream()
            .sorted(comparingDouble(load -> -(float) load.utilization()))
            .toList();
    Routes routes = new Routes(plan.problem());
    Table table = new Table("Link, fullest first", ">Planned", ">Worst", "After failure of");
    List<WorstLoad> shown = first(loads, LINK_ROWS);
    for (WorstLoad load : shown) {
      table.row(
          routes.channel(load.channel()),
          percent(plan.utilization(load.channel())),
          percent(load.utilization()),
          load.cause().map(FailureSummary::name).orElse("-"));
    }
    line(out, "");
    table.writeTo(out);
    more(loads.size() - shown.size());
  }

  private <T> List<T> first(List<T> items, int lines) {
    return everything ? items : items.subList(0, PlanText.rowsFor(items.size(), lines));
  }

  private void more(int left) throws IOException {
    if (left > 0) {
      line(out, "  and " + count(left) + " more; --all lists them");
    }
  }
}
