package org.simpol.report.view;

import java.util.ArrayList;
import java.util.List;

/**
 * A table of a result.
 *
 * @param sortColumn the column that sorts it at first, largest first, or {@link #AS_LISTED}
 */
public record Sheet<T>(String title, List<T> rows, List<Column<T>> columns, int sortColumn) {
  /** In place of a column to sort by: the rows keep their order. */
  public static final int AS_LISTED = -1;

  /** This table with one more column at its right. */
  Sheet<T> with(Column<T> column) {
    List<Column<T>> all = new ArrayList<>(columns);
    all.add(column);
    return new Sheet<>(title, rows, all, sortColumn);
  }
}
