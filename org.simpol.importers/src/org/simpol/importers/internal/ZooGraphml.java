package org.simpol.importers.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** GraphML, as the Topology Zoo and NetworkX write it: one flat graph with named attributes. */
final class ZooGraphml {
  private final Zoo network = new Zoo();
  private final Map<String, String> attributeOfKey = new HashMap<>();
  private final List<Element> keysWithDefault = new ArrayList<>();
  private final Element graph = new Element("graph", 1);
  private boolean directed;
  private boolean inGraph;

  private ZooGraphml() {}

  static Draft read(String text) {
    ZooGraphml reader = new ZooGraphml();
    Xml.read(text, Set.of("key", "data", "node", "edge"), reader::element);
    reader.network.graph(reader.withData(reader.graph));
    return reader.network.finish();
  }

  private void element(Element element) {
    switch (element.name()) {
      case "key" -> key(element);
      case "graph" -> graph(element);
      case "data" -> graph.add(element);
      case "node" -> {
        element.children("graph").forEach(this::graph);
        network.node(withData(element));
      }
      case "edge" -> {
        String own = element.value("directed");
        network.edge(withData(element), own == null ? directed : own.equals("true"));
      }
      case "hyperedge" ->
          throw new Malformed(
              element.line(), "A link has two ends. Replace this hyperedge by edges.");
      default -> {
        // Descriptions and the like say nothing about the network.
      }
    }
  }

  private void key(Element key) {
    String id = key.required("id");
    attributeOfKey.put(id, Objects.requireNonNullElse(key.value("attr.name"), id));
    if (!key.children("default").isEmpty()) {
      keysWithDefault.add(key);
    }
  }

  private void graph(Element start) {
    if (inGraph) {
      throw new Malformed(start.line(), "A second graph starts here. SimPol reads one flat graph.");
    }
    inGraph = true;
    directed = "directed".equals(start.value("edgedefault"));
  }

  /** Turns the element's data, and the defaults for what it lacks, into its values. */
  private Element withData(Element element) {
    for (Element data : element.children("data")) {
      element.put(attribute(data.required("key")), data.text());
    }
    for (Element key : keysWithDefault) {
      String scope = key.value("for");
      if (scope == null || scope.equals("all") || scope.equals(element.name())) {
        element.put(attribute(key.required("id")), key.child("default").text());
      }
    }
    return element;
  }

  private String attribute(String key) {
    return attributeOfKey.getOrDefault(key, key);
  }
}
