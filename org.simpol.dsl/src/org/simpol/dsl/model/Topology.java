package org.simpol.dsl.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.Capacity;
import org.simpol.dsl.netplan.Delay;
import org.simpol.dsl.netplan.Link;
import org.simpol.dsl.netplan.LinkOption;
import org.simpol.dsl.netplan.Metric;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.netplan.Node;
import org.simpol.dsl.netplan.Shared;
import org.simpol.dsl.netplan.Tags;

/** The nodes and links of a network, numbered in the order written. The network may have errors. */
public final class Topology {
  private final List<Node> nodes;
  private final List<Edge> edges = new ArrayList<>();
  private final IdentityHashMap<EObject, Integer> indexes = new IdentityHashMap<>();
  private final Map<String, Integer> named = new HashMap<>();
  private final Map<String, List<Integer>> tagged = new LinkedHashMap<>();

  public Topology(Network network) {
    nodes = nodesOf(network);
    for (Node node : nodes) {
      named.putIfAbsent(node.getName(), indexes.size());
      indexes.put(node, indexes.size());
    }
    UniqueNames names = new UniqueNames();
    network.getLinks().stream().map(Link::getName).filter(Objects::nonNull).forEach(names::claim);
    for (Link link : network.getLinks()) {
      Edge edge = edge(link, names);
      indexes.put(link, edges.size());
      for (String tag : edge.tags()) {
        tagged.computeIfAbsent(tag, unused -> new ArrayList<>()).add(edges.size());
      }
      edges.add(edge);
    }
  }

  /** All nodes that have come as far as a name. */
  public static List<Node> nodesOf(Network network) {
    return network.getNodeLists().stream()
        .flatMap(list -> list.getNodes().stream())
        .filter(node -> node.getName() != null)
        .toList();
  }

  private Edge edge(Link link, UniqueNames names) {
    LinkKind kind = link.isOneWay() ? LinkKind.ONE_WAY : LinkKind.DUPLEX;
    double capacity = Double.NaN;
    boolean hasDelay = false;
    double delay = 0;
    double metric = 1;
    List<String> tags = new ArrayList<>();
    for (LinkOption option : link.getOptions()) {
      if (option instanceof Capacity given) {
        capacity = Units.valueOf(given.getAmount());
      } else if (option instanceof Delay given) {
        hasDelay = true;
        delay = Units.valueOf(given.getAmount());
      } else if (option instanceof Metric given) {
        metric = given.getValue();
      } else if (option instanceof Shared) {
        kind = LinkKind.SHARED;
      } else if (option instanceof Tags given) {
        given.getTags().stream().filter(Objects::nonNull).forEach(tags::add);
      }
    }
    int from = indexOf(link.getFrom());
    int to = indexOf(link.getTo());
    String name =
        link.getName() != null
            ? link.getName()
            : names.claim(nodeName(from) + (link.isOneWay() ? "->" : "--") + nodeName(to));
    return new Edge(
        name, from, to, kind, capacity, hasDelay, delay, metric, List.copyOf(tags), link);
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  /** The number of a node or of a link; -1 for a reference that leads nowhere. */
  public int indexOf(@Nullable EObject nodeOrLink) {
    return indexes.getOrDefault(nodeOrLink, -1);
  }

  /** The number of the first node of a name, or -1. */
  public int nodeNamed(String name) {
    return named.getOrDefault(name, -1);
  }

  public String nodeName(int node) {
    return node < 0 ? "?" : nodes.get(node).getName();
  }

  public List<String> nodeNames() {
    return nodes.stream().map(Node::getName).toList();
  }

  public Set<String> tags() {
    return Collections.unmodifiableSet(tagged.keySet());
  }

  /** The numbers of the links that carry a tag. */
  public List<Integer> tagged(String tag) {
    return Collections.unmodifiableList(tagged.getOrDefault(tag, List.of()));
  }
}
