package org.simpol.solver.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.run.Control;

/**
 * The dense inverse of a basis that starts as the identity. Pivots are collected and applied in
 * batches, because the matrix may be far larger than the processor's cache.
 */
final class BasisInverse {
  /** An entry this small is a rounding error. */
  static final double ZERO = 1e-9;

  private static final int BATCH = 24;
  private static final int FUSED = 4;

  /** By column; null stands for a unit vector. */
  private final double[] @Nullable [] columns;

  private final List<Pivot> pending = new ArrayList<>();
  private final Control control;

  BasisInverse(int rows, Control control) {
    columns = new double[rows][];
    this.control = control;
  }

  /** The inverse times a vector that has +1 in some rows and −1 in others. */
  double[] times(int[] plus, int[] minus) {
    double[] product = new double[columns.length];
    for (int row : plus) {
      addColumn(product, 1, row);
    }
    for (int row : minus) {
      addColumn(product, -1, row);
    }
    applyPending(product);
    for (int row = 0; row < product.length; row++) {
      product[row] = Math.abs(product[row]) > ZERO ? product[row] : 0;
    }
    return product;
  }

  /** Makes a vector basic in a row, given its product with the inverse and where that is not 0. */
  void pivot(int row, double[] product, int[] entries) {
    if (columns[row] == null) {
      double[] unit = new double[columns.length];
      unit[row] = 1;
      columns[row] = unit;
    }
    double[] change = new double[product.length];
    for (int entry : entries) {
      change[entry] = -product[entry] / product[row];
    }
    change[row] = 1 / product[row] - 1;
    pending.add(new Pivot(row, change, entries));
    if (pending.size() == BATCH) {
      control.forEach(
          columns.length,
          index -> {
            double[] column = columns[index];
            if (column != null) {
              applyPending(column);
            }
          });
      pending.clear();
    }
  }

  private void addColumn(double[] sum, double factor, int index) {
    double[] column = columns[index];
    if (column == null) {
      sum[index] += factor;
    } else {
      addTo(sum, factor, column);
    }
  }

  private void applyPending(double[] vector) {
    int next = 0;
    while (next < pending.size()) {
      if (next + FUSED <= pending.size() && pending.get(next).isDense()) {
        applyFused(vector, next);
        next += FUSED;
      } else {
        apply(vector, pending.get(next++));
      }
    }
  }

  private static void apply(double[] vector, Pivot pivot) {
    if (Math.abs(vector[pivot.row]) > ZERO * ZERO) {
      double factor = vector[pivot.row];
      if (pivot.isDense()) {
        addTo(vector, factor, pivot.change);
      } else {
        for (int entry : pivot.entries) {
          vector[entry] += factor * pivot.change[entry];
        }
      }
    }
  }

  /** Four pivots in one pass over the vector, since loads and stores take most of the time. */
  private void applyFused(double[] vector, int first) {
    double[] factors = new double[FUSED];
    boolean any = false;
    for (int i = 0; i < FUSED; i++) {
      int row = pending.get(first + i).row;
      double factor = vector[row];
      for (int j = 0; j < i; j++) {
        factor += factors[j] * pending.get(first + j).change[row];
      }
      factors[i] = Math.abs(factor) > ZERO * ZERO ? factor : 0;
      any |= factors[i] != 0;
    }
    if (any) {
      addTo(vector, factors, pending.subList(first, first + FUSED));
    }
  }

  private static void addTo(double[] sum, double[] factors, List<Pivot> pivots) {
    double a = factors[0];
    double b = factors[1];
    double c = factors[2];
    double d = factors[3];
    double[] first = pivots.get(0).change;
    double[] second = pivots.get(1).change;
    double[] third = pivots.get(2).change;
    double[] fourth = pivots.get(3).change;
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
    }
  }

  private static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** Adds {@code change} to a vector, times the vector's entry in the row. */
  private record Pivot(int row, double[] change, int[] entries) {
    boolean isDense() {
      return entries.length > change.length / 6;
    }
  }
}
