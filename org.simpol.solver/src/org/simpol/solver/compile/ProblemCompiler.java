package org.simpol.solver.compile;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.simpol.model.DemandSpec;
import org.simpol.model.LinkSpec;
import org.simpol.model.NodeSpec;
import org.simpol.model.PolicySpec;
import org.simpol.model.RiskSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Topology;
import org.simpol.model.UniqueNames;
import org.simpol.model.ValidNetwork;
import org.simpol.solver.Catalog;
import org.simpol.solver.Length;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Rules;
import org.simpol.solver.Start;

/**
 * Turns a network into a problem. Nodes and demands keep their numbers, and links their order, but
 * planned links are left out. Every link and demand ends up with a name of its own.
 */
public final class ProblemCompiler {
  /** Some 30 years, which a count of nanoseconds still holds. */
  private static final double LONGEST_SECONDS = 1e9;

  private final Topology topology;
  private final Problem.Builder problem;
  private final List<Node> nodes = new ArrayList<>();

  /** By their numbers in the network. */
  private final Map<Integer, Link> links = new HashMap<>();

  private final Map<RouteRules, Rules> rules = new HashMap<>();

  private ProblemCompiler(ValidNetwork network) {
    topology = network.topology();
    problem = Problem.builder(network.name());
  }

  /** The problem that a network states. */
  public static Problem compile(ValidNetwork network) {
    return compile(network, network.topology().builtLinks());
  }

  /** The network with its planned links too, which all keep their numbers, and its offers. */
  public static Catalog catalog(ValidNetwork network) {
    List<LinkSpec> links = network.topology().links();
    Problem problem = compile(network, IntStream.range(0, links.size()).boxed().toList());
    Catalog.Builder catalog = Catalog.builder(problem);
    for (Link link : problem.links()) {
      LinkSpec written = links.get(link.index());
      written.offers().forEach(offer -> catalog.offer(link, offer.size(), offer.cost()));
      if (written.planned()) {
        catalog.planned(link);
      }
    }
    return catalog.build();
  }

  private static Problem compile(ValidNetwork network, List<Integer> links) {
    ProblemCompiler compiler = new ProblemCompiler(network);
    if (!network.hasUnits()) {
      compiler.problem.withoutUnits();
    }
    network.topology().nodes().forEach(compiler::addNode);
    links.forEach(compiler::addLink);
    network.assumptions().forEach(compiler.problem::note);
    compiler.problem.matrices(network.matrices());
    compiler.addDemands(network.demands());
    network.risks().forEach(compiler::addRisk);
    network.policies().forEach(compiler::addPolicy);
    return compiler.problem.build();
  }

  private void addNode(NodeSpec node) {
    Node added = problem.node(node.name(), node.x(), node.y());
    nodes.add(added);
    if (node.site() != null) {
      problem.site(added, node.site());
    }
  }

  private void addLink(int index) {
    LinkSpec link = topology.links().get(index);
    links.put(
        index,
        problem.link(
            topology.linkName(index),
            nodes.get(link.from()),
            nodes.get(link.to()),
            LinkKind.valueOf(link.kind().name()),
            link.planned() ? link.offers().get(0).size() : link.capacity(),
            link.delay().orElse(0),
            link.metric()));
  }

  private void addDemands(List<DemandSpec> demands) {
    // The names that the planner chose come first, so a made-up one never takes theirs.
    UniqueNames unique = new UniqueNames();
    String[] names = new String[demands.size()];
    for (int i = 0; i < names.length; i++) {
      String chosen = demands.get(i).name();
      if (chosen != null) {
        names[i] = unique.claim(chosen);
      }
    }
    for (int i = 0; i < names.length; i++) {
      DemandSpec demand = demands.get(i);
      String name = demand.name() != null ? names[i] : unique.claim(demand.label(topology));
      Node from = nodes.get(demand.from());
      Node to = nodes.get(demand.to());
      Rules own =
          demand.rules() == RouteRules.NONE
              ? Rules.NONE
              : rules.computeIfAbsent(demand.rules(), this::translate);
      if (demand.sizes() == null) {
        problem.demand(name, from, to, demand.size(), own);
      } else {
        problem.varyingDemand(name, from, to, demand.sizes(), own);
      }
    }
  }

  private Rules translate(RouteRules written) {
    return new Rules(
        written.maxHops(),
        written.maxDelay(),
        Set.copyOf(built(written.avoidedLinks())),
        written.avoidedNodes().stream().map(nodes::get).collect(toSet()),
        written.via().stream().map(nodes::get).toList());
  }

  private void addRisk(RiskSpec risk) {
    if (!built(risk.links()).isEmpty()) {
      problem.riskGroup(risk.name(), built(risk.links()));
    }
  }

  private List<Link> built(Collection<Integer> numbers) {
    return numbers.stream().map(links::get).filter(Objects::nonNull).toList();
  }

  private void addPolicy(PolicySpec written) {
    Policy policy = Policy.DEFAULT.withName(written.name());
    for (PolicySpec.Value setting : written.settings()) {
      double number = setting.number();
      String word = setting.word().toUpperCase(Locale.ROOT);
      policy =
          switch (setting.key()) {
            case MINIMIZE -> policy.withObjective(Objective.valueOf(word));
            case ALPHA -> policy.withAlpha(number);
            case START_FROM ->
                policy.withStart(
                    setting.file() == null ? Start.IGP : Start.inFile(setting.file().toString()));
            case CEILING -> policy.withCeiling(number);
            case GROWTH -> policy.withGrowth(number);
            case SHORTEST_BY -> policy.withShortestBy(Length.valueOf(word));
            case MAX_STRETCH -> policy.withMaxStretch(number);
            case MAX_SEGMENTS -> policy.withMaxSegments((int) number);
            case BETA -> policy.withBeta(number);
            case TIME_LIMIT ->
                policy.withTimeLimit(
                    Duration.ofNanos(
                        Math.max(1, Math.round(Math.min(number, LONGEST_SECONDS) * 1e9))));
          };
    }
    problem.policy(policy);
  }
}
