package org.simpol.io.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.simpol.model.RouteRules;

/**
 * REPETITA's {@code .graph} and {@code .demands} files (arXiv 1710.08665). Each section is a line
 * with its name and length, a line of column titles, and that many rows. Rows name nodes by their
 * position, edges are one-way, delays are in microseconds, and rates have no unit.
 */
final class Repetita {
  /** Rocketfuel names a router by its city, its region and a number: New+York,+NY239. */
  private static final Pattern ROCKETFUEL = Pattern.compile("([^,\\d]+)(,[^\\d]+)?\\d+");

  private Repetita() {}

  static Draft graph(String text) {
    Draft draft = new Draft();
    Lines lines = Lines.plain(text);
    section(lines, "NODES", "label x y", row -> node(row, draft));
    section(lines, "EDGES", "label src dest weight bw delay", row -> edge(row, draft));
    requireEnd(lines, "EDGES");
    draft.delayUnit = "us";
    findSites(draft.nodes());
    return draft;
  }

  /** The site is the city, with its region only where two cities have one name. */
  private static void findSites(List<Draft.Node> nodes) {
    if (2 * nodes.stream().filter(node -> node.label.contains(",+")).count() < nodes.size()) {
      return;
    }
    Map<String, Set<String>> regions = new HashMap<>();
    Map<Draft.Node, Matcher> names = new LinkedHashMap<>();
    for (Draft.Node node : nodes) {
      Matcher name = ROCKETFUEL.matcher(node.label.replace('+', ' '));
      if (name.matches()) {
        names.put(node, name);
        Stream.ofNullable(name.group(2))
            .forEach(regions.computeIfAbsent(name.group(1), city -> new HashSet<>())::add);
      }
    }
    names.forEach(
        (node, name) -> {
          boolean namesake =
              name.group(2) != null && regions.getOrDefault(name.group(1), Set.of()).size() > 1;
          node.site = name.group(1) + (namesake ? name.group(2) : "");
        });
  }

  static Draft demands(String text) {
    Draft draft = new Draft();
    Lines lines = Lines.plain(text);
    section(lines, "DEMANDS", "label src dest bw", row -> demand(row, draft));
    requireEnd(lines, "DEMANDS");
    return draft;
  }

  private static void node(Lines row, Draft draft) {
    String id = Integer.toString(draft.nodes().size());
    draft.add(new Draft.Node(id, row.field(0), row.number(1, "x"), row.number(2, "y"), row.line()));
  }

  private static void edge(Lines row, Draft draft) {
    Draft.Link link = draft.addLink(row.field(0), row.field(1), row.field(2), row.line());
    link.directed = true;
    link.metric = row.number(3, "the weight");
    link.capacity = row.number(4, "the bandwidth");
    link.delay = row.number(5, "the delay");
  }

  private static void demand(Lines row, Draft draft) {
    double size = row.number(3, "the bandwidth");
    draft.add(
        new Draft.Demand(
            row.field(0), row.field(1), row.field(2), size, RouteRules.ANY_HOPS, row.line()));
  }

  private static void section(Lines lines, String name, String titles, Consumer<Lines> reader) {
    lines.nextFor("the " + name + " section");
    lines.require(lines.size() == 2 && lines.is(0, name), name + " <count>");
    int count = lines.whole(1, "the count");
    lines.nextFor("'" + titles + "'");
    List<String> columns = List.of(titles.split(" ", -1));
    lines.require(lines.size() == columns.size() && lines.is(0, "label"), titles);
    for (int column = 0; column < columns.size(); column++) {
      // Columns count by their place, so a title may be spelled otherwise but not stand elsewhere.
      int place = columns.indexOf(lines.field(column));
      lines.require(place < 0 || place == column, titles);
    }
    for (int row = 0; row < count; row++) {
      if (!lines.next()) {
        throw lines.error(
            "The file ends after %s of the %s rows that %s announces. Is it cut short?"
                .formatted(row, count, name));
      }
      lines.require(lines.size() == columns.size(), titles);
      reader.accept(lines);
    }
  }

  private static void requireEnd(Lines lines, String section) {
    if (lines.next()) {
      throw lines.error("There are more rows than " + section + " announces. Correct its count.");
    }
  }
}
