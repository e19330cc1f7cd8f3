package org.simpol.benchmark;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table that is printed row by row, as the figures come in. */
final class MarkdownTable {
  private final PrintStream out;

  MarkdownTable(PrintStream out, String title, String... headings) {
    this.out = out;
    out.println("\n### " + title + "\n");
    row((Object[]) headings);
    out.println("|" + "---|".repeat(headings.length));
  }

  /** Prints a number that is not whole with three digits, and a list with slashes. */
  void row(Object... cells) {
    out.println(
        Arrays.stream(cells)
            .map(MarkdownTable::text)
            .collect(Collectors.joining(" | ", "| ", " |")));
    out.flush();
  }

  static String text(Object cell) {
    if (cell instanceof Double number) {
      return new BigDecimal(number, new MathContext(3)).toPlainString();
    }
    if (cell instanceof List<?> list) {
      return list.stream().map(MarkdownTable::text).collect(Collectors.joining(" / "));
    }
    return cell.toString().replace("|", "\\|");
  }
}
