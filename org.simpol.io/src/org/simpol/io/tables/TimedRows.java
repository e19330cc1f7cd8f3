package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.simpol.io.words.Times;
import org.simpol.model.DemandSpec;
import org.simpol.model.Spelling;

/** Sorts the rows of a table with a time column into a matrix for each time. */
final class TimedRows {
  /** Pairs that are polled one after another within so many seconds make one matrix. */
  private static final int ONE_ROUND = 60;

  private final TableCells cells;
  private final List<String> headings;
  private final boolean hasKinds;
  private final int width;
  private final MatrixSeries series = new MatrixSeries();

  /** The first of the {@link #width} matrices of each time. */
  private final Map<String, Integer> matrixOf = new LinkedHashMap<>();

  /** The same for the rows that give a pair a second time. */
  private final Map<String, Integer> secondOf = new HashMap<>();

  private final Map<String, Integer> lineOfSecond = new HashMap<>();

  TimedRows(TableCells cells, List<String> headings, boolean hasKinds) {
    this.cells = cells;
    this.headings = headings;
    this.hasKinds = hasKinds;
    width = Math.max(1, headings.size());
  }

  boolean has(String time) {
    return matrixOf.containsKey(time);
  }

  /** Adds a row, and says whether its pair already had one at that time. */
  boolean add(DemandSpec row, String time) {
    int line = row.place().line();
    int demand = series.demand(row);
    int first = matrixOf.computeIfAbsent(time, unused -> newMatrices(line));
    boolean again = series.has(first, demand);
    if (again && !hasKinds) {
      first = secondOf.computeIfAbsent(time, unused -> newMatrices(line));
      lineOfSecond.putIfAbsent(time, line);
    }
    double[] sizes = row.sizes();
    for (int i = 0; i < width; i++) {
      series.add(first + i, demand, sizes == null ? row.size() : sizes[i]);
    }
    return again;
  }

  /** What a pair has at a time, if anything. */
  List<Double> sizes(int from, int to, String time) {
    int first = matrixOf.getOrDefault(time, -1);
    int second = secondOf.getOrDefault(time, -1);
    return IntStream.of(first, second)
        .filter(matrix -> matrix >= 0)
        .boxed()
        .flatMap(
            matrix ->
                series.demandsOf(from, to).stream()
                    .filter(demand -> series.has(matrix, demand))
                    .map(
                        demand ->
                            IntStream.range(0, width)
                                .mapToDouble(i -> series.size(matrix + i, demand))
                                .sum()))
        .toList();
  }

  DemandTable finish() {
    List<String> times = new ArrayList<>(matrixOf.keySet());
    if (width == 1) {
      Times.ofAll(times).ifPresent(seconds -> joinRounds(times, seconds));
    }
    List<Integer> matrices = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String time : times) {
      int first = matrixOf.getOrDefault(time, -1);
      int second = secondOf.getOrDefault(time, -1);
      // A whole time that comes twice, as at the end of summer time, is two measurements.
      boolean measuredTwice =
          second >= 0
              && secondOf.size() < matrixOf.size()
              && series.count(second) == series.count(first);
      for (int start : measuredTwice ? List.of(first, second) : List.of(first)) {
        for (int i = 0; i < width; i++) {
          matrices.add(start + i);
          names.add(headings.isEmpty() ? time : time + " " + headings.get(i));
        }
      }
      if (second >= 0 && !measuredTwice) {
        IntStream.range(0, width).forEach(i -> series.merge(second + i, first + i));
        cells.warn(
            lineOfSecond.getOrDefault(time, 0),
            "This pair is repeated at "
                + quote(time)
                + ". Its rows add up, as traffic that flows together.");
      }
    }
    return series.table(matrices, names);
  }

  /** Without this, a poller's own seconds would put each pair into a matrix of its own. */
  private void joinRounds(List<String> times, long[] seconds) {
    List<String> all = List.copyOf(times);
    List<Integer> order =
        IntStream.range(0, seconds.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> seconds[i]))
            .toList();
    List<String> joined = new ArrayList<>();
    int start = -1;
    for (int i : order) {
      int matrix = matrixOf.getOrDefault(all.get(i), -1);
      int round = start < 0 ? -1 : matrixOf.getOrDefault(all.get(start), -1);
      boolean near =
          start >= 0
              && seconds[i] - seconds[start] < ONE_ROUND
              && !secondOf.containsKey(all.get(i));
      if (near && Times.isOnlyTime(all.get(i)) && !series.overlap(matrix, round)) {
        series.merge(matrix, round);
        joined.add(all.get(i));
      } else {
        start = i;
      }
    }
    if (!joined.isEmpty()) {
      times.removeAll(new HashSet<>(joined));
      cells.note(
          0,
          "Different pairs measured within a minute count as one matrix. This joins "
              + Spelling.count(joined.size(), "time")
              + " to an earlier one, first "
              + quote(joined.get(0))
              + ".");
    }
  }

  private int newMatrices(int line) {
    int first = series.matrixCount();
    IntStream.range(0, width).forEach(i -> series.newMatrix(line));
    return first;
  }
}
