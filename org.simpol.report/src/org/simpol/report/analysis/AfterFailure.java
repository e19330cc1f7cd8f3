package org.simpol.report.analysis;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.List;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.Phrases;
import org.simpol.report.RouteNames;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** The network right after a failure. */
public record AfterFailure(Plan plan, Failure failure) implements MapState {
  static final int NAMED_DEMANDS = 3;

  static String name(Failure failure) {
    return RouteNames.failure(failure.kind(), failure.name(), failure.links());
  }

  /** The first of the demands that are left without a route. */
  static String cutOff(Failure failure, int most) {
    return Phrases.some(failure.disconnected().stream().map(Demand::name).toList(), most);
  }

  @Override
  public Problem problem() {
    return plan.problem();
  }

  @Override
  public Caption caption() {
    return new Caption(
        "Without " + name(failure),
        "%s broken, %s lost; congestion %s at once, %s re-planned%s"
            .formatted(
                count(failure.brokenPaths(), Phrases.pathNoun(plan.policy())),
                failure.lostTraffic() == 0
                    ? "nothing"
                    : Figures.rate(problem(), failure.lostTraffic()),
                percent(failure.congestion()),
                percent(failure.optimum()),
                failure.disconnected().isEmpty()
                    ? ""
                    : "; cuts off " + cutOff(failure, NAMED_DEMANDS)));
  }

  @Override
  public double load(Channel channel) {
    return failure.load(channel);
  }

  @Override
  public List<Link> down() {
    return failure.links();
  }

  @Override
  public List<Node> downNodes() {
    return failure.kind() == Failure.Kind.NODE
        ? problem().nodes().stream().filter(node -> node.name().equals(failure.name())).toList()
        : List.of();
  }
}
