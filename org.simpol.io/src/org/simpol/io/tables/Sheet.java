package org.simpol.io.tables;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Rows of cells: one sheet of a workbook, or a text cut at one separator. */
public interface Sheet {
  /** How many rows show what a column holds. */
  int SAMPLE = 60;

  /** Passes the rows that are not empty, from the first, until the visitor answers false. */
  void scan(Predicate<Row> visitor);

  /** Passes every row together with the next few. */
  default void scanAhead(BiConsumer<Row, Collection<Row>> visitor) {
    Deque<Row> ahead = new ArrayDeque<>();
    scan(
        row -> {
          ahead.add(row);
          if (ahead.size() > SAMPLE) {
            visitor.accept(ahead.remove(), ahead);
          }
          return true;
        });
    while (!ahead.isEmpty()) {
      visitor.accept(ahead.remove(), ahead);
    }
  }

  /** Whether commas separate the cells, so that one within a number may have cut it in two. */
  default boolean isCommaSeparated() {
    return false;
  }

  /** Whether a row has all its cells, and not only those up to its last value. */
  default boolean keepsEmptyCells() {
    return false;
  }

  /** The rows from one line to just before another. */
  default Sheet between(int first, int end) {
    Sheet whole = this;
    return new View() {
      @Override
      public Sheet sheet() {
        return whole;
      }

      @Override
      public void scan(Predicate<Row> visitor) {
        whole.scan(row -> row.line() < first || (row.line() < end && visitor.test(row)));
      }
    };
  }

  /** Shows the rows of another sheet in its own way. */
  interface View extends Sheet {
    Sheet sheet();

    @Override
    default boolean isCommaSeparated() {
      return sheet().isCommaSeparated();
    }

    @Override
    default boolean keepsEmptyCells() {
      return sheet().keepsEmptyCells();
    }
  }
}
