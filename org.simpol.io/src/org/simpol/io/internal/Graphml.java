package org.simpol.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Entities;
import org.simpol.io.words.UnitWords;

/** GraphML, as the Topology Zoo, NetworkX and Gephi write it, and with the drawings of yEd. */
final class Graphml {
  private final AttributedGraph network;
  private final Map<String, String> attributeOfKey = new HashMap<>();
  private final List<Element> keysWithDefault = new ArrayList<>();
  private final Element graph = new Element("graph", 1);
  private boolean directed;
  private boolean inGraph;

  private Graphml(TableOptions options) {
    network = new AttributedGraph(options);
  }

  static Draft read(String text, TableOptions options) {
    Graphml reader = new Graphml(options);
    Xml.read(Entities.numbered(text), Set.of("key", "data", "node", "edge"), reader::element);
    reader.network.attributes(reader.withData(reader.graph));
    return reader.network.finish(false);
  }

  private void element(Element element) {
    switch (element.name()) {
      case "key" -> key(element);
      case "graph" -> graph(element);
      case "data" -> graph.add(element);
      case "node" -> node(element, null, 0);
      case "edge" -> edge(element);
      case "hyperedge" -> throw hyperedge(element);
      default -> {
        // Descriptions and the like say nothing about the network.
      }
    }
  }

  private void key(Element key) {
    String id = key.required("id");
    String name = Objects.requireNonNullElse(key.value("attr.name"), id);
    // A key's description may be the only place that has its unit.
    for (Element description : key.children("desc")) {
      String text = description.text();
      String unit =
          UnitWords.ofSentence(text).isPresent() ? text : UnitWords.delayIn(text).orElse(null);
      name =
          unit == null
              ? name
              : name
                  + " ("
                  + Objects.requireNonNullElse(UnitWords.ofSentence(unit).rate(), unit)
                  + ")";
    }
    attributeOfKey.put(id, name);
    if (!key.children("default").isEmpty()) {
      keysWithDefault.add(key);
    }
  }

  private void graph(Element start) {
    if (inGraph) {
      throw new Malformed(start.line(), "A second graph starts here. SimPol reads one.");
    }
    inGraph = true;
    directed = "directed".equalsIgnoreCase(start.value("edgedefault"));
  }

  /** A node with a graph inside is a group, which becomes the site of its members. */
  private void node(Element node, @Nullable String site, int depth) {
    withData(node);
    drawnLabel(node, "NodeLabel");
    for (Element box : node.descendants("Geometry").stream().limit(1).toList()) {
      // A drawing's y grows downwards.
      node.putIfAbsent("x", Double.toString(middle(box, "x", "width")));
      node.putIfAbsent("y", Double.toString(0 - middle(box, "y", "height")));
    }
    if (site != null) {
      node.putIfAbsent("site", site);
    }
    if (node.children("graph").isEmpty()) {
      network.node(node);
    } else if (depth > 20) {
      throw new Malformed(node.line(), "The groups are nested too deeply.");
    }
    for (Element group : node.children("graph")) {
      String name = node.value("label", "name", "drawn label", "id");
      group.children("node").forEach(member -> node(member, name, depth + 1));
      group.children("edge").forEach(this::edge);
      if (!group.children("hyperedge").isEmpty()) {
        throw hyperedge(group.child("hyperedge"));
      }
    }
  }

  private static double middle(Element box, String start, String extent) {
    double size = box.number(extent);
    return box.number(start) + (Draft.isKnown(size) ? size / 2 : 0);
  }

  private void edge(Element edge) {
    String from = edge.required("source");
    String to = edge.required("target");
    withData(edge);
    drawnLabel(edge, "EdgeLabel");
    String own = edge.value("directed");
    List<Element> arrows = edge.descendants("Arrows");
    if (own == null && !arrows.isEmpty()) {
      network.drawnEdge(
          edge,
          AttributedGraph.isArrow(arrows.get(0).value("source")),
          AttributedGraph.isArrow(arrows.get(0).value("target")));
    } else {
      network.edge(
          edge, from, to, own == null ? directed : Element.isTrue(own, "directed", edge.line()));
    }
  }

  private static void drawnLabel(Element element, String name) {
    List<String> texts =
        element.descendants(name).stream()
            .map(label -> label.text().replaceAll("\\s+", " "))
            .filter(text -> !text.isEmpty())
            .toList();
    if (!texts.isEmpty()) {
      element.put("drawn label", name.equals("NodeLabel") ? texts.get(0) : String.join(" ", texts));
    }
  }

  private static Malformed hyperedge(Element element) {
    return new Malformed(element.line(), "A link has two ends. Replace this hyperedge by edges.");
  }

  /** Turns the element's data, and the defaults for what it lacks, into its values. */
  private Element withData(Element element) {
    for (Element data : element.children("data")) {
      element.putIfAbsent(attribute(data.required("key")), Entities.resolve(data.text()));
    }
    for (Element key : keysWithDefault) {
      String scope = key.value("for");
      if (scope == null || scope.equals("all") || scope.equals(element.name())) {
        element.putIfAbsent(attribute(key.required("id")), key.child("default").text());
      }
    }
    return element;
  }

  private String attribute(String key) {
    return attributeOfKey.getOrDefault(key, key);
  }
}
