package org.simpol.report.view;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.Rgb;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;

/**
 * A column of a {@link Sheet}. Cells are worked out when asked for.
 *
 * @param help a sentence for the title's tooltip, or nothing
 * @param value what a column of numbers sorts by
 */
public record Column<T>(
    String title, String help, Kind kind, Function<T, String> text, ToDoubleFunction<T> value) {

  /** What the cells hold. */
  public enum Kind {
    /** Names, which a search looks through. */
    TEXT,
    NUMBER,
    /** A number that is shown with its colour on the utilization scale. */
    UTILIZATION,
    /** The number of a demand's path, from 1, shown with the colour that the path is drawn in. */
    PATH
  }

  static <T> Column<T> words(String title, Function<T, String> text) {
    return new Column<>(title, "", Kind.TEXT, text, row -> 0);
  }

  static <T> Column<T> number(
      String title, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    return new Column<>(
        title, "", Kind.NUMBER, row -> format.apply(value.applyAsDouble(row)), value);
  }

  static <T> Column<T> count(String title, ToDoubleFunction<T> value) {
    return number(title, value, count -> Figures.count((long) count));
  }

  static <T> Column<T> utilization(String title, ToDoubleFunction<T> value) {
    return new Column<>(
        title, "", Kind.UTILIZATION, row -> Figures.percent(value.applyAsDouble(row)), value);
  }

  Column<T> explained(String sentence) {
    return new Column<>(title, sentence, kind, text, value);
  }

  /** The colour to show beside a cell, if any. */
  public Optional<Rgb> color(T row) {
    return switch (kind) {
      case UTILIZATION -> Optional.of(UtilizationBand.of(value.applyAsDouble(row)).color());
      case PATH -> Optional.of(PathPalette.color((int) value.applyAsDouble(row) - 1));
      case TEXT, NUMBER -> Optional.empty();
    };
  }

  public boolean isNumeric() {
    return kind != Kind.TEXT;
  }
}
