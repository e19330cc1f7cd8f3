package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.simpol.model.DemandSpec;
import org.simpol.model.Units;
import org.simpol.model.files.Limits;

/** The demands under one header or caption: one of the tables that a sheet may stack. */
final class Block {
  /** By how much rounding may part a total from the sum of its rows. */
  private static final double ROUNDING = 0.02;

  private record Cell(int from, int to, String time) {}

  private record Total(DemandSpec demand, String label) {}

  final String caption;
  final int line;

  private final TableCells cells;
  private final List<String> headings;
  private final @Nullable TimedRows timed;
  private final List<DemandSpec> demands = new ArrayList<>();
  private final Map<Cell, List<Total>> totals = new LinkedHashMap<>();
  private final BitSet pairs = new BitSet();
  private int firstRepeat;

  /**
   * Starts a block.
   *
   * @param headings those of the matrices, if a row has a size for each
   * @param hasKinds whether a column shows that rows of one pair and time flow together
   */
  Block(
      TableCells cells,
      String caption,
      int line,
      List<String> headings,
      boolean hasTimes,
      boolean hasKinds) {
    this.cells = cells;
    this.caption = caption;
    this.line = line;
    this.headings = headings;
    timed = hasTimes ? new TimedRows(cells, headings, hasKinds) : null;
  }

  /** Adds a row. One that calls itself a {@code total} waits until the rows of its pair are in. */
  void add(DemandSpec demand, String time, @Nullable String total) {
    if (total != null) {
      totals
          .computeIfAbsent(new Cell(demand.from(), demand.to(), time), unused -> new ArrayList<>())
          .add(new Total(demand, total));
      return;
    }
    boolean again =
        timed == null
            ? has(demand.from(), demand.to()) && demand.size() > 0
            : timed.add(demand, time);
    if (again && firstRepeat == 0) {
      firstRepeat = demand.place().line();
    }
    pairs.set(pair(demand.from(), demand.to()));
    if (timed == null) {
      demands.add(demand);
      if (demands.size() > Limits.DEMANDS) {
        throw new TooLarge(demand.place().line(), Limits.tooMany("demands", Limits.DEMANDS));
      }
      MatrixSeries.requireRoom(headings.size(), demands.size(), demand.place().line());
    }
  }

  boolean has(int from, int to) {
    return from >= 0 && to >= 0 && pairs.get(pair(from, to));
  }

  boolean hasTime(String time) {
    return timed != null && timed.has(time);
  }

  boolean isEmpty() {
    return pairs.isEmpty() && totals.isEmpty();
  }

  BitSet pairs() {
    return pairs;
  }

  /** The line on which a pair first comes again at one time, or 0. */
  int firstRepeat() {
    return firstRepeat;
  }

  /** The demands, without the totals of others. Call it once. */
  DemandTable finish() {
    Map<Cell, List<Double>> parts = new HashMap<>();
    for (DemandSpec demand : totals.isEmpty() ? List.<DemandSpec>of() : demands) {
      Cell cell = new Cell(demand.from(), demand.to(), "");
      if (totals.containsKey(cell)) {
        parts.computeIfAbsent(cell, unused -> new ArrayList<>()).add(sum(demand));
      }
    }
    totals.forEach(
        (cell, rows) ->
            settle(
                cell,
                rows,
                timed != null
                    ? timed.sizes(cell.from(), cell.to(), cell.time())
                    : parts.getOrDefault(cell, List.of())));
    return timed != null ? timed.finish() : DemandTable.of(demands, headings);
  }

  /** A total that stands alone is the pair's traffic. Beside other rows it must be their sum. */
  private void settle(Cell cell, List<Total> rows, List<Double> parts) {
    double sum = parts.stream().mapToDouble(Double::doubleValue).sum();
    double stated = rows.stream().mapToDouble(total -> sum(total.demand())).sum();
    Total first =
        rows.stream().filter(total -> !total.label().isEmpty()).findFirst().orElse(rows.get(0));
    // Subtotals at each of several levels add up to the whole once more.
    long levels = Math.max(1, Math.min(rows.size(), Math.round(stated / sum)));
    boolean matches = Math.abs(stated - levels * sum) <= ROUNDING * stated;
    boolean unlabelled = first.label().isEmpty();
    if (parts.isEmpty() || (unlabelled && (!matches || parts.size() < 2))) {
      rows.forEach(total -> add(total.demand(), cell.time(), null));
    } else if (matches) {
      cells.skipTotal(
          unlabelled ? "a sum without a label" : first.label(), first.demand().place().line());
    } else {
      cells.error(
          first.demand().place().line(),
          "This row says %s, but the other rows of its pair add up to %s, not %s. Remove it if it is a total, or else rename it."
              .formatted(quote(first.label()), rounded(sum), rounded(stated)));
    }
  }

  private static String rounded(double rate) {
    return Units.plain(
        Double.isFinite(rate) ? new BigDecimal(rate, MathContext.DECIMAL32).doubleValue() : rate);
  }

  private double sum(DemandSpec demand) {
    double[] sizes = demand.sizes();
    return sizes == null ? demand.size() : Arrays.stream(sizes).sum();
  }

  private int pair(int from, int to) {
    return from * cells.nodes.count() + to;
  }
}
