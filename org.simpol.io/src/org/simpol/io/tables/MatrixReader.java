package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Role;
import org.simpol.io.words.Times;
import org.simpol.io.words.UnitWords;
import org.simpol.model.DemandSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Spelling;

/** Reads a traffic matrix. Rows send and columns receive, unless its words say otherwise. */
final class MatrixReader implements RowReader {
  private static final int NO_NODE = -1;
  private static final int PASSED_OVER = -2;

  private final TableCells cells;
  private final Row header;
  private final List<Row> sample;

  /** By how many cells the header is short, because it leaves out the corner. */
  private final int shift;

  /** The column that names each row's node. */
  private final int labels;

  private final int[] nodeOfColumn;
  private final BitSet columnNodes = new BitSet();
  private final BitSet rowNodes = new BitSet();
  private final boolean columnsSend;
  private final @Nullable String unit;
  private int unitColumn = -1;
  private int timeColumn = -1;
  private int labelLine;
  private String time = "";
  private int cellsAbove;
  private int cellsBelow;

  MatrixReader(Row header, List<Row> titles, Collection<Row> ahead, TableCells cells) {
    this.cells = cells;
    this.header = header;
    int firstNode =
        Arrays.stream(header.filled())
            .filter(column -> cells.nodes.has(header.cell(column)))
            .findFirst()
            .orElseThrow();
    shift = firstNode == 0 ? 1 : 0;
    // The header cannot show the column of labels if its corner is empty, but the rows do.
    labels =
        ahead.stream()
            .limit(3)
            .flatMapToInt(
                row ->
                    IntStream.range(0, firstNode)
                        .filter(c -> cells.nodes.has(row.cell(c)))
                        .max()
                        .stream())
            .findFirst()
            .orElse(Math.max(0, firstNode - 1));
    sample = ahead.stream().filter(this::isData).toList();
    nodeOfColumn = new int[header.cells().size() + shift];
    Arrays.fill(nodeOfColumn, NO_NODE);
    String corner = corner();
    Optional<Row> below = ahead.stream().findFirst().filter(this::isLabelRow);
    labelLine = below.map(Row::line).orElse(0);
    List<Row> around = new ArrayList<>(titles);
    below.ifPresent(around::add);
    unit = cells.unit(UnitWords.ofHeading(corner), around, -1, header.line());
    columnsSend = sides(titles, below).decide(corner, header.line(), cells);
    readHeader();
  }

  /** What the header has before its first node. */
  private String corner() {
    return shift == 1 ? "" : String.join(" ", header.cells().subList(0, labels + 1)).strip();
  }

  /** A pivot table names its rows in a line of their own, and units may stand in one too. */
  private boolean isLabelRow(Row row) {
    return !row.isComment()
        && row.cells().stream().noneMatch(cell -> cells.nodes.has(cell) || Numerals.isAmount(cell))
        && (MatrixSides.sidesIn(row.text()).size() == 1
            || UnitWords.ofSentence(row.text()).isPresent());
  }

  private MatrixSides sides(List<Row> titles, Optional<Row> below) {
    MatrixSides sides = new MatrixSides();
    titles.forEach(title -> sides.title(title.text()));
    for (Row title : titles.subList(Math.max(0, titles.size() - 2), titles.size())) {
      boolean both = MatrixSides.sidesIn(title.text()).size() == 2;
      for (int column : title.filled()) {
        if (column > labels || both) {
          sides.label(title.cell(column), column > labels);
        } else if (column == labels && title.line() == header.line() - 1 && corner().isEmpty()) {
          sides.loneLabel(title.cell(column));
        }
      }
    }
    below.ifPresent(row -> sides.label(row.text(), row.filled()[0] > labels));
    for (Row row : sample) {
      IntStream.range(0, labels)
          .filter(c -> header.cell(c).isEmpty() && !row.cell(c).isEmpty())
          .forEach(c -> sides.label(row.cell(c), false));
    }
    return sides;
  }

  private void readHeader() {
    List<String> unused = new ArrayList<>();
    for (int place : header.filled()) {
      int column = place + shift;
      String text = header.cell(place);
      if (column == labels) {
        continue;
      } else if (column > labels && cells.nodes.has(text)) {
        nodeOfColumn[column] = once(header, place, columnNodes, "columns");
        continue;
      }
      nodeOfColumn[column] = PASSED_OVER;
      Role role = Heading.of(text).role();
      if (cells.isSummary(text)) {
        cells.skipTotal(text, header.line());
      } else if (holds(
          column,
          cell -> UnitWords.ofCell(cell).isAll() && (cell.length() > 1 || role == Role.UNIT))) {
        unitColumn = column;
      } else if (timeColumn < 0
          && column < labels
          && (role == Role.TIME || holds(column, Times::isTime))) {
        timeColumn = column;
        cells.note(header.line(), "Each value of " + quote(text) + " makes a matrix of its own.");
      } else if (column < labels
          || role == Role.REMARK
          || role == Role.FIGURE
          || !holds(column, Numerals::isNumber)) {
        unused.add(text);
      } else {
        cells.node(header, place);
      }
    }
    cells.noteUnused(header.line(), unused);
  }

  /** Whether a column has cells, and most of the first ones pass a test. */
  private boolean holds(int column, Predicate<String> test) {
    List<String> filled =
        sample.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty() && !CellWords.isDash(cell))
            .toList();
    return !filled.isEmpty() && 2 * filled.stream().filter(test).count() >= filled.size();
  }

  @Override
  public boolean isData(Row row) {
    return cells.nodes.has(row.cell(labels)) && (labels == 0 || !row.isComment());
  }

  @Override
  public boolean isTotal(Row row) {
    return cells.isSummary(row.cell(labels));
  }

  @Override
  public boolean continuesHeader(Row row) {
    return row.line() == labelLine;
  }

  @Override
  public boolean repeats(Row row, Block block) {
    int node = cells.nodes.find(row.cell(labels));
    return timeColumn < 0 && node >= 0 && rowNodes.get(node);
  }

  @Override
  public Block newBlock(String caption, int line) {
    rowNodes.clear();
    cellsAbove = 0;
    cellsBelow = 0;
    boolean named =
        timeColumn < 0
            && (Times.isPeriod(corner())
                || (caption.isEmpty() && MatrixSides.sidesIn(corner()).isEmpty()));
    return new Block(cells, named ? corner() : caption, line, List.of(), timeColumn >= 0, false);
  }

  @Override
  public void read(Row row, Block block) {
    if (cells.sheet.isCommaSeparated() && row.cells().size() > nodeOfColumn.length) {
      throw row.overflow(header, cells.sheet);
    }
    int lastColumn = nodeOfColumn.length - 1;
    while (lastColumn > 0 && nodeOfColumn[lastColumn] < 0) {
      lastColumn--;
    }
    if (cells.sheet.keepsEmptyCells() && row.cells().size() <= lastColumn) {
      throw new Unreadable(
          row.line(),
          "This row has fewer cells than line "
              + header.line()
              + " has columns, so it is not clear which are missing.");
    }
    if (!row.cell(timeColumn).isEmpty() && !row.cell(timeColumn).equals(time)) {
      time = row.cell(timeColumn);
      rowNodes.clear();
    }
    int node = timeColumn < 0 ? once(row, labels, rowNodes, "rows") : cells.node(row, labels);
    String own =
        row.cell(unitColumn).isEmpty() ? unit : cells.unitIn(row.cell(unitColumn), row.line());
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      int other = column < nodeOfColumn.length ? nodeOfColumn[column] : NO_NODE;
      if (other >= 0) {
        readCell(row, column, node, other, own, block);
      } else if (other == NO_NODE && column > labels && Numerals.isAmount(cell)) {
        throw row.overflow(header, cells.sheet);
      } else if (column != labels && column != unitColumn && !cell.isEmpty()) {
        cells.checkRemark(cell, own, row.line());
        if (other == NO_NODE && MatrixSides.sidesIn(cell).isEmpty()) {
          cells.note(header.line(), "Column " + (column + 1) + " has no heading, and is not used.");
        }
      }
    }
  }

  private void readCell(
      Row row, int column, int node, int other, @Nullable String own, Block block) {
    String cell = row.cell(column);
    // The diagonal is often crossed out, with any sign or word.
    if (cell.isEmpty() || CellWords.isDash(cell) || (node == other && !Numerals.isAmount(cell))) {
      return;
    }
    double size = cells.size(row, column, own);
    if (size != 0 && node >= 0) {
      block.add(
          new DemandSpec(
              null,
              columnsSend ? other : node,
              columnsSend ? node : other,
              size,
              RouteRules.NONE,
              cells.place(row.line())),
          time,
          null);
      cellsBelow += other != node && rowNodes.get(other) ? 1 : 0;
      cellsAbove += rowNodes.get(other) ? 0 : 1;
    }
  }

  @Override
  public void finish(Block block) {
    long rowless = columnNodes.stream().filter(node -> !rowNodes.get(node)).count();
    if (rowless > 0 && timeColumn < 0) {
      cells.warn(
          header.line(),
          "The matrix is not square: "
              + Spelling.count(rowless, "column")
              + " of a node that has no row. Is it complete?");
    }
    if (Math.min(cellsAbove, cellsBelow) == 0 && cellsAbove + cellsBelow > 2 && timeColumn < 0) {
      cells.warn(
          header.line(),
          "Only one half of the matrix is filled, so the traffic runs one way only. Fill both for both ways.");
    }
  }

  private int once(Row row, int column, BitSet seen, String lines) {
    int node = cells.node(row, column);
    if (node >= 0 && seen.get(node)) {
      String advice =
          row.line() == header.line()
              ? " Put matrices that stand side by side below one another."
              : "";
      throw new Unreadable(
          row.line(),
          "The matrix has two " + lines + " for " + quote(row.cell(column)) + "." + advice);
    } else if (node >= 0) {
      seen.set(node);
    }
    return node;
  }
}
