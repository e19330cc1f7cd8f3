package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * A routing under search, which may break its limits at a weighted penalty. The limits are
 * numbered: {@link #slots} for each channel, then {@link #bandwidth}, {@link #count} and {@link
 * #changes}. A broken limit costs its weight times the excess, in pieces of typical size, plus a
 * fixed charge.
 *
 * <p>Each slot of a channel watches one matrix. If there are more matrices than slots, {@link
 * #confirm} looks at them all, and gives a slot to any that is overloaded.
 */
final class Packing {
  /** The fixed charge makes the search gather the excess on few limits, and remove it exactly. */
  private static final double FIXED_CHARGE = 0.3;

  private static final double GROWTH = 1.2;
  private static final int FADE_EVERY = 100;
  private static final double FADING = 0.05;
  private static final int MOST_SLOTS = 6;

  /** The number of limits of each channel. */
  final int slots;

  /** The limit on the sum of all loads. */
  final int bandwidth;

  /** The limit on the number of pieces. */
  final int count;

  /** The limit on the number of demands that have left their start. */
  final int changes;

  private final Instance instance;
  private final Graph graph;
  private final Scope scope;
  private final Routing routing;
  private final double typicalFlow;
  private final int[] matrix;
  private final double[] used;
  private final double[] ceiling;
  private final double[] tolerated;
  private final double[] perExcess;
  private final double[] weight;
  private final int[] broken;
  private final int[] brokenSlot;

  /** The loads in all matrices, but for the demands that have changed since, from these pieces. */
  private final Loads confirmed;

  private final Map<Integer, PathFlow[]> unconfirmed = new LinkedHashMap<>();
  private double utilization;
  private int brokenCount;
  private int raises;

  /** Takes over a routing, and changes it in place. */
  Packing(Instance instance, Scope scope, Routing routing) {
    this.instance = instance;
    graph = instance.graph;
    this.scope = scope;
    this.routing = routing;
    slots = Math.min(instance.matrixCount, MOST_SLOTS);
    bandwidth = graph.channelCount * slots;
    count = bandwidth + 1;
    changes = count + 1;
    confirmed = Loads.of(instance, routing);
    matrix = new int[bandwidth];
    used = new double[changes + 1];
    for (int c = 0; c < graph.channelCount; c++) {
      watchFullest(c);
    }
    double moved = 0;
    int pieces = 0;
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (!scope.start().keeps(demand, routing.of(demand))) {
        moved += instance.size[demand];
        pieces += Math.max(1, routing.of(demand).length);
        used[changes]++;
      }
    }
    used[bandwidth] = routing.bandwidth();
    used[count] = routing.pathCount();
    typicalFlow = pieces > 0 ? moved / pieces : Arrays.stream(instance.size).max().orElse(1);
    ceiling = new double[used.length];
    tolerated = new double[used.length];
    perExcess = new double[used.length];
    weight = new double[used.length];
    broken = new int[used.length];
    brokenSlot = new int[used.length];
    Arrays.fill(weight, 1);
    Arrays.fill(brokenSlot, -1);
  }

  private void watchFullest(int channel) {
    BitSet taken = new BitSet();
    for (int limit = channel * slots; limit < (channel + 1) * slots; limit++) {
      matrix[limit] = fullest(channel, taken);
      taken.set(matrix[limit]);
      used[limit] = confirmed.of(channel, matrix[limit]);
    }
  }

  /** The matrix, but for these, in which a channel is nearest to its ceiling. */
  private int fullest(int channel, BitSet taken) {
    double[] shares = scope.byMatrix();
    int fullest = taken.nextClearBit(0);
    for (int other = fullest + 1; other < shares.length; other++) {
      if (confirmed.of(channel, other) * shares[fullest]
              > confirmed.of(channel, fullest) * shares[other]
          && !taken.get(other)) {
        fullest = other;
      }
    }
    return fullest;
  }

  /** Sets all limits. */
  void aimAt(Allowance allowance, int pieces, int mostChanges) {
    utilization = allowance.utilization();
    for (int limit = 0; limit < bandwidth; limit++) {
      setChannelCeiling(limit);
    }
    setCeiling(bandwidth, allowance.bandwidth(), typicalFlow);
    setCount(count, pieces);
    setCount(changes, Math.min(mostChanges, scope.mostChanges()));
  }

  private void setChannelCeiling(int limit) {
    double share = scope.byMatrix()[matrix[limit]];
    // A matrix without traffic has a ceiling of 0, which rounding must not break.
    setCeiling(
        limit,
        utilization * Math.max(share, Tolerance.NOISE) * graph.capacity[limit / slots],
        typicalFlow);
  }

  private void setCeiling(int limit, double value, double unit) {
    ceiling[limit] = value;
    tolerated[limit] = value * (1 + Tolerance.SLACK);
    perExcess[limit] = 1 / Math.min(unit, value);
    update(limit);
  }

  private void setCount(int limit, int most) {
    ceiling[limit] = most;
    tolerated[limit] = most;
    perExcess[limit] = 1;
    update(limit);
  }

  /** Whether the limits, none of which is broken, hold in the matrices without a slot too. */
  boolean confirm() {
    if (slots == instance.matrixCount) {
      return true;
    }
    unconfirmed.forEach(
        (demand, before) -> {
          confirmed.add(demand, before, -1);
          confirmed.add(demand, routing.of(demand), 1);
        });
    unconfirmed.clear();
    BitSet none = new BitSet();
    for (int c = 0; c < graph.channelCount; c++) {
      int fullest = fullest(c, none);
      double most =
          utilization * scope.byMatrix()[fullest] * (1 + Tolerance.SLACK + Tolerance.NOISE);
      if (confirmed.utilization(c, fullest) > most) {
        int idlest = c * slots;
        for (int limit = idlest + 1; limit < (c + 1) * slots; limit++) {
          idlest = room(limit) > room(idlest) ? limit : idlest;
        }
        matrix[idlest] = fullest;
        used[idlest] = confirmed.of(c, fullest);
        setChannelCeiling(idlest);
      }
    }
    return brokenCount == 0;
  }

  /** What {@link #confirm} would cost now, in units of work. */
  long confirmingWork() {
    return slots == instance.matrixCount
        ? 0
        : (graph.channelCount + 4L * unconfirmed.size()) * instance.matrixCount;
  }

  Routing routing() {
    return routing;
  }

  Scope scope() {
    return scope;
  }

  /** The matrix that a channel's limit watches. */
  int matrix(int limit) {
    return matrix[limit];
  }

  /** How much of a limit is in use. */
  double used(int limit) {
    return used[limit];
  }

  /** The highest utilization of a routing that is confirmed. */
  double congestion() {
    if (slots < instance.matrixCount) {
      return confirmed.worst();
    }
    double highest = 0;
    for (int limit = 0; limit < bandwidth; limit++) {
      highest = Math.max(highest, used[limit] / graph.capacity[limit / slots]);
    }
    return highest;
  }

  /** What is left below a limit; negative if it is passed. */
  double room(int limit) {
    return ceiling[limit] - used[limit];
  }

  int brokenCount() {
    return brokenCount;
  }

  /** The broken limits, in no order. */
  int broken(int place) {
    return broken[place];
  }

  /** What a unit of excess costs on a limit. */
  double slope(int limit) {
    return weight[limit] * perExcess[limit];
  }

  /** How the penalty would change if a limit were used so much more, or less. */
  double cost(int limit, double change) {
    return penalty(limit, used[limit] + change) - penalty(limit, used[limit]);
  }

  /** The penalty of a limit at this use. */
  double penalty(int limit, double use) {
    return use > tolerated[limit]
        ? weight[limit] * (FIXED_CHARGE + (use - ceiling[limit]) * perExcess[limit])
        : 0;
  }

  /**
   * Makes a limit dearer to break. Now and then all weights fade, so that old trouble is forgotten.
   */
  void raise(int limit) {
    weight[limit] = Math.min(weight[limit] * GROWTH, 1e12);
    if (++raises % FADE_EVERY == 0) {
      for (int i = 0; i < weight.length; i++) {
        if (weight[i] > 1) {
          weight[i] = StrictMath.pow(weight[i], 1 - FADING);
        }
      }
    }
  }

  /** Gives a demand other pieces, or none to follow the IGP. */
  void set(int demand, PathFlow[] pieces) {
    if (slots < instance.matrixCount) {
      unconfirmed.putIfAbsent(demand, routing.of(demand));
    }
    add(demand, routing.of(demand), -1);
    add(demand, pieces, 1);
    routing.set(demand, pieces);
  }

  private void add(int demand, PathFlow[] pieces, int sign) {
    if (pieces.length == 0) {
      add(demand, instance.igpSpread(demand), sign * instance.size[demand]);
    }
    for (PathFlow piece : pieces) {
      add(demand, Spread.of(piece.route()), sign * piece.flow());
      use(bandwidth, sign * piece.flow() * piece.route().length);
      use(count, sign);
    }
    use(changes, scope.start().keeps(demand, pieces) ? 0 : sign);
  }

  private void add(int demand, Spread spread, double flow) {
    double[] ratios = instance.ratios(demand);
    for (int i = 0; i < spread.hops().length; i++) {
      int first = graph.channel[spread.hops()[i]] * slots;
      for (int limit = first; limit < first + slots; limit++) {
        use(limit, flow * spread.shares()[i] * ratios[matrix[limit]]);
      }
    }
  }

  private void use(int limit, double amount) {
    used[limit] += amount;
    update(limit);
  }

  private void update(int limit) {
    boolean isBroken = used[limit] > tolerated[limit];
    int slot = brokenSlot[limit];
    if (isBroken && slot < 0) {
      brokenSlot[limit] = brokenCount;
      broken[brokenCount++] = limit;
    } else if (!isBroken && slot >= 0) {
      broken[slot] = broken[--brokenCount];
      brokenSlot[broken[slot]] = slot;
      brokenSlot[limit] = -1;
    }
  }
}
