package org.simpol.solver.internal.master;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.simpol.solver.Price;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;

/**
 * Prices for a unit of flow, by channel and matrix. Few are above zero, and only those are kept.
 */
public final class RowPrices {
  private final Instance instance;
  private final List<Price> prices;
  private final List<Price> ofOverloads;
  private final int[] priced;
  private final int[] first;
  private final int[] matrices;
  private final double[] values;

  /** These prices, none of which is negative. */
  public RowPrices(Instance instance, List<Price> some) {
    this(instance, some, List.of());
  }

  /** The same, and what it is worth to end some of a start routing's {@link StartOverloads}. */
  public RowPrices(Instance instance, List<Price> some, List<Price> ofOverloads) {
    this.instance = instance;
    this.ofOverloads = ofOverloads.stream().filter(price -> price.value() > 0).toList();
    prices =
        some.stream()
            .filter(price -> price.value() > 0)
            .sorted(Comparator.comparingInt(price -> price.channel().index()))
            .toList();
    priced = prices.stream().mapToInt(price -> price.channel().index()).distinct().toArray();
    matrices = prices.stream().mapToInt(Price::matrix).toArray();
    values = prices.stream().mapToDouble(Price::value).toArray();
    first = new int[instance.graph.channelCount + 1];
    prices.forEach(price -> first[price.channel().index() + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
  }

  /** The prices that prove an optimum. */
  public static RowPrices of(Instance instance, Optimum optimum) {
    return new RowPrices(
        instance,
        instance.matrixCount > 1
            ? optimum.byMatrix()
            : instance.problem.channels().stream()
                .map(channel -> new Price(0, channel, optimum.prices()[channel.index()]))
                .toList());
  }

  /** The prices above zero. */
  public List<Price> list() {
    return prices;
  }

  /** Those of the overloads that are above zero. */
  public List<Price> ofOverloads() {
    return ofOverloads;
  }

  /** The sum of each channel's prices. */
  public double[] byChannel() {
    double[] sums = new double[instance.graph.channelCount];
    prices.forEach(price -> sums[price.channel().index()] += price.value());
    return sums;
  }

  /** Σ w · capacity. */
  public double worth() {
    return Proof.worth(instance.graph, byChannel());
  }

  /** Whether at most one matrix has prices, so that all demands have the same shortest routes. */
  boolean isOfOneMatrix() {
    return Arrays.stream(matrices).allMatch(matrix -> matrix == matrices[0]);
  }

  /** What a demand pays, whole on a way. */
  public double of(int demand, Spread way) {
    double[] ratios = instance.ratios(demand);
    double sum = 0;
    for (int i = 0; i < way.hops().length; i++) {
      sum += way.shares()[i] * on(instance.graph.channel[way.hops()[i]], ratios);
    }
    return sum * instance.size[demand];
  }

  /** Sets the lengths of the priced channels to their base plus what these ratios pay there. */
  void setLengths(double[] ratios, double[] base, double[] lengths) {
    for (int channel : priced) {
      lengths[channel] = base[channel] + on(channel, ratios);
    }
  }

  private double on(int channel, double[] ratios) {
    double sum = 0;
    for (int i = first[channel]; i < first[channel + 1]; i++) {
      sum += values[i] * ratios[matrices[i]];
    }
    return sum;
  }
}
