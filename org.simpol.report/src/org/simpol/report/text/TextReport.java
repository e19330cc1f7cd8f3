package org.simpol.report.text;

import static org.simpol.report.text.Figures.count;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simpol.report.Column;
import org.simpol.report.KeyFigure;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.Table;

/** Writes any report for a terminal. Warnings are left to the caller, for standard error. */
public final class TextReport {
  private static final String GAP = "  ";
  private static final int LABEL_WIDTH = 10;

  private final Writer out;
  private final boolean everything;

  private TextReport(Writer out, boolean everything) {
    this.out = out;
    this.everything = everything;
  }

  /** Writes one screen, or with {@code everything} all rows of the tables. */
  public static void write(Report report, boolean everything, Writer out) throws IOException {
    TextReport text = new TextReport(out, everything);
    Medium medium = everything ? Medium.FULL_TEXT : Medium.TEXT;
    for (int i = 0; i < report.about().size(); i++) {
      text.line((i == 0 ? report.network() + ": " : "") + report.about().get(i));
    }
    text.figures(report.figures(medium));
    for (Table<?> table : report.tables(medium)) {
      text.table(table);
    }
    for (String hint : everything ? List.<String>of() : report.notes(Note.Kind.HINT)) {
      text.line("");
      text.line(hint);
    }
  }

  private void figures(List<KeyFigure> figures) throws IOException {
    int width = figures.stream().mapToInt(f -> width(f.label())).reduce(LABEL_WIDTH, Math::max);
    if (!figures.isEmpty()) {
      line("");
    }
    for (KeyFigure figure : figures) {
      line(padded(figure.label(), width, false) + GAP + plain(figure.phrase()));
    }
  }

  private <T> void table(Table<T> table) throws IOException {
    List<T> rows = table.sortedRows();
    if (!rows.isEmpty() || !table.intro().isEmpty()) {
      line("");
    }
    if (!table.intro().isEmpty()) {
      line(table.intro());
    }
    if (rows.isEmpty()) {
      return;
    }
    List<T> shown = everything ? rows : rows.subList(0, table.shownOf(rows.size()));
    List<Column<T>> columns = table.columns();
    List<List<String>> lines = new ArrayList<>();
    lines.add(columns.stream().map(Column::title).toList());
    shown.forEach(row -> lines.add(columns.stream().map(c -> plain(c.text().apply(row))).toList()));
    int[] widths = new int[columns.size()];
    Arrays.setAll(widths, i -> lines.stream().mapToInt(c -> width(c.get(i))).max().orElse(0));
    for (List<String> cells : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append(GAP).append(padded(cells.get(i), widths[i], columns.get(i).isNumeric()));
      }
      line(text.toString().stripTrailing());
    }
    if (shown.size() < rows.size()) {
      line(GAP + "and " + count(rows.size() - shown.size()) + " more");
    }
  }

  /** Writes a line in which no name can steer the terminal. */
  private void line(String text) throws IOException {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    out.write(characters);
    out.write('\n');
  }

  /** Links as the language spells them, in signs that every terminal has. */
  public static String plain(String text) {
    return text.replace(" → ", " -> ").replace(" ↔ ", " -- ");
  }

  private static String padded(String text, int width, boolean right) {
    String padding = " ".repeat(width - width(text));
    return right ? padding + text : text + padding;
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
