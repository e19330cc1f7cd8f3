package org.simpol.report.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;

/**
 * Rounds the shares of split demands to the smallest whole weights that keep every link within a
 * limit in every matrix. Demands choose in turn, and again while a link of theirs is above it. One
 * that cannot keep the limit takes the weights that exceed it least.
 */
final class WholeWeights {
  /** The largest sum of a demand's weights. Linux takes no larger weight. */
  static final int MOST = 255;

  /** How far a weight may be from its share. */
  private static final double NEAR = 0.02;

  /** How far a weight may be from its share when the loads are not known. */
  private static final double NEARER = 0.004;

  private static final int ROUNDS = 8;

  private final Plan plan;
  private final double limit;
  private final int matrices;
  private final Map<Channel, double[]> loads = new HashMap<>();
  private final Map<Demand, Split> splits = new LinkedHashMap<>();

  /** Finds weights for these demands. The others keep their shares. */
  WholeWeights(Plan plan, List<Demand> demands, double limit) {
    this.plan = plan;
    this.limit = limit;
    matrices = Math.max(1, plan.problem().matrices().size());
    demands.stream()
        .filter(demand -> plan.pathCount(demand) > 1)
        .sorted(Comparator.comparingDouble(Demand::size).reversed())
        .forEach(demand -> splits.put(demand, new Split(demand)));
    boolean moved = true;
    for (int round = 0; round < ROUNDS && moved; round++) {
      moved = false;
      for (Split split : splits.values()) {
        moved |= split.choose();
      }
    }
  }

  /** A demand's weights, in the order of its paths. */
  int[] of(Demand demand) {
    Split split = splits.get(demand);
    return split == null ? new int[] {1} : split.weights;
  }

  /** The traffic on a channel with these weights. */
  double load(Channel channel, int matrix) {
    double[] changed = loads.get(channel);
    return changed == null ? planned(channel, matrix) : changed[matrix];
  }

  /** The highest utilization with these weights. */
  double congestion() {
    return congestion(worstMatrix());
  }

  int worstMatrix() {
    double[] each = IntStream.range(0, matrices).mapToDouble(this::congestion).toArray();
    return IntStream.range(0, matrices).reduce((a, b) -> each[b] > each[a] ? b : a).orElse(0);
  }

  private double congestion(int matrix) {
    return plan.problem().channels().stream()
        .mapToDouble(channel -> load(channel, matrix) / channel.capacity())
        .max()
        .orElse(0);
  }

  private double planned(Channel channel, int matrix) {
    return plan.timeline().map(time -> time.load(channel, matrix)).orElse(plan.load(channel));
  }

  /** The smallest weights that are very near to shares. */
  static int[] nearest(double[] shares) {
    return candidates(shares, NEARER).get(0);
  }

  /** Weights near the shares, by rising sum; never none. */
  private static List<int[]> candidates(double[] shares, double tolerance) {
    List<int[]> found = new ArrayList<>();
    for (int total = shares.length; total <= MOST; total++) {
      int[] rounded = apportion(shares, total);
      List<int[]> tries = new ArrayList<>(List.of(rounded));
      for (int giver = 0; giver < shares.length; giver++) {
        for (int taker = 0; taker < shares.length; taker++) {
          if (giver != taker && rounded[giver] > 1) {
            int[] moved = rounded.clone();
            moved[giver]--;
            moved[taker]++;
            tries.add(moved);
          }
        }
      }
      tries.stream().filter(weights -> isNear(weights, shares, tolerance)).forEach(found::add);
    }
    return found.isEmpty() ? List.of(apportion(shares, MOST)) : found;
  }

  /** Gives each share a weight of 1, and each further unit to the one that is furthest behind. */
  private static int[] apportion(double[] shares, int total) {
    int[] weights = new int[shares.length];
    Arrays.fill(weights, 1);
    for (int given = shares.length; given < total; given++) {
      int behind = 0;
      for (int i = 1; i < shares.length; i++) {
        if (shares[i] * total - weights[i] > shares[behind] * total - weights[behind]) {
          behind = i;
        }
      }
      weights[behind]++;
    }
    return weights;
  }

  private static boolean isNear(int[] weights, double[] shares, double tolerance) {
    double[] rounded = sharesOf(weights);
    return IntStream.range(0, shares.length)
        .allMatch(i -> Math.abs(rounded[i] - shares[i]) <= tolerance);
  }

  private static double[] sharesOf(int[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).mapToDouble(weight -> weight / total).toArray();
  }

  private double[] loads(Channel channel) {
    return loads.computeIfAbsent(
        channel,
        first ->
            IntStream.range(0, matrices).mapToDouble(matrix -> planned(channel, matrix)).toArray());
  }

  /** A split demand, with the weights that it has chosen so far. */
  private final class Split {
    private final Map<Channel, List<Integer>> pathsOn = new LinkedHashMap<>();
    private final List<int[]> candidates;
    private final double[] sizes;
    private double[] shares;
    private int[] weights = {};

    Split(Demand demand) {
      List<RoutedPath> paths = plan.paths(demand);
      shares = paths.stream().mapToDouble(path -> path.flow() / demand.size()).toArray();
      candidates = candidates(shares, NEAR);
      sizes =
          IntStream.range(0, matrices)
              .mapToDouble(matrix -> plan.problem().size(demand, matrix))
              .toArray();
      for (int path = 0; path < paths.size(); path++) {
        for (Hop hop : paths.get(path).hops()) {
          pathsOn.computeIfAbsent(hop.channel(), first -> new ArrayList<>()).add(path);
        }
      }
      pathsOn.values().removeIf(crossing -> crossing.size() == paths.size());
    }

    /** Takes better weights if there are any, and says whether there were. */
    boolean choose() {
      int[] best = weights;
      double least = weights.length == 0 ? Double.POSITIVE_INFINITY : excess(shares);
      for (int i = 0; i < candidates.size() && least > 0; i++) {
        double excess = excess(sharesOf(candidates.get(i)));
        if (excess < least * (1 - 1e-9)) {
          best = candidates.get(i);
          least = excess;
        }
      }
      if (Arrays.equals(best, weights)) {
        return false;
      }
      double[] chosen = sharesOf(best);
      pathsOn.forEach(
          (channel, paths) -> {
            double gain = gain(paths, chosen);
            double[] load = loads(channel);
            Arrays.setAll(load, matrix -> load[matrix] + gain * sizes[matrix]);
          });
      weights = best;
      shares = chosen;
      return true;
    }

    /** The sum of the squares by which other shares would put its links above the limit. */
    private double excess(double[] other) {
      double sum = 0;
      for (Map.Entry<Channel, List<Integer>> crossing : pathsOn.entrySet()) {
        double gain = gain(crossing.getValue(), other);
        double[] load = loads(crossing.getKey());
        double capacity = crossing.getKey().capacity();
        for (int matrix = 0; matrix < matrices; matrix++) {
          double above = (load[matrix] + gain * sizes[matrix]) / capacity - limit;
          sum += above > 0 ? above * above : 0;
        }
      }
      return sum;
    }

    private double gain(List<Integer> paths, double[] other) {
      return paths.stream().mapToDouble(path -> other[path] - shares[path]).sum();
    }
  }
}
