package org.simpol.dsl.ui.internal.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.report.Column;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.report.diagram.Rgb;
import org.simpol.report.text.Figures;

/** The rows of a table that pass a filter, in the order on screen. */
final class Rows<T> {
  /** By which column the rows are sorted. */
  record Order(String column, boolean descending) {}

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private final Table<T> table;
  private final int total;
  private final List<T> shown;
  private final @Nullable Order order;

  private Rows(Table<T> table, int total, List<T> shown, @Nullable Order order) {
    this.table = table;
    this.total = total;
    this.shown = shown;
    this.order = order;
  }

  /** The rows that have each word in some name, in an order or else the table's own. */
  static <T> Rows<T> of(Table<T> table, String filter, @Nullable Order wanted) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    List<T> all = table.rows();
    List<T> passing =
        filter.isBlank() ? all : all.stream().filter(row -> has(table, row, words)).toList();
    for (Column<T> column : table.columns()) {
      if (wanted != null && column.title().equals(wanted.column())) {
        return new Rows<>(table, all.size(), sorted(passing, column, wanted.descending()), wanted);
      }
    }
    if (table.sortColumn() == Table.AS_LISTED) {
      return new Rows<>(table, all.size(), passing, null);
    }
    Column<T> column = table.columns().get(table.sortColumn());
    Order order = new Order(column.title(), true);
    return new Rows<>(table, all.size(), sorted(passing, column, true), order);
  }

  /** Numbers sort largest first, names from A; a second click turns the order round. */
  Order orderAfterClickOn(int index) {
    Column<T> column = table.columns().get(index);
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
    String all = Figures.count(total);
    return table.title() + ": " + (size() == total ? "" : Figures.count(size()) + " of ") + all;
  }

  List<Column<T>> columns() {
    return table.columns();
  }

  int size() {
    return shown.size();
  }

  private T get(int row) {
    return shown.get(row);
  }

  Subject subject(int row) {
    return table.subject(get(row));
  }

  /** The first row that is about something, or -1. */
  int indexOf(Subject subject) {
    return subject.equals(Subject.NOTHING)
        ? -1
        : IntStream.range(0, size())
            .filter(row -> subject(row).equals(subject))
            .findFirst()
            .orElse(-1);
  }

  List<String> texts(int row) {
    return table.columns().stream().map(column -> column.text().apply(get(row))).toList();
  }

  Optional<Rgb> color(int row, int column) {
    return table.columns().get(column).color(get(row));
  }

  private static <T> boolean has(Table<T> table, T row, List<String> words) {
    String names =
        table.columns().stream()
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
