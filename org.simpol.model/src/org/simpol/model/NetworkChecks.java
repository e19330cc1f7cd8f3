package org.simpol.model;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.Limits;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/**
 * The checks that every network passes, parsed or imported. Routes are looked for only if all else
 * is in order, so that one slip gives one message.
 */
final class NetworkChecks {
  private final Topology topology;
  private final Place wholeFile;
  private final Messages messages;

  NetworkChecks(Topology topology, Path file, Messages messages) {
    this.topology = topology;
    this.messages = messages;
    wholeFile = Place.line(file, 0);
  }

  /** Returns the demands that need routing. */
  List<DemandSpec> check(
      List<DemandSpec> traffic, List<RiskSpec> risks, List<PolicySpec> policies) {
    if (topology.nodes().isEmpty() && topology.links().isEmpty() && !messages.hasErrors()) {
      messages.error(
          MessageCodes.NO_NODES,
          wholeFile,
          "The file describes no network. Start with its nodes, as in: node A, B.");
      return List.of();
    } else if (exceeds(topology.nodes(), NodeSpec::place, Limits.NODES, "nodes")
        || exceeds(topology.links(), LinkSpec::place, Limits.LINKS, "links")
        || exceeds(traffic, DemandSpec::place, Limits.DEMANDS, "demands")) {
      return List.of();
    }
    checkNames("node", topology.nodes(), NodeSpec::name, NodeSpec::place);
    checkNames("link", topology.links(), LinkSpec::name, LinkSpec::place);
    checkNames("risk group", risks, RiskSpec::name, RiskSpec::place);
    checkNames("policy", policies, PolicySpec::name, PolicySpec::place);
    topology.nodes().forEach(node -> node.check(messages));
    checkUnique("address", NodeSpec::address);
    checkUnique("sid", NodeSpec::sid);
    checkUnique("locator", NodeSpec::locator);
    topology.links().forEach(link -> link.check(messages));
    policies.forEach(policy -> policy.check(messages));
    List<DemandSpec> demands = checkDemands(traffic);
    checkSelfLoops();
    if (!messages.hasErrors()) {
      checkIsolatedNodes();
      new RouteChecks(topology, messages).checkAll(demands, policies);
      if (demands.isEmpty()) {
        messages.warning(
            MessageCodes.NO_TRAFFIC,
            wholeFile,
            "There is no traffic to plan. Add a demand, as in: demand A -> B 1 Gbps.");
      }
    }
    return demands;
  }

  private <T> boolean exceeds(List<T> parts, Function<T, Place> place, int limit, String things) {
    if (parts.size() > limit) {
      messages.error(
          MessageCodes.TOO_LARGE, place.apply(parts.get(limit)), Limits.tooMany(things, limit));
    }
    return parts.size() > limit;
  }

  private <T> void checkNames(
      String thing, List<T> parts, Function<T, @Nullable String> name, Function<T, Place> place) {
    NameCheck check = new NameCheck(thing, messages);
    parts.forEach(part -> check.declare(name.apply(part), place.apply(part)));
  }

  private void checkUnique(String option, Function<NodeSpec, @Nullable Object> value) {
    Map<Object, NodeSpec> taken = new HashMap<>();
    for (NodeSpec node : topology.nodes()) {
      NodeSpec first =
          value.apply(node) == null ? null : taken.putIfAbsent(value.apply(node), node);
      if (first != null) {
        messages.error(
            MessageCodes.DUPLICATE_NAME,
            node.place().part(option),
            "Node %s already has the %s %s."
                .formatted(quote(first.name()), option, value.apply(node)));
      }
    }
  }

  private List<DemandSpec> checkDemands(List<DemandSpec> all) {
    List<DemandSpec> routed = new ArrayList<>(all.size());
    List<DemandSpec> skippedRows = new ArrayList<>();
    Place last = wholeFile;
    for (DemandSpec demand : all) {
      Place place = demand.place();
      boolean returning = place.isExact() && place == last;
      last = place;
      if (demand.size() > 0 && demand.size() <= Limits.MOST_RATE && demand.from() != demand.to()) {
        routed.add(demand);
      } else if (!returning && demand.from() >= 0) {
        checkSkipped(demand, skippedRows);
      }
    }
    if (!skippedRows.isEmpty()) {
      long empty = skippedRows.stream().filter(demand -> demand.size() == 0).count();
      String why =
          empty == skippedRows.size()
              ? "of size 0"
              : empty == 0 ? "from a node to itself" : "of size 0 or from a node to itself";
      messages.warning(
          MessageCodes.SKIPPED_DEMAND,
          skippedRows.get(0).place(),
          "Skipping " + Spelling.count(skippedRows.size(), "demand") + " " + why + ".");
    }
    return routed;
  }

  private void checkSkipped(DemandSpec demand, List<DemandSpec> rows) {
    if (!(demand.size() >= 0 && demand.size() <= Limits.MOST_RATE)) {
      messages.error(
          MessageCodes.OUT_OF_RANGE,
          demand.place(),
          demand.size() < 0
              ? "A demand cannot be negative."
              : "A demand must be at most 1e18 Mbps.");
    } else if (demand.place().isExact()) {
      String why = demand.size() == 0 ? "has size 0" : "ends where it starts";
      messages.warning(
          MessageCodes.SKIPPED_DEMAND,
          demand.place(),
          "This demand " + why + ", so it is skipped.");
    } else {
      rows.add(demand);
    }
  }

  private void checkSelfLoops() {
    List<LinkSpec> links = topology.links();
    warn(
        MessageCodes.SELF_LOOP,
        IntStream.range(0, links.size())
            .filter(i -> links.get(i).from() == links.get(i).to() && links.get(i).to() >= 0),
        link -> links.get(link).place(),
        link ->
            "Link "
                + quote(topology.linkName(link))
                + " ends where it starts, so it carries nothing.");
  }

  private void checkIsolatedNodes() {
    BitSet linked = new BitSet();
    for (LinkSpec link : topology.links()) {
      if (link.from() != link.to()) {
        linked.set(link.from());
        linked.set(link.to());
      }
    }
    warn(
        MessageCodes.ISOLATED_NODE,
        IntStream.range(0, topology.nodes().size()).filter(node -> !linked.get(node)),
        node -> topology.nodes().get(node).place(),
        node -> "Node " + quote(topology.nodeName(node)) + " has no link to another node.");
  }

  /** Each statement gets a warning of its own, and all rows of other files one with a count. */
  private void warn(
      String code, IntStream faults, IntFunction<Place> place, IntFunction<String> text) {
    List<Integer> rows = new ArrayList<>();
    for (int fault : faults.toArray()) {
      if (place.apply(fault).isExact()) {
        messages.warning(code, place.apply(fault), text.apply(fault));
      } else {
        rows.add(fault);
      }
    }
    if (!rows.isEmpty()) {
      String others = " The same holds for " + Spelling.count(rows.size() - 1L, "other") + ".";
      messages.warning(
          code,
          place.apply(rows.get(0)),
          text.apply(rows.get(0)) + (rows.size() > 1 ? others : ""));
    }
  }
}
