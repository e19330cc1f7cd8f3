package org.simpol.solver.internal.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.simpol.solver.CongestionSeries;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.optimum.Balancer;
import org.simpol.solver.internal.optimum.ColumnGeneration;
import org.simpol.solver.internal.optimum.FastOptimum;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.run.Control;

/** The congestion in each matrix of the ways to route that a plan is compared with. */
public final class Comparison {
  /**
   * So many matrices in a row are planned each from the one before, whatever the number of cores.
   */
  private static final int RUN = 12;

  private Comparison() {}

  /** The IGP, the optimum for the peaks, and each matrix's own; but none that is cut short. */
  public static List<CongestionSeries> of(Instance instance, Routing optimal, Control control) {
    List<CongestionSeries> all = new ArrayList<>();
    Loads igp = Loads.of(instance, new Routing(instance.demandCount));
    all.add(series(CongestionSeries.Kind.IGP, igp.congestions()));
    Optimum peaks;
    try {
      peaks =
          instance.demandCount == 0
              ? new Optimum(optimal, 0, instance.graph.uniform(0), 0)
              : FastOptimum.leastCongestion(instance, 0, control);
    } catch (NoPlanException e) {
      throw new IllegalStateException("a planned demand has no route", e);
    }
    if (!control.shouldStop()) {
      all.add(
          series(CongestionSeries.Kind.PEAKS, Loads.of(instance, peaks.routing()).congestions()));
    }
    double[] optima = new double[instance.matrixCount];
    AtomicInteger done = new AtomicInteger();
    control.forEach(
        (optima.length + RUN - 1) / RUN,
        control::forSubtask,
        (subtask, run) -> {
          Routing shares = optimal.copy();
          double[] prices = peaks.prices();
          for (int matrix = run * RUN;
              matrix < Math.min(optima.length, (run + 1) * RUN) && !control.shouldStop();
              matrix++) {
            Optimum optimum = replan(instance.inMatrix(matrix), shares, prices, subtask);
            optima[matrix] = optimum.value();
            prices = optimum.prices();
            control.report(
                "Planning each matrix by itself", (double) done.incrementAndGet() / optima.length);
          }
        });
    if (!control.shouldStop()) {
      all.add(series(CongestionSeries.Kind.REPLANNED, optima));
    }
    return all;
  }

  /** The optimum of one matrix, from the shares and prices of another. Leaves its own shares. */
  private static Optimum replan(Instance one, Routing shares, double[] prices, Control control) {
    Routing routing = new Routing(one.demandCount);
    if (one.groups.length == 0) {
      return new Optimum(routing, 0, prices, 0);
    }
    int[] demands = Arrays.stream(one.groups).flatMapToInt(Arrays::stream).toArray();
    for (int demand : demands) {
      routing.setScaled(demand, List.of(shares.of(demand)), one.size[demand]);
    }
    double bound = Proof.bound(one, Measure.CONGESTION, prices, control);
    new Balancer(one, routing, control).rebalance(bound * (1 + Tolerance.GAP));
    Optimum start = new Optimum(routing, routing.congestion(one.graph), prices, bound);
    Optimum optimum = ColumnGeneration.solve(one, Measure.CONGESTION, start, 0, control);
    for (int demand : demands) {
      shares.set(demand, optimum.routing().of(demand));
    }
    return optimum;
  }

  static CongestionSeries series(CongestionSeries.Kind kind, double[] values) {
    return new CongestionSeries(kind, Arrays.stream(values).boxed().toList());
  }
}
