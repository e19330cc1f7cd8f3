package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.simpol.io.words.Role;
import org.simpol.model.Spelling;

/** Rows of one pair add up, unless a column or their sizes show that they do not flow together. */
final class RepeatedPairs {
  /** A pair came again under another time, in a column that its heading did not give away. */
  static final class HasTimes extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private HasTimes() {
      super(null, null, false, false);
    }
  }

  /** A table shows its pattern within so many rows. */
  private static final int MOST_ROWS = 100_000;

  private final TableCells cells;
  private final ListColumns columns;

  /** The columns that give a row's class. */
  private final List<Integer> kinds;

  /** Those, or else all columns of text. */
  private final List<Integer> labels;

  private final Map<List<Object>, String> counts = new HashMap<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final HiddenSums sums = new HiddenSums();
  private int counter;
  private int rows;
  private int firstTwin;

  RepeatedPairs(TableCells cells, ListColumns columns, int[] texts) {
    this.cells = cells;
    this.columns = columns;
    kinds = columns.unused.stream().filter(c -> columns.heading(c).role() == Role.KIND).toList();
    labels = kinds.isEmpty() ? Arrays.stream(texts).boxed().toList() : kinds;
    counter = columns.possibleCounter().orElse(-1);
  }

  /** Takes a row of a group, which is a pair in one direction at one time. */
  void add(Row row, List<Object> group, double size) {
    boolean watched = !labels.isEmpty() && rows++ < MOST_ROWS && size > 0;
    if (counter < 0 && !watched) {
      return;
    }
    String kind = (row.cell(columns.name) + " " + text(row, kinds)).strip();
    checkCounter(row, List.of(group, kind));
    if (watched) {
      sums.add(group, text(row, labels), size, row.line());
      if (!kind.isEmpty() && !seen.add(List.of(group, kind)) && firstTwin == 0) {
        firstTwin = row.line();
      }
    }
  }

  private static String text(Row row, List<Integer> of) {
    return of.stream().map(row::cell).collect(Collectors.joining(" ")).strip();
  }

  /** Rows that only an unknown number tells apart may be measurements of the same traffic. */
  private void checkCounter(Row row, List<Object> identity) {
    if (counter < 0) {
      return;
    }
    String earlier = counts.putIfAbsent(identity, row.cell(counter));
    if (earlier != null && !earlier.equals(row.cell(counter))) {
      String heading = columns.heading(counter).text();
      counter = -1;
      throw new Unreadable(
          row.line(),
          "This pair comes again under another "
              + quote(heading)
              + ". Is that traffic at another time?"
              + cells.options.howToSay("time", heading, "makes a matrix of each value")
              + cells.options.howToSay("time", TableOptions.NO_COLUMN, "adds the rows up"));
    }
  }

  /** Ends a table, in which a pair first came again on a line, or never if that is 0. */
  void finish(int firstRepeat) {
    if (firstRepeat > 0) {
      checkRepeats(firstRepeat);
    }
    if (firstTwin > 0) {
      warnOfAdding(firstTwin);
    }
    sums.report(cells, kinds.isEmpty() && columns.name >= 0, !columns.times.isEmpty());
    seen.clear();
    firstTwin = 0;
  }

  private void checkRepeats(int line) {
    Optional<Integer> time = columns.possibleTime().filter(column -> columns.times.isEmpty());
    boolean dated = time.filter(column -> columns.heading(column).role() == Role.DATED).isPresent();
    if (time.isPresent() && !(dated && columns.tellsKinds())) {
      throw new HasTimes();
    } else if (columns.statistics().isPresent() && !cells.options.columns().containsKey("time")) {
      String heading = columns.heading(columns.statistics().get()).text();
      throw new Unreadable(
          line,
          "This pair comes again, and "
              + quote(heading)
              + " suggests that its rows do not add up. Keep one row for each pair."
              + cells.options.howToSay("time", heading, "makes a matrix of each value"));
    } else if (!columns.tellsKinds() && columns.times.isEmpty() && columns.direction < 0) {
      warnOfAdding(line);
    }
  }

  private void warnOfAdding(int line) {
    if (cells.options.columns().containsKey("time")) {
      return;
    }
    List<Integer> unknown =
        columns.unused.stream().filter(column -> !kinds.contains(column)).toList();
    String others =
        Spelling.oneOf(columns.texts(unknown).stream().map(text -> quote(text)).toList());
    cells.warn(
        line,
        "This pair comes again. Rows of one pair add up, as traffic that flows at the same time."
            + (others.isEmpty()
                ? ""
                : " Does " + others + " give their times?" + cells.options.howToName("time")));
  }
}
