package org.simpol.dsl.tables;

import static org.simpol.dsl.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.tables.Head.Shape;
import org.simpol.dsl.tables.Numerals.Amount;

/** One pass over a table: what lists and matrices have in common, and what has been found. */
final class Reading {
  private static final int MOST_OF_A_KIND = 10;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum|summe|gesamt|σ):?");

  private final Path file;
  private final Head head;
  private final NodeNames nodes;
  private final Numerals numerals;
  private final Issues issues = new Issues(MOST_OF_A_KIND);
  private final List<DemandRow> demands = new ArrayList<>();
  private final Set<String> unknownNodes = new HashSet<>();
  private boolean hasUnits;
  private int firstBareLine;

  private Reading(Path file, Head head, NodeNames nodes, boolean assumeComma) {
    this.file = file;
    this.head = head;
    this.nodes = nodes;
    numerals = new Numerals(assumeComma);
  }

  static Table read(Path file, Head head, NodeNames nodes) {
    Reading reading = new Reading(file, head, nodes, false);
    reading.run();
    if (reading.numerals.assumedWrongly()) {
      reading = new Reading(file, head, nodes, true);
      reading.run();
    }
    return new Table(
        reading.issues.hasErrors() ? List.of() : reading.demands,
        reading.hasUnits,
        reading.issues.list());
  }

  private void run() {
    head.titles().forEach(this::checkIsTitle);
    if (head.shape() == Shape.MATRIX) {
      new MatrixReader(head, nodes, this).read();
    } else {
      new ListReader(head, this).read();
    }
    numerals.doubt().ifPresent(this::reportDoubt);
    if (hasUnits && firstBareLine > 0) {
      warn(
          firstBareLine,
          "This size has no unit, though others do. Sizes without one count as Mbps.");
    }
    if (demands.isEmpty() && !issues.hasErrors()) {
      warn(head.first().line(), "The table has no demands.");
    }
  }

  /** A row that is passed over must be neither a demand nor a header that was not understood. */
  private void checkIsTitle(Row row) {
    List<String> cells = Arrays.stream(row.filled()).mapToObj(row::cell).toList();
    if (isComment(row) || cells.size() < 2) {
      return;
    }
    boolean data =
        cells.stream().anyMatch(Numerals::isAmount)
            && (cells.size() > 2 && cells.stream().anyMatch(nodes::has));
    if (head.shape() == Shape.BARE_LIST && cells.size() == 3 && Numerals.isAmount(cells.get(2))) {
      node(row, row.filled()[0]);
      node(row, row.filled()[1]);
    } else if (head.shape() == Shape.BARE_LIST && cells.size() > 2) {
      throw new Unreadable(
          row.line(), "It is not clear which column is which. Name them: from, to, size.");
    } else if (data) {
      throw new Unreadable(
          row.line(),
          "This looks like a demand, but the header is only on line " + head.first().line() + ".");
    }
  }

  /** Passes the rows below the header that hold demands. An error spoils only its own row. */
  void forEachRow(Consumer<Row> reader) {
    int start = head.first().line() + (head.shape() == Shape.BARE_LIST ? 0 : 1);
    head.sheet()
        .scan(
            row -> {
              try {
                if (row.line() >= start && !isFurniture(row)) {
                  reader.accept(row);
                }
              } catch (Unreadable e) {
                error(e.line(), String.valueOf(e.getMessage()));
              }
              if (demands.size() > Limits.DEMANDS) {
                throw new Unreadable(row.line(), Limits.tooMany("demands", Limits.DEMANDS));
              }
              return true;
            });
  }

  /** Comments, rules, totals, repeated headers and footnotes. */
  private boolean isFurniture(Row row) {
    if (nodes.has(row.cell(0)) && head.shape() != Shape.MATRIX) {
      return false;
    }
    int[] filled = row.filled();
    String first = row.cell(filled[0]);
    boolean repeated = head.shape() != Shape.BARE_LIST && row.cells().equals(head.first().cells());
    if (repeated || nodes.has(first)) {
      return repeated;
    }
    boolean footnote = filled.length == 1 && first.contains(" ") && !Numerals.isAmount(first);
    if ((footnote || isComment(row))
        && Heading.unitIn(first, Units.RATE, false, row.line()).isPresent()) {
      throw new Unreadable(
          row.line(), "This line names a unit. Move it to the header, as in: size (Gbps).");
    } else if (footnote && !isComment(row)) {
      warn(row.line(), "Skipping " + quote(first) + ", which is no demand.");
    }
    boolean total =
        isTotal(first)
            && Arrays.stream(filled)
                .mapToObj(row::cell)
                .noneMatch(cell -> nodes.has(cell) && !Numerals.isAmount(cell));
    return footnote
        || total
        || isComment(row)
        || row.cells().stream().allMatch(cell -> cell.matches("(:?[-=]{3,}:?)?"));
  }

  private boolean isComment(Row row) {
    return (row.cell(0).startsWith("#") || row.cell(0).startsWith("//"))
        && !nodes.has(row.cell(0))
        && !row.cell(0).matches("#(N/A|[A-Z/0]+[!?]|#+|\\d+)");
  }

  boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches() && !nodes.has(cell);
  }

  /** The unit that the header names, or else a title above it. */
  @Nullable String unit(String heading) {
    Optional<String> unit = Heading.unitIn(heading, Units.RATE, true, head.first().line());
    for (int i = head.titles().size() - 1; i >= 0 && unit.isEmpty(); i--) {
      Row title = head.titles().get(i);
      unit = Heading.unitIn(String.join(" | ", title.cells()), Units.RATE, false, title.line());
      unit.ifPresent(
          found ->
              note(title.line(), "Taking the sizes to be in " + found + ", as this line says."));
    }
    return unit.orElse(null);
  }

  /** The node that a cell names, or -1 after an error. Each unknown name is reported once. */
  int node(Row row, int column) {
    String cell = row.cell(column);
    int node = nodes.find(cell);
    if (node < 0 && cell.isEmpty()) {
      error(row.line(), "The node in column " + (column + 1) + " is missing.");
    } else if (node < 0 && unknownNodes.add(cell)) {
      error(row.line(), nodes.complaint(cell, issues.hasRoomFor(IssueCodes.TABLE)));
    }
    return node;
  }

  /** A size in Mbps. The cell's own unit comes before that of its column. */
  double size(Row row, int column, @Nullable String unit) {
    Amount amount = numerals.read(row, column);
    boolean bare = amount.unit() == null && unit == null;
    hasUnits |= !bare;
    if (bare && firstBareLine == 0 && amount.value() != 0) {
      firstBareLine = row.line();
    }
    return convert(amount, Units.RATE, unit, row);
  }

  double delay(Row row, int column, @Nullable String unit) {
    return convert(numerals.read(row, column), Units.DELAY, unit, row);
  }

  private static double convert(Amount amount, Units units, @Nullable String columnUnit, Row row) {
    String unit = amount.unit() != null ? amount.unit() : columnUnit;
    if (unit != null && !units.has(unit)) {
      throw new Unreadable(row.line(), units.refusal(unit));
    }
    return units.toBase(amount.value(), unit);
  }

  /** Whether a cell is a dash, which people write for "none". */
  static boolean isDash(String cell) {
    return cell.length() <= 2 && cell.matches("--?|[–—]");
  }

  void add(@Nullable String name, int from, int to, double size, RouteRules rules, Row row) {
    demands.add(new DemandRow(name, from, to, size, rules, file, row.line(), null));
  }

  private void reportDoubt(Numerals.Doubt doubt) {
    String problem = quote(doubt.cell()) + " could mean " + doubt.readings();
    if (head.sheet().isCommaSeparated() && !numerals.isMixed()) {
      warn(
          doubt.line(),
          problem
              + ". As commas separate the cells, the dot is taken as the decimal mark throughout.");
    } else {
      String why =
          numerals.isMixed()
              ? "the table has both decimal marks"
              : "no other number shows the decimal mark";
      error(doubt.line(), problem + ", and " + why + ". Write it in one of these two ways.");
    }
  }

  private void error(int line, String text) {
    issues.error(IssueCodes.TABLE, Place.line(file, line), text);
  }

  void warn(int line, String text) {
    issues.warning(IssueCodes.TABLE, Place.line(file, line), text);
  }

  void note(int line, String text) {
    issues.note(IssueCodes.TABLE, Place.line(file, line), text);
  }

  /** The error for a value that stands under no heading. */
  Unreadable overflow(Row row) {
    String why =
        head.sheet().isCommaSeparated()
            ? " A number or name with a comma in it needs double quotes."
            : "";
    return new Unreadable(
        row.line(),
        "This row has more cells than line " + head.first().line() + " has columns." + why);
  }
}
