package org.simpol.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Role;
import org.simpol.io.words.UnitWords;
import org.simpol.model.RouteRules;
import org.simpol.model.Spelling;
import org.simpol.model.Units;

/**
 * Node-link JSON, as NetworkX, TopoHub, Teal and the ROADEF 2026 challenge write it: a list of
 * nodes and one of links. TopoHub has demands among the graph's attributes, and ROADEF in a file of
 * their own, with a size for each time slot.
 */
final class NodeLinkJson {
  private static final String[] FROM = {"source", "from", "src", "s", "source id"};
  private static final String[] TO = {
    "target", "to", "dst", "dest", "destination", "t", "target id"
  };
  private static final Set<String> PARTS =
      Set.of(
          "nodes",
          "links",
          "edges",
          "graph",
          "demands",
          "directed",
          "multigraph",
          "num_time_slots");

  private static final Set<Role> SIZES = Set.of(Role.SIZE, Role.RATE, Role.AMOUNT);

  private final AttributedGraph network;
  private final Draft draft;

  private NodeLinkJson(TableOptions options) {
    network = new AttributedGraph(options);
    draft = network.draft();
  }

  static Draft read(String text, TableOptions options) {
    Element whole = Json.parse(text);
    // Cytoscape has the lists one level down.
    Element file = whole.children("elements").stream().findFirst().orElse(whole);
    file.putIfAbsent("directed", Objects.requireNonNullElse(whole.value("directed"), ""));
    List<Element> links = new ArrayList<>(file.children("links"));
    links.addAll(file.children("edges"));
    if (file.value("format") != null && file.value("optimum") != null) {
      throw new Malformed(
          1, "This is a result of SimPol. Name the network that it was planned for.");
    } else if (links.isEmpty()
        && file.children("nodes").isEmpty()
        && file.children("demands").isEmpty()) {
      throw new Malformed(1, "This JSON has no 'nodes' and 'links'. " + InputFormat.ALL_READ);
    }
    return new NodeLinkJson(options).read(file, links);
  }

  private Draft read(Element file, List<Element> links) {
    Element attributes = new Element("graph", file.line());
    List<Element> owners = new ArrayList<>(file.children("graph"));
    owners.add(file);
    for (Element owner : owners) {
      owner
          .keys()
          .forEach(
              key -> attributes.putIfAbsent(key, Objects.requireNonNullElse(owner.value(key), "")));
      owner.children("demands").forEach(this::demands);
      owner.children().stream()
          .filter(part -> !PARTS.contains(part.name()))
          .forEach(part -> attributes.absorb(part));
    }
    network.attributes(attributes);
    List<Element> nodes = file.children("nodes").stream().map(Element::flattened).toList();
    List<Element> edges = links.stream().map(Element::flattened).toList();
    List<String> ids = nodes(nodes, edges);
    // Older NetworkX and D3 name a link's ends by their places in the list of nodes.
    Set<String> known = Set.copyOf(ids);
    boolean byPlace =
        edges.stream()
            .flatMap(edge -> List.of(end(edge, FROM), end(edge, TO)).stream())
            .allMatch(
                end ->
                    !known.contains(end)
                        && end.matches("\\d{1,9}")
                        && Integer.parseInt(end) < ids.size());
    String directed = file.value("directed");
    for (Element edge : edges) {
      String from = byPlace ? ids.get(Integer.parseInt(end(edge, FROM))) : end(edge, FROM);
      String to = byPlace ? ids.get(Integer.parseInt(end(edge, TO))) : end(edge, TO);
      String own =
          Objects.requireNonNullElse(
              edge.value("directed"), Objects.requireNonNullElse(directed, "false"));
      network.edge(
          edge.without(FROM).without(TO), from, to, Element.isTrue(own, "directed", edge.line()));
    }
    network.finish(directed == null);
    if (directed == null) {
      Opposites.settle(draft, false);
    }
    return draft;
  }

  private List<String> nodes(List<Element> nodes, List<Element> edges) {
    Set<String> ends =
        edges.stream()
            .flatMap(edge -> List.of(end(edge, FROM), end(edge, TO)).stream())
            .collect(Collectors.toSet());
    for (int place = 0; place < nodes.size(); place++) {
      Element node = nodes.get(place);
      node.putIfAbsent(
          "id",
          Objects.requireNonNullElse(node.value("key", "name", "label"), Integer.toString(place)));
      network.node(node);
    }
    if (nodes.isEmpty()) {
      ends.stream().sorted().forEach(id -> network.node(new Element("node", 1).with("id", id)));
    }
    return draft.nodes().stream().map(node -> node.id).toList();
  }

  private static String end(Element element, String... keys) {
    String value = element.value(keys);
    if (value == null) {
      throw new Malformed(
          element.line(), "This entry of '" + element.name() + "' has no '" + keys[0] + "'.");
    }
    return value;
  }

  /** One demand with its ends, or all of them by source and then by destination. */
  private void demands(Element demands) {
    if (demands.keys().isEmpty()) {
      for (Element source : demands.children()) {
        source
            .keys()
            .forEach(to -> add("", source.name(), to, List.of(source.number(to)), source.line()));
      }
      return;
    }
    String from = end(demands, FROM);
    String to = end(demands, TO);
    Element rest = demands.without(FROM).without(TO);
    List<String> keys =
        rest.keys().stream()
            .filter(key -> key.equals("v") || SIZES.contains(Heading.of(key).role()))
            .toList();
    if (keys.size() != 1) {
      throw new Malformed(
          demands.line(),
          "A demand needs one 'size', 'traffic' or 'v', and this has " + keys.size() + ".");
    }
    takeUnit(Heading.of(keys.get(0)), rest.value("unit", "units"), demands.line());
    List<String> unused =
        rest.keys().stream()
            .filter(key -> !keys.contains(key) && !key.matches("id|name|units?"))
            .toList();
    if (!unused.isEmpty()) {
      draft.note("Keys of demands that are not used: " + Spelling.listed(unused) + ".");
    }
    List<Double> sizes =
        Arrays.stream(demands.required(keys.get(0)).split(Element.BETWEEN, -1))
            .map(size -> Numbers.decimal(size, "a demand's size", demands.line()))
            .toList();
    add(Objects.requireNonNullElse(demands.value("name"), ""), from, to, sizes, demands.line());
  }

  /** All demands share one unit: that beside a size, or in its key. */
  private void takeUnit(Heading key, @Nullable String beside, int line) {
    UnitWords words = beside != null ? UnitWords.ofCell(beside) : key.units();
    if (words.rate() == null && (words.isPresent() || beside != null)) {
      throw new Malformed(line, Units.RATE.refusal(beside != null ? beside : key.text()));
    } else if (!draft.demands().isEmpty() && !Objects.equals(draft.demandUnit, words.rate())) {
      throw new Malformed(line, "This demand has not the unit of the first.");
    } else if (draft.demands().isEmpty()) {
      key.doubt("traffic")
          .filter(unused -> !key.text().equals("v"))
          .ifPresent(doubt -> draft.warn(line, doubt));
    }
    draft.demandUnit = words.rate();
  }

  private void add(String name, String from, String to, List<Double> sizes, int line) {
    if (draft.demands().isEmpty() && sizes.size() > 1) {
      draft.matrices = IntStream.range(0, sizes.size()).mapToObj(slot -> "slot " + slot).toList();
      draft.note("The demands have " + sizes.size() + " time slots; each is a matrix.");
    } else if (sizes.size() != Math.max(1, draft.matrices.size())) {
      throw new Malformed(line, "This demand has not as many sizes as the first.");
    } else if (!Draft.isKnown(sizes.get(0))) {
      throw new Malformed(line, "This demand has no size.");
    }
    draft.add(new Draft.Demand(name, from, to, sizes, RouteRules.ANY_HOPS, line));
  }
}
