package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.simpol.io.tables.CellWords;
import org.simpol.io.tables.Row;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Heading;

/**
 * The columns of a table of links or nodes, or the keys of a graph's edges or nodes. It keeps book
 * of which ones had a value that was not used, so that none is dropped in silence.
 */
final class Columns {
  /** The rank of a heading that has no claim. */
  static final int NO_CLAIM = Integer.MAX_VALUE;

  private final List<Heading> headings;
  private final TableOptions options;
  private final int line;
  private final BitSet reserved = new BitSet();
  private final BitSet used = new BitSet();
  private final BitSet filled = new BitSet();

  /** The columns that could have a role, the best claim first. */
  record Claims(String role, List<Integer> columns, List<Integer> ranks) {
    boolean isEmpty() {
      return columns.isEmpty();
    }
  }

  Columns(Row header, TableOptions options) {
    this.options = options;
    headings = header.headings();
    line = header.line();
    options
        .columns()
        .keySet()
        .forEach(role -> named(role).filter(c -> c >= 0).ifPresent(reserved::set));
  }

  Heading heading(int column) {
    return headings.get(column);
  }

  boolean isNamed(String role) {
    return named(role).isPresent();
  }

  /** The column that the user named for a role, or else those with a rank, the lowest first. */
  Claims claims(String role, ToIntFunction<Heading> rank) {
    List<Integer> columns =
        named(role)
            .map(column -> column < 0 ? List.<Integer>of() : List.of(column))
            .orElseGet(
                () ->
                    where(heading -> rank.applyAsInt(heading) != NO_CLAIM).stream()
                        .sorted(Comparator.comparingInt(column -> rank.applyAsInt(heading(column))))
                        .toList());
    return new Claims(
        role, columns, columns.stream().map(column -> rank.applyAsInt(heading(column))).toList());
  }

  Claims claimsWhere(String role, Predicate<Heading> test) {
    return claims(role, heading -> test.test(heading) ? 0 : NO_CLAIM);
  }

  /**
   * The columns, of those not named or reserved for something else, whose heading passes a test.
   */
  List<Integer> where(Predicate<Heading> test) {
    return IntStream.range(0, headings.size())
        .filter(
            column ->
                !reserved.get(column)
                    && !heading(column).text().isEmpty()
                    && test.test(heading(column)))
        .boxed()
        .toList();
  }

  /** Keeps a column from later claims. */
  int reserve(int column) {
    reserved.set(column);
    used.set(column);
    return column;
  }

  /** Notes which columns a row has values in. */
  void see(Row row) {
    for (int column = 0; column < row.cells().size(); column++) {
      if (!row.cell(column).isEmpty()) {
        filled.set(column);
      }
    }
  }

  /** A cell, whose column then counts as used. */
  String use(Row row, int column) {
    used.set(column);
    if (row.cell(column).equals(Row.NO_RESULT)) {
      throw row.noResult();
    }
    return row.cell(column);
  }

  /** The column with the best claim that has a value in a row, or -1. */
  int best(Claims claims, Row row) {
    return claims.columns().stream()
        .filter(column -> !CellWords.isBlank(row.cell(column)))
        .findFirst()
        .orElse(-1);
  }

  /** The text under the best claim, or an empty one. */
  String text(Claims claims, Row row) {
    int column = best(claims, row);
    return column < 0 ? "" : use(row, column);
  }

  /** The number under the best claim. Columns with as good a claim must agree with it. */
  double number(Claims claims, Row row, IntToDoubleFunction reader) {
    int best = best(claims, row);
    if (best < 0) {
      return Draft.UNKNOWN;
    }
    use(row, best);
    double value = reader.applyAsDouble(best);
    int rank = claims.ranks().get(claims.columns().indexOf(best));
    for (int i = 0; i < claims.columns().size(); i++) {
      int rival = claims.columns().get(i);
      if (rival != best
          && claims.ranks().get(i) == rank
          && !CellWords.isBlank(use(row, rival))
          && reader.applyAsDouble(rival) != value) {
        throw new Malformed(
            row.line(),
            "It is not clear whether %s or %s is the %s. Remove or rename one.%s"
                .formatted(
                    quote(heading(best).text()),
                    quote(heading(rival).text()),
                    claims.role(),
                    options.howToName(claims.role())));
      }
    }
    return value;
  }

  /** The headings of the columns that had values, none of which was used. */
  List<Heading> unused() {
    return filled.stream()
        .filter(
            column ->
                !used.get(column) && column < headings.size() && !heading(column).text().isEmpty())
        .mapToObj(headings::get)
        .toList();
  }

  private Optional<Integer> named(String role) {
    return options.named(role, headings, line);
  }
}
