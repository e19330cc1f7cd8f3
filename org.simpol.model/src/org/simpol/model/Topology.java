package org.simpol.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The nodes and links of a network, numbered in the order written. The network may have errors. */
public final class Topology {
  private final List<NodeSpec> nodes;
  private final List<LinkSpec> links;
  private final List<String> linkNames = new ArrayList<>();
  private final Map<String, Integer> namedNodes = new HashMap<>();
  private final Map<String, Integer> namedLinks = new LinkedHashMap<>();
  private final Map<String, List<Integer>> tagged = new LinkedHashMap<>();

  Topology(List<NodeSpec> nodes, List<LinkSpec> links) {
    this.nodes = List.copyOf(nodes);
    this.links = List.copyOf(links);
    for (int node = 0; node < nodes.size(); node++) {
      namedNodes.putIfAbsent(nodes.get(node).name(), node);
    }
    UniqueNames names = new UniqueNames();
    links.stream().map(LinkSpec::name).filter(Objects::nonNull).forEach(names::claim);
    for (LinkSpec link : links) {
      for (String tag : link.tags()) {
        tagged.computeIfAbsent(tag, unused -> new ArrayList<>()).add(linkNames.size());
      }
      if (link.name() != null) {
        namedLinks.putIfAbsent(link.name(), linkNames.size());
      }
      String ends = nodeName(link.from()) + link.kind().arrow() + nodeName(link.to());
      linkNames.add(link.name() != null ? link.name() : names.claim(ends));
    }
  }

  public List<NodeSpec> nodes() {
    return nodes;
  }

  public List<LinkSpec> links() {
    return links;
  }

  /** The numbers of the links that are not just planned: for each link of a plan, its own here. */
  public List<Integer> builtLinks() {
    return IntStream.range(0, links.size())
        .filter(link -> !links.get(link).planned())
        .boxed()
        .toList();
  }

  /** The number of the first node of a name, or -1. */
  public int nodeNamed(String name) {
    return namedNodes.getOrDefault(name, -1);
  }

  /** The number of the first link that is given a name, or -1. */
  public int linkNamed(String name) {
    return namedLinks.getOrDefault(name, -1);
  }

  public String nodeName(int node) {
    return node < 0 ? "?" : nodes.get(node).name();
  }

  /** As written, or made from the ends: "A--B", "A->B", and "A--B#2" for a parallel link. */
  public String linkName(int link) {
    return linkNames.get(link);
  }

  public List<String> nodeNames() {
    return nodes.stream().map(NodeSpec::name).toList();
  }

  /** The names that links are given, and by which a file can refer to them. */
  public List<String> givenLinkNames() {
    return List.copyOf(namedLinks.keySet());
  }

  public Set<String> tags() {
    return Collections.unmodifiableSet(tagged.keySet());
  }

  /** The numbers of the links that carry a tag. */
  public List<Integer> tagged(String tag) {
    return Collections.unmodifiableList(tagged.getOrDefault(tag, List.of()));
  }
}
