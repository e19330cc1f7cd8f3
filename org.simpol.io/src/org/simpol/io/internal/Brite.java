package org.simpol.io.internal;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The output of the BRITE topology generator (Medina, Lakhina, Matta, Byers, MASCOTS 2001): a
 * header, then counted lists of nodes and edges. Delays are in milliseconds and bandwidths have no
 * unit; either is negative where the model gives none.
 */
final class Brite {
  private static final Pattern COUNT = Pattern.compile("\\((\\d{1,9})\\)");
  private static final int DIRECTION = 9;

  private Brite() {}

  static Draft read(String text) {
    Draft draft = new Draft();
    Lines lines = Lines.plain(text);
    do {
      lines.nextFor("'Nodes:'");
    } while (!lines.is(0, "Nodes:"));
    section(lines, "Nodes:", row -> node(row, draft));
    lines.nextFor("'Edges:'");
    section(lines, "Edges:", row -> edge(row, draft));
    if (lines.next()) {
      throw lines.error("There are more rows than 'Edges:' announces. Correct its count.");
    }
    return draft;
  }

  private static void node(Lines row, Draft draft) {
    row.require(row.size() >= 3, "id x y indegree outdegree AS type");
    String id = Integer.toString(row.whole(0, "the node's id"));
    draft.add(new Draft.Node(id, id, row.number(1, "x"), row.number(2, "y"), row.line()));
  }

  private static void edge(Lines row, Draft draft) {
    row.require(row.size() >= DIRECTION, "id from to length delay bandwidth AS AS type");
    Draft.Link link = draft.addLink(null, row.field(1), row.field(2), row.line());
    double delay = row.number(4, "the delay");
    double bandwidth = row.number(5, "the bandwidth");
    link.delay = delay >= 0 ? delay : Draft.UNKNOWN;
    link.capacity = bandwidth > 0 ? bandwidth : Draft.UNKNOWN;
    link.directed = row.is(DIRECTION, "D");
  }

  private static void section(Lines lines, String title, Consumer<Lines> reader) {
    Matcher count = COUNT.matcher(lines.joined(""));
    lines.require(lines.is(0, title) && count.find(), title + " (<count>)");
    int rows = Integer.parseInt(count.group(1));
    for (int row = 1; row <= rows; row++) {
      lines.nextFor("row " + row + " of the " + rows + " under '" + title + "'");
      reader.accept(lines);
    }
  }
}
