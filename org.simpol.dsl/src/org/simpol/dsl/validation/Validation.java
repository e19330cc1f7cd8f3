package org.simpol.dsl.validation;

import static org.simpol.dsl.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Edge;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.Spelling;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.syntax.PlainDemand;

/**
 * Runs all checks on one network, parsed or imported. A later stage runs only if the earlier ones
 * found no error, so that one slip gives one message.
 */
public final class Validation {
  private final Network network;
  private final List<PlainDemand> plainDemands;
  private final Path file;
  private final Issues issues;
  private final Topology topology;

  /** Takes a network that was imported, or parsed without errors. */
  public Validation(Network network, List<PlainDemand> plainDemands, Path file, Issues issues) {
    this.network = network;
    this.plainDemands = plainDemands;
    this.file = file;
    this.issues = issues;
    topology = new Topology(network);
  }

  public Topology topology() {
    return topology;
  }

  /** Checks the network with its traffic, and returns the demands that need routing. */
  public List<DemandRow> check(Function<Topology, List<DemandRow>> traffic) {
    if (!checkSize()) {
      return List.of();
    }
    new NameChecks(network, topology, file, issues).checkAll(plainDemands);
    new ValueChecks(file, issues).checkAll(network, plainDemands);
    List<DemandRow> demands = checkDemands(traffic.apply(topology));
    checkSelfLoops();
    if (!issues.hasErrors()) {
      checkIsolatedNodes();
      new RouteChecks(topology, issues).checkAll(demands);
      checkHasTraffic(demands);
    }
    return demands;
  }

  private boolean checkSize() {
    if (topology.nodes().isEmpty() && network.getLinks().isEmpty()) {
      issues.error(
          IssueCodes.NO_NODES,
          Place.line(file, 0),
          "The file describes no network. Start with its nodes, as in: node A, B.");
      return false;
    }
    return checkAtMost(topology.nodes(), Limits.NODES, "nodes")
        && checkAtMost(network.getLinks(), Limits.LINKS, "links");
  }

  private boolean checkAtMost(List<? extends EObject> elements, int limit, String things) {
    if (elements.size() > limit) {
      issues.error(
          IssueCodes.TOO_LARGE, Place.of(file, elements.get(limit)), Limits.tooMany(things, limit));
    }
    return elements.size() <= limit;
  }

  private List<DemandRow> checkDemands(List<DemandRow> all) {
    if (all.size() > Limits.DEMANDS) {
      issues.error(
          IssueCodes.TOO_LARGE,
          all.get(Limits.DEMANDS).place(),
          Limits.tooMany("demands", Limits.DEMANDS));
    }
    List<DemandRow> routed = new ArrayList<>(all.size());
    List<DemandRow> skipped = new ArrayList<>();
    DemandRow last = null;
    for (DemandRow demand : all) {
      boolean returning =
          last != null && demand.statement() != null && demand.statement() == last.statement();
      last = demand;
      if (demand.needsRouting() && demand.size() <= Limits.MOST_RATE) {
        routed.add(demand);
      } else if (!returning && checkDemandSize(demand)) {
        skipped.add(demand);
      }
    }
    reportSkipped(skipped);
    return routed;
  }

  /** Whether a demand is in order but for having nothing to route. */
  private boolean checkDemandSize(DemandRow demand) {
    if (demand.size() < 0) {
      issues.error(IssueCodes.OUT_OF_RANGE, demand.place(), "A demand cannot be negative.");
    } else if (demand.size() > Limits.MOST_RATE
        || (Double.isNaN(demand.size()) && demand.statement() == null)) {
      issues.error(IssueCodes.OUT_OF_RANGE, demand.place(), "A demand must be at most 1e18 Mbps.");
    } else {
      // A statement with an unknown node or unit has its error already.
      return demand.from() >= 0 && !Double.isNaN(demand.size());
    }
    return false;
  }

  private void reportSkipped(List<DemandRow> skipped) {
    List<DemandRow> listed = new ArrayList<>();
    for (DemandRow demand : skipped) {
      if (demand.place().column() == 0) {
        listed.add(demand);
      } else {
        String why = demand.size() == 0 ? "has size 0" : "ends where it starts";
        issues.warning(
            IssueCodes.SKIPPED_DEMAND,
            demand.place(),
            "This demand " + why + ", so it is skipped.");
      }
    }
    if (!listed.isEmpty()) {
      long empty = listed.stream().filter(demand -> demand.size() == 0).count();
      String why =
          empty == listed.size()
              ? "of size 0"
              : empty == 0 ? "from a node to itself" : "of size 0 or from a node to itself";
      issues.warning(
          IssueCodes.SKIPPED_DEMAND,
          listed.get(0).place(),
          "Skipping " + Spelling.count(listed.size(), "demand") + " " + why + ".");
    }
  }

  private void checkSelfLoops() {
    List<Edge> loops =
        topology.edges().stream()
            .filter(edge -> edge.from() == edge.to() && edge.from() >= 0)
            .toList();
    for (Edge loop : oneByOne(loops)) {
      issues.warning(
          IssueCodes.SELF_LOOP,
          Place.of(file, loop.statement()),
          "Link "
              + quote(loop.name())
              + " ends where it starts, so it carries nothing."
              + others(loops));
    }
  }

  private void checkIsolatedNodes() {
    BitSet linked = new BitSet();
    for (Edge edge : topology.edges()) {
      if (edge.from() != edge.to()) {
        linked.set(edge.from());
        linked.set(edge.to());
      }
    }
    List<Integer> isolated =
        IntStream.range(0, topology.nodes().size())
            .filter(node -> !linked.get(node))
            .boxed()
            .toList();
    for (int node : oneByOne(isolated)) {
      issues.warning(
          IssueCodes.ISOLATED_NODE,
          Place.of(file, topology.nodes().get(node)),
          "Node "
              + quote(topology.nodeName(node))
              + " has no link to another node."
              + others(isolated));
    }
  }

  private void checkHasTraffic(List<DemandRow> demands) {
    if (demands.isEmpty()) {
      issues.warning(
          IssueCodes.NO_TRAFFIC,
          Place.line(file, 0),
          "There is no traffic to plan. Add a demand, as in: demand A -> B 1 Gbps.");
    }
  }

  /** An imported file gets one warning with a count, where a .netplan gets one for each. */
  private <T> List<T> oneByOne(List<T> faults) {
    return isImported() ? faults.stream().limit(1).toList() : faults;
  }

  private String others(List<?> faults) {
    return isImported() && faults.size() > 1
        ? " The same holds for " + Spelling.count(faults.size() - 1L, "other") + "."
        : "";
  }

  private boolean isImported() {
    return network.eResource() == null;
  }
}
