package org.simpol.dsl.ui.internal.results;

import java.util.List;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.Phrases;
import org.simpol.solver.Channel;
import org.simpol.solver.Problem;

/** A network without loads: before its first plan, or while only its optimum is known. */
public record Unrouted(Problem problem, Caption caption, List<Channel> bottleneck)
    implements MapState {
  public static MapState of(Problem problem) {
    Caption caption = new Caption(problem.name(), Phrases.size(problem) + ". F9 plans.");
    return new Unrouted(problem, caption, List.of());
  }

  /** The optimum and its bottleneck in what an outage leaves of a network. */
  public static MapState of(
      Problem rest, Caption caption, List<Channel> bottleneck, TakenDown outage, Problem whole) {
    return Overlay.of(new Unrouted(rest, caption, bottleneck), outage, whole);
  }

  @Override
  public double load(Channel channel) {
    return Double.NaN;
  }
}
