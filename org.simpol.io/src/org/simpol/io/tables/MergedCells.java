package org.simpol.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The cells of a sheet that reach down over several rows. A word in one, such as a source, holds
 * for each of them. A rate does not, as it could be their sum.
 */
final class MergedCells {
  private record Span(int column, int lastLine, String text) {}

  private final Map<Integer, List<Span>> byFirstLine = new HashMap<>();

  void add(int column, int firstLine, int lastLine) {
    byFirstLine
        .computeIfAbsent(firstLine, unused -> new ArrayList<>())
        .add(new Span(column, lastLine, ""));
  }

  /** Fills the rows of one pass. Those without a number are left, as they belong to a header. */
  UnaryOperator<Row> filler() {
    Map<Integer, Span> open = new HashMap<>();
    return row -> {
      open.values().removeIf(span -> span.lastLine() < row.line());
      Row filled = row;
      if (!open.isEmpty() && row.cells().stream().anyMatch(Numerals::isAmount)) {
        for (Span span : open.values()) {
          filled =
              row.cell(span.column()).isEmpty() ? filled.with(span.column(), span.text()) : filled;
        }
      }
      for (Span span : byFirstLine.getOrDefault(row.line(), List.of())) {
        String text = row.cell(span.column());
        if (!Numerals.isNumber(text)) {
          open.put(span.column(), new Span(span.column(), span.lastLine(), text));
        }
      }
      return filled;
    };
  }
}
