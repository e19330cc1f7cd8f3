package org.simpol.io.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Entities;
import org.simpol.model.files.Message;

/**
 * GML: keys, each followed by a word, a quoted string or a list in brackets. Parallel edges are
 * kept whether or not the file declares a multigraph, which the Topology Zoo's files do not.
 */
final class Gml {
  private static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w.-]*");
  private static final int DEEPEST = 50;

  private final String text;
  private int offset;
  private int line = 1;

  private Gml(String text) {
    this.text = text;
  }

  static Draft read(String text, TableOptions options) {
    Element file = new Gml(text).parse();
    List<Element> graphs = file.children("graph");
    if (graphs.size() > 1) {
      throw new Malformed(graphs.get(1).line(), "A second graph starts here. SimPol reads one.");
    }
    Element graph = file.child("graph");
    AttributedGraph network = new AttributedGraph(options);
    network.attributes(graph);
    boolean drawn = String.valueOf(file.value("Creator")).contains("yFiles");
    Map<String, String> groups = new HashMap<>();
    graph.children("node").stream()
        .filter(node -> node.value("isGroup") != null)
        .forEach(
            group ->
                groups.put(
                    group.required("id"), Objects.requireNonNullElse(group.value("label"), "")));
    for (Element node : graph.children("node")) {
      if (node.value("isGroup") == null) {
        node.putIfAbsent("site", groups.getOrDefault(String.valueOf(node.value("gid")), ""));
        node.children("graphics").forEach(box -> place(node, box, drawn));
        network.node(withLabel(node));
      }
    }
    String stated = graph.value("directed");
    boolean directed = stated != null && Element.isTrue(stated, "directed", graph.line());
    for (Element edge : graph.children("edge")) {
      Element line =
          edge.children("graphics").stream()
              .findFirst()
              .orElse(new Element("graphics", edge.line()));
      String arrow = Objects.requireNonNullElse(line.value("arrow"), "");
      String own = edge.value("directed");
      edge.children().stream()
          .filter(part -> !part.name().matches("(?i).*graphics|edgeAnchor"))
          .forEach(edge::absorb);
      if (own == null && directed && (drawn || !arrow.isEmpty())) {
        network.drawnEdge(
            withLabel(edge),
            AttributedGraph.isArrow(line.value("sourceArrow")) || arrow.matches("first|both"),
            AttributedGraph.isArrow(line.value("targetArrow")) || arrow.matches("last|both"));
      } else {
        network.edge(
            withLabel(edge),
            edge.required("source"),
            edge.required("target"),
            own == null ? directed : Element.isTrue(own, "directed", edge.line()));
      }
    }
    return network.finish(false);
  }

  /** In a drawing of yEd, y grows downwards. */
  private static void place(Element node, Element box, boolean drawn) {
    if (box.value("x") != null && box.value("y") != null) {
      node.putIfAbsent("x", box.required("x"));
      node.putIfAbsent("y", Double.toString(drawn ? 0 - box.number("y") : box.number("y")));
    }
  }

  private static Element withLabel(Element element) {
    element
        .children("LabelGraphics")
        .forEach(
            label ->
                element.putIfAbsent("label", Objects.requireNonNullElse(label.value("text"), "")));
    return element;
  }

  private Element parse() {
    Deque<Element> open = new ArrayDeque<>();
    open.push(new Element("file", 1));
    for (String key = token(); !key.isEmpty(); key = token()) {
      if (key.equals("]") && open.size() > 1) {
        open.pop();
      } else {
        entry(key, open);
      }
    }
    Element last = open.element();
    if (open.size() > 1) {
      throw new Malformed(
          line,
          "The file ends inside the '%s [' of line %s. Is it cut short?"
              .formatted(last.name(), last.line()));
    }
    return last;
  }

  private void entry(String key, Deque<Element> open) {
    int keyLine = line;
    if (!KEY.matcher(key).matches()) {
      throw new Malformed(
          line, "Expected a key, such as 'node', but found " + Message.quote(key) + ".");
    }
    String value = token();
    if (value.isEmpty() || value.equals("]")) {
      throw new Malformed(keyLine, Message.quote(key) + " has no value.");
    }
    if (open.size() > DEEPEST) {
      throw new Malformed(keyLine, "The lists are nested too deeply.");
    } else if (value.equals("[")) {
      Element list = new Element(key, keyLine);
      open.element().add(list);
      open.push(list);
    } else {
      open.element()
          .put(
              key,
              value.startsWith("\"")
                  ? Entities.resolve(value.substring(1, value.length() - 1))
                  : value);
    }
  }

  /** The next bracket, word or string with its quotes; empty at the end of the text. */
  private String token() {
    skipBlanks();
    int start = offset;
    if (text.startsWith("\"", start)) {
      offset = text.indexOf('"', start + 1) + 1;
      if (offset == 0) {
        throw new Malformed(line, "This string has no closing quote.");
      }
      line += (int) text.substring(start, offset).chars().filter(c -> c == '\n').count();
    } else if (text.startsWith("[", start) || text.startsWith("]", start)) {
      offset++;
    } else {
      while (offset < text.length() && !endsWord(text.charAt(offset))) {
        offset++;
      }
    }
    return text.substring(start, offset);
  }

  private void skipBlanks() {
    boolean comment = false;
    for (; offset < text.length(); offset++) {
      char c = text.charAt(offset);
      comment = c == '#' || (comment && c != '\n');
      if (c == '\n') {
        line++;
      } else if (c > ' ' && !comment) {
        return;
      }
    }
  }

  private static boolean endsWord(char c) {
    return c <= ' ' || c == '[' || c == ']' || c == '"';
  }
}
