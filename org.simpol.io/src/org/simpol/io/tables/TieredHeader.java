package org.simpol.io.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;

/**
 * Joins a header of several rows, such as "Traffic" over "mean" and "peak", into one. As a view, it
 * shows a list as pandas writes it, with "from" and "to" in a row below the other headings.
 */
record TieredHeader(Sheet sheet) implements Sheet.View {
  /** A header joined with the row below it, if that divides one of its headings. */
  static Optional<Row> divided(Row header, Row below) {
    if (below.isComment() || below.cells().stream().anyMatch(Numerals::isNumber)) {
      return Optional.empty();
    }
    Row spread = header;
    boolean divides = false;
    for (int column : below.filled()) {
      String left = spread.cell(column - 1);
      boolean spans =
          !left.isEmpty()
              && !below.cell(column - 1).isEmpty()
              && (header.cell(column).isEmpty() || header.cell(column).equals(left));
      if (spans) {
        spread = spread.with(column, left);
        divides = true;
      }
    }
    return divides ? Optional.of(joined(spread, below, header.line())) : Optional.empty();
  }

  /** Whether a row holds nothing but the headings of the two ends. */
  static boolean isOfEnds(Row row) {
    List<Side> sides =
        IntStream.of(row.filled()).limit(3).mapToObj(c -> Heading.of(row.cell(c)).side()).toList();
    return sides.size() == 2 && sides.containsAll(List.of(Side.FROM, Side.TO));
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    List<Row> tiers = new ArrayList<>();
    boolean[] passed = {false};
    sheet.scan(
        row -> {
          if (passed[0]) {
            return visitor.test(row);
          } else if (!isOfEnds(row)) {
            tiers.add(row);
            return true;
          }
          passed[0] = true;
          Row header = row;
          int lastEnd = row.filled()[1];
          while (!tiers.isEmpty() && tiers.get(tiers.size() - 1).filled()[0] > lastEnd) {
            Row above = tiers.remove(tiers.size() - 1);
            Row below = header;
            header = divided(above, below).orElseGet(() -> joined(above, below, above.line()));
          }
          tiers.add(new Row(row.line(), header.cells(), header.exact()));
          return tiers.stream().allMatch(visitor);
        });
  }

  private static Row joined(Row above, Row below, int line) {
    List<String> cells =
        IntStream.range(0, Math.max(above.cells().size(), below.cells().size()))
            .mapToObj(column -> (above.cell(column) + " " + below.cell(column)).strip())
            .toList();
    return new Row(line, cells, new BitSet());
  }
}
