package org.simpol.solver.internal.failures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simpol.solver.Channel;
import org.simpol.solver.Failure;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.RiskGroup;

/** The links that one failure takes down. */
public record Outage(String name, Failure.Kind kind, List<Link> links) {
  /**
   * Every link or pair of opposite one-way links, then every risk group, then every node if asked
   * for.
   */
  public static List<Outage> all(Problem problem, boolean includeNodes) {
    List<Outage> outages = new ArrayList<>();
    Map<List<Node>, Deque<Integer>> unpaired = new HashMap<>();
    for (Link link : problem.links()) {
      boolean isOneWay = link.kind() == LinkKind.ONE_WAY && !link.from().equals(link.to());
      Deque<Integer> opposite = unpaired.get(List.of(link.to(), link.from()));
      if (isOneWay && opposite != null && !opposite.isEmpty()) {
        int place = opposite.remove();
        Link first = outages.get(place).links.get(0);
        outages.set(place, new Outage(first.name(), Failure.Kind.LINK, List.of(first, link)));
        continue;
      }
      if (isOneWay) {
        unpaired
            .computeIfAbsent(List.of(link.from(), link.to()), unused -> new ArrayDeque<>())
            .add(outages.size());
      }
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
  public List<Channel> channels(Problem problem) {
    return links.stream().flatMap(link -> problem.channels(link).stream()).toList();
  }
}
