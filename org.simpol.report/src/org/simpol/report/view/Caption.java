package org.simpol.report.view;

import static java.util.stream.Collectors.joining;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;
import static org.simpol.report.text.Figures.rate;

import org.simpol.report.text.FailureSummary;
import org.simpol.report.text.Figures;
import org.simpol.report.text.Routes;
import org.simpol.report.text.Summary;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** What a map says about the thing that it shows. */
public record Caption(String title, String detail) {
  private static final int NAMED_DEMANDS = 3;

  /** The whole plan. */
  public static Caption of(Plan plan) {
    double alpha = plan.policy().alpha();
    return new Caption(
        plan.problem().name() + (alpha == 1 ? "" : " at alpha " + Figures.alpha(alpha)),
        "Congestion %s, %s for %s"
            .formatted(
                percent(plan.congestion()),
                count(plan.pathCount(), "path"),
                count(plan.problem().demands().size(), "demand")));
  }

  /** One direction of a link, carrying so much. */
  public static Caption of(Problem problem, Channel channel, double load) {
    return new Caption(
        "Link " + channel.link().name(),
        "%s: %s of %s, %s"
            .formatted(
                direction(channel),
                rate(problem, load),
                rate(problem, channel.capacity()),
                percent(load / channel.capacity())));
  }

  public static Caption of(Plan plan, Demand demand) {
    return new Caption(
        "Demand " + demand.name(),
        "%s → %s: %s on %s"
            .formatted(
                demand.from().name(),
                demand.to().name(),
                rate(plan.problem(), demand.size()),
                count(plan.pathCount(demand), "path")));
  }

  public static Caption of(Problem problem, Node node) {
    double sent = 0;
    double received = 0;
    for (Demand demand : problem.demands()) {
      sent += demand.from().index() == node.index() ? demand.size() : 0;
      received += demand.to().index() == node.index() ? demand.size() : 0;
    }
    return new Caption(
        "Node " + node.name(),
        "Sends " + rate(problem, sent) + ", receives " + rate(problem, received));
  }

  /** The network right after a failure. */
  public static Caption of(Problem problem, Failure failure) {
    String lost = failure.lostTraffic() == 0 ? "nothing" : rate(problem, failure.lostTraffic());
    String detail =
        "%s lost; congestion %s at once, %s re-planned"
            .formatted(lost, percent(failure.congestion()), percent(failure.optimum()));
    return new Caption(
        "Without " + FailureSummary.name(failure),
        count(failure.brokenPaths(), "path") + " broken, " + detail + cutOff(failure));
  }

  /** "A → B", followed by the link's name unless the ends say it all. */
  public static String link(Routes routes, Channel channel) {
    return direction(channel)
        + routes.channel(channel).substring(Summary.direction(channel).length());
  }

  /** "A → B", or "A ↔ B" where both directions share the capacity. */
  static String direction(Channel channel) {
    String arrow = channel.link().kind() == LinkKind.SHARED ? " ↔ " : " → ";
    return channel.from().name() + arrow + channel.to().name();
  }

  private static String cutOff(Failure failure) {
    int unnamed = failure.disconnected().size() - NAMED_DEMANDS;
    return failure.disconnected().isEmpty()
        ? ""
        : failure.disconnected().stream()
            .limit(NAMED_DEMANDS)
            .map(Demand::name)
            .collect(
                joining(
                    ", ", "; cuts off ", unnamed > 0 ? " and " + count(unnamed) + " more" : ""));
  }
}
