package org.simpol.solver.internal.upgrade;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cheapest purchase that is known to be enough, and the simple ways to get one. */
final class Incumbent {
  private final Modules modules;
  private final Feasibility feasibility;
  private final Budget budget;
  private int[] counts;
  private double cost;
  private double foundAt;

  /** The purchase that was accepted last, which may be dearer. */
  private int[] latest;

  /** Starts from the purchase that has just passed the check. */
  Incumbent(Modules modules, Feasibility feasibility, Budget budget) {
    this.modules = modules;
    this.feasibility = feasibility;
    this.budget = budget;
    counts = modules.cover(feasibility.enough());
    cost = modules.cost(counts);
    latest = counts;
  }

  int[] counts() {
    return counts;
  }

  double cost() {
    return cost;
  }

  /** The work that was done when the cost fell last. */
  double foundAt() {
    return foundAt;
  }

  int[] latest() {
    return latest;
  }

  /** Checks a purchase. If it is enough, what its routings use of it becomes the latest. */
  Feasibility.@Nullable Shortage offer(int[] purchase) {
    Feasibility.Shortage shortage = feasibility.check(purchase);
    if (shortage == null) {
      int[] used = modules.cover(feasibility.enough());
      accept(modules.cost(used) <= modules.cost(purchase) ? used : purchase.clone());
    }
    return shortage;
  }

  /** Takes a purchase that is known to be enough. */
  void accept(int[] purchase) {
    latest = purchase;
    if (modules.cost(purchase) <= cost) {
      foundAt = modules.cost(purchase) < cost ? budget.spent() : foundAt;
      counts = purchase;
      cost = modules.cost(purchase);
    }
  }

  /**
   * Adds to a purchase until it is enough; in haste, whatever a routing overloads. It gives up on
   * one that is far too dear.
   */
  void complete(int[] start, double hasteFrom) {
    int[] purchase = start.clone();
    while (!budget.control().shouldStop() && modules.cost(purchase) <= 1.1 * cost) {
      Feasibility.Shortage shortage = offer(purchase);
      if (shortage == null) {
        return;
      }
      int[] before = purchase.clone();
      Scenario scenario = shortage.scenario();
      if (scenario != null && (budget.hasPassed(hasteFrom) || shortage.cuts().isEmpty())) {
        double[] capacities = modules.capacities(purchase);
        double[] needs = scenario.used;
        for (int l = 0; l < needs.length; l++) {
          if (needs[l] > capacities[l] && modules.hasOffer(l)) {
            int m = modules.first[l];
            double more = Math.ceil((needs[l] - capacities[l]) / modules.size[m]);
            purchase[m] = (int) Math.min(modules.most[m], purchase[m] + more);
          }
        }
      }
      meet(shortage.cuts(), purchase);
      if (Arrays.equals(before, purchase)) {
        return;
      }
    }
  }

  /** Leaves out modules one by one, the dearest first. */
  void dropModules(double until) {
    latest = counts;
    List<Integer> dearestFirst =
        IntStream.range(0, modules.count)
            .boxed()
            .sorted(Comparator.comparingDouble(m -> -modules.cost[m]))
            .toList();
    for (int m : dearestFirst) {
      boolean dropped = true;
      while (dropped && latest[m] > 0 && !budget.hasPassed(until)) {
        int[] fewer = latest.clone();
        fewer[m]--;
        dropped =
            feasibility.pool.violated(Modules.asPoint(fewer), 1).isEmpty() && offer(fewer) == null;
      }
    }
  }

  /** Buys what does most for the inequalities for its cost, until they hold. */
  private void meet(List<Inequality> cuts, int[] purchase) {
    while (true) {
      double[] point = Modules.asPoint(purchase);
      double[] help = new double[modules.count];
      for (Inequality cut : cuts) {
        double missing = cut.shortfall(point);
        for (int i = 0; missing > Inequality.TOLERANCE && i < cut.index.length; i++) {
          help[cut.index[i]] += Math.min(1, cut.value[i] / missing);
        }
      }
      int best = -1;
      for (int m = 0; m < help.length; m++) {
        if (help[m] > 0
            && purchase[m] < modules.most[m]
            && (best < 0 || help[m] * modules.cost[best] > help[best] * modules.cost[m])) {
          best = m;
        }
      }
      if (best < 0) {
        return;
      }
      purchase[best] +=
          (int) Math.max(1, Math.min(modules.most[best] - purchase[best], 0.5 / help[best]));
    }
  }
}
