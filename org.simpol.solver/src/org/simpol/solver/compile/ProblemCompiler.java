package org.simpol.solver.compile;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Edge;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.model.UniqueNames;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.netplan.Alpha;
import org.simpol.dsl.netplan.Beta;
import org.simpol.dsl.netplan.Minimize;
import org.simpol.dsl.netplan.Position;
import org.simpol.dsl.netplan.Risk;
import org.simpol.dsl.netplan.Setting;
import org.simpol.dsl.netplan.TimeLimit;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Rules;

/**
 * Turns a network into a problem. Nodes, links and demands keep their numbers, so the network can
 * say where each is written. Every link and demand ends up with a name of its own.
 */
public final class ProblemCompiler {
  /** Some 30 years, which a count of nanoseconds still holds. */
  private static final double LONGEST_SECONDS = 1e9;

  private final Topology topology;
  private final Problem.Builder problem;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<RouteRules, Rules> rules = new HashMap<>(Map.of(RouteRules.NONE, Rules.NONE));

  private ProblemCompiler(ValidNetwork network) {
    topology = network.topology();
    problem = Problem.builder(network.name());
  }

  /** The problem that a network states. */
  public static Problem compile(ValidNetwork network) {
    ProblemCompiler compiler = new ProblemCompiler(network);
    if (!network.hasUnits()) {
      compiler.problem.withoutUnits();
    }
    network
        .topology()
        .nodes()
        .forEach(node -> compiler.addNode(node.getName(), node.getPosition()));
    network.topology().edges().forEach(compiler::addLink);
    compiler.addDemands(network.demands());
    network.model().getRisks().forEach(compiler::addRisk);
    network
        .model()
        .getPolicies()
        .forEach(policy -> compiler.addPolicy(policy.getName(), policy.getSettings()));
    return compiler.problem.build();
  }

  private void addNode(String name, Position at) {
    nodes.add(at == null ? problem.node(name) : problem.node(name, at.getX(), at.getY()));
  }

  private void addLink(Edge edge) {
    LinkKind kind =
        switch (edge.kind()) {
          case DUPLEX -> LinkKind.DUPLEX;
          case ONE_WAY -> LinkKind.ONE_WAY;
          case SHARED -> LinkKind.SHARED;
        };
    links.add(
        problem.link(
            edge.name(),
            nodes.get(edge.from()),
            nodes.get(edge.to()),
            kind,
            edge.capacity(),
            edge.delay(),
            edge.metric()));
  }

  private void addDemands(List<DemandRow> demands) {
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
      DemandRow demand = demands.get(i);
      problem.demand(
          demand.name() != null ? names[i] : unique.claim(demand.label(topology)),
          nodes.get(demand.from()),
          nodes.get(demand.to()),
          demand.size(),
          demand.rules() == RouteRules.NONE
              ? Rules.NONE
              : rules.computeIfAbsent(demand.rules(), this::translate));
    }
  }

  private Rules translate(RouteRules written) {
    return new Rules(
        written.maxHops(),
        written.maxDelay(),
        written.avoidedLinks().stream().map(links::get).collect(toSet()),
        written.avoidedNodes().stream().map(nodes::get).collect(toSet()),
        written.via().stream().map(nodes::get).toList());
  }

  private void addRisk(Risk risk) {
    problem.riskGroup(
        risk.getName(),
        risk.getLinks().stream().map(topology::indexOf).distinct().map(links::get).toList());
  }

  private void addPolicy(String name, List<Setting> settings) {
    Policy policy = Policy.DEFAULT.withName(name);
    for (Setting setting : settings) {
      if (setting instanceof Minimize minimize) {
        policy =
            policy.withObjective(
                minimize.isBandwidth() ? Objective.BANDWIDTH : Objective.CONGESTION);
      } else if (setting instanceof Alpha alpha) {
        policy = policy.withAlpha(alpha.getValue());
      } else if (setting instanceof Beta beta) {
        policy = policy.withBeta(beta.getValue());
      } else if (setting instanceof TimeLimit limit) {
        double seconds = Math.min(Units.valueOf(limit.getAmount()), LONGEST_SECONDS);
        policy = policy.withTimeLimit(Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9))));
      }
    }
    problem.policy(policy);
  }
}
