package org.simpol.solver.internal.paths;

import java.util.function.LongPredicate;

/**
 * The subsets of some numbers whose sums lie in a range, by meeting in the middle (Horowitz and
 * Sahni), in O(2^(n/2)). The numbers may be negative.
 */
final class SubsetSums {
  private final Half low;
  private final Half high;

  SubsetSums(double[] numbers) {
    low = Half.of(numbers, 0, numbers.length / 2);
    high = Half.of(numbers, numbers.length / 2, numbers.length);
  }

  /** Whether the test accepts any subset with a sum in the range. It gets a bit for each number. */
  boolean anyBetween(double least, double most, LongPredicate test) {
    int top = high.sums.length - 1;
    for (int i = 0; i < low.sums.length && top >= 0; i++) {
      while (top >= 0 && low.sums[i] + high.sums[top] > most) {
        top--;
      }
      for (int j = top; j >= 0 && low.sums[i] + high.sums[j] >= least; j--) {
        if (test.test(low.subsets[i] | high.subsets[j])) {
          return true;
        }
      }
    }
    return false;
  }

  /** All subsets of some of the numbers, by rising sum. */
  private record Half(double[] sums, long[] subsets) {
    static Half of(double[] numbers, int from, int to) {
      Half half = new Half(new double[1], new long[1]);
      for (int i = from; i < to; i++) {
        half = half.with(numbers[i], 1L << i);
      }
      return half;
    }

    private Half with(double number, long bit) {
      int count = sums.length;
      Half merged = new Half(new double[2 * count], new long[2 * count]);
      for (int without = 0, with = 0, at = 0; at < 2 * count; at++) {
        if (with == count || (without < count && sums[without] <= sums[with] + number)) {
          merged.sums[at] = sums[without];
          merged.subsets[at] = subsets[without++];
        } else {
          merged.sums[at] = sums[with] + number;
          merged.subsets[at] = subsets[with++] | bit;
        }
      }
      return merged;
    }
  }
}
