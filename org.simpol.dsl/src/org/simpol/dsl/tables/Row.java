package org.simpol.dsl.tables;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.simpol.dsl.syntax.Tokenizer;

/**
 * A row of a table, without the blanks round its cells.
 *
 * @param line where it starts in a text, or its number in a sheet
 * @param exact the cells that a workbook stores as numbers; a dot in them is a decimal point
 */
record Row(int line, List<String> cells, BitSet exact) {
  /** The text in a column, which is empty beyond the end of the row. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The columns that hold something. */
  int[] filled() {
    return IntStream.range(0, cells.size()).filter(column -> !cell(column).isEmpty()).toArray();
  }

  boolean isEmpty() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Takes blanks of every kind off both ends, as copying from a web page leaves them. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && Tokenizer.isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && Tokenizer.isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }
}
