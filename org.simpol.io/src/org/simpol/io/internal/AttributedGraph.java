package org.simpol.io.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.Numerals;
import org.simpol.io.tables.Row;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Role;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Spelling;
import org.simpol.model.files.Limits;

/**
 * A graph with attributes, such as those of the Internet Topology Zoo (Knight et al., IEEE JSAC
 * 29(9), 2011). The readers of GML, GraphML and JSON only parse, and hand each node and edge to
 * this class. It reads the keys as it would a table's headings, so all formats give the same
 * network.
 */
final class AttributedGraph {
  private static final int MOST_KEYS = 500;
  private static final Set<String> ENDS =
      Set.of("source id", "target id", "source", "target", "sourceport", "targetport");
  private static final Set<Role> OF_LINKS =
      Set.of(Role.CAPACITY, Role.RATE, Role.METRIC, Role.DELAY, Role.SIZE, Role.AMOUNT);

  private record Edge(Element attributes, String from, String to, boolean directed) {}

  private final Draft draft = new Draft();
  private final TableOptions options;
  private final List<Element> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private @Nullable String rateUnit;
  private @Nullable String delayUnit;
  private int arrowless;

  AttributedGraph(TableOptions options) {
    this.options = options;
  }

  Draft draft() {
    return draft;
  }

  /** Takes the attributes of the whole graph: its name, and perhaps units. */
  void attributes(Element graph) {
    draft.name = graph.value("label", "Network", "name");
    List<String> unused = new ArrayList<>();
    for (String key : graph.keys()) {
      Heading heading = Heading.of(key);
      String value = Objects.requireNonNullElse(graph.value(key), "");
      UnitWords units = UnitWords.ofSentence(value);
      if (heading.role() == Role.UNIT && heading.has("delay|latency|time")) {
        delayUnit = UnitWords.delayIn(value).orElse(null);
      } else if (heading.role() == Role.UNIT && units.refusal() != null) {
        throw new Malformed(graph.line(), units.refusal());
      } else if (units.rate() != null
          && (heading.role() == Role.UNIT
              || units.isAll()
              || units.rest().matches("(?is).*\\b(capacit|bandwidth|speed|rates).*\\bin\\b.*"))) {
        rateUnit = units.rate();
        if (draft.demandUnit == null
            && heading.has("^((rate|bandwidth|traffic|demand) )?units?$")) {
          draft.demandUnit = rateUnit;
        }
        draft.noteRateUnit(rateUnit, key);
      } else if (heading.role() == Role.UNIT
          || (OF_LINKS.contains(heading.role()) && !heading.has("last|stats"))) {
        unused.add(key);
      }
    }
    sayUnused("the graph", unused);
  }

  void node(Element node) {
    String id = node.required("id");
    String label =
        Objects.requireNonNullElse(node.value("label", "name", "hostname", "drawn label"), id);
    draft.add(new Draft.Node(id, label, Draft.UNKNOWN, Draft.UNKNOWN, node.line()));
    nodes.add(node);
  }

  void edge(Element edge, String from, String to, boolean directed) {
    edges.add(new Edge(edge, from, to, directed));
  }

  /** Adds an edge of a drawing. Editors save every graph as directed; only the arrows tell. */
  void drawnEdge(Element edge, boolean arrowAtSource, boolean arrowAtTarget) {
    boolean turned = arrowAtSource && !arrowAtTarget;
    arrowless += arrowAtSource || arrowAtTarget ? 0 : 1;
    edge(
        edge,
        edge.required(turned ? "target" : "source"),
        edge.required(turned ? "source" : "target"),
        arrowAtSource != arrowAtTarget);
  }

  static boolean isArrow(@Nullable String shape) {
    return shape != null && !shape.equals("none");
  }

  /** Takes {@code mayBeDirected} if the file does not say. */
  Draft finish(boolean mayBeDirected) {
    Row nodeKeys = keys(nodes, Set.of());
    Columns nodeColumns = new Columns(nodeKeys, TableOptions.NONE);
    NodeColumns nodeReader = new NodeColumns(nodeColumns, Heading.Side.NEITHER, draft);
    for (int i = 0; i < nodes.size(); i++) {
      nodeReader.fill(draft.nodes().get(i), values(nodes.get(i), nodeKeys));
    }
    sayUnused(
        "nodes",
        nodeColumns.unused().stream()
            .filter(heading -> OF_LINKS.contains(heading.role()) || heading.role() == Role.STATUS)
            .map(Heading::text)
            .toList());
    readEdges();
    if (arrowless > 0 && arrowless < edges.size()) {
      draft.note(
          "Lines with one arrow are one-way links, and the "
              + arrowless
              + " without any run both ways.");
    } else if (!edges.isEmpty()
        && edges.stream().allMatch(Edge::directed)
        && !Opposites.allHaveOne(draft.links())) {
      draft.directedBecause = "the graph is directed";
    } else if (edges.stream().noneMatch(Edge::directed)
        && !mayBeDirected
        && Opposites.allHaveOne(draft.links())) {
      draft.note("The graph is undirected, so a link that it lists from both ends counts twice.");
    }
    return draft;
  }

  private void readEdges() {
    Row keys = keys(edges.stream().map(Edge::attributes).toList(), ENDS);
    TableOptions stated =
        new TableOptions(
            options.columns(),
            options.rateUnit(),
            options.delayUnit() != null ? options.delayUnit() : delayUnit,
            options.flag());
    Columns columns = new Columns(keys, stated);
    // In a drawing, a colour is no affinity.
    columns
        .where(heading -> heading.has("^(id|key|colou?r|directed|style|width)$|^(graphics|viz)"))
        .forEach(columns::reserve);
    Numerals numerals = new Numerals(false);
    LinkColumns reader = new LinkColumns(columns, stated, rateUnit, numerals, draft);
    Columns.Claims names = columns.claimsWhere("name", heading -> false);
    for (Edge edge : edges) {
      Row row = values(edge.attributes(), keys);
      String name = columns.text(names, row);
      reader.add(name.isEmpty() ? null : name, edge.from(), edge.to(), edge.directed(), row);
    }
    reader.finish();
    numerals.doubt(true).ifPresent(doubt -> draft.warn(doubt.line(), doubt.text()));
    sayUnused(
        "links",
        columns.unused().stream()
            .filter(heading -> !heading.has("^link (label|type|note)$"))
            .map(Heading::text)
            .toList());
  }

  private void sayUnused(String owner, List<String> keys) {
    if (!keys.isEmpty()) {
      draft.note("Keys of " + owner + " that are not used: " + Spelling.listed(keys) + ".");
    }
  }

  /** All keys that some element has, as the header of a table. */
  private static Row keys(List<Element> elements, Set<String> except) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (Element element : elements) {
      element.keys().forEach(key -> keys.putIfAbsent(key.toLowerCase(Locale.ROOT), key));
      if (keys.size() > MOST_KEYS) {
        throw new Malformed(element.line(), Limits.tooMany("different keys", MOST_KEYS));
      }
    }
    keys.keySet().removeAll(except);
    return new Row(
        elements.isEmpty() ? 1 : elements.get(0).line(), List.copyOf(keys.values()), new BitSet());
  }

  /** Programs write graphs, so a dot in a number is its decimal point. */
  private static Row values(Element element, Row keys) {
    List<String> cells =
        keys.cells().stream()
            .map(key -> Objects.requireNonNullElse(element.value(key), ""))
            .toList();
    BitSet exact = new BitSet();
    for (int column = 0; column < cells.size(); column++) {
      exact.set(column, cells.get(column).matches("[-+]?\\d*\\.?\\d*([eE][-+]?\\d+)? *\\p{L}*"));
    }
    return new Row(element.line(), cells, exact);
  }
}
