package org.simpol.report.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.simpol.io.export.SrPolicy;
import org.simpol.io.export.SrPolicy.Adjacency;
import org.simpol.model.LinkSpec;
import org.simpol.model.NodeSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.solver.Hop;
import org.simpol.solver.Igp;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.SavedRouting.Entry;
import org.simpol.solver.SavedRouting.Route;
import org.simpol.solver.SavedRouting.Step;

/** Makes SR policies of saved tunnels, with the addresses and labels of a network or a lab. */
final class Policies {
  private final Problem problem;
  private final Igp igp;
  private final List<NodeSpec> routers;
  private final Function<Hop, Adjacency> adjacencies;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Link> links = new HashMap<>();

  /**
   * A demand with its tunnels and its colour.
   *
   * @param index its place in its routing
   */
  record Tunnelled(int index, Entry entry, int colour) {
    /** What identifies its policy. */
    List<Object> key() {
      return List.of(entry.from(), entry.to(), colour);
    }

    double[] shares() {
      return entry.paths().stream().mapToDouble(Route::share).toArray();
    }
  }

  Policies(Problem problem, List<NodeSpec> routers, Function<Hop, Adjacency> adjacencies) {
    this.problem = problem;
    this.routers = routers;
    this.adjacencies = adjacencies;
    igp = problem.igp();
    problem.nodes().forEach(node -> nodes.put(node.name(), node));
    problem.links().forEach(link -> links.put(link.name(), link));
  }

  /** With the addresses and labels that the network states. */
  static Policies of(ValidNetwork network, Problem problem) {
    List<LinkSpec> specs =
        network.topology().builtLinks().stream().map(network.topology().links()::get).toList();
    return new Policies(
        problem,
        network.topology().nodes(),
        hop -> {
          LinkSpec spec = specs.get(hop.link().index());
          int start = hop.from().equals(hop.link().from()) ? 0 : 1;
          return new Adjacency(
              hop.link().name(),
              start < spec.labels().size() ? spec.labels().get(start) : null,
              spec.addresses().isEmpty() ? null : spec.addresses().get(1 - start));
        });
  }

  /** The demands with tunnels. */
  static List<Tunnelled> tunnelled(SavedRouting routing) {
    return coloured(routing).stream().filter(demand -> !demand.entry().paths().isEmpty()).toList();
  }

  /**
   * All demands. Those on the IGP use up a colour too, so that a demand keeps its colour when
   * another of its pair gets or loses a tunnel.
   */
  static List<Tunnelled> coloured(SavedRouting routing) {
    Map<List<String>, Integer> counts = new HashMap<>();
    List<Tunnelled> found = new ArrayList<>();
    for (Entry entry : routing.demands()) {
      int rank = counts.merge(List.of(entry.from(), entry.to()), 1, Integer::sum) - 1;
      found.add(new Tunnelled(found.size(), entry, SrPolicy.colourOf(rank)));
    }
    return found;
  }

  boolean hasNode(String name) {
    return nodes.containsKey(name);
  }

  /** Whether routers that have one demand's policy need no change for another's. */
  boolean areAlike(Tunnelled one, Tunnelled other) {
    return agree(one, other, this::steps);
  }

  /** Whether two demands have the same routes and shares, whatever their segments. */
  static boolean haveSameRoutes(Tunnelled one, Tunnelled other) {
    return agree(one, other, (entry, route) -> route.links());
  }

  private static boolean agree(
      Tunnelled one, Tunnelled other, BiFunction<Entry, Route, List<?>> way) {
    List<Route> paths = one.entry().paths();
    return paths.size() == other.entry().paths().size()
        && paths.stream()
            .allMatch(
                path ->
                    other.entry().paths().stream()
                        .anyMatch(
                            twin ->
                                Math.abs(path.share() - twin.share()) < 1e-6
                                    && way.apply(one.entry(), path)
                                        .equals(way.apply(other.entry(), twin))));
  }

  /** The policy of a demand whose source is in the network. */
  SrPolicy policy(Tunnelled demand, int[] weights) {
    Entry entry = demand.entry();
    NodeSpec head = router(entry.from()).orElseThrow();
    NodeSpec tail = router(entry.to()).orElse(NodeSpec.builder(entry.to(), head.place()).build());
    List<SrPolicy.Tunnel> tunnels =
        IntStream.range(0, weights.length)
            .mapToObj(
                i ->
                    new SrPolicy.Tunnel(
                        weights[i],
                        hasNode(entry.to())
                            ? segments(head, steps(entry, entry.paths().get(i)))
                            : List.of()))
            .toList();
    return new SrPolicy(entry.name(), head, tail, demand.colour(), tunnels);
  }

  /** The saved segments; for a plan without any, those that its route needs today. */
  private List<Step> steps(Entry entry, Route route) {
    if (!route.segments().isEmpty()) {
      return route.segments();
    }
    List<Hop> hops = new ArrayList<>();
    String at = entry.from();
    for (String link : route.links()) {
      Optional<Hop> hop = hop(link, at);
      if (hop.isEmpty()) {
        return List.of();
      }
      hops.add(hop.get());
      at = hop.get().to().name();
    }
    return igp.segments(hops).stream().map(Step::of).toList();
  }

  /** None if a step names a node or link that is gone. */
  private List<SrPolicy.Segment> segments(NodeSpec head, List<Step> steps) {
    List<SrPolicy.Segment> segments = new ArrayList<>();
    NodeSpec at = head;
    for (Step step : steps) {
      Optional<Hop> hop = step.link().flatMap(link -> hop(link, step.node()));
      Optional<NodeSpec> to =
          step.link().isEmpty() ? router(step.node()) : hop.map(h -> routers.get(h.to().index()));
      if (to.isEmpty()) {
        return List.of();
      }
      segments.add(new SrPolicy.Segment(at, to.get(), hop.map(adjacencies).orElse(null)));
      at = to.get();
    }
    return segments;
  }

  private Optional<NodeSpec> router(String name) {
    return Optional.ofNullable(nodes.get(name)).map(node -> routers.get(node.index()));
  }

  private Optional<Hop> hop(String linkName, String nodeName) {
    Link link = links.get(linkName);
    Node from = nodes.get(nodeName);
    return link == null || from == null ? Optional.empty() : problem.hop(link, from);
  }
}
