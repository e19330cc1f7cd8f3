package org.simpol.report.diagram;

import java.util.Optional;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.text.Figures;
import org.simpol.solver.Changes;
import org.simpol.solver.Channel;
import org.simpol.solver.Problem;

/** The network under the routing that a plan started from. */
public record LoadsBefore(Problem problem, Changes changes) implements MapState {
  /** The state before a planned one, if its plan changes anything. */
  public static Optional<MapState> of(MapState after) {
    return after
        .routing()
        .flatMap(plan -> plan.changes())
        .filter(changes -> changes.count() > 0)
        .map(changes -> new LoadsBefore(after.problem(), changes));
  }

  @Override
  public Caption caption() {
    return new Caption(
        problem.name() + " before the changes",
        "Congestion " + Figures.percent(changes.congestionBefore()) + " under the start routing");
  }

  @Override
  public double load(Channel channel) {
    return changes.loadBefore(channel);
  }
}
