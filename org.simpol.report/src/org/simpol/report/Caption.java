package org.simpol.report;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;
import static org.simpol.report.text.Figures.rate;

import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** What a map says about the thing that it shows. */
public record Caption(String title, String detail) {

  /** The whole plan. */
  public static Caption of(Plan plan) {
    double alpha = plan.policy().alpha();
    return new Caption(
        plan.problem().name() + (alpha == 1 ? "" : " at alpha " + Figures.alpha(alpha)),
        (plan.timeline().isPresent() ? "Each link at its highest. " : "")
            + "Congestion %s, %s%s"
                .formatted(
                    percent(plan.congestion()),
                    count(plan.pathCount(), Phrases.pathNoun(plan.policy())),
                    plan.changes().isPresent()
                        ? ""
                        : " for " + count(plan.problem().demands().size(), "demand")));
  }

  /** One direction of a link, carrying so much. */
  public static Caption of(Problem problem, Channel channel, double load) {
    return new Caption(
        "Link " + channel.link().name(),
        "%s: %s of %s, %s"
            .formatted(
                RouteNames.direction(channel),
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
                rate(plan.problem(), demand.size())
                    + (plan.timeline().isPresent() ? " at its peak" : ""),
                plan.followsIgp(demand)
                    ? "the IGP's routes"
                    : count(plan.pathCount(demand), Phrases.pathNoun(plan.policy()))));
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
}
