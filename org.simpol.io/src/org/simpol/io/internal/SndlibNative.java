package org.simpol.io.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simpol.model.files.Message;

/** SNDlib's native format: sections in parentheses, with a statement a line. */
final class SndlibNative {
  private static final Pattern NAME = Pattern.compile("(?m)^# network (\\S+)[ \\t]*$");
  private static final int FIRST_MODULE = 10;

  private final Sndlib network = new Sndlib();
  private final Lines lines;

  private SndlibNative(String text) {
    lines = Lines.withParentheses(text);
  }

  static Draft read(String text) {
    Draft draft = new SndlibNative(text).sections();
    Matcher name = NAME.matcher(text);
    if (name.find()) {
      draft.name = name.group(1);
    }
    return draft;
  }

  private Draft sections() {
    Set<String> seen = new HashSet<>();
    while (lines.next()) {
      if (!lines.field(0).startsWith("?")) {
        String section = lines.field(0).toUpperCase(Locale.ROOT);
        seen.add(section);
        section(section);
      }
    }
    for (String section :
        List.of("NODES", "LINKS", "DEMANDS").subList(seen.contains("DEMANDS") ? 2 : 0, 3)) {
      if (!seen.contains(section)) {
        throw lines.error("The file ends without a " + section + " section. Is it cut short?");
      }
    }
    return network.finish();
  }

  private void section(String name) {
    boolean empty = lines.size() == 3 && lines.is(2, ")");
    lines.require(lines.is(1, "(") && (lines.size() == 2 || empty), "<section> (");
    Runnable statement =
        switch (name) {
          case "META" -> this::meta;
          case "NODES" -> this::node;
          case "LINKS" -> this::link;
          case "DEMANDS" -> this::demand;
          case "ADMISSIBLE_PATHS" -> this::admissiblePaths;
          default ->
              throw lines.error(
                  Message.quote(lines.field(0))
                      + " is not a section of an SNDlib network. Those are META, NODES, LINKS,"
                      + " DEMANDS and ADMISSIBLE_PATHS.");
        };
    while (!empty && nextStatement(name)) {
      statement.run();
    }
  }

  private boolean nextStatement(String section) {
    lines.nextFor("the ')' that closes " + section);
    return lines.size() > 1 || !lines.is(0, ")");
  }

  private void meta() {
    String[] entry = lines.joined("").split("=", 2);
    if (entry.length == 2 && entry[0].equalsIgnoreCase("unit")) {
      network.unit(entry[1], lines.line());
    }
  }

  private void node() {
    boolean placed = hasPair() && !lines.is(2, ")");
    String rest =
        IntStream.range(placed ? 5 : 1, lines.size())
            .mapToObj(lines::field)
            .collect(Collectors.joining());
    lines.require(rest.matches("(\\(\\))*"), "id ( longitude latitude )");
    double x = placed ? lines.number(2, "the longitude") : Draft.UNKNOWN;
    double y = placed ? lines.number(3, "the latitude") : Draft.UNKNOWN;
    network.draft().add(new Draft.Node(lines.field(0), lines.field(0), x, y, lines.line()));
  }

  private void link() {
    int last = lines.size() - 1;
    lines.require(
        hasPair() && lines.is(FIRST_MODULE - 1, "(") && lines.is(last, ")") && last % 2 == 0,
        "id ( source target ) capacity cost cost cost ( capacity cost ... )");
    List<Draft.Offer> modules = new ArrayList<>();
    for (int field = FIRST_MODULE; field < last; field += 2) {
      modules.add(
          new Draft.Offer(
              lines.number(field, "a module's capacity"),
              lines.number(field + 1, "a module's cost")));
    }
    network.cost("installed capacity", lines.number(6, "the cost of installed capacity"));
    network.cost("routing", lines.number(7, "the routing cost"));
    network.cost("setup", lines.number(8, "the setup cost"));
    double installed = lines.number(5, "the installed capacity");
    network.link(lines.field(0), lines.field(2), lines.field(3), installed, modules, lines.line());
  }

  private void demand() {
    lines.require(
        hasPair() && lines.size() == 8, "id ( source target ) routing_unit value max_path_length");
    double size = lines.number(5, "the routing unit") * lines.number(6, "the demand's value");
    int maxHops = Sndlib.maxHops(lines.field(7), lines.line());
    network
        .draft()
        .add(
            new Draft.Demand(
                lines.field(0), lines.field(2), lines.field(3), size, maxHops, lines.line()));
  }

  /** Passes over one demand's paths, which stand on one line or on several. */
  private void admissiblePaths() {
    network.foundAdmissiblePaths();
    int open = openedOnLine();
    while (open > 0) {
      lines.nextFor("the ')' that closes a demand's paths");
      open += openedOnLine();
    }
  }

  private int openedOnLine() {
    return lines.joined("").chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
  }

  private boolean hasPair() {
    return lines.is(1, "(") && lines.is(4, ")");
  }
}
