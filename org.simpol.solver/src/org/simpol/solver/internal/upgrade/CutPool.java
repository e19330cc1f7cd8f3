package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The inequalities found so far. One that an earlier one implies by its need alone is left out. */
final class CutPool {
  private final List<Inequality> cuts = new ArrayList<>();
  private final Map<Long, Double> needs = new HashMap<>();
  private final Budget budget;
  private long entries;

  CutPool(Budget budget) {
    this.budget = budget;
  }

  void add(Inequality cut) {
    budget.spend(40 + 3.0 * cut.index.length);
    long key = cut.fingerprint();
    if (needs.getOrDefault(key, 0.0) < cut.need) {
      needs.put(key, cut.need);
      cuts.add(cut);
      entries += cut.index.length + 4;
    }
  }

  List<Inequality> all() {
    return cuts;
  }

  /** The work of one pass over all inequalities. */
  long entries() {
    return entries;
  }

  /** The inequalities that a point misses most. */
  List<Inequality> violated(double[] point, int most) {
    budget.spend((double) entries);
    return deepest(cuts, point, most);
  }

  static List<Inequality> deepest(List<Inequality> cuts, double[] point, int most) {
    record Missed(Inequality cut, double depth) {}
    List<Missed> missed = new ArrayList<>();
    for (Inequality cut : cuts) {
      double depth = cut.depth(point);
      if (depth > 0) {
        missed.add(new Missed(cut, depth));
      }
    }
    missed.sort(Comparator.comparingDouble(Missed::depth).reversed());
    return missed.stream().limit(most).map(Missed::cut).toList();
  }
}
