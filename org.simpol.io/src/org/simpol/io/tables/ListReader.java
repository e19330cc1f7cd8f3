package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Role;
import org.simpol.io.words.Times;
import org.simpol.io.words.UnitWords;
import org.simpol.model.DemandSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Spelling;

/** Reads a table that has a demand in each row, with one size or with one for each matrix. */
final class ListReader implements RowReader {
  private final TableCells cells;
  private final Row header;
  private final ListColumns columns;
  private final int[] sizeColumns;
  private final @Nullable String[] sizeUnits;
  private final @Nullable String delayUnit;

  /** The columns of text in which a row may be called a total, or a remark name a unit. */
  private final int[] labels;

  /** The unused columns of a status or a direction. */
  private final List<Integer> telling;

  /** The unused columns that are headed like an end. */
  private final int[] twins;

  private final Map<String, Boolean> isSum = new HashMap<>();
  private final int secondHeaderLine;
  private final boolean isPivot;
  private final RepeatedPairs repeated;
  private String lastSource = "";

  ListReader(
      Row first, List<Row> titles, Collection<Row> ahead, TableCells cells, TableScan.Mode mode) {
    this.cells = cells;
    Optional<Row> below =
        ahead.stream().findFirst().filter(row -> row.cells().stream().noneMatch(cells.nodes::has));
    Optional<Row> joined =
        below.flatMap(row -> first.withUnits(row).or(() -> TieredHeader.divided(first, row)));
    header = joined.orElse(first);
    secondHeaderLine = joined.isPresent() ? below.orElseThrow().line() : 0;
    List<Row> sample =
        ahead.stream()
            .takeWhile(row -> !row.cells().equals(first.cells()))
            .filter(row -> row.cells().stream().filter(cells.nodes::has).limit(2).count() == 2)
            .toList();
    columns =
        new ListColumns(
            header,
            sample.isEmpty()
                ? ahead.stream().filter(row -> row.filled().length > 2).toList()
                : sample,
            cells,
            mode.asMatrices(),
            mode.anyTime());
    sizeColumns = columns.sizes.stream().mapToInt(Integer::intValue).toArray();
    sizeUnits = new String[sizeColumns.length];
    for (int i = 0; i < sizeColumns.length; i++) {
      UnitWords own = columns.heading(sizeColumns[i]).units();
      sizeUnits[i] = cells.unit(own, titles, sizeColumns[i], header.line());
    }
    shareUnit();
    if (sizeColumns.length == 1 && !cells.options.columns().containsKey("size")) {
      columns
          .heading(sizeColumns[0])
          .doubt("traffic from one node to the other")
          .ifPresent(
              doubt ->
                  cells.warn(
                      header.line(),
                      doubt + cells.options.howToSay("size", "HEADING", "confirms it")));
    }
    delayUnit = UnitWords.delayIn(header.cell(columns.maxDelay)).orElse(cells.options.delayUnit());
    labels =
        IntStream.concat(IntStream.of(columns.name), columns.unused.stream().mapToInt(c -> c))
            .filter(column -> column >= 0 && columns.isText(column))
            .toArray();
    telling =
        columns.unused.stream()
            .filter(
                c ->
                    Status.isHeading(columns.heading(c))
                        || columns.heading(c).role() == Role.DIRECTION)
            .toList();
    List<String> ends = List.of(header.cell(columns.from), header.cell(columns.to));
    twins =
        columns.unused.stream()
            .mapToInt(c -> c)
            .filter(c -> ends.contains(header.cell(c)))
            .toArray();
    repeated = new RepeatedPairs(cells, columns, labels);
    isPivot =
        columns.heading(sizeColumns[0]).has("^(sum of|summe von|somme de)")
            || ahead.stream()
                .anyMatch(row -> row.cell(columns.from).matches("(?i).+ (total|ergebnis)"));
    cells.noteUnused(header.line(), columns.texts(columns.unused));
    noteMatrices(mode.asMatrices());
  }

  private void noteMatrices(boolean asked) {
    if (!columns.times.isEmpty() && !asked) {
      cells.note(
          header.line(),
          "Each value of "
              + Spelling.listed(columns.texts(columns.times))
              + " makes a matrix of its own: traffic at different times is not added up."
              + cells.options.howToSay("time", TableOptions.NO_COLUMN, "adds it up"));
    } else if (sizeColumns.length > 1 && !(asked && Times.isTime(header.cell(sizeColumns[0])))) {
      List<String> names = columns.texts(columns.sizes);
      cells.note(
          header.line(),
          "Taking each column from "
              + quote(names.get(0))
              + " to "
              + quote(names.get(names.size() - 1))
              + " as a matrix.");
    }
  }

  /** Of a column for each matrix, often only the first names the unit. */
  private void shareUnit() {
    List<String> named = Arrays.stream(sizeUnits).filter(Objects::nonNull).distinct().toList();
    if (named.size() == 1 && Arrays.asList(sizeUnits).contains(null)) {
      Arrays.fill(sizeUnits, named.get(0));
      cells.note(
          header.line(),
          "Taking the columns without a unit to be in " + named.get(0) + ", like the others.");
    }
  }

  @Override
  public boolean isData(Row row) {
    return cells.nodes.has(row.cell(columns.from))
        && cells.nodes.has(row.cell(columns.to))
        && (columns.from == 0 || columns.to == 0 || !row.isComment());
  }

  @Override
  public boolean isTotal(Row row) {
    return cells.isSummary(row.cell(columns.from)) || cells.isSummary(row.cell(columns.to));
  }

  @Override
  public boolean continuesHeader(Row row) {
    return row.line() == secondHeaderLine;
  }

  @Override
  public boolean repeats(Row row, Block block) {
    return columns.times.isEmpty()
        && !columns.tellsKinds()
        && columns.possibleTime().isEmpty()
        && block.has(
            cells.nodes.find(row.cell(columns.from)), cells.nodes.find(row.cell(columns.to)));
  }

  @Override
  public Block newBlock(String caption, int line) {
    List<String> headings = columns.texts(columns.sizes);
    boolean timed = headings.size() == 1 && Times.isTime(headings.get(0));
    return new Block(
        cells,
        timed ? (caption + " " + headings.get(0)).strip() : caption,
        line,
        headings.size() > 1 ? headings : List.of(),
        !columns.times.isEmpty(),
        columns.tellsKinds() || columns.direction >= 0);
  }

  @Override
  public void read(Row row, Block block) {
    checkWidth(row);
    checkTwins(row);
    int from = cells.node(row, columns.from);
    int to = cells.node(row, columns.to);
    String time = time(row);
    if (!time.isEmpty() && !block.hasTime(time) && cells.isSummary(time)) {
      cells.skipTotal(time, row.line());
      return;
    }
    String name =
        row.cell(columns.name).equals("''")
            ? ""
            : DemandTableWriter.unguard(row.cell(columns.name)).replace('\n', ' ');
    double[] sizes = sizes(row);
    RouteRules rules = RouteRules.limits(maxHops(row), maxDelay(row));
    if (from < 0 || to < 0) {
      return;
    }
    DemandSpec demand =
        new DemandSpec(
            name.isEmpty() ? null : name, from, to, sizes[0], rules, cells.place(row.line()));
    demand = sizes.length > 1 ? MatrixSeries.sized(demand, sizes) : demand;
    checkUnused(row);
    Directions directions = directions(row);
    String total = total(row);
    if (total == null) {
      repeated.add(row, List.of(from, to, time, directions), Arrays.stream(sizes).sum());
    }
    if (directions != Directions.BACKWARD) {
      block.add(demand, time, total);
    }
    if (directions != Directions.FORWARD) {
      block.add(demand.reversed(), time, total);
    }
  }

  /** Tables side by side are one only for as long as they list the same pairs. */
  private void checkTwins(Row row) {
    for (int twin : twins) {
      int end = header.cell(twin).equals(header.cell(columns.from)) ? columns.from : columns.to;
      if (cells.nodes.has(row.cell(twin))
          && cells.nodes.find(row.cell(twin)) != cells.nodes.find(row.cell(end))) {
        throw new Unreadable(row.line(), ListColumns.twice(header.cell(twin)));
      }
    }
  }

  /** A column that is not used may still say that a row is off, or flows the other way. */
  private void checkUnused(Row row) {
    for (int column : telling) {
      Heading heading = columns.heading(column);
      String cell = row.cell(column);
      String advice = "";
      if (heading.role() == Role.DIRECTION && cell.matches("(?i)in(bound|coming|gress)?|rx")) {
        advice = "Swap their ends if they flow to " + quote(header.cell(columns.from)) + ".";
      } else if (heading.role() == Role.STATUS
          && Status.of(heading, cell).orElse(Status.UP) != Status.UP) {
        advice = "Remove them if they carry no traffic.";
      }
      if (!advice.isEmpty()) {
        cells.warn(
            row.line(),
            "Rows whose %s is %s count like any other. %s"
                .formatted(quote(heading.text()), quote(cell), advice));
      }
    }
  }

  /** A pivot table names a source only in the first of its rows. */
  @Override
  public Row completed(Row row) {
    if (!isPivot || row.cells().stream().anyMatch(cells::isSum)) {
      return row;
    } else if (row.cell(columns.from).isEmpty()
        && !lastSource.isEmpty()
        && cells.nodes.has(row.cell(columns.to))
        && columns.from < columns.to) {
      cells.note(
          header.line(), "Rows without a source take that of the row above, as in a pivot table.");
      return row.with(columns.from, lastSource);
    }
    lastSource = cells.nodes.has(row.cell(columns.from)) ? row.cell(columns.from) : "";
    return row;
  }

  @Override
  public void finish(Block block) {
    repeated.finish(block.firstRepeat());
  }

  private String time(Row row) {
    if (columns.times.isEmpty()) {
      return "";
    }
    String time =
        columns.times.size() == 1
            ? row.cell(columns.times.get(0))
            : columns.times.stream().map(row::cell).collect(Collectors.joining(" "));
    for (int column : columns.times) {
      if (row.cell(column).equals(Row.NO_RESULT)) {
        throw row.noResult();
      } else if (row.cell(column).isEmpty()) {
        throw new Unreadable(row.line(), "The time in column " + (column + 1) + " is missing.");
      }
    }
    return time;
  }

  private double[] sizes(Row row) {
    String stated = row.cell(columns.unit);
    String unit = stated.isEmpty() ? null : cells.unitIn(stated, row.line());
    for (int column : labels) {
      if (column != columns.name) {
        cells.checkRemark(row.cell(column), unit != null ? unit : sizeUnits[0], row.line());
      }
    }
    boolean plain = sizeColumns.length == 1 && columns.times.isEmpty();
    int last = sizeColumns[sizeColumns.length - 1];
    if (plain
        ? row.cell(last).isEmpty()
        : cells.sheet.keepsEmptyCells() && row.cells().size() <= last) {
      throw new Unreadable(
          row.line(), "The size in column " + (last + 1) + " is missing. Write 0 for no traffic.");
    }
    double[] sizes = new double[sizeColumns.length];
    for (int i = 0; i < sizes.length; i++) {
      String own = unit != null ? unit : sizeUnits[i];
      sizes[i] =
          plain && !CellWords.isDash(row.cell(last))
              ? cells.size(row, last, own)
              : cells.measured(row, sizeColumns[i], own);
    }
    return sizes;
  }

  /** The word by which the row calls itself a total of others, if it does. */
  private @Nullable String total(Row row) {
    for (int column : labels) {
      String cell = row.cell(column);
      Role role = columns.heading(column).role();
      // "Total 7" is the name of a demand.
      boolean numbered =
          column == columns.name
              && !cell.isEmpty()
              && Character.isDigit(cell.charAt(cell.length() - 1));
      if (cell.isEmpty()
          ? role == Role.KIND
          : !numbered && isSum.computeIfAbsent(cell, cells::isSum)) {
        return cell;
      }
    }
    return null;
  }

  private Directions directions(Row row) {
    if (!has(row, columns.direction)) {
      return Directions.FORWARD;
    }
    String cell = row.cell(columns.direction);
    Directions directions =
        Directions.of(columns.heading(columns.direction), cell)
            .filter(found -> found != Directions.SHARED)
            .orElseThrow(
                () ->
                    new Unreadable(
                        row.line(), quote(cell) + " is no direction. Write one-way or both."));
    if (directions == Directions.BOTH) {
      cells.note(
          header.line(),
          "Where "
              + quote(header.cell(columns.direction))
              + " says both ways, each direction has the size.");
    }
    return directions;
  }

  /** What stands to the right of a size under no heading may be its decimals or its unit. */
  private void checkWidth(Row row) {
    int size = sizeColumns[0];
    for (int column = size + 1; column < row.cells().size(); column++) {
      if (header.cell(column).isEmpty() && !row.cell(column).isEmpty()) {
        throw row.overflow(header, cells.sheet);
      }
    }
    boolean longer = cells.sheet.isCommaSeparated() && row.cells().size() > header.cells().size();
    if (longer && Numerals.isAmount(row.cell(size + 1))) {
      throw row.overflow(header, cells.sheet);
    }
  }

  private int maxHops(Row row) {
    if (!has(row, columns.maxHops)) {
      return RouteRules.ANY_HOPS;
    }
    String hops = row.cell(columns.maxHops);
    if (!hops.matches("0*[1-9]\\d{0,8}([.,]0{1,2})?")) {
      throw new Unreadable(
          row.line(),
          "A limit on hops is a whole number of at least 1, not "
              + quote(hops)
              + ". Leave it empty for none.");
    }
    return Integer.parseInt(hops.split("[.,]", -1)[0]);
  }

  private double maxDelay(Row row) {
    double delay =
        has(row, columns.maxDelay)
            ? cells.delay(row, columns.maxDelay, delayUnit)
            : RouteRules.ANY_DELAY;
    if (delay < 0) {
      throw new Unreadable(row.line(), "A delay cannot be negative.");
    }
    return delay;
  }

  private static boolean has(Row row, int column) {
    return !row.cell(column).isEmpty() && !CellWords.isDash(row.cell(column));
  }
}
