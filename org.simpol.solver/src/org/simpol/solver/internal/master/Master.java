package org.simpol.solver.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.run.Control;

/**
 * Solves an {@link Aim} over all allowed routes: solve its LP on the ways at hand, add the routes
 * that gain most at its prices, and repeat until all gains together are small. The LP's value less
 * those gains is a lower bound.
 */
public final class Master implements AutoCloseable {
  private static final int MOST_ROUNDS = 400;
  private static final int LEAST_BATCH = 200;

  /** How often the penalty on excess may rise tenfold. */
  private static final int MOST_RAISES = 9;

  /** A new LP keeps the rows that are this close to their level. */
  private static final double NEAR = 0.97;

  private final Instance instance;
  private final Aim aim;
  private final Mix[] mixes;
  private final Control control;
  private BitSet committed = new BitSet();
  private BitSet fixed = new BitSet();
  private MasterLp lp;
  private RowPrices prices;
  private double value = Double.POSITIVE_INFINITY;
  private double bound;
  private double penalty;
  private int raises;
  private int columnLimit;
  private double valueAtBuild = Double.POSITIVE_INFINITY;

  /** Starts from these mixes, one a demand, and changes them in place. */
  public Master(Instance instance, Aim aim, Mix[] mixes, Control control) {
    this.instance = instance;
    this.aim = aim;
    this.mixes = mixes;
    this.control = control;
    prices = new RowPrices(instance, List.of());
    penalty = 2 * instance.demandCount / Arrays.stream(instance.size).sum();
    lp = new MasterLp(instance, aim, mixes, List.of(), penalty, control);
    columnLimit = lp.columnCount() + 8 * batch(0);
  }

  /**
   * Generates routes until their gains are within the tolerance at the value reached. False if
   * there is no solution within the limit to show for it.
   */
  public boolean optimize(DoubleUnaryOperator tolerance) {
    return optimize(tolerance, Double.POSITIVE_INFINITY);
  }

  /** The same, but false as soon as the value is seen to stay above a cutoff. */
  public boolean optimize(DoubleUnaryOperator tolerance, double cutoff) {
    boolean exact = false;
    for (int round = 0; solve(); round++) {
      prices = lp.prices();
      double enough = tolerance.applyAsDouble(value);
      List<Offer> offers = offers(exact);
      if (!exact && !prices.isOfOneMatrix() && gain(offers) <= 2 * enough) {
        exact = true;
        offers = offers(true);
      }
      if (exact || prices.isOfOneMatrix()) {
        bound = Math.max(bound, value - gain(offers));
      }
      if (value - gain(offers) > cutoff) {
        return false;
      }
      boolean fits = loads().worst() <= aim.limit() * (1 + Tolerance.SLACK / 10);
      boolean isNear =
          gain(offers) <= (fits ? enough : Math.max(enough, 0.01 * value))
              || (aim.start() == null && value - bound <= enough);
      if (isNear || round >= MOST_ROUNDS || !add(offers)) {
        if (fits || aim.start() == null || raises == MOST_RAISES) {
          return fits || aim.start() == null;
        }
        raises++;
        penalty *= 10;
        lp.setPenalty(penalty);
        valueAtBuild = Double.POSITIVE_INFINITY;
      }
    }
    return false;
  }

  /**
   * Solves on the ways at hand; false if there is no solution, which leaves the mixes unsettled.
   */
  public boolean solve() {
    boolean solved = lp.solve();
    value = solved ? lp.value() : value;
    return solved;
  }

  private static double gain(List<Offer> offers) {
    return offers.stream().mapToDouble(Offer::gain).sum();
  }

  private List<Offer> offers(boolean exact) {
    double[] toBeat = new double[instance.demandCount];
    for (int[] group : instance.groups) {
      for (int demand : group) {
        if (aim.movable().test(demand) && !fixed.get(demand)) {
          Spread way = mixes[demand].main();
          double saved = aim.costOf(demand, way) - aim.cost().applyAsDouble(demand);
          if (aim.overloads() != null && way == aim.startOf(demand)) {
            saved += aim.overloads().worth(prices.ofOverloads(), demand);
          }
          toBeat[demand] = (prices.of(demand, way) + saved) * (1 - Tolerance.NOISE);
        }
      }
    }
    double[] ties = Proof.tieBreakers(instance.graph, loads().peaks(), prices.worth());
    CheapestRoutes cheapest = new CheapestRoutes(instance, prices, toBeat, ties, exact, control);
    List<Offer> offers = new ArrayList<>();
    for (int demand = 0; demand < toBeat.length; demand++) {
      int[] route = cheapest.routes[demand];
      if (route != null) {
        offers.add(new Offer(demand, route, toBeat[demand] - cheapest.cost[demand]));
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::gain).reversed());
    return offers;
  }

  private int batch(int offers) {
    return Math.max(
        Math.max(LEAST_BATCH, instance.graph.channelCount / 2), Math.min(offers / 8, 1000));
  }

  /** Adds the best offers; false if the LP has them all. */
  private boolean add(List<Offer> offers) {
    int wanted = Math.min(offers.size(), batch(offers.size()));
    boolean isNew = lp.columnCount() > columnLimit && value < valueAtBuild * (1 - Tolerance.GAP);
    if (isNew) {
      dropUnusedWays();
      columnLimit = 2 * lp.columnCount() + 8 * batch(offers.size());
    }
    lp.reserve(wanted);
    int added = 0;
    for (int i = 0; i < offers.size() && added < wanted; i++) {
      added += lp.add(offers.get(i).demand, Spread.of(offers.get(i).route)) ? 1 : 0;
    }
    return added > 0;
  }

  /** Builds the LP anew, on the ways in use and the way back to the start. */
  public void dropUnusedWays() {
    List<MasterLp.Cell> cells = lp.cellsAbove(NEAR);
    lp.close();
    lp = new MasterLp(instance, aim, mixes, cells, penalty, control);
    valueAtBuild = value;
    for (int demand = 0; demand < mixes.length; demand++) {
      Spread start = aim.startOf(demand);
      if (start != null && !committed.get(demand) && mixes[demand].main() != start) {
        lp.add(demand, start);
      }
    }
  }

  /** Closes the start for good to a demand that has partly left it. */
  public void commit(int demand) {
    if (committed.get(demand)) {
      return;
    }
    committed.set(demand);
    lp.allow(demand, Objects.requireNonNull(aim.startOf(demand)), false);
  }

  /** Keeps a demand whole on a way that it takes, which is not its start. */
  public void fix(int demand, Spread way) {
    committed.set(demand);
    fixed.set(demand);
    lp.fix(demand, way);
  }

  /** Returns what takes back all that happens to the demands from now on. */
  public Runnable mark() {
    Mix[] mixesThen = mixes.clone();
    BitSet committedThen = (BitSet) committed.clone();
    BitSet fixedThen = (BitSet) fixed.clone();
    double penaltyThen = penalty;
    int raisesThen = raises;
    return () -> {
      System.arraycopy(mixesThen, 0, mixes, 0, mixes.length);
      committed = committedThen;
      fixed = fixedThen;
      penalty = penaltyThen;
      raises = raisesThen;
      dropUnusedWays();
    };
  }

  /** Opens or closes one of the ways that a split demand takes or took. */
  public void allow(int demand, Spread way, boolean allowed) {
    lp.allow(demand, way, allowed);
  }

  /** The ways of a demand in the solution. */
  public Mix mix(int demand) {
    return mixes[demand];
  }

  /** The demands that take several ways in the solution. */
  public int[] splitDemands() {
    return IntStream.range(0, mixes.length)
        .filter(demand -> mixes[demand].ways().length > 1)
        .toArray();
  }

  /**
   * A copy of a routing in which the movable demands are as in the solution, which has no start.
   */
  public Routing applyTo(Routing routing) {
    Routing next = routing.copy();
    for (int[] group : instance.groups) {
      for (int demand : group) {
        if (aim.movable().test(demand)) {
          next.setScaled(demand, mixes[demand].paths(), instance.size[demand]);
        }
      }
    }
    return next;
  }

  /** The size of a demand. */
  public double size(int demand) {
    return instance.size[demand];
  }

  /** The solution's loads. */
  public Loads loads() {
    return lp.loads();
  }

  /** The prices of the last round. */
  public RowPrices prices() {
    return prices;
  }

  /** The solution's value. */
  public double value() {
    return value;
  }

  /** The best lower bound of all rounds. */
  public double bound() {
    return bound;
  }

  @Override
  public void close() {
    lp.close();
  }

  private record Offer(int demand, int[] route, double gain) {}
}
