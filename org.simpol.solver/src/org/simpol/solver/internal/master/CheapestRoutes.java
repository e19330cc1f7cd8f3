package org.simpol.solver.internal.master;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.run.Control;

/**
 * Each demand's cheapest allowed route at prices by matrix and channel. Its lengths are Σ size · w
 * over the matrices, so they differ from demand to demand. One tree a source, under the mean of its
 * demands' lengths, is exact if one matrix has all prices, and for each route that is free. The
 * other demands get a search of their own, or else make do with the tree's route.
 */
public final class CheapestRoutes {
  private final Instance instance;
  private final RowPrices prices;
  private final double[] toBeat;
  private final boolean searchesEach;

  /** By demand, what the route found costs; or the value to beat, if none does. */
  final double[] cost;

  /** By demand, the route, if it beats that value. */
  final int[] @Nullable [] routes;

  /**
   * Searches for the demands that have a value above 0 to beat.
   *
   * @param ties tiny lengths by channel, which choose among routes of the same price
   */
  CheapestRoutes(
      Instance instance,
      RowPrices prices,
      double[] toBeat,
      double[] ties,
      boolean exact,
      Control control) {
    this.instance = instance;
    this.prices = prices;
    this.toBeat = toBeat;
    searchesEach = exact && !prices.isOfOneMatrix();
    cost = toBeat.clone();
    routes = new int[instance.demandCount][];
    control.forEach(
        instance.groups.length,
        () -> new Router(instance),
        (router, g) -> {
          int[] group =
              Arrays.stream(instance.groups[g]).filter(demand -> toBeat[demand] > 0).toArray();
          if (group.length > 0) {
            search(router, group, varied(ties, g));
          }
        });
  }

  /** What each demand pays on its cheapest allowed route. */
  public static double[] prices(Instance instance, RowPrices prices, Control control) {
    double[] toBeat = new double[instance.demandCount];
    Arrays.setAll(toBeat, demand -> instance.isRouted(demand) ? Double.POSITIVE_INFINITY : 0);
    return new CheapestRoutes(instance, prices, toBeat, instance.graph.uniform(0), true, control)
        .cost;
  }

  /** The worst congestion that no routing with fixed shares goes below, by LP duality. */
  public static double bound(Instance instance, RowPrices prices, Control control) {
    return Measure.CONGESTION.bound(
        Arrays.stream(prices(instance, prices, control)).sum(), prices.worth());
  }

  /** Each source breaks ties a little differently, or all would crowd onto the same detour. */
  private static double[] varied(double[] ties, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] varied = new double[ties.length];
    Arrays.setAll(varied, c -> ties[c] * (0.5 + random.nextDouble()));
    return varied;
  }

  private void search(Router router, int[] group, double[] ties) {
    double[] mean = new double[instance.matrixCount];
    for (int demand : group) {
      double[] ratios = instance.ratios(demand);
      for (int matrix = 0; matrix < mean.length; matrix++) {
        mean[matrix] += ratios[matrix] / group.length;
      }
    }
    double[] lengths = ties.clone();
    prices.setLengths(mean, ties, lengths);
    router.grow(group, lengths);
    for (int demand : group) {
      offer(demand, router.find(demand));
    }
    for (int i = 0; searchesEach && i < group.length; i++) {
      int demand = group[i];
      if (cost[demand] > 0) {
        prices.setLengths(instance.ratios(demand), ties, lengths);
        offer(demand, router.shortest(demand, lengths, cost[demand] / instance.size[demand]));
      }
    }
  }

  private void offer(int demand, int @Nullable [] route) {
    if (route != null) {
      double price = prices.of(demand, Spread.of(route));
      if (price < cost[demand]) {
        cost[demand] = price;
        routes[demand] = Double.isFinite(toBeat[demand]) ? route : null;
      }
    }
  }
}
