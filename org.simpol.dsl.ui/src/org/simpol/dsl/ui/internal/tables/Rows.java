package org.simpol.dsl.ui.internal.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.simpol.report.diagram.Rgb;
import org.simpol.report.text.Figures;
import org.simpol.report.view.Column;
import org.simpol.report.view.Sheet;

/** The rows of a sheet that pass a filter, in the order on screen. */
final class Rows<T> {
  /** By which column the rows are sorted. */
  record Order(String column, boolean descending) {}

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private final Sheet<T> sheet;
  private final List<T> shown;
  private final @Nullable Order order;

  Rows(Sheet<T> sheet) {
    this(sheet, sheet.rows(), null);
  }

  private Rows(Sheet<T> sheet, List<T> shown, @Nullable Order order) {
    this.sheet = sheet;
    this.shown = shown;
    this.order = order;
  }

  /** The rows that have each word in some name, in an order or else the sheet's own. */
  Rows<T> arranged(String filter, @Nullable Order wanted) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    List<T> passing =
        filter.isBlank() ? shown : shown.stream().filter(row -> has(row, words)).toList();
    for (Column<T> column : sheet.columns()) {
      if (wanted != null && column.title().equals(wanted.column())) {
        return new Rows<>(sheet, sorted(passing, column, wanted.descending()), wanted);
      }
    }
    if (sheet.sortColumn() == Sheet.AS_LISTED) {
      return new Rows<>(sheet, passing, null);
    }
    Column<T> column = sheet.columns().get(sheet.sortColumn());
    return new Rows<>(sheet, sorted(passing, column, true), new Order(column.title(), true));
  }

  /** Numbers sort largest first, names from A; a second click turns the order round. */
  Order orderAfterClickOn(int index) {
    Column<T> column = sheet.columns().get(index);
    if (order != null && order.column().equals(column.title())) {
      return new Order(column.title(), !order.descending());
    }
    return new Order(column.title(), column.isNumeric());
  }

  Optional<Order> order() {
    return Optional.ofNullable(order);
  }

  /** "Links: 12 of 80". */
  String title() {
    String all = Figures.count(sheet.rows().size());
    return sheet.title()
        + ": "
        + (size() == sheet.rows().size() ? "" : Figures.count(size()) + " of ")
        + all;
  }

  List<Column<T>> columns() {
    return sheet.columns();
  }

  int size() {
    return shown.size();
  }

  T get(int row) {
    return shown.get(row);
  }

  int indexOf(Object row) {
    return shown.indexOf(row);
  }

  List<String> texts(int row) {
    return sheet.columns().stream().map(column -> column.text().apply(get(row))).toList();
  }

  Optional<Rgb> color(int row, int column) {
    return sheet.columns().get(column).color(get(row));
  }

  private boolean has(T row, List<String> words) {
    String names =
        sheet.columns().stream()
            .filter(column -> !column.isNumeric())
            .map(column -> column.text().apply(row).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    return words.stream().allMatch(names::contains);
  }

  /** Works each key out once. Values that differ only by a solver's rounding keep their order. */
  private static <T> List<T> sorted(List<T> rows, Column<T> column, boolean descending) {
    record Keyed<T>(T row, float value, String text) {}
    Comparator<Keyed<T>> rising =
        Comparator.<Keyed<T>>comparingDouble(Keyed::value).thenComparing(Keyed::text);
    return rows.stream()
        .map(
            row ->
                new Keyed<>(
                    row,
                    (float) column.value().applyAsDouble(row),
                    column.isNumeric() ? "" : sortKey(column.text().apply(row))))
        .sorted(descending ? rising.reversed() : rising)
        .map(Keyed::row)
        .toList();
  }

  /** Puts each number's length before it, so that r2 comes before r10. */
  private static String sortKey(String text) {
    return NUMBER
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(number -> Math.min(9, number.group().length()) + number.group());
  }
}
