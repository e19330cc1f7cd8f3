package org.simpol.dsl.ide;

import java.util.ArrayList;
import java.util.List;

/** A cell of a text table, with the span that it takes between its separators and blanks. */
record Cell(int row, int column, Span span, String text) {

  /** The cells of a text that is cut at one separator, with quotes as in RFC 4180. */
  static List<Cell> in(String table, char separator) {
    List<Cell> cells = new ArrayList<>();
    int row = 0;
    int column = 0;
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at <= table.length(); at++) {
      char c = at < table.length() ? table.charAt(at) : '\n';
      boolean endsRow = c == '\n' || c == '\r';
      if (c == '"'
          && (quoted || table.substring(start, at).isBlank() || table.charAt(at - 1) == '"')) {
        quoted = !quoted;
      } else if (!quoted && (endsRow || c == separator)) {
        String raw = table.substring(start, at);
        if (!raw.isBlank()) {
          Span span = new Span(at - raw.stripLeading().length(), raw.strip().length());
          cells.add(new Cell(row, column, span, unquote(raw.strip())));
        }
        row += endsRow ? 1 : 0;
        column = endsRow ? 0 : column + (separator == ' ' && raw.isEmpty() ? 0 : 1);
        start = at + 1;
      }
    }
    return cells;
  }

  private static String unquote(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip() : cell;
  }

  /** A name as a cell: in quotes if it needs them, and never as a formula. */
  static String spell(String name, char separator) {
    String text = name.matches("(?s)[=+@'#/-].*") ? "'" + name : name;
    return text.indexOf(separator) >= 0 || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
