package org.simpol.solver.internal.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.CheapestRoutes;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.master.StartOverloads;
import org.simpol.solver.internal.run.Control;

/**
 * What prices w ≥ 0 prove about leaving a start routing. Within a limit, all traffic pays at most
 * limit · Σ w · capacity. What the start pays beyond that has to be saved, and a demand saves at
 * most the difference to its cheapest allowed route, however it is split. So no routing changes
 * fewer demands than it takes of the largest savings. Prices on the {@link StartOverloads} add to
 * both sides.
 */
public final class ChangeBound {
  private final Instance instance;
  private final StartRouting start;
  private final double limit;
  private final RowPrices prices;

  /** By demand, the price of its cheapest allowed route. */
  private final double[] least;

  private final double[] savings;
  private final double toSave;

  /** Works out the savings, at the cost of a shortest-path tree a source. */
  public ChangeBound(
      Instance instance, StartRouting start, double limit, RowPrices prices, Control control) {
    this(instance, start, limit, prices, CheapestRoutes.prices(instance, prices, control));
  }

  private ChangeBound(
      Instance instance, StartRouting start, double limit, RowPrices prices, double[] least) {
    this.instance = instance;
    this.start = start;
    this.limit = limit;
    this.prices = prices;
    this.least = least;
    savings = new double[instance.demandCount];
    StartOverloads overloads = new StartOverloads(instance, start, limit);
    double paid = overloads.worth(prices.ofOverloads());
    for (int demand = 0; demand < savings.length; demand++) {
      double now =
          start.mustChange(demand) ? least[demand] : prices.of(demand, start.spread(demand));
      paid += now;
      savings[demand] =
          Math.max(0, now - least[demand]) + overloads.worth(prices.ofOverloads(), demand);
    }
    toSave = paid - limit * (1 + Tolerance.PROMISED) * prices.worth();
  }

  /** The prices that this rests on. */
  public RowPrices prices() {
    return prices;
  }

  /** What the same prices prove within another limit. */
  public ChangeBound within(double other) {
    return other == limit ? this : new ChangeBound(instance, start, other, prices, least);
  }

  /** What the same prices prove about leaving the IGP, wherever the start may use it. */
  public ChangeBound fromIgp() {
    BitSet onIgp = new BitSet();
    IntStream.range(0, savings.length).filter(start::mayUseIgp).forEach(onIgp::set);
    BitSet others = (BitSet) onIgp.clone();
    others.flip(0, savings.length);
    StartRouting igp = new StartRouting(instance, new Routing(savings.length), others, onIgp);
    return new ChangeBound(instance, igp, limit, prices, least);
  }

  /** The least number of demands that change. */
  public int changes() {
    return leastIfDivisible(demand -> 1);
  }

  /** The least cost of the changes, where that of each demand is a whole number. */
  public int least(IntToDoubleFunction cost) {
    int[] forced = IntStream.range(0, savings.length).filter(start::mustChange).toArray();
    double ofCheapest =
        Arrays.stream(forced).mapToDouble(cost).sum()
            + IntStream.range(0, savings.length)
                .filter(demand -> savings[demand] > 0)
                .mapToDouble(cost)
                .sorted()
                .limit(changes() - forced.length)
                .sum();
    return Math.max((int) ofCheapest, leastIfDivisible(cost));
  }

  private int leastIfDivisible(IntToDoubleFunction cost) {
    double total =
        IntStream.range(0, savings.length).filter(start::mustChange).mapToDouble(cost).sum();
    double left = toSave;
    for (int demand : mostSavingFirst(cost)) {
      if (left > 0) {
        total += cost.applyAsDouble(demand) * Math.min(1, left / savings[demand]);
        left -= savings[demand];
      }
    }
    return (int) Math.ceil(total - Tolerance.SLACK);
  }

  /** The demands that can save anything, by falling saving for their cost. */
  int[] mostSavingFirst(IntToDoubleFunction cost) {
    return IntStream.range(0, savings.length)
        .filter(demand -> savings[demand] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(demand -> -savings[demand] / cost.applyAsDouble(demand)))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
