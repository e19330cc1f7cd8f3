package org.simpol.dsl.tables;

import static org.simpol.dsl.files.Message.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Spelling;

/** Reads a traffic matrix. Rows send and columns receive, unless the corner says otherwise. */
final class MatrixReader {
  private static final int NO_NODE = -1;
  private static final int TOTAL = -2;

  private final Head head;
  private final Row header;
  private final Reading reading;

  /** By how many cells the header is short, because it leaves out the corner. */
  private final int shift;

  /** The column that names each row's node. */
  private final int labels;

  private final int[] nodeOfColumn;
  private final BitSet columnNodes = new BitSet();
  private final BitSet rowNodes = new BitSet();
  private boolean rowsReceive;
  private @Nullable String unit;
  private int cellsAbove;
  private int cellsBelow;

  MatrixReader(Head head, NodeNames nodes, Reading reading) {
    this.head = head;
    this.reading = reading;
    header = head.first();
    int[] filled = header.filled();
    int firstNode =
        Arrays.stream(filled)
            .filter(column -> nodes.has(header.cell(column)))
            .findFirst()
            .orElseThrow();
    shift = firstNode == 0 ? 1 : 0;
    labels = firstNode == 0 ? 0 : Math.min(filled[0], firstLabel(nodes, firstNode));
    nodeOfColumn = new int[header.cells().size() + shift];
    Arrays.fill(nodeOfColumn, NO_NODE);
  }

  /** The header cannot show the column of labels if its corner is empty, but the next row does. */
  private int firstLabel(NodeNames nodes, int firstNode) {
    int[] found = {firstNode - 1};
    head.sheet()
        .scan(
            row -> {
              if (row.line() > head.first().line()) {
                found[0] =
                    IntStream.range(0, firstNode)
                        .filter(column -> nodes.has(row.cell(column)))
                        .max()
                        .orElse(found[0]);
              }
              return row.line() <= head.first().line();
            });
    return found[0];
  }

  void read() {
    readCorner(shift == 1 ? "" : header.cell(labels));
    for (int column : header.filled()) {
      if (column + shift > labels) {
        nodeOfColumn[column + shift] =
            reading.isTotal(header.cell(column))
                ? TOTAL
                : once(header, column, columnNodes, "columns");
      }
    }
    reading.forEachRow(this::readRow);
    columnNodes.andNot(rowNodes);
    if (!columnNodes.isEmpty()) {
      reading.warn(
          header.line(),
          "The matrix is not square: "
              + Spelling.count(columnNodes.cardinality(), "column")
              + " of a node that has no row. Is it complete?");
    }
    if (Math.min(cellsAbove, cellsBelow) == 0 && cellsAbove + cellsBelow > 2) {
      reading.warn(
          header.line(),
          "Only one half of the matrix is filled, so the traffic runs one way only. Fill both for both ways.");
    }
  }

  private void readCorner(String corner) {
    unit = reading.unit(corner.replaceAll("(?<!\\p{L})[A-Z](?!\\p{L})", ""));
    List<Heading> ends =
        Arrays.stream(corner.split("[^\\p{L}]+"))
            .map(Heading::of)
            .filter(end -> end == Heading.FROM || end == Heading.TO)
            .distinct()
            .toList();
    rowsReceive = ends.equals(List.of(Heading.TO, Heading.FROM));
    if (rowsReceive) {
      reading.note(
          header.line(),
          "Taking the columns to send and the rows to receive, as " + quote(corner) + " says.");
    } else if (ends.equals(List.of(Heading.TO))) {
      throw new Unreadable(
          header.line(),
          "It is not clear whether "
              + quote(corner)
              + " means the rows or the columns. Write from/to if the rows send, or to/from if they receive.");
    }
  }

  private void readRow(Row row) {
    if (head.sheet().isCommaSeparated() && row.cells().size() > nodeOfColumn.length) {
      throw reading.overflow(row);
    }
    int lastColumn = header.filled()[header.filled().length - 1] + shift;
    if (head.sheet().keepsEmptyCells() && row.cells().size() <= lastColumn) {
      throw new Unreadable(
          row.line(),
          "This row has fewer cells than line "
              + header.line()
              + " has columns, so it is not clear which are missing.");
    }
    int node = once(row, labels, rowNodes, "rows");
    for (int column = labels + 1; column < row.cells().size(); column++) {
      int other = column < nodeOfColumn.length ? nodeOfColumn[column] : NO_NODE;
      if (row.cell(column).isEmpty() || other == TOTAL) {
        continue;
      } else if (header.cell(column - shift).isEmpty()) {
        throw reading.overflow(row);
      }
      readCell(row, column, node, other);
    }
  }

  private void readCell(Row row, int column, int node, int other) {
    String cell = row.cell(column);
    // The diagonal is often crossed out, with any sign or word.
    if (Reading.isDash(cell) || (node == other && !Numerals.isAmount(cell))) {
      return;
    }
    double size = reading.size(row, column, unit);
    if (size != 0) {
      reading.add(
          null, rowsReceive ? other : node, rowsReceive ? node : other, size, RouteRules.NONE, row);
      cellsBelow += other >= 0 && other != node && rowNodes.get(other) ? 1 : 0;
      cellsAbove += other >= 0 && !rowNodes.get(other) ? 1 : 0;
    }
  }

  private int once(Row row, int column, BitSet seen, String lines) {
    int node = reading.node(row, column);
    if (node >= 0 && seen.get(node)) {
      throw new Unreadable(
          row.line(), "The matrix has two " + lines + " for " + quote(row.cell(column)) + ".");
    } else if (node >= 0) {
      seen.set(node);
    }
    return node;
  }
}
