package org.simpol.report.analysis;

import static java.util.Comparator.comparingDouble;
import static org.simpol.report.text.Figures.percent;

import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.RouteNames;
import org.simpol.solver.Channel;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** A plan under one of its problem's matrices. */
public record AtTime(Plan plan, int matrix) implements MapState {
  @Override
  public Problem problem() {
    return plan.problem();
  }

  @Override
  public Caption caption() {
    RouteNames names = new RouteNames(problem());
    return new Caption(
        "Matrix " + problem().matrices().get(matrix),
        problem().channels().stream()
            .max(comparingDouble(this::utilization))
            .map(c -> "Congestion " + percent(utilization(c)) + " on " + names.channel(c))
            .orElse(""));
  }

  @Override
  public double load(Channel channel) {
    return plan.timeline().orElseThrow().load(channel, matrix);
  }
}
