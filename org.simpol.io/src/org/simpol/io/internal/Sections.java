package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.Numerals;
import org.simpol.io.tables.Row;
import org.simpol.io.tables.Sheet;
import org.simpol.io.tables.Sheets;
import org.simpol.io.tables.TableKind;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Role;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;

/**
 * Parts a file into its tables of links, nodes and demands: its sheets, and sections within them.
 */
final class Sections {

  /** One table, with the rows above and below its header. */
  static final class Section {
    private final Sheet sheet;
    private final String name;
    private final List<Row> titles;
    private final Row header;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable TableKind kind;
    private int end = Integer.MAX_VALUE;

    private Section(
        Sheet sheet, String name, List<Row> titles, Row header, @Nullable TableKind kind) {
      this.sheet = sheet;
      this.name = name;
      this.titles = titles;
      this.header = header;
      this.kind = kind;
    }

    Sheet sheet() {
      return sheet;
    }

    /** The nearest first, and last the name of the sheet. */
    List<Row> titles() {
      List<Row> all = new ArrayList<>(List.of(new Row(0, List.of(name), new BitSet())));
      titles.forEach(title -> all.add(0, title));
      return all;
    }

    /** With the units, if they stand in a row of their own. */
    Row header() {
      return rows.isEmpty() ? header : header.withUnits(rows.get(0)).orElse(header);
    }

    List<Row> rows() {
      return rows.isEmpty() || header.withUnits(rows.get(0)).isEmpty()
          ? rows
          : rows.subList(1, rows.size());
    }

    /** A sentence with "from" and "to" in it can look like a header, far down in any text. */
    private boolean isProse() {
      long known =
          header.headings().stream()
              .filter(
                  heading -> heading.role() != Role.OTHER || heading.side() != Heading.Side.NEITHER)
              .count();
      boolean ragged =
          rows().isEmpty()
              || rows().stream()
                  .limit(3)
                  .anyMatch(row -> row.cells().size() != header.cells().size());
      return titles.stream().filter(title -> !title.isComment()).count() > 5
          || (ragged && 2 * known < header.filled().length);
    }

    /** The words that place a message among several tables. */
    String where() {
      return name.isEmpty() ? "" : " in " + quote(name);
    }

    private int start() {
      return titles.isEmpty() ? header.line() : titles.get(0).line();
    }
  }

  private final TableOptions options;
  private final TableKind wanted;
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, Sheet> withoutHeader = new LinkedHashMap<>();
  private final List<Row> pending = new ArrayList<>();
  private @Nullable Section current;
  private int lastLine;

  /** Takes the kind of table whose columns the options name. */
  private Sections(TableOptions options, TableKind wanted) {
    this.options = options;
    this.wanted = wanted;
  }

  static List<Section> ofNodes(Path file, byte[] content, TableOptions options)
      throws BadInputException {
    Sections all = new Sections(options, TableKind.NODES);
    Sheets.of(file, content, row -> all.kindOf(row).isPresent()).forEach(all::split);
    return all.of(TableKind.NODES);
  }

  static Sections of(Path file, byte[] content, TableOptions options) throws BadInputException {
    Sections all = new Sections(options, TableKind.LINKS);
    Sheets.of(file, content, row -> all.kindOf(row).isPresent()).forEach(all::split);
    List<Section> pairs = all.of(TableKind.PAIRS);
    boolean hasLinks = !all.of(TableKind.LINKS).isEmpty();
    pairs.forEach(section -> section.kind = hasLinks ? TableKind.DEMANDS : TableKind.LINKS);
    return all;
  }

  List<Section> of(TableKind kind) {
    return sections.stream().filter(section -> section.kind == kind).toList();
  }

  /** The tables of demands, and the sheets that may hold a matrix. */
  Map<String, Sheet> demandSheets() {
    Map<String, Sheet> sheets = new LinkedHashMap<>(withoutHeader);
    for (Section section : of(TableKind.DEMANDS)) {
      String name =
          sheets.containsKey(section.name)
              ? section.name + " line " + section.start()
              : section.name;
      sheets.put(name, section.sheet.between(section.start(), section.end));
    }
    return sheets;
  }

  boolean startsWithProse() {
    return sections.stream().limit(1).anyMatch(Section::isProse);
  }

  List<String> unread() {
    return sections.stream()
        .filter(section -> section.kind == null)
        .map(section -> section.name)
        .toList();
  }

  private Optional<TableKind> kindOf(Row row) {
    List<String> named =
        options.columns().entrySet().stream()
            .filter(
                column ->
                    wanted == TableKind.NODES
                        || List.of("from", "to", "capacity").contains(column.getKey()))
            .map(Map.Entry::getValue)
            .filter(name -> !name.equalsIgnoreCase(TableOptions.NO_COLUMN))
            .toList();
    boolean hasNamed =
        !named.isEmpty()
            && row.filled().length > 1
            && row.cells().stream().noneMatch(Numerals::isAmount)
            && named.stream()
                .allMatch(
                    name -> row.headings().stream().anyMatch(heading -> heading.isCalled(name)));
    return hasNamed ? Optional.of(wanted) : TableKind.of(row);
  }

  private void split(String name, Sheet sheet) {
    current = null;
    lastLine = 0;
    pending.clear();
    int before = sections.size();
    sheet.scan(row -> take(name, sheet, row));
    if (sections.size() == before) {
      withoutHeader.put(name, sheet);
    } else {
      keep(pending);
    }
  }

  private boolean take(String sheetName, Sheet sheet, Row row) {
    boolean apart = current == null || !pending.isEmpty() || row.line() > lastLine + 1;
    lastLine = row.line();
    if (row.isRuler()) {
      return true;
    } else if (current != null
        && row.cells().equals(current.header.cells())
        && pending.stream().allMatch(Row::isComment)) {
      return true;
    }
    Optional<TableKind> kind = apart && row.filled().length > 1 ? kindOf(row) : Optional.empty();
    Optional<Row> title =
        pending.stream()
            .filter(above -> TableKind.named(above.text()).isPresent() || isOfTunnels(above.text()))
            .reduce((a, b) -> b);
    boolean matrix =
        current != null
            && title
                .flatMap(above -> TableKind.named(above.text()))
                .equals(Optional.of(TableKind.DEMANDS))
            && current.kind != TableKind.DEMANDS
            && !title.orElseThrow().isComment();
    if (kind.isPresent() || (matrix && row.filled().length > 1)) {
      start(
          sheet,
          title.map(Row::text).orElse(sheetName),
          sheetName,
          row,
          kind.orElse(TableKind.DEMANDS));
    } else if (current == null
        || row.isComment()
        || (row.filled().length == 1 && (apart || current.kind != TableKind.NODES))) {
      pending.add(row);
    } else {
      keep(pending);
      keep(List.of(row));
      pending.clear();
    }
    return current != null || pending.size() <= Sheets.MOST_TITLES;
  }

  private void start(Sheet sheet, String title, String sheetName, Row header, TableKind shown) {
    // What the headings show counts before a title: "Traffic engineering links" has no traffic.
    TableKind kind =
        shown == TableKind.PAIRS
            ? TableKind.named(title).filter(named -> named != TableKind.NODES).orElse(shown)
            : shown;
    boolean tunnels =
        (shown == TableKind.PAIRS && isOfTunnels(title)) || title.equals("RSVP_LSP_TABLE");
    if (shown == TableKind.DEMANDS && TableKind.named(title).equals(Optional.of(TableKind.LINKS))) {
      kind = TableKind.LINKS;
    }
    Section next =
        new Section(
            sheet,
            sheetName.isEmpty() ? title : sheetName,
            List.copyOf(pending),
            header,
            tunnels ? null : kind);
    pending.clear();
    if (current != null && current.kind == TableKind.DEMANDS && next.kind == TableKind.DEMANDS) {
      return;
    } else if (current != null) {
      current.end = next.start();
    }
    sections.add(next);
    current = next;
  }

  private static boolean isOfTunnels(String title) {
    return Heading.of(title).has("lsps?|tunnels?|paths|routes");
  }

  /** Demands are read from the sheet when the nodes are known, so their rows are not kept. */
  private void keep(List<Row> rows) {
    if (current != null
        && current.kind != null
        && current.kind != TableKind.DEMANDS
        && current.rows.size() <= 2 * Limits.LINKS) {
      current.rows.addAll(rows);
    }
  }
}
