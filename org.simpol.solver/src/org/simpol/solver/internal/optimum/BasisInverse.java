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
    pending.add(new Pivot(row, product, entries));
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
    for (Pivot pivot : pending) {
      if (Math.abs(vector[pivot.row]) > ZERO * ZERO) {
        double factor = vector[pivot.row] / pivot.product[pivot.row];
        if (pivot.entries.length > vector.length / 6) {
          addTo(vector, -factor, pivot.product);
        } else {
          for (int entry : pivot.entries) {
            vector[entry] -= factor * pivot.product[entry];
          }
        }
        vector[pivot.row] = factor;
      }
    }
  }

  private static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private record Pivot(int row, double[] product, int[] entries) {}
}
