package org.simpol.solver.internal.failures;

import java.util.ArrayList;
import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.Failure;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.RiskGroup;

/** The links that one failure takes down. */
record Outage(String name, Failure.Kind kind, List<Link> links) {
  /** Every link, then every risk group, then every node if asked for. */
  static List<Outage> all(Problem problem, boolean includeNodes) {
    List<Outage> outages = new ArrayList<>();
    for (Link link : problem.links()) {
      outages.add(new Outage(link.name(), Failure.Kind.LINK, List.of(link)));
    }
    for (RiskGroup group : problem.riskGroups()) {
      outages.add(new Outage(group.name(), Failure.Kind.RISK_GROUP, group.links()));
    }
    if (includeNodes) {
      for (Node node : problem.nodes()) {
        List<Link> links =
            problem.links().stream()
                .filter(
                    link ->
                        link.from().index() == node.index() || link.to().index() == node.index())
                .toList();
        outages.add(new Outage(node.name(), Failure.Kind.NODE, links));
      }
    }
    return outages;
  }

  /** The channels that are down. */
  List<Channel> channels(Problem problem) {
    return links.stream().flatMap(link -> problem.channels(link).stream()).toList();
  }
}
