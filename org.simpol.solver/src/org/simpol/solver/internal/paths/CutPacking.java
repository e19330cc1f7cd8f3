package org.simpol.solver.internal.paths;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * How many splits it takes to pack demands into the channels of a cut: bin packing with
 * fragmentation. Split demands join channels into groups, and g groups of k channels take at least
 * k − g splits. A group carries whole demands only, so some of the sizes must add up to its room,
 * less at most the spare room of the whole cut.
 */
final class CutPacking {
  /** All groups of the channels are tried, in O(3^k). */
  static final int MOST_CHANNELS = 12;

  /** The steps for all subset sums together, as a power of two. */
  private static final int BUDGET = 22;

  /** Up to so many demands, every subset of them is tried. */
  private static final int MOST_EXACT = 34;

  /** Of more demands, only so many of the largest count as whole. */
  private static final int LARGEST = 16;

  private final double[] sizes;
  private final double[] rooms;
  private final double spare;
  private final double rounding;

  /** All sizes are whole multiples of this, but for {@link #offGrain} together. */
  private final double grain;

  private final double offGrain;
  private final int exactCount;
  private @Nullable SubsetSums largestSums;

  private CutPacking(double[] sizes, double[] rooms) {
    this.sizes = Arrays.stream(sizes).sorted().toArray();
    this.rooms = rooms;
    double total = Arrays.stream(sizes).sum();
    spare = Arrays.stream(rooms).sum() - total;
    rounding = total * Tolerance.NOISE;
    double divisor = 0;
    for (double size : this.sizes) {
      divisor = commonDivisor(size, divisor, this.sizes[0] * Tolerance.PROMISED);
    }
    grain = this.sizes[0] / Math.max(1, Math.rint(this.sizes[0] / divisor));
    offGrain = Arrays.stream(sizes).map(size -> Math.abs(Math.IEEEremainder(size, grain))).sum();
    int affordable = Math.min(MOST_EXACT, 2 * (BUDGET - rooms.length));
    exactCount = sizes.length <= affordable ? sizes.length : LARGEST;
  }

  /** A number of splits that no packing of at least one size into these rooms goes below. */
  static int fewestSplits(double[] sizes, double[] rooms) {
    return new CutPacking(sizes, rooms).fewestSplits();
  }

  private int fewestSplits() {
    if (spare >= sizes[sizes.length - 1]) {
      // Any room can then be filled closely enough.
      return 0;
    }
    int all = (1 << rooms.length) - 1;
    boolean[] fillable = new boolean[all + 1];
    // The demands that a group leaves fill the other channels.
    for (int group = 1; group <= all / 2; group++) {
      fillable[group] = mayFill(room(group));
      fillable[all - group] = fillable[group];
    }
    fillable[all] = true;
    int[] mostGroups = new int[all + 1];
    for (int set = 1; set <= all; set++) {
      mostGroups[set] = Integer.MIN_VALUE;
      for (int group = set; group > 0; group = (group - 1) & set) {
        if (fillable[group]) {
          mostGroups[set] = Math.max(mostGroups[set], mostGroups[set - group] + 1);
        }
      }
    }
    return rooms.length - mostGroups[all];
  }

  private double room(int group) {
    double room = 0;
    for (int i = 0; i < rooms.length; i++) {
      room += (group >> i & 1) * rooms[i];
    }
    return room;
  }

  /** False only if no subset of the sizes fills this room. */
  private boolean mayFill(double room) {
    double most = room + rounding;
    double least = room - Math.max(0, spare) - rounding;
    if (Math.floor((most + offGrain) / grain) * grain < least - offGrain) {
      return false;
    }
    double greedy = 0;
    double small = 0;
    for (int i = sizes.length - 1; i >= 0; i--) {
      greedy += greedy + sizes[i] <= most ? sizes[i] : 0;
      small += i < sizes.length - exactCount ? sizes[i] : 0;
    }
    if (greedy >= least) {
      return true;
    }
    if (largestSums == null) {
      largestSums =
          new SubsetSums(Arrays.copyOfRange(sizes, sizes.length - exactCount, sizes.length));
    }
    return largestSums.anyBetween(least - small, most, subset -> true);
  }

  /** Euclid's algorithm, for numbers with rounding errors. */
  private static double commonDivisor(double a, double b, double zero) {
    return b <= zero ? a : commonDivisor(b, Math.abs(Math.IEEEremainder(a, b)), zero);
  }
}
