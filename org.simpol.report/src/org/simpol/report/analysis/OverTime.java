package org.simpol.report.analysis;

import static org.simpol.report.Column.words;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.simpol.report.Chart;
import org.simpol.report.Column;
import org.simpol.report.KeyFigure;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.solver.Channel;
import org.simpol.solver.CongestionSeries;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Progress;
import org.simpol.solver.Timeline;

/** What a report shows of a plan for several matrices. */
final class OverTime {
  private static final int NAMED_MATRICES = 3;
  private static final Chart.Axis UTILIZATION =
      new Chart.Axis("Utilization", 1e-4, Phrases::exactPercent);

  private OverTime() {}

  /**
   * The plan's congestion, then that of the other ways to route. Under a time limit these get what
   * planning has left of it, but at least a fifth.
   */
  static List<CongestionSeries> compare(Plan plan, Progress progress) {
    double limit =
        plan.policy()
            .timeLimit()
            .map(time -> time.toMillis() / 1e3)
            .orElse(Double.POSITIVE_INFINITY);
    double seconds = Math.max(limit / 5, limit - plan.optimumSeconds() - plan.pathSeconds());
    long start = System.nanoTime();
    return Planner.compareOverTime(
        plan,
        new Progress() {
          @Override
          public void report(String activity, double fraction) {
            progress.report(activity, fraction);
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled() || (System.nanoTime() - start) / 1e9 > seconds;
          }
        });
  }

  /** The mean congestion, and the matrices that decide the optimum. */
  static void addFigures(Report.Builder report, Plan plan, Timeline timeline) {
    CongestionSeries own = timeline.congestion();
    List<String> names = plan.problem().matrices();
    String worst = names.get(own.values().indexOf(own.worst()));
    String note =
        "95th percentile %s; the worst matrix is %s".formatted(percent(own.percentile95()), worst);
    report.figure(KeyFigure.of("Mean congestion", percent(own.mean()), note));
    List<String> deciding = timeline.decidingMatrices().stream().map(names::get).toList();
    if (!deciding.isEmpty() && !plan.isReplay()) {
      report.figure(
          KeyFigure.runOn(
              "Optimum set by",
              count(deciding.size()),
              "of %s: %s"
                  .formatted(
                      Phrases.matrices(names.size()), Phrases.some(deciding, NAMED_MATRICES))));
    }
  }

  /** The comparison, its chart and a row for each matrix. The first series is the plan's. */
  static void addTo(Report.Builder report, Plan plan, List<CongestionSeries> all) {
    List<Chart.Line> lines =
        all.stream().map(each -> new Chart.Line(name(each), each.values()::get)).toList();
    Chart.Axis up = new Chart.Axis("Congestion", UTILIZATION.finest(), UTILIZATION.format());
    report.chart(chart(plan, "Congestion over time", up, lines));
    report.table(
        Table.of("Congestion over the matrices", all)
            .with(words("Routing", OverTime::name))
            .with(Column.utilization("Worst", CongestionSeries::worst))
            .with(Column.utilization("95th percentile", CongestionSeries::percentile95))
            .with(Column.utilization("Mean", CongestionSeries::mean))
            .with(words("", OverTime::remark))
            .in(Medium.TEXT, Medium.FULL_TEXT, Medium.OVERVIEW));
    report.table(matrices(plan, all).in(Medium.TAB, Medium.CSV));
    if (all.size() < CongestionSeries.Kind.values().length) {
      report.note(
          Note.Kind.WARNING,
          "The comparison over time was stopped, and lacks what it had not finished.");
    }
  }

  /** A picked link's utilization in each matrix. */
  static Optional<Chart> history(Plan plan, Subject subject) {
    if (plan.timeline().isEmpty() || !(subject instanceof Subject.OfChannel picked)) {
      return Optional.empty();
    }
    Channel channel = picked.channel();
    String link = RouteNames.direction(channel);
    Chart.Line line = new Chart.Line(link, matrix -> new AtTime(plan, matrix).utilization(channel));
    return Optional.of(chart(plan, link + " over time", UTILIZATION, List.of(line)));
  }

  /** Each way to route has its column, which stays empty if its work was cut short. */
  private static Table<Integer> matrices(Plan plan, List<CongestionSeries> all) {
    List<String> names = plan.problem().matrices();
    Table<Integer> table =
        Table.of("Matrices", IntStream.range(0, names.size()).boxed().toList())
            .with(words("Matrix", names::get))
            .pointingAt(matrix -> new Subject.OfState(new AtTime(plan, matrix)));
    for (CongestionSeries.Kind kind : CongestionSeries.Kind.values()) {
      Optional<CongestionSeries> series = all.stream().filter(s -> s.kind() == kind).findFirst();
      table.with(
          Column.utilization(
              name(kind), matrix -> series.map(s -> s.values().get(matrix)).orElse(Double.NaN)));
    }
    Set<Integer> deciding = Set.copyOf(plan.timeline().orElseThrow().decidingMatrices());
    return table.with(
        Column.<Integer>words("Sets optimum", matrix -> deciding.contains(matrix) ? "yes" : "")
            .explained("The proof of the optimum rests on these matrices."));
  }

  private static Chart chart(Plan plan, String title, Chart.Axis up, List<Chart.Line> lines) {
    List<String> names = plan.problem().matrices();
    return new Chart(
        title,
        Chart.Style.OVER_TIME,
        new Chart.Axis("Matrix", 1, x -> x >= 0 && x < names.size() ? names.get((int) x) : ""),
        up,
        names.size(),
        matrix -> matrix,
        lines,
        names::get,
        matrix -> new Subject.OfState(new AtTime(plan, matrix)));
  }

  private static String name(CongestionSeries series) {
    return name(series.kind());
  }

  private static String name(CongestionSeries.Kind kind) {
    return switch (kind) {
      case PLAN -> "This plan";
      case IGP -> "IGP alone";
      case PEAKS -> "Plan for peaks";
      case REPLANNED -> "Re-planned";
    };
  }

  private static String remark(CongestionSeries series) {
    return switch (series.kind()) {
      case PLAN, IGP -> "";
      case PEAKS -> "as if all peaks came at once";
      case REPLANNED -> "new paths for every matrix";
    };
  }
}
