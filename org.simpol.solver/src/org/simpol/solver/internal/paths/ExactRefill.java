package org.simpol.solver.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Does without a split that fills channels exactly, which single moves hardly ever achieve. One
 * piece joins its sibling, so that full channels get too much and others too little. Then whole
 * demands swap between the two sides, chosen as a subset sum to even that out.
 */
final class ExactRefill {
  /** A channel with less than this share of room is full. */
  private static final double FULL = 2e-5;

  private static final int MOST_SWAPS = 80;
  private static final int MOST_SEARCHES = 200;

  /** Every subset of so many of the smallest swaps is tried; fewer where that is plenty. */
  private static final int MOST_FINE = 30;

  private static final int MOST_SOLUTIONS = 50;

  private final Instance instance;
  private final Graph graph;
  private final Allowance allowance;
  private final SplittableRandom random;
  private final Routing routing;

  /** By channel, what is left below its ceiling. */
  private final double[] room;

  private final boolean[] full;

  private ExactRefill(
      Instance instance, Routing start, Allowance allowance, SplittableRandom random) {
    this.instance = instance;
    graph = instance.graph;
    this.allowance = allowance;
    this.random = random;
    routing = start.copy();
    room = graph.capacities(Tolerance.eased(allowance.utilization()));
    full = new boolean[room.length];
    double[] loads = start.loads(graph);
    for (int c = 0; c < room.length; c++) {
      full[c] = loads[c] > room[c] * (1 - FULL);
      room[c] -= loads[c];
    }
  }

  /**
   * A routing with one piece fewer, from one within the allowance; null if this try finds none. The
   * channels on the two sides fit, but others may be overloaded.
   */
  static @Nullable Routing attempt(
      Instance instance, Routing start, Allowance allowance, SplittableRandom random) {
    int[] split =
        IntStream.range(0, instance.demandCount).filter(d -> start.of(d).length > 1).toArray();
    return split.length == 0
        ? null
        : new ExactRefill(instance, start, allowance, random)
            .join(split[random.nextInt(split.length)]);
  }

  private @Nullable Routing join(int demand) {
    List<PathFlow> pieces = new ArrayList<>(List.of(routing.of(demand)));
    PathFlow gone = pieces.remove(random.nextInt(pieces.size()));
    PathFlow kept = pieces.remove(random.nextInt(pieces.size()));
    if (gone.flow() > kept.flow() && random.nextBoolean()) {
      PathFlow smaller = kept;
      kept = gone;
      gone = smaller;
    }
    int[] over = fullAmong(graph.channelsBeyond(kept.route(), gone.route()));
    int[] under = fullAmong(graph.channelsBeyond(gone.route(), kept.route()));
    double flow = gone.flow() + kept.flow();
    if (over.length == 0
        || under.length == 0
        || flow > allowance.beta() * graph.narrowest(kept.route())) {
      return null;
    }
    pieces.add(new PathFlow(kept.route(), flow));
    routing.set(demand, pieces.toArray(PathFlow[]::new));
    graph.add(gone.route(), gone.flow(), room);
    graph.add(kept.route(), -gone.flow(), room);
    return refill(swaps(over, under), -leastRoom(over), leastRoom(under)) ? routing : null;
  }

  private int[] fullAmong(int[] channels) {
    return Arrays.stream(channels).filter(c -> full[c]).toArray();
  }

  private double leastRoom(int[] channels) {
    return Arrays.stream(channels).mapToDouble(c -> room[c]).min().orElseThrow();
  }

  /** Some demands that could change sides, and would change no other full channel. */
  private List<Swap> swaps(int[] over, int[] under) {
    int[] demands =
        IntStream.range(0, instance.demandCount)
            .filter(d -> routing.of(d).length == 1)
            .filter(
                d -> crosses(routing.mainRoute(d), over) != crosses(routing.mainRoute(d), under))
            .toArray();
    Router router = new Router(instance);
    double[] lengths = new double[room.length];
    double[] noise = random.doubles(room.length, 1, 1.2).toArray();
    List<Swap> swaps = new ArrayList<>();
    for (int i = 0; i < Math.min(demands.length, MOST_SEARCHES) && swaps.size() < MOST_SWAPS; i++) {
      int place = i + random.nextInt(demands.length - i);
      int demand = demands[place];
      demands[place] = demands[i];
      int[] route = routing.mainRoute(demand);
      boolean relieves = crosses(route, over);
      setLengths(lengths, noise, demand, relieves ? over : under, relieves ? under : over);
      int[] other = router.shortest(demand, lengths);
      if (other != null && crosses(other, relieves ? under : over)) {
        swaps.add(new Swap(demand, route, other, instance.size[demand], relieves ? 1 : -1));
      }
    }
    return swaps;
  }

  private void setLengths(double[] lengths, double[] noise, int demand, int[] left, int[] entered) {
    double size = instance.size[demand];
    for (int c = 0; c < lengths.length; c++) {
      double crowding = room[c] < size ? graph.nodeCount : size / room[c];
      lengths[c] = full[c] ? Double.POSITIVE_INFINITY : noise[c] + crowding;
    }
    for (int hop : routing.mainRoute(demand)) {
      lengths[graph.channel[hop]] = 1;
    }
    for (int c : entered) {
      lengths[c] = 1;
    }
    for (int c : left) {
      lengths[c] = Double.POSITIVE_INFINITY;
    }
    for (int c = 0; allowance.hasBeta() && c < lengths.length; c++) {
      lengths[c] += size > allowance.beta() * graph.capacity[c] ? Double.POSITIVE_INFINITY : 0;
    }
  }

  private boolean crosses(int[] route, int[] channels) {
    for (int c : channels) {
      if (graph.crossings(route, c) == 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes swaps whose relief adds up to a value in the range: large ones greedily, then exactly.
   */
  private boolean refill(List<Swap> swaps, double least, double most) {
    swaps.sort(Comparator.comparingDouble(Swap::flow));
    List<Swap> fine = swaps.subList(0, fineCount(swaps, most - least));
    List<Swap> coarse = new ArrayList<>(swaps.subList(fine.size(), swaps.size()));
    coarse.sort(Comparator.comparingInt(Swap::addedHops).thenComparingDouble(swap -> -swap.flow));
    double[] reliefs = fine.stream().mapToDouble(Swap::relief).toArray();
    double middle = least - Arrays.stream(reliefs).sum() / 2;
    double done = 0;
    for (Swap swap : coarse) {
      if (Math.abs(middle - done - swap.relief()) < Math.abs(middle - done)) {
        done += swap.relief();
        make(swap);
      }
    }
    List<Long> solutions = new ArrayList<>();
    new SubsetSums(reliefs)
        .anyBetween(
            least - done,
            most - done,
            subset -> solutions.add(subset) && solutions.size() == MOST_SOLUTIONS);
    List<Swap> best = null;
    double leastOverload = Double.POSITIVE_INFINITY;
    for (long subset : solutions) {
      List<Swap> chosen =
          IntStream.range(0, fine.size())
              .filter(i -> (subset >> i & 1) == 1)
              .mapToObj(fine::get)
              .toList();
      double overload = overloadAfter(chosen);
      if (overload < leastOverload) {
        leastOverload = overload;
        best = chosen;
      }
    }
    if (best != null) {
      best.forEach(this::make);
    }
    return best != null;
  }

  /** As many of the smallest swaps as it takes to expect plenty of sums in so wide a range. */
  private static int fineCount(List<Swap> bySize, double range) {
    int count = 0;
    double sum = 0;
    while (count < Math.min(bySize.size(), MOST_FINE)
        && (count < MOST_FINE / 2 || Math.scalb(range, count) < MOST_SOLUTIONS * sum)) {
      sum += bySize.get(count++).flow;
    }
    return count;
  }

  private double overloadAfter(List<Swap> swaps) {
    double[] left = room.clone();
    swaps.forEach(swap -> swap.takeFrom(graph, left));
    double overload = 0;
    for (double value : left) {
      overload -= Math.min(0, value);
    }
    return overload;
  }

  private void make(Swap swap) {
    swap.takeFrom(graph, room);
    routing.set(swap.demand, new PathFlow(swap.to, swap.flow));
  }

  /** A whole demand's move off the overloaded side, with a sign of 1, or onto it. */
  private record Swap(int demand, int[] from, int[] to, double flow, int sign) {
    double relief() {
      return sign * flow;
    }

    int addedHops() {
      return to.length - from.length;
    }

    void takeFrom(Graph graph, double[] room) {
      graph.add(from, flow, room);
      graph.add(to, -flow, room);
    }
  }
}
