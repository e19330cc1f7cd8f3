package org.simpol.dsl.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The top of a table: the row that shows its shape, and the titles above it.
 *
 * @param first the header, or the first demand if there is none
 */
record Head(Sheet sheet, Shape shape, List<Row> titles, Row first) {
  private static final int MOST_TITLES = 50;

  /** How the demands are arranged. */
  enum Shape {
    /** A demand in each row, under a header. */
    LIST,
    /** A source, a destination and a size in each row, and no header. */
    BARE_LIST,
    MATRIX
  }

  static Optional<Head> find(Sheet sheet, NodeNames nodes) {
    List<Row> rows = new ArrayList<>();
    sheet.scan(row -> rows.add(row) && rows.size() <= MOST_TITLES && shapeOf(row, nodes) == null);
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Row first = rows.remove(rows.size() - 1);
    return Optional.ofNullable(shapeOf(first, nodes))
        .map(shape -> new Head(sheet, shape, rows, first));
  }

  private static @Nullable Shape shapeOf(Row row, NodeNames nodes) {
    List<String> cells = Arrays.stream(row.filled()).mapToObj(row::cell).toList();
    List<String> afterCorner =
        row.cell(0).isEmpty() || nodes.has(row.cell(0)) ? cells : cells.subList(1, cells.size());
    long named = afterCorner.stream().filter(nodes::has).count();
    if (cells.size() == 3
        && nodes.has(cells.get(0))
        && nodes.has(cells.get(1))
        && Numerals.isAmount(cells.get(2))
        && !(named == 3 && row.cell(0).isEmpty())) {
      return Shape.BARE_LIST;
    }
    List<Heading> headings = cells.stream().map(Heading::of).toList();
    if (named < afterCorner.size()
        && headings.contains(Heading.FROM)
        && headings.contains(Heading.TO)
        && cells.size() > 2) {
      return Shape.LIST;
    }
    boolean amounts =
        afterCorner.stream().anyMatch(cell -> !nodes.has(cell) && Numerals.isAmount(cell));
    boolean mostlyNodes = named >= 2 || (named == 1 && cells.size() == 2 && row.cell(0).isEmpty());
    return mostlyNodes && (!amounts || 4 * named > 3L * afterCorner.size()) ? Shape.MATRIX : null;
  }
}
