package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.StartRouting;

/**
 * For each limit of a {@link Packing}, the movable demands that could use less of it: those on a
 * channel, those on a detour, those with more pieces than they need, and those that could go back
 * to their start. Demands are entered when they come, and struck off only when they are drawn and
 * found to have left. The limits of a channel share one list.
 */
final class LimitUsers {
  private final Instance instance;
  private final Graph graph;
  private final Packing packing;
  private final StartRouting start;
  private final DemandMinimums needs;
  private final int[][] demands;
  private final int[] sizes;
  private final BitSet seen = new BitSet();

  LimitUsers(Instance instance, Packing packing, DemandMinimums needs) {
    this.instance = instance;
    graph = instance.graph;
    this.packing = packing;
    start = packing.scope().start();
    this.needs = needs;
    demands = new int[packing.changes + 1][16];
    sizes = new int[demands.length];
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (packing.scope().movable().test(demand)) {
        enter(demand, null);
      }
    }
  }

  /** Enters a demand whose pieces have changed from these, or that is new. */
  void enter(int demand, PathFlow @Nullable [] before) {
    boolean tidy = before != null;
    PathFlow[] pieces = packing.routing().of(demand);
    if (pieces.length == 0) {
      enterOn(instance.igpSpread(demand).hops(), demand, tidy);
    }
    for (int i = 0; i < pieces.length; i++) {
      int[] route = pieces[i].route();
      if (before == null || i >= before.length || before[i].route() != route) {
        enterOn(route, demand, tidy);
        if (route.length > needs.hops(demand)) {
          append(packing.bandwidth, demand, tidy);
        }
      }
    }
    if (hasSpare(demand, pieces) && (before == null || !hasSpare(demand, before))) {
      append(packing.count, demand, tidy);
    }
    if (canGoBack(demand, pieces) && (before == null || !canGoBack(demand, before))) {
      append(packing.changes, demand, tidy);
    }
  }

  private void enterOn(int[] hops, int demand, boolean tidy) {
    for (int hop : hops) {
      append(graph.channel[hop] * packing.slots, demand, tidy);
    }
  }

  private boolean hasSpare(int demand, PathFlow[] pieces) {
    return pieces.length > (start.mayUseIgp(demand) ? 0 : needs.pieces(demand));
  }

  private boolean canGoBack(int demand, PathFlow[] pieces) {
    return !start.mustChange(demand) && !start.keeps(demand, pieces);
  }

  private void append(int list, int demand, boolean tidy) {
    if (sizes[list] == demands[list].length) {
      if (tidy) {
        tidy(list);
      }
      demands[list] = Arrays.copyOf(demands[list], sizes[list] + sizes[list] / 2 + 4);
    }
    demands[list][sizes[list]++] = demand;
  }

  /** Strikes off those that have left, and those that are entered twice. */
  private void tidy(int list) {
    int[] entered = demands[list];
    int kept = 0;
    for (int i = 0; i < sizes[list]; i++) {
      if (!seen.get(entered[i]) && blamedPiece(list, entered[i], 0) >= 0) {
        seen.set(entered[i]);
        entered[kept++] = entered[i];
      }
    }
    sizes[list] = kept;
    seen.clear();
  }

  /** Draws a user that is not among the last {@code drawn} ones; -1 if none is left. */
  int draw(int limit, int drawn, SplittableRandom random) {
    int list = limit < packing.bandwidth ? limit - limit % packing.slots : limit;
    int[] entered = demands[list];
    while (drawn < sizes[list]) {
      int place = drawn + random.nextInt(sizes[list] - drawn);
      int demand = entered[place];
      if (blamedPiece(limit, demand, 0) >= 0) {
        entered[place] = entered[drawn];
        entered[drawn] = demand;
        return demand;
      }
      entered[place] = entered[--sizes[list]];
    }
    return -1;
  }

  /**
   * The first piece of a demand, from a place on and round, that weighs on a limit; or -1. A demand
   * on the IGP counts as one piece.
   */
  int blamedPiece(int limit, int demand, int from) {
    PathFlow[] pieces = packing.routing().of(demand);
    if (limit >= packing.count) {
      return (limit == packing.count ? hasSpare(demand, pieces) : canGoBack(demand, pieces))
          ? from
          : -1;
    }
    int channel = limit / packing.slots;
    if (pieces.length == 0) {
      return instance.igpSpread(demand).shareOn(graph, channel) > 0 ? 0 : -1;
    }
    for (int i = 0; i < pieces.length; i++) {
      int place = (from + i) % pieces.length;
      int[] route = pieces[place].route();
      if (limit == packing.bandwidth
          ? route.length > needs.hops(demand)
          : graph.crossings(route, channel) > 0) {
        return place;
      }
    }
    return -1;
  }
}
