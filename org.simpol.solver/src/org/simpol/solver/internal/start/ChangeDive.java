package org.simpol.solver.internal.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.Aim;
import org.simpol.solver.internal.master.Master;
import org.simpol.solver.internal.master.Mix;
import org.simpol.solver.internal.run.Control;

/**
 * Leaves a start routing for as few demands as an LP can show. In the LP, moving a share of a
 * demand costs that share of a change, and its duals prove the lower bound. {@link
 * WholeDemandRounding} then makes the shares whole.
 *
 * @param routing within the limit; null if the dive was stopped, or routes are too restricted
 * @param bound what the prices of the first LP prove
 * @param core the demands that a search for fewer changes should look at
 */
public record ChangeDive(@Nullable Routing routing, ChangeBound bound, BitSet core) {

  private static final int LEAST_CORE = 300;

  /**
   * Dives on an instance whose demands all have an allowed route.
   *
   * @param fallback a route for each demand that must change
   * @param cost what the change of each demand counts
   */
  public static ChangeDive of(
      Instance instance,
      StartRouting start,
      Routing fallback,
      double utilization,
      IntToDoubleFunction cost,
      boolean countsTunnels,
      Control control) {
    double limit = Tolerance.eased(utilization);
    try (Master master = master(instance, start, fallback, limit, cost, control)) {
      boolean fits = master.optimize(ChangeDive::gap);
      ChangeBound bound = new ChangeBound(instance, start, utilization, master.prices(), control);
      if (!fits
          || !new WholeDemandRounding(
                  master, start, cost, instance.demandCount, countsTunnels, control)
              .run()) {
        return new ChangeDive(null, bound, new BitSet());
      }
      Routing routing = start.routing();
      for (int demand = 0; demand < instance.demandCount; demand++) {
        if (start.mustChange(demand) || master.mix(demand).shareOf(start.spread(demand)) == 0) {
          routing.setScaled(demand, master.mix(demand).paths(), instance.size[demand]);
        }
      }
      BitSet changed = start.changed(routing);
      BitSet core = (BitSet) changed.clone();
      int wanted = LEAST_CORE + core.cardinality() / 2;
      if (instance.demandCount <= 2 * LEAST_CORE) {
        core.set(0, instance.demandCount);
      }
      ChangeBound last = new ChangeBound(instance, start, limit, master.prices(), control);
      for (ChangeBound some : List.of(bound, last)) {
        Arrays.stream(some.mostSavingFirst(cost))
            .filter(demand -> !changed.get(demand))
            .limit(wanted)
            .forEach(core::set);
      }
      return new ChangeDive(routing, bound, core);
    }
  }

  /** The bound alone, without the rounding. */
  public static ChangeBound boundOf(
      Instance instance,
      StartRouting start,
      Routing fallback,
      double utilization,
      IntToDoubleFunction cost,
      Control control) {
    double limit = Tolerance.eased(utilization);
    try (Master master = master(instance, start, fallback, limit, cost, control)) {
      master.optimize(ChangeDive::gap);
      return new ChangeBound(instance, start, utilization, master.prices(), control);
    }
  }

  private static Master master(
      Instance instance,
      StartRouting start,
      Routing fallback,
      double limit,
      IntToDoubleFunction cost,
      Control control) {
    Mix[] mixes = new Mix[instance.demandCount];
    Arrays.setAll(
        mixes,
        demand ->
            start.mustChange(demand)
                ? Mix.of(fallback.of(demand), instance.size[demand])
                : Mix.of(start.spread(demand)));
    return new Master(instance, Aim.fewestChanges(instance, start, limit, cost), mixes, control);
  }

  private static double gap(double changes) {
    return 0.01 + 5e-4 * changes;
  }
}
