package org.simpol.dsl.ui.internal.results;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.simpol.report.Phrases;
import org.simpol.report.text.Figures;
import org.simpol.solver.Demand;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/** What is taken down for a what-if, by name, so that it outlasts edits of the file. */
public record TakenDown(Set<String> links, Set<String> nodes) {
  public static final TakenDown NONE = new TakenDown(Set.of(), Set.of());

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** Takes a link down, or brings it back. */
  public TakenDown toggleLink(String name) {
    return new TakenDown(toggled(links, name), nodes);
  }

  public TakenDown toggleNode(String name) {
    return new TakenDown(links, toggled(nodes, name));
  }

  /** What of this the network still has. */
  TakenDown within(Problem problem) {
    return new TakenDown(
        problem.links().stream().map(Link::name).filter(links::contains).collect(toSet()),
        problem.nodes().stream().map(Node::name).filter(nodes::contains).collect(toSet()));
  }

  /** The named links, their one-way twins in the same cable, and the links of the named nodes. */
  List<Link> linksIn(Problem problem) {
    Set<Link> down = new LinkedHashSet<>();
    for (Link link : problem.links()) {
      if (links.contains(link.name())) {
        down.add(link);
        List<Link> back = oneWay(problem, link.to(), link.from());
        int rank = oneWay(problem, link.from(), link.to()).indexOf(link);
        if (rank >= 0 && rank < back.size()) {
          down.add(back.get(rank));
        }
      } else if (nodes.contains(link.from().name()) || nodes.contains(link.to().name())) {
        down.add(link);
      }
    }
    return List.copyOf(down);
  }

  /** The network that is left. */
  public Problem appliedTo(Problem problem) {
    return isEmpty() ? problem : problem.without(Set.copyOf(linksIn(problem)));
  }

  /** "link north, node Denver". */
  public String describe() {
    return Phrases.some(
        Stream.concat(
                links.stream().sorted().map(name -> "link " + name),
                nodes.stream().sorted().map(name -> "node " + name))
            .toList(),
        6);
  }

  /** Says what is down, and which traffic that leaves out of the figures. */
  String warning(Problem whole, Problem rest) {
    Set<String> kept = rest.demands().stream().map(Demand::name).collect(toSet());
    List<String> lost =
        whole.demands().stream().map(Demand::name).filter(name -> !kept.contains(name)).toList();
    return "What-if: without %s.%s"
        .formatted(
            describe(),
            lost.isEmpty()
                ? ""
                : " The figures leave out %s with no route left: %s."
                    .formatted(Figures.count(lost.size(), "demand"), Phrases.some(lost, 3)));
  }

  private static List<Link> oneWay(Problem problem, Node from, Node to) {
    return problem.links().stream()
        .filter(link -> link.kind() == LinkKind.ONE_WAY)
        .filter(link -> link.from().equals(from) && link.to().equals(to))
        .toList();
  }

  private static Set<String> toggled(Set<String> names, String name) {
    Set<String> next = new HashSet<>(names);
    if (!next.remove(name)) {
      next.add(name);
    }
    return Set.copyOf(next);
  }
}
