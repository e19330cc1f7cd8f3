package org.simpol.io.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.io.words.Times;

/**
 * The row that shows the shape of a table of demands.
 *
 * @param header made up for a table that has none
 */
record TableHead(Shape shape, Row header) {
  /** How the demands are arranged. */
  enum Shape {
    /** A demand in each row, under a header. */
    LIST,
    /** A source, a destination and a size in each row, perhaps after a time, and no header. */
    BARE_LIST,
    MATRIX
  }

  static Optional<TableHead> of(Row row, NodeNames nodes, TableOptions options) {
    List<String> cells = Arrays.stream(row.filled()).mapToObj(row::cell).toList();
    List<String> afterCorner =
        row.cell(0).isEmpty() || nodes.has(row.cell(0)) ? cells : cells.subList(1, cells.size());
    long named = afterCorner.stream().filter(nodes::has).count();
    if (isBare(cells, nodes) && !(named == 3 && row.cell(0).isEmpty())) {
      return Optional.of(new TableHead(Shape.BARE_LIST, madeUpHeader(row)));
    }
    long numbered = afterCorner.stream().filter(nodes::has).filter(Numerals::isAmount).count();
    // A node may be called "from".
    long sides =
        afterCorner.stream().filter(cell -> cell.matches("from|to") && nodes.has(cell)).count();
    if (cells.size() > 2
        && named - numbered - sides < 2
        && named < afterCorner.size()
        && hasEnds(cells, options)) {
      return Optional.of(new TableHead(Shape.LIST, row));
    }
    boolean amounts =
        afterCorner.stream().anyMatch(cell -> !nodes.has(cell) && Numerals.isAmount(cell));
    boolean mostlyNodes = named >= 2 || (named == 1 && cells.size() == 2 && row.cell(0).isEmpty());
    return mostlyNodes && (!amounts || 4 * named > 3L * afterCorner.size())
        ? Optional.of(new TableHead(Shape.MATRIX, row))
        : Optional.empty();
  }

  /** Sizes may be headed like nodes. A column of nodes for each end shows that this is a list. */
  TableHead above(Collection<Row> rows, NodeNames nodes, TableOptions options) {
    if (shape != Shape.MATRIX) {
      return this;
    }
    List<String> overNodes =
        Arrays.stream(header.filled())
            .filter(column -> !nodes.has(header.cell(column)))
            .filter(column -> rows.stream().limit(3).anyMatch(row -> nodes.has(row.cell(column))))
            .mapToObj(header::cell)
            .toList();
    return hasEnds(overNodes, options) ? new TableHead(Shape.LIST, header) : this;
  }

  private static boolean hasEnds(List<String> cells, TableOptions options) {
    return hasEnd(cells, Side.FROM, options.columns().get("from"))
        && hasEnd(cells, Side.TO, options.columns().get("to"));
  }

  private static boolean hasEnd(List<String> cells, Side side, @Nullable String name) {
    // The label src="A" belongs to a column for one pair.
    return cells.stream()
        .map(Heading::of)
        .anyMatch(
            heading ->
                (heading.side() == side && !heading.text().contains("="))
                    || (name != null && heading.isCalled(name)));
  }

  private static boolean isBare(List<String> cells, NodeNames nodes) {
    int from = cells.size() - 3;
    return (from == 0 || (from == 1 && Times.isTime(cells.get(0)) && !nodes.has(cells.get(3))))
        && nodes.has(cells.get(from))
        && nodes.has(cells.get(from + 1))
        && Numerals.isAmount(cells.get(from + 2));
  }

  private static Row madeUpHeader(Row row) {
    List<String> cells = new ArrayList<>(Collections.nCopies(row.cells().size(), ""));
    List<String> headings = List.of("time", "from", "to", "size");
    int[] filled = row.filled();
    for (int i = 0; i < filled.length; i++) {
      cells.set(filled[i], headings.get(headings.size() - filled.length + i));
    }
    return new Row(row.line(), cells, new BitSet());
  }
}
