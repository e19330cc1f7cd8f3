package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.TableHead.Shape;
import org.simpol.io.words.Times;
import org.simpol.io.words.UnitWords;
import org.simpol.model.DemandSpec;

/**
 * One pass over a sheet of demands. It tells headers, captions and totals from the rows of demands,
 * and so finds where one table ends and the next is stacked below it.
 */
final class TableScan {
  /**
   * How a sheet is read.
   *
   * @param anyTime whether a column of times counts as such whatever its heading
   */
  record Mode(boolean asMatrices, boolean anyTime, boolean assumeComma) {}

  private record Part(Block block, DemandTable table) {}

  private static final Pattern BOTH_WAYS =
      Pattern.compile(
          "(?i)bi-?direc|symmetri|(both|each|two)[ -](way|direction)|duplex|undirected");

  private final TableCells cells;
  private final Mode mode;
  private final String sheetName;
  private final MatrixStack stack = new MatrixStack();

  /** The blocks of which it is still open whether they are matrices or go on with one list. */
  private final List<Part> parts = new ArrayList<>();

  /** The rows since the last demand that hold none. */
  private final List<Row> pending = new ArrayList<>();

  private List<Row> firstTitles = List.of();
  private @Nullable TableHead head;
  private @Nullable RowReader reader;
  private @Nullable Block block;
  private int blocks;
  private int lastLine;

  private TableScan(TableCells cells, String sheetName, Mode mode) {
    this.cells = cells;
    this.sheetName = sheetName;
    this.mode = mode;
  }

  static DemandTable read(
      Path file, String sheetName, Sheet sheet, NodeNames nodes, TableOptions options, Mode mode) {
    TableCells cells = new TableCells(file, sheet, nodes, options, mode.assumeComma());
    Mode next;
    try {
      DemandTable table = new TableScan(cells, sheetName, mode).run();
      if (!cells.numerals.assumedWrongly()) {
        return table;
      }
      next = new Mode(mode.asMatrices(), mode.anyTime(), true);
    } catch (RepeatedPairs.HasTimes found) {
      next = new Mode(mode.asMatrices(), true, mode.assumeComma());
    }
    return read(file, sheetName, sheet, nodes, options, next);
  }

  private DemandTable run() {
    cells.sheet.scanAhead(this::take);
    pending.forEach(row -> guarded(() -> readAside(row, true)));
    endBlock();
    DemandTable table = mode.asMatrices() ? stack.table() : joinParts();
    cells.finish();
    boolean failed = cells.messages.hasErrors();
    if (table.demands().isEmpty() && !failed) {
      cells.warn(head == null ? 0 : head.header().line(), "The table has no demands.");
    }
    return new DemandTable(
        failed ? List.of() : table.demands(),
        failed ? List.of() : table.matrices(),
        cells.hasUnits(),
        cells.messages.list(),
        List.of());
  }

  private void take(Row written, Collection<Row> ahead) {
    Row row = reader == null ? written : reader.completed(written);
    if (head != null
        && reader != null
        && row.cells().equals(head.header().cells())
        && !isNumbered(row)) {
      start(new TableHead(head.shape(), row), row, ahead);
    } else if (reader != null && reader.continuesHeader(row)) {
      lastLine = row.line();
    } else if (reader != null && reader.isData(row)) {
      readData(row, reader);
    } else if (!row.isRuler()) {
      Optional<TableHead> found =
          TableHead.of(row, cells.nodes, cells.options)
              .map(next -> next.above(ahead, cells.nodes, cells.options))
              .filter(next -> canFollow(next, row));
      if (found.isPresent()) {
        start(found.get(), row, ahead);
      } else if (reader == null || isAside(row)) {
        pending.add(row);
      } else if (!isTotal(row)) {
        readData(row, reader);
      }
    }
  }

  /** Where nodes are numbers, a row of a matrix may read like its header. */
  private boolean isNumbered(Row row) {
    return cells.nodes.has(row.cell(0))
        && Numerals.isAmount(row.cell(0))
        && pending.isEmpty()
        && row.line() == lastLine + 1;
  }

  /** Below a table, a row of nodes and numbers is a faulty row of it and no new header. */
  private boolean canFollow(TableHead next, Row row) {
    if (head == null || next.shape() == Shape.LIST) {
      return true;
    }
    List<String> old = head.header().cells();
    return next.shape() == Shape.MATRIX
        && head.shape() == Shape.MATRIX
        && (row.cells().stream().skip(1).noneMatch(Numerals::isAmount)
            || (row.cells().subList(1, row.cells().size()).equals(old.subList(1, old.size()))
                && !cells.isSummary(row.cell(0))));
  }

  private void start(TableHead next, Row row, Collection<Row> ahead) {
    endBlock();
    List<Row> titles = List.copyOf(pending);
    pending.clear();
    titles.forEach(title -> checkIsTitle(title, next));
    titles.stream()
        .filter(title -> BOTH_WAYS.matcher(title.text()).find())
        .forEach(
            title ->
                cells.warn(
                    title.line(),
                    "Each size counts in one direction only, whatever "
                        + quote(title.text())
                        + " says."));
    if (head == null) {
      Row name = new Row(0, List.of(sheetName), new BitSet());
      firstTitles = Stream.concat(Stream.of(name), titles.stream()).toList();
    }
    boolean ownUnit =
        head != null && titles.stream().anyMatch(title -> title.unitsAbove(0).isPresent());
    List<Row> all =
        ownUnit ? titles : Stream.concat(firstTitles.stream(), titles.stream()).distinct().toList();
    head = next;
    boolean bare = next.shape() == Shape.BARE_LIST;
    reader =
        next.shape() == Shape.MATRIX
            ? new MatrixReader(row, all, ahead, cells)
            : new ListReader(
                next.header(),
                all,
                bare ? Stream.concat(Stream.of(row), ahead.stream()).toList() : ahead,
                cells,
                mode);
    block = reader.newBlock(caption(titles), row.line());
    lastLine = row.line();
    if (bare) {
      readData(row, reader);
    }
  }

  /** A row that is passed over must be neither a demand nor a header that was not understood. */
  private void checkIsTitle(Row row, TableHead below) {
    List<String> filled = Arrays.stream(row.filled()).mapToObj(row::cell).toList();
    if (isComment(row) || filled.size() < 3) {
      return;
    } else if (below.shape() == Shape.BARE_LIST
        && filled.size() == 3
        && Numerals.isAmount(filled.get(2))) {
      cells.node(row, row.filled()[0]);
      cells.node(row, row.filled()[1]);
    } else if (below.shape() == Shape.BARE_LIST) {
      throw new Unreadable(
          row.line(),
          "It is not clear which column is which. Name them: from, to, size."
              + cells.options.howToNameEnds());
    } else if (filled.stream().anyMatch(Numerals::isAmount)
        && filled.stream().anyMatch(cells.nodes::has)) {
      throw new Unreadable(
          row.line(),
          "This looks like a demand, but the header is only on line "
              + below.header().line()
              + ".");
    }
  }

  /** The title that names a table: the nearest with a time in it, or else the nearest. */
  private static String caption(List<Row> titles) {
    List<String> texts =
        titles.stream().map(Row::text).filter(text -> !text.startsWith("sep=")).toList();
    return texts.stream()
        .filter(Times::isPeriod)
        .reduce((earlier, later) -> later)
        .orElse(texts.isEmpty() ? "" : texts.get(texts.size() - 1));
  }

  private void readData(Row row, RowReader rows) {
    boolean apart = !pending.isEmpty() || row.line() > lastLine + 1;
    if (apart && block != null) {
      String caption = caption(pending);
      boolean titled =
          pending.stream().anyMatch(aside -> !isComment(aside) && aside.filled().length == 1);
      boolean another =
          Times.isPeriod(caption) || (titled && mode.asMatrices()) || rows.repeats(row, block);
      List<Row> asides = List.copyOf(pending);
      pending.clear();
      if (another) {
        endBlock();
        block = rows.newBlock(caption, row.line());
      }
      asides.stream()
          .filter(
              aside -> !another || !aside.text().equals(caption) || aside.unitsAbove(0).isPresent())
          .forEach(aside -> guarded(() -> readAside(aside, false)));
    }
    lastLine = row.line();
    read(row);
  }

  private void read(Row row) {
    try {
      if (reader != null && block != null) {
        reader.read(row, block);
      }
    } catch (TooLarge e) {
      throw e;
    } catch (Unreadable e) {
      cells.messages.add(e.in(cells.file));
    }
  }

  /** Reports a fault that spoils only its own row. */
  private void guarded(Runnable step) {
    try {
      step.run();
    } catch (Unreadable e) {
      cells.messages.add(e.in(cells.file));
    }
  }

  /** A comment, a caption or a footnote: whatever has neither a node nor a size. */
  private boolean isAside(Row row) {
    return isComment(row)
        || (row.cells().stream().noneMatch(cells.nodes::has)
            && (row.filled().length < 3 || row.cells().stream().noneMatch(Numerals::isAmount))
            && !(row.filled().length == 2 && cells.isSummary(row.cell(row.filled()[0]))));
  }

  /** An aside that heads no table must not change the meaning of the one that it stands in. */
  private void readAside(Row row, boolean atEnd) {
    String text = row.text();
    boolean sentence =
        row.filled().length == 1 && !Numerals.isAmount(text) && (text.contains(" ") || !atEnd);
    UnitWords units = UnitWords.ofSentence(text);
    if (units.isPresent()) {
      throw new Unreadable(
          row.line(), "This line names a unit. Move it to the header, as in: size (Gbps).");
    } else if (head != null
        && head.shape() == Shape.MATRIX
        && MatrixSides.columnsSend(text).orElse(false)) {
      throw new Unreadable(
          row.line(), "This line says that the columns send. Move it above the matrix.");
    } else if (sentence && !isComment(row)) {
      cells.warn(row.line(), "Skipping " + quote(text) + ", which is no demand.");
    } else if (!isComment(row)) {
      read(row);
    }
  }

  /** A row of totals has such a word where a node should be. */
  private boolean isTotal(Row row) {
    Optional<String> label = row.cells().stream().filter(cells::isSummary).findFirst();
    long named =
        row.cells().stream()
            .filter(cell -> cells.nodes.has(cell) && !Numerals.isAmount(cell))
            .count();
    boolean total = label.isPresent() && reader != null && (named == 0 || reader.isTotal(row));
    if (total) {
      cells.skipTotal(label.get(), row.line());
      lastLine = row.line();
    }
    return total;
  }

  private boolean isComment(Row row) {
    return row.isComment() && !cells.nodes.has(row.cell(0));
  }

  private void endBlock() {
    if (block == null || reader == null || block.isEmpty()) {
      return;
    }
    Block ended = block;
    block = null;
    DemandTable table = ended.finish();
    reader.finish(ended);
    blocks++;
    if (mode.asMatrices()) {
      stack(ended, table);
    } else {
      parts.add(new Part(ended, table));
    }
  }

  private void stack(Block ended, DemandTable table) {
    boolean timed = table.matrices().isEmpty() && Times.isTime(ended.caption);
    String label =
        ended.caption.isEmpty() && table.matrices().isEmpty() ? "table " + blocks : ended.caption;
    stack.add(label, timed ? table.asMatrix(label) : table);
  }

  /** A header that comes again is a new page, unless the tables under it are of different times. */
  private DemandTable joinParts() {
    if (parts.size() == 1) {
      return parts.get(0).table();
    }
    boolean timed =
        parts.stream()
            .allMatch(
                part -> Times.isPeriod(part.block().caption) || !part.table().matrices().isEmpty());
    if (timed && !parts.isEmpty()) {
      parts.forEach(part -> stack(part.block(), part.table()));
      cells.note(
          parts.get(1).block().line,
          "The tables below one another are of different times, so they are matrices and are not added up.");
      return stack.table();
    }
    BitSet pairs = new BitSet();
    List<DemandSpec> demands = new ArrayList<>();
    for (Part part : parts) {
      Block next = part.block();
      if (pairs.intersects(next.pairs()) || !part.table().matrices().isEmpty()) {
        throw new Unreadable(
            next.line,
            "A second table starts here, with pairs that the one above has too. If their traffic flows together, join them into one table."
                + cells.options.howToReadAsMatrices());
      } else if (!demands.isEmpty()
          && !next.caption.isEmpty()
          && !next.caption.equals(parts.get(0).block().caption)) {
        cells.warn(
            next.line,
            "The table under "
                + quote(next.caption)
                + " adds to the one above, as traffic that flows at the same time.");
      }
      pairs.or(next.pairs());
      demands.addAll(part.table().demands());
    }
    return DemandTable.of(demands, List.of());
  }
}
