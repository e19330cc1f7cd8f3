package org.simpol.dsl.tables;

import java.util.function.Predicate;

/** Rows of cells: one sheet of a workbook, or a text cut at one separator. */
interface Sheet {
  /** Passes the rows that are not empty, from the first, until the visitor answers false. */
  void scan(Predicate<Row> visitor);

  /** Whether commas separate the cells, so that one within a number may have cut it in two. */
  default boolean isCommaSeparated() {
    return false;
  }

  /** Whether a row has all its cells, and not only those up to its last value. */
  default boolean keepsEmptyCells() {
    return false;
  }
}
