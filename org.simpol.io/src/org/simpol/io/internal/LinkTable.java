package org.simpol.io.internal;

import static org.simpol.io.internal.Columns.NO_CLAIM;
import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simpol.io.internal.Sections.Section;
import org.simpol.io.tables.CellWords;
import org.simpol.io.tables.Numerals;
import org.simpol.io.tables.Row;
import org.simpol.io.tables.TableKind;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.io.words.Role;
import org.simpol.io.words.UnitWords;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.Spelling;
import org.simpol.model.files.BadInputException;

/**
 * A network in tables: a link a row, and perhaps a node a row and demands, in further sheets or
 * sections. The model file of pyNTM is one of these, with a row for each direction.
 */
final class LinkTable {
  /** Routers bundle no more links than this, so no sum of more is looked for. */
  private static final int MOST_MEMBERS = 64;

  private final Draft draft = new Draft();
  private final TableOptions options;
  private final Numerals numerals;

  /** By every spelling that a table has for it, in small letters. */
  private final Map<String, Draft.Node> nodes = new HashMap<>();

  private final Set<String> respelled = new HashSet<>();
  private boolean nodesAreListed;

  private LinkTable(TableOptions options, boolean assumeComma) {
    this.options = options;
    numerals = new Numerals(assumeComma);
  }

  static Draft read(Path file, byte[] content, TableOptions options) throws BadInputException {
    Sections sections = Sections.of(file, content, options);
    LinkTable table = new LinkTable(options, false).read(sections);
    if (table.numerals.assumedWrongly()) {
      table = new LinkTable(options, true).read(sections);
    }
    Draft draft = table.draft;
    boolean commas =
        sections.of(TableKind.LINKS).stream()
            .anyMatch(section -> section.sheet().isCommaSeparated());
    for (Numerals.Doubt doubt : table.numerals.doubt(commas).stream().toList()) {
      if (doubt.stops()) {
        throw new Malformed(doubt.line(), doubt.text());
      }
      draft.warn(doubt.line(), doubt.text());
    }
    return draft;
  }

  /** Reads only the tables of nodes, whose columns the options name. */
  static Draft readNodes(Path file, byte[] content, TableOptions options) throws BadInputException {
    LinkTable table = new LinkTable(options, false);
    Sections.ofNodes(file, content, options).forEach(section -> table.readNodes(section, options));
    table.draft.isConverted = true;
    return table.draft;
  }

  private LinkTable read(Sections sections) {
    sections.of(TableKind.NODES).forEach(section -> readNodes(section, TableOptions.NONE));
    List<Section> links = sections.of(TableKind.LINKS);
    if (links.size() > 1) {
      throw new Malformed(
          links.get(1).header().line(),
          "There is a second table of links"
              + links.get(1).where()
              + ". Join the two, or hide or remove one.");
    }
    links.forEach(this::readLinks);
    draft.demandSheets.putAll(sections.demandSheets());
    if (!sections.unread().isEmpty()) {
      draft.note("Tables that are not read: " + Spelling.listed(sections.unread()) + ".");
    }
    return this;
  }

  private void readNodes(Section section, TableOptions stated) {
    Columns columns = new Columns(section.header(), stated);
    List<Integer> keys = columns.claims("name", LinkTable::nodeRank).columns();
    if (keys.isEmpty()) {
      throw new Malformed(
          section.header().line(),
          "No column names the nodes" + section.where() + ". Call one 'name'.");
    }
    int name = columns.reserve(keys.get(0));
    NodeColumns reader = new NodeColumns(columns, Side.NEITHER, draft);
    Set<String> seen = new HashSet<>();
    forEachRow(
        section,
        List.of(name),
        row -> {
          if (!seen.add(fold(row.cell(name)))) {
            throw new Malformed(
                row.line(), "There already is a node " + quote(row.cell(name)) + ".");
          }
          Draft.Node node = node(columns.use(row, name), row.line());
          reader.fill(node, row);
          // Links may name a node by its id.
          keys.stream()
              .filter(key -> key != name && columns.heading(key).has("^(node )?id$"))
              .forEach(key -> nodes.putIfAbsent(fold(columns.use(row, key)), node));
        });
    nodesAreListed = true;
    sayUnused(columns, section);
  }

  private static int nodeRank(Heading heading) {
    if (heading.has("^((node|router|device|host) )?(name|label)$") || heading.role() == Role.NODE) {
      return 0;
    }
    return heading.has("^(node )?id$")
        ? 1
        : heading.role() == Role.SITE || heading.has("^site name$") ? 2 : NO_CLAIM;
  }

  private void readLinks(Section section) {
    Columns columns = new Columns(section.header(), options);
    int to = end(columns, Side.TO, "to", section);
    int from = end(columns, Side.FROM, "from", section);
    // Where a row is an interface, its name is not that of the link.
    boolean interfaces = section.header().text().contains("remote_node_object");
    Columns.Claims names = columns.claims("name", heading -> nameRank(heading, interfaces));
    Columns.Claims times =
        columns.claimsWhere(
            "time", heading -> heading.role() == Role.TIME && !heading.has("year|install\\w*"));
    LinkColumns reader = new LinkColumns(columns, options, titleUnit(section), numerals, draft);
    NodeColumns start = new NodeColumns(columns, Side.FROM, draft);
    NodeColumns end = new NodeColumns(columns, Side.TO, draft);
    Map<List<String>, Row> earlier = new HashMap<>();
    Map<List<String>, List<Draft.Link>> parallel = new HashMap<>();
    int listed = draft.nodes().size();
    forEachRow(
        section,
        List.of(from, to),
        row -> {
          Draft.Node a = node(columns.use(row, from), row.line());
          Draft.Node b = node(columns.use(row, to), row.line());
          start.fill(a, row);
          end.fill(b, row);
          String name = columns.text(names, row);
          checkRepeat(earlier.put(List.of(a.id, b.id, name), row), row, columns.best(times, row));
          int count = draft.links().size();
          reader.add(name.isEmpty() ? null : name, a.id, b.id, false, row);
          if (draft.links().size() == count + 1) {
            checkSum(row, parallel.computeIfAbsent(List.of(a.id, b.id), ends -> new ArrayList<>()));
          }
        });
    parallel.values().stream()
        .filter(links -> links.size() > 2)
        .flatMap(links -> links.stream().filter(link -> isSum(link, links)))
        .min(Comparator.comparingInt(link -> link.line))
        .ifPresent(
            link ->
                draft.warn(
                    link.line,
                    "This capacity is the sum of the others between these ends, and adds to them. If it is their total or their bundle, remove it."));
    reader.finish();
    if (interfaces) {
      draft.links().forEach(link -> link.directed = true);
      draft.joinsOpposites = true;
    } else {
      Opposites.settle(draft, true);
    }
    if (nodesAreListed && draft.nodes().size() > listed && !interfaces) {
      Draft.Node stray = draft.nodes().get(listed);
      draft.warn(
          stray.line,
          "The table of nodes lacks "
              + Spelling.listed(
                  draft.nodes().stream().skip(listed).map(node -> node.label).toList())
              + ".");
    }
    sayUnused(columns, section);
  }

  private void checkRepeat(@Nullable Row earlier, Row row, int time) {
    if (earlier != null && !earlier.cell(time).equals(row.cell(time))) {
      throw new Malformed(
          row.line(),
          "The link of line "
              + earlier.line()
              + " comes again with another time. Keep one of them, or give parallel links names of their own.");
    } else if (earlier != null) {
      draft.note("Rows with the same ends are parallel links, and their capacities add up.");
    }
  }

  /**
   * Takes back the link of a row that is called a total, and is that of the parallel ones above.
   */
  private void checkSum(Row row, List<Draft.Link> parallel) {
    if (parallel.size() > MOST_MEMBERS) {
      return;
    }
    int last = draft.links().size() - 1;
    Draft.Link link = draft.links().get(last);
    parallel.add(link);
    if (isSum(link, parallel)
        && row.cells().stream()
            .anyMatch(cell -> CellWords.isSum(cell) && !nodes.containsKey(fold(cell)))) {
      parallel.remove(link);
      draft.links().remove(last);
      draft.warn(row.line(), "Skipping " + quote(row.text()) + ", the total of the rows above.");
    }
  }

  private static boolean isSum(Draft.Link link, List<Draft.Link> parallel) {
    double others =
        parallel.stream().filter(other -> other != link).mapToDouble(other -> other.capacity).sum();
    return others > 0 && Math.abs(link.capacity - others) < 1e-9 * others;
  }

  private static int nameRank(Heading heading, boolean interfaces) {
    if (heading.side() != Side.NEITHER || heading.role() != Role.NAME) {
      return NO_CLAIM;
    } else if (heading.has("^(circuit|link|cable|trunk|edge)( (name|id|ref|number|no))?$")) {
      return 0;
    }
    return interfaces || !heading.has("^(name|id)$") ? NO_CLAIM : heading.has("name") ? 1 : 2;
  }

  /** Of "A site", "A device" and "A port", the device. */
  private int end(Columns columns, Side side, String role, Section section) {
    List<Integer> claims =
        columns
            .claims(
                role,
                heading ->
                    heading.side() == side
                        ? endRank(heading)
                        : side == Side.FROM && TableKind.isOwnNode(heading) ? 9 : NO_CLAIM)
            .columns();
    if (claims.isEmpty()) {
      throw new Malformed(
          section.header().line(),
          "No column of the links is called " + role + "." + options.howToName(role));
    }
    return columns.reserve(claims.get(0));
  }

  private static int endRank(Heading heading) {
    return switch (heading.role()) {
      case NODE -> 0;
      case NAME ->
          heading.has("label")
              ? 3
              : heading.has("site|pop|city|location") ? 4 : heading.has("name") ? 0 : 2;
      case OTHER -> 1;
      case SITE -> 4;
      case ADDRESS -> 5;
      default -> NO_CLAIM;
    };
  }

  private @Nullable String titleUnit(Section section) {
    for (Row title : section.titles()) {
      UnitWords words = UnitWords.ofSentence(title.text());
      if (words.refusal() != null) {
        throw new Malformed(title.line(), words.refusal());
      } else if (words.rate() != null) {
        draft.noteRateUnit(words.rate(), title.text());
        return words.rate();
      }
    }
    return null;
  }

  /** Passes the rows that have a value in each of some columns; totals and footnotes have not. */
  private void forEachRow(Section section, List<Integer> needed, Consumer<Row> reader) {
    Row header = section.header();
    for (Row row : section.rows()) {
      boolean sum =
          needed.stream().map(row::cell).allMatch(cell -> cell.isEmpty() || CellWords.isSum(cell))
              && row.cells().stream().anyMatch(CellWords::isSum);
      boolean aside =
          row.isComment()
              || (row.filled().length == 1
                  && row.text().contains(" ")
                  && (needed.size() > 1 || row.cell(needed.get(0)).isEmpty()));
      if (aside && UnitWords.ofSentence(row.text()).isPresent()) {
        throw new Malformed(
            row.line(), "This line names a unit. Move it to the header, as in: capacity (Gbps).");
      } else if (sum || aside) {
        if (!row.isComment()) {
          draft.warn(row.line(), "Skipping " + quote(row.text()) + ".");
        }
        continue;
      }
      for (int column : needed) {
        if (row.cell(column).isEmpty()) {
          throw new Malformed(
              row.line(),
              "The node in column " + (column + 1) + " is missing" + section.where() + ".");
        }
      }
      for (int column : row.filled()) {
        if (column > needed.get(0) && header.cell(column).isEmpty()) {
          throw row.overflow(header, section.sheet());
        }
      }
      reader.accept(row);
    }
  }

  /** A name in another letter case is the same node: as two, they would cut the network. */
  private Draft.Node node(String name, int line) {
    Draft.Node node = nodes.get(fold(name));
    if (node == null) {
      node = new Draft.Node(name, name, Draft.UNKNOWN, Draft.UNKNOWN, line);
      nodes.put(fold(name), node);
      draft.add(node);
    } else if (!node.id.equals(name)
        && fold(node.id).equals(fold(name))
        && respelled.add(name)
        && respelled.size() < 5) {
      draft.warn(line, "Taking " + quote(name) + " for the node " + quote(node.id) + ".");
    }
    return node;
  }

  private static String fold(String name) {
    return NetworkBuilder.cleanName(name).toLowerCase(Locale.ROOT).replaceAll("[\\s\\u00a0]+", " ");
  }

  private void sayUnused(Columns columns, Section section) {
    List<String> unused = columns.unused().stream().map(Heading::text).toList();
    if (!unused.isEmpty()) {
      draft.note(
          "Columns that are not used" + section.where() + ": " + Spelling.listed(unused) + ".");
    }
  }
}
