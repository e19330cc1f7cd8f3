package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Σ value · count ≥ need over whole counts. Every value is above 0, so buying more never hurts. */
final class Inequality {
  /** A shortfall below this is a rounding error; values are scaled to be about 1. */
  static final double TOLERANCE = 1e-6;

  private static final int MOST_DIVISORS = 6;

  final int[] index;
  final double[] value;
  final double need;
  private final double norm;

  private Inequality(int[] index, double[] value, double need) {
    this.index = index;
    this.value = value;
    this.need = need;
    double squares = 0;
    for (double each : value) {
      squares += each * each;
    }
    norm = Math.max(TOLERANCE, Math.sqrt(squares));
  }

  /** The inequality with these values by variable; none if it always holds. */
  static @Nullable Inequality of(double[] values, double need) {
    if (need <= TOLERANCE) {
      return null;
    }
    int[] index = new int[values.length];
    double[] value = new double[values.length];
    int size = 0;
    for (int j = 0; j < values.length; j++) {
      if (values[j] > 0) {
        index[size] = j;
        value[size++] = Math.min(values[j], need);
      }
    }
    return new Inequality(Arrays.copyOf(index, size), Arrays.copyOf(value, size), need);
  }

  /** Σ weight · capacity ≥ need, with weights by link, as an inequality over the modules. */
  static @Nullable Inequality ofLinks(Modules modules, double[] weights, double need) {
    double missing = need;
    for (int l = 0; l < weights.length; l++) {
      missing -= weights[l] * modules.installed[l];
    }
    if (missing <= 0) {
      return null;
    }
    double[] values = new double[modules.count];
    double largest = 0;
    for (int m = 0; m < values.length; m++) {
      values[m] = Math.min(missing, weights[modules.link[m]] * modules.size[m]);
      largest = Math.max(largest, values[m]);
    }
    double scale = largest > 0 ? largest : missing;
    for (int m = 0; m < values.length; m++) {
      values[m] /= scale;
    }
    return of(values, missing / scale);
  }

  /** By how much a point misses the inequality; negative if it has room. */
  double shortfall(double[] point) {
    double missing = need;
    for (int i = 0; i < index.length; i++) {
      missing -= value[i] * point[index[i]];
    }
    return missing;
  }

  /** The distance of a point from the inequality if it is violated, else 0. */
  double depth(double[] point) {
    double missing = shortfall(point);
    return missing > TOLERANCE ? missing / norm : 0;
  }

  /**
   * The mixed-integer rounding of this inequality divided by a number (Nemhauser and Wolsey). It
   * holds for all whole counts that meet this one.
   */
  Inequality rounded(double divisor) {
    double whole = Math.floor(need / divisor);
    double rest = need / divisor - whole;
    if (rest < 1e-9) {
      return this;
    }
    double[] rounded = new double[value.length];
    for (int i = 0; i < rounded.length; i++) {
      double quotient = value[i] / divisor;
      double floor = Math.floor(quotient);
      rounded[i] = Math.min(whole + 1, floor + Math.min(1, (quotient - floor) / rest));
    }
    return new Inequality(index, rounded, whole + 1);
  }

  /** This inequality and its roundings by the values of the modules that a point uses. */
  List<Inequality> withRoundings(double[] point) {
    List<Inequality> all = new ArrayList<>(List.of(this));
    double[] divisors = new double[MOST_DIVISORS];
    divisors[0] = Arrays.stream(value).max().orElse(1);
    int count = 1;
    for (int i = 0; i < index.length && count < divisors.length; i++) {
      boolean isNew = point[index[i]] > TOLERANCE && value[i] > 1e-4 * divisors[0];
      for (int k = 0; k < count && isNew; k++) {
        isNew = Math.abs(divisors[k] - value[i]) > 1e-9;
      }
      if (isNew) {
        divisors[count++] = value[i];
      }
    }
    for (int k = 0; k < count; k++) {
      all.add(rounded(divisors[k]));
    }
    return all;
  }

  /** The one of {@link #withRoundings} that a point misses most; the last of equals. */
  Inequality deepestRounding(double[] point) {
    Inequality best = this;
    double deepest = 0;
    for (Inequality each : withRoundings(point)) {
      double depth = each.depth(point);
      if (depth >= deepest) {
        best = each;
        deepest = depth;
      }
    }
    return best;
  }

  /**
   * What is left once some variables are fixed; none if that alone meets it.
   *
   * @param place each variable's new index, or −1 if it is fixed
   */
  @Nullable Inequality given(int[] counts, int[] place) {
    double left = need;
    int size = 0;
    for (int i = 0; i < index.length; i++) {
      if (place[index[i]] < 0) {
        left -= value[i] * counts[index[i]];
      } else {
        size++;
      }
    }
    if (left <= TOLERANCE) {
      return null;
    }
    int[] free = new int[size];
    double[] values = new double[size];
    size = 0;
    for (int i = 0; i < index.length; i++) {
      if (place[index[i]] >= 0) {
        free[size] = place[index[i]];
        values[size++] = Math.min(left, value[i]);
      }
    }
    return new Inequality(free, values, left);
  }

  /** The same for all inequalities with this left side, rounding errors aside. */
  long fingerprint() {
    long hash = 0;
    for (int i = 0; i < index.length; i++) {
      hash = (hash + index[i] + 1) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> 29) ^ Math.round(value[i] * 1e9)) * 0xBF58476D1CE4E5B9L;
    }
    return hash;
  }
}
