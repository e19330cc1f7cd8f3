package org.simpol.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.simpol.report.Column;
import org.simpol.report.KeyFigure;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;

/** The top of the page, which needs no script: notes, key figures and the overview's tables. */
final class PageSummary {
  private final StringBuilder page = new StringBuilder();

  private PageSummary() {}

  static String markup(Report report) {
    PageSummary summary = new PageSummary();
    summary.addAll(report);
    return summary.page.toString();
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void addAll(Report report) {
    add("<header><h1>%s</h1>", report.title());
    add("<p>%s.</p></header>", String.join(". ", report.about()));
    for (Note note : report.notes()) {
      switch (note.kind()) {
        case BREACH, WARNING -> add("<p class=\"warning\">%s</p>", note.text());
        case ASSUMPTION -> add("<p class=\"assumption\">%s</p>", note.text());
        case HINT -> {}
      }
    }
    add("<dl class=\"figures\">");
    for (KeyFigure figure : report.figures(Medium.OVERVIEW)) {
      add(
          "<div class=\"card\"><dt>%s</dt><dd>%s<small>%s</small></dd></div>",
          figure.label(), figure.value(), figure.note());
    }
    add("</dl><div class=\"row\">");
    report.tables(Medium.OVERVIEW).forEach(this::table);
    add("</div>");
  }

  private <T> void table(Table<T> table) {
    List<T> rows = table.sortedRows();
    List<T> shown = rows.subList(0, table.shownOf(rows.size()));
    String intro = table.intro().equals(table.title()) ? "" : table.intro();
    add("<section class=\"card brief\"><h2>%s</h2><p>%s</p><table>", table.title(), intro);
    if (!rows.isEmpty()) {
      add("<tr>");
      for (Column<T> column : table.columns()) {
        add("<th class=\"%s\" title=\"%s\">%s", style(column), column.help(), column.title());
      }
    }
    double most =
        table.columns().stream()
            .flatMapToDouble(
                column ->
                    shown.stream()
                        .filter(row -> column.color(row).isPresent())
                        .mapToDouble(column.value()))
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    for (T row : shown) {
      add("<tr>");
      table.columns().forEach(column -> cell(column, row, most));
    }
    add("</table>");
    if (shown.size() < rows.size()) {
      add("<p class=\"hint\">and %s more</p>", Figures.count(rows.size() - shown.size()));
    }
    add("</section>");
  }

  /** A utilization has a bar, as long as its share of the table's largest. */
  private <T> void cell(Column<T> column, T row, double most) {
    add("<td class=\"%s\">%s", style(column), column.text().apply(row));
    Optional<String> color = column.color(row).map(rgb -> rgb.hex());
    if (color.isPresent()) {
      add(
          "<span class=\"bar\"><span style=\"width:%.1f%%;background:%s\"></span></span>",
          100 * column.value().applyAsDouble(row) / most, color.get());
    }
  }

  private static String style(Column<?> column) {
    return column.isNumeric() ? "number" : column.title().isEmpty() ? "hint" : "";
  }

  /** Adds markup. Every string that is filled in stays text. */
  private void add(String markup, Object... values) {
    Object[] safe =
        Arrays.stream(values).map(v -> v instanceof String s ? escaped(s) : v).toArray();
    page.append(String.format(Locale.ROOT, markup, safe));
  }
}
