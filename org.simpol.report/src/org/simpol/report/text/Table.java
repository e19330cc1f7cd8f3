package org.simpol.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Columns of text, lined up with spaces. A title that starts with '>' sets its column right. */
final class Table {
  private static final String GAP = "  ";

  private final List<String[]> rows = new ArrayList<>();
  private final boolean[] right;
  private final int[] widths;

  Table(String... titles) {
    right = new boolean[titles.length];
    widths = new int[titles.length];
    String[] plain = titles.clone();
    for (int column = 0; column < titles.length; column++) {
      right[column] = titles[column].startsWith(">");
      plain[column] = titles[column].substring(right[column] ? 1 : 0);
    }
    row(plain);
  }

  void row(String... cells) {
    for (int column = 0; column < cells.length; column++) {
      widths[column] = Math.max(widths[column], width(cells[column]));
    }
    rows.add(cells);
  }

  /** The number of rows below the titles. */
  int size() {
    return rows.size() - 1;
  }

  void writeTo(Writer out) throws IOException {
    for (String[] cells : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < cells.length; column++) {
        String padding = " ".repeat(widths[column] - width(cells[column]));
        line.append(GAP).append(right[column] ? padding + cells[column] : cells[column] + padding);
      }
      line(out, line.toString().stripTrailing());
    }
  }

  /** Writes a line in which no name can steer the terminal. */
  static void line(Writer out, String text) throws IOException {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    out.write(characters);
    out.write('\n');
  }

  /** The cells that a text takes on a terminal: two for East Asian script, none for accents. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
      width += wide ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
    }
    return width;
  }
}
