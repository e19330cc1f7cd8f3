package org.simpol.solver.internal.matrices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.Aim;
import org.simpol.solver.internal.master.Master;
import org.simpol.solver.internal.master.Mix;
import org.simpol.solver.internal.run.Control;

/**
 * A routing whose mean congestion is within α, plus 1%, of the least that the limit on the worst
 * allows, on few paths. The worst case alone would be a trap, as one spike decides it.
 *
 * @param bound a mean that no routing of the movable demands within the limit goes below
 * @param most the mean that is allowed
 */
public record LeastMean(Routing routing, double bound, double most) {
  /** A little less than the 1% that is promised. */
  private static final double LEEWAY = 0.0095;

  /** The LP is solved to this share of its value. */
  private static final double GAP = 2e-3;

  private static final int MOST_MERGE_TRIALS = 60;

  /**
   * From a routing within the limit, which is kept if it is good enough and has no more paths.
   *
   * @param mostPaths comes before the mean; no fewer than that routing has
   */
  public static LeastMean of(
      Instance instance,
      Routing start,
      IntPredicate movable,
      double limit,
      double alpha,
      int mostPaths,
      Control control) {
    control.report("Lowering the mean congestion", 0.7);
    Loads loads = Loads.of(instance, start);
    Aim aim =
        Aim.leastMean(
            loads.mean(), Math.max(limit, loads.worst()) * (1 + Tolerance.SLACK / 10), movable);
    Mix[] mixes = Mix.of(instance, start);
    for (int demand = 0; demand < mixes.length; demand++) {
      if (!movable.test(demand) && mixes[demand].ways().length > 1) {
        mixes[demand] = Mix.of(Spread.of(start.of(demand), instance.size[demand]));
      }
    }
    try (Master master = new Master(instance, aim, mixes, control)) {
      if (!master.optimize(value -> GAP * value)) {
        return new LeastMean(start, master.bound(), loads.mean());
      }
      double most = Math.max(master.value(), (alpha + LEEWAY) * master.bound());
      boolean isGood = loads.mean() <= most;
      Routing merged =
          isGood && master.splitDemands().length == 0
              ? start
              : merge(master, start, most, 0, control);
      if (merged.pathCount() > mostPaths) {
        merged = merge(master, merged, loads.mean(), mostPaths, control);
      }
      boolean stays =
          merged.pathCount() > mostPaths || (isGood && start.pathCount() <= merged.pathCount());
      return new LeastMean(stays ? start : merged, master.bound(), most);
    }
  }

  /**
   * Closes the thinnest paths of split demands, as many at once as has worked lately, and lets the
   * LP set the shares of the rest.
   */
  private static Routing merge(
      Master master, Routing start, double most, int enough, Control control) {
    record Path(int demand, Spread way, double share) {}
    control.report("Looking for fewer paths", 0.8);
    Routing best = master.applyTo(start);
    master.dropUnusedWays();
    Set<Spread> needed = Collections.newSetFromMap(new IdentityHashMap<>());
    int batch = Integer.MAX_VALUE;
    boolean solved = master.solve();
    for (int trial = 0; solved && best.pathCount() > enough && trial < MOST_MERGE_TRIALS; trial++) {
      List<Path> thin = new ArrayList<>();
      for (int demand : master.splitDemands()) {
        Mix mix = master.mix(demand);
        for (int i = 0; i < mix.ways().length; i++) {
          if (mix.ways()[i] != mix.main() && !needed.contains(mix.ways()[i])) {
            thin.add(new Path(demand, mix.ways()[i], mix.shares()[i] * master.size(demand)));
          }
        }
      }
      if (thin.isEmpty()) {
        break;
      }
      thin.sort(Comparator.comparingDouble(Path::share));
      List<Path> closing =
          thin.subList(0, Math.min(Math.min(batch, best.pathCount() - enough), thin.size()));
      closing.forEach(path -> master.allow(path.demand, path.way, false));
      if (master.solve() && master.value() <= most) {
        best = master.applyTo(start);
        batch = 2 * closing.size();
      } else {
        closing.forEach(path -> master.allow(path.demand, path.way, true));
        if (closing.size() == 1) {
          needed.add(closing.get(0).way);
        }
        batch = Math.max(1, closing.size() / 2);
        solved = master.solve();
      }
    }
    return best;
  }
}
