package org.simpol.importers.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simpol.dsl.files.Message;

/**
 * GML: keys, each followed by a word, a quoted string or a list in brackets. Parallel edges are
 * kept whether or not the file declares a multigraph, which the Topology Zoo's files do not.
 */
final class ZooGml {
  private static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w.-]*");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(amp|quot|lt|gt|apos));");
  private static final Map<String, String> NAMED_ENTITIES =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  private final String text;
  private int offset;
  private int line = 1;

  private ZooGml(String text) {
    this.text = text;
  }

  static Draft read(String text) {
    Element file = new ZooGml(text).parse();
    List<Element> graphs = file.children("graph");
    if (graphs.size() > 1) {
      throw new Malformed(graphs.get(1).line(), "A second graph starts here. SimPol reads one.");
    }
    Element graph = file.child("graph");
    Zoo network = new Zoo();
    network.graph(graph);
    for (Element node : graph.children("node")) {
      for (Element graphics : node.children("graphics")) {
        if (graphics.value("x") != null && graphics.value("y") != null) {
          node.put("x", graphics.required("x"));
          node.put("y", graphics.required("y"));
        }
      }
      network.node(node);
    }
    boolean directed = "1".equals(graph.value("directed"));
    graph.children("edge").forEach(edge -> network.edge(edge, directed));
    return network.finish();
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
    if (value.equals("[")) {
      Element list = new Element(key, keyLine);
      open.element().add(list);
      open.push(list);
    } else {
      open.element().put(key, value.startsWith("\"") ? unquote(value) : value);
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

  private static String unquote(String string) {
    return ENTITY
        .matcher(string.substring(1, string.length() - 1))
        .replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    if (entity.group(3) != null) {
      return NAMED_ENTITIES.getOrDefault(entity.group(3), "");
    }
    boolean decimal = entity.group(1) != null;
    return Character.toString(Integer.parseInt(entity.group(decimal ? 1 : 2), decimal ? 10 : 16));
  }
}
