package org.simpol.io.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.simpol.model.DemandSpec;
import org.simpol.model.files.Limits;

/**
 * Sizes by matrix and demand, while both still grow. All traffic of one pair under the same rules
 * is one demand, so that it keeps one routing through time.
 */
final class MatrixSeries {
  private final Map<Integer, List<Integer>> indexes = new HashMap<>();
  private final List<DemandSpec> demands = new ArrayList<>();

  /** NaN where a matrix lacks a demand; a column ends before the demands that came later. */
  private final List<double[]> columns = new ArrayList<>();

  static void requireRoom(long matrices, long demands, int line) {
    if (matrices * demands > Limits.MATRIX_SIZES) {
      throw new TooLarge(
          line,
          String.format(
              Locale.ROOT,
              "%,d matrices of %,d demands are more than the %,d sizes that SimPol takes. Keep fewer matrices, such as the busiest of each hour.",
              matrices,
              demands,
              Limits.MATRIX_SIZES));
    }
  }

  static DemandSpec sized(DemandSpec demand, double[] sizes) {
    return new DemandSpec(
        demand.name(), demand.from(), demand.to(), sizes, demand.rules(), demand.place());
  }

  int newMatrix(int line) {
    requireRoom(columns.size() + 1L, demands.size(), line);
    columns.add(new double[0]);
    return columns.size() - 1;
  }

  int matrixCount() {
    return columns.size();
  }

  /** The numbers of a pair's demands, of which there is one for each set of rules. */
  List<Integer> demandsOf(int from, int to) {
    return indexes.getOrDefault(pair(from, to), List.of());
  }

  /** The number of the demand that a row belongs to. It keeps a name that all its rows have. */
  int demand(DemandSpec row) {
    List<Integer> known =
        indexes.computeIfAbsent(pair(row.from(), row.to()), pair -> new ArrayList<>(1));
    for (int index : known) {
      DemandSpec demand = demands.get(index);
      if (demand.rules().equals(row.rules())) {
        if (demand.name() != null && !demand.name().equals(row.name())) {
          demands.set(
              index, new DemandSpec(null, row.from(), row.to(), 0, row.rules(), demand.place()));
        }
        return index;
      }
    }
    known.add(demands.size());
    demands.add(new DemandSpec(row.name(), row.from(), row.to(), 0, row.rules(), row.place()));
    requireRoom(columns.size(), demands.size(), row.place().line());
    return demands.size() - 1;
  }

  boolean has(int matrix, int demand) {
    double[] column = columns.get(matrix);
    return demand >= 0 && demand < column.length && !Double.isNaN(column[demand]);
  }

  double size(int matrix, int demand) {
    return has(matrix, demand) ? columns.get(matrix)[demand] : 0;
  }

  void add(int matrix, int demand, double size) {
    double[] column = columns.get(matrix);
    if (demand >= column.length) {
      int known = column.length;
      column = Arrays.copyOf(column, Math.max(demands.size(), known + known / 2));
      Arrays.fill(column, known, column.length, Double.NaN);
      columns.set(matrix, column);
    }
    column[demand] = size(matrix, demand) + size;
  }

  /** How many demands a matrix has. */
  long count(int matrix) {
    return Arrays.stream(columns.get(matrix)).filter(size -> !Double.isNaN(size)).count();
  }

  boolean overlap(int matrix, int other) {
    for (int demand = 0; demand < demands.size(); demand++) {
      if (has(matrix, demand) && has(other, demand)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the sizes of one matrix to another. */
  void merge(int matrix, int into) {
    for (int demand = 0; demand < demands.size(); demand++) {
      if (has(matrix, demand)) {
        add(into, demand, size(matrix, demand));
      }
    }
  }

  /** The table of these matrices under these names. */
  DemandTable table(List<Integer> matrices, List<String> names) {
    int[] chosen = matrices.stream().mapToInt(Integer::intValue).toArray();
    List<DemandSpec> sized = new ArrayList<>(demands.size());
    for (int demand = 0; demand < demands.size(); demand++) {
      double[] sizes = new double[chosen.length];
      for (int i = 0; i < sizes.length; i++) {
        sizes[i] = size(chosen[i], demand);
      }
      sized.add(sized(demands.get(demand), sizes));
    }
    return DemandTable.of(sized, names);
  }

  private static int pair(int from, int to) {
    return from * Limits.NODES + to;
  }
}
