package org.simpol.solver.internal.master;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.simpol.solver.Price;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * The channels that a start routing overloads. The demands that change must take each one's whole
 * excess with them, and none can take more than the whole. So a small excess needs a whole change,
 * where the loads alone would ask for a small share of one: a knapsack cover inequality.
 */
public final class StartOverloads {
  private static final int MOST = 40;

  private final Instance instance;
  private final Graph graph;
  private final StartRouting start;
  private final double limit;
  private final Loads staying;

  /** Those above a limit and its tolerance, even without the demands that must change. */
  public StartOverloads(Instance instance, StartRouting start, double limit) {
    this.instance = instance;
    graph = instance.graph;
    this.start = start;
    this.limit = limit * (1 + Tolerance.PROMISED);
    staying = new Loads(instance);
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (!start.mustChange(demand)) {
        staying.add(demand, start.spread(demand), instance.size[demand]);
      }
    }
  }

  /** The fullest few of those whose excess one demand could take alone, as yet without a price. */
  List<Price> worthPricing() {
    double[] largest = new double[graph.channelCount];
    int[] matrix = IntStream.range(0, largest.length).map(staying::busiestMatrix).toArray();
    for (int demand = 0; demand < instance.demandCount; demand++) {
      for (int hop : start.mustChange(demand) ? new int[0] : start.spread(demand).hops()) {
        int c = graph.channel[hop];
        largest[c] =
            Math.max(largest[c], instance.size[demand] * instance.ratios(demand)[matrix[c]]);
      }
    }
    return instance.problem.channels().stream()
        .map(channel -> new Price(matrix[channel.index()], channel, 0))
        .filter(cell -> excess(cell) > 0 && excess(cell) < largest[cell.channel().index()])
        .sorted(Comparator.comparingDouble(cell -> -excess(cell) / cell.channel().capacity()))
        .limit(MOST)
        .toList();
  }

  private double excess(Price cell) {
    int c = cell.channel().index();
    return staying.of(c, cell.matrix()) - limit * graph.capacity[c];
  }

  /** The share of an overload that a demand takes with it; 0 where there is no overload. */
  double relief(Price cell, int demand) {
    if (start.mustChange(demand) || excess(cell) <= 0) {
      return 0;
    }
    double load = instance.size[demand] * instance.ratios(demand)[cell.matrix()];
    return Math.min(
        1, load * start.spread(demand).shareOn(graph, cell.channel().index()) / excess(cell));
  }

  /** What a demand's change is worth, where ending each overload is worth its price. */
  public double worth(List<Price> prices, int demand) {
    double sum = 0;
    for (Price price : prices) {
      sum += price.value() * relief(price, demand);
    }
    return sum;
  }

  /** What all changes together have to be worth. */
  public double worth(List<Price> prices) {
    return prices.stream().filter(price -> excess(price) > 0).mapToDouble(Price::value).sum();
  }
}
