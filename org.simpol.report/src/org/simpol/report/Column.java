package org.simpol.report;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.Rgb;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;
import org.simpol.solver.Problem;

/**
 * A column of a {@link Table}. Cells are worked out when asked for.
 *
 * @param help a sentence for the title's tooltip, or nothing
 * @param text a cell as people read it
 * @param value the number in a cell, for sorting and for CSV; NaN leaves the cell empty
 */
public record Column<T>(
    String title, String help, Kind kind, Function<T, String> text, ToDoubleFunction<T> value) {

  /** What the cells hold. */
  public enum Kind {
    /** Names, which a search looks through. */
    TEXT,
    COUNT,
    NUMBER,
    /** Traffic or capacity in Mbps. */
    RATE,
    /** Traffic or capacity of a network without units. */
    BARE_RATE,
    /** Milliseconds. */
    DELAY,
    /** A share of a capacity, shown with its colour on the utilization scale. */
    UTILIZATION,
    /** The number of a demand's path, from 1, shown with the colour that the path is drawn in. */
    PATH
  }

  public static <T> Column<T> words(String title, Function<T, String> text) {
    return new Column<>(title, "", Kind.TEXT, text, row -> 0);
  }

  public static <T> Column<T> number(
      String title, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    return numeric(title, Kind.NUMBER, value, format);
  }

  public static <T> Column<T> count(String title, ToDoubleFunction<T> value) {
    return numeric(title, Kind.COUNT, value, count -> Figures.count((long) count));
  }

  public static <T> Column<T> rate(String title, Problem problem, ToDoubleFunction<T> value) {
    Kind kind = problem.hasUnits() ? Kind.RATE : Kind.BARE_RATE;
    return numeric(title, kind, value, rate -> Figures.rate(problem, rate));
  }

  public static <T> Column<T> delay(String title, ToDoubleFunction<T> value) {
    return numeric(title, Kind.DELAY, value, delay -> Figures.number(delay) + " ms");
  }

  public static <T> Column<T> utilization(String title, ToDoubleFunction<T> value) {
    return numeric(title, Kind.UTILIZATION, value, Figures::percent);
  }

  /** The number of a path, given its index among its demand's. */
  public static <T> Column<T> path(ToDoubleFunction<T> index) {
    return numeric("#", Kind.PATH, row -> index.applyAsDouble(row) + 1, Figures::number);
  }

  private static <T> Column<T> numeric(
      String title, Kind kind, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    Function<T, String> text =
        row -> {
          double number = value.applyAsDouble(row);
          return Double.isNaN(number) ? "" : format.apply(number);
        };
    return new Column<>(title, "", kind, text, value);
  }

  public Column<T> explained(String sentence) {
    return new Column<>(title, sentence, kind, text, value);
  }

  /** The heading in CSV: "Traffic lost" is traffic_lost, and "Delay" is delay_ms. */
  public String key() {
    String words = title.toLowerCase(Locale.ROOT).replace("-", "").replaceAll("\\W+", " ").strip();
    return words.replace(' ', '_') + (kind == Kind.DELAY ? "_ms" : "");
  }

  /** The colour to show beside a cell, if any. */
  public Optional<Rgb> color(T row) {
    double number = value.applyAsDouble(row);
    if (kind == Kind.UTILIZATION && !Double.isNaN(number)) {
      return Optional.of(UtilizationBand.of(number).color());
    }
    return kind == Kind.PATH ? Optional.of(PathPalette.color((int) number - 1)) : Optional.empty();
  }

  public boolean isNumeric() {
    return kind != Kind.TEXT;
  }
}
