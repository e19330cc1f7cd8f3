package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Piece;

/**
 * For each limit of a {@link Packing}, the demands that could use less of it: those on a channel,
 * those on a detour, and those with more pieces than they need. Demands are entered when they come,
 * and struck off only when they are drawn and found to have left.
 */
final class Suspects {
  private final Graph graph;
  private final Packing packing;
  private final Needs needs;
  private final int[][] demands;
  private final int[] sizes;
  private final BitSet seen = new BitSet();

  Suspects(Instance instance, Packing packing, Needs needs) {
    graph = instance.graph;
    this.packing = packing;
    this.needs = needs;
    demands = new int[packing.count + 1][16];
    sizes = new int[demands.length];
    for (int demand = 0; demand < instance.demandCount; demand++) {
      enter(demand, new Piece[0], false);
    }
  }

  /** Enters a demand whose pieces have changed from these. */
  void enter(int demand, Piece[] before) {
    enter(demand, before, true);
  }

  private void enter(int demand, Piece[] before, boolean tidy) {
    Piece[] pieces = packing.routing().of(demand);
    for (int i = 0; i < pieces.length; i++) {
      int[] route = pieces[i].route();
      if (i >= before.length || before[i].route() != route) {
        for (int hop : route) {
          append(graph.channel[hop], demand, tidy);
        }
        if (route.length > needs.hops(demand)) {
          append(packing.bandwidth, demand, tidy);
        }
      }
    }
    if (pieces.length > needs.pieces(demand) && before.length <= needs.pieces(demand)) {
      append(packing.count, demand, tidy);
    }
  }

  private void append(int limit, int demand, boolean tidy) {
    if (sizes[limit] == demands[limit].length) {
      if (tidy) {
        tidy(limit);
      }
      demands[limit] = Arrays.copyOf(demands[limit], sizes[limit] + sizes[limit] / 2 + 4);
    }
    demands[limit][sizes[limit]++] = demand;
  }

  /** Strikes off those that have left, and those that are entered twice. */
  private void tidy(int limit) {
    int[] list = demands[limit];
    int kept = 0;
    for (int i = 0; i < sizes[limit]; i++) {
      if (!seen.get(list[i]) && blamedPiece(limit, list[i], 0) >= 0) {
        seen.set(list[i]);
        list[kept++] = list[i];
      }
    }
    sizes[limit] = kept;
    seen.clear();
  }

  /** Draws a suspect that is not among the last {@code drawn} ones; -1 if none is left. */
  int draw(int limit, int drawn, SplittableRandom random) {
    int[] list = demands[limit];
    while (drawn < sizes[limit]) {
      int place = drawn + random.nextInt(sizes[limit] - drawn);
      int demand = list[place];
      if (blamedPiece(limit, demand, 0) >= 0) {
        list[place] = list[drawn];
        list[drawn] = demand;
        return demand;
      }
      list[place] = list[--sizes[limit]];
    }
    return -1;
  }

  /** The first piece of a demand, from a place on and round, that weighs on a limit; or -1. */
  int blamedPiece(int limit, int demand, int from) {
    Piece[] pieces = packing.routing().of(demand);
    if (limit == packing.count) {
      return pieces.length > needs.pieces(demand) ? from : -1;
    }
    for (int i = 0; i < pieces.length; i++) {
      int place = (from + i) % pieces.length;
      int[] route = pieces[place].route();
      if (limit == packing.bandwidth
          ? route.length > needs.hops(demand)
          : graph.crossings(route, limit) > 0) {
        return place;
      }
    }
    return -1;
  }
}
