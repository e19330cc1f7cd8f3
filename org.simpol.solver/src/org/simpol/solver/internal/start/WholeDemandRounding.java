package org.simpol.solver.internal.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.master.Master;
import org.simpol.solver.internal.master.Mix;
import org.simpol.solver.internal.run.Control;

/**
 * Takes the LP of the fewest changes to a solution in which no demand is halfway off its start.
 * Each step settles the demands that have moved furthest, and the LP makes up for it with the rest.
 * Where tunnels count, a demand is settled whole on one route, unless that costs more than a second
 * tunnel. Otherwise it only gives up its start, and may split.
 */
final class WholeDemandRounding {
  /** The share of the undecided demands that one step settles. */
  private static final double STEP = 0.12;

  /** The share of the demands that have moved whole that it settles too, largest first. */
  private static final double STEP_OF_MOVED = 0.05;

  /** So many of the demands that have moved whole stay free, to make up for the others. */
  private static final int FREE = 30;

  /** How far the cost may rise above its lowest, before the rounding goes back there. */
  private static final double PATIENCE = 10;

  private final Master master;
  private final StartRouting start;
  private final IntToDoubleFunction cost;
  private final int demandCount;
  private final BitSet settled = new BitSet();
  private final BitSet maySplit = new BitSet();
  private final Control control;
  private double step = STEP;

  /** From a master that is at its optimum. */
  WholeDemandRounding(
      Master master,
      StartRouting start,
      IntToDoubleFunction cost,
      int demandCount,
      boolean countsTunnels,
      Control control) {
    this.master = master;
    this.start = start;
    this.cost = cost;
    this.demandCount = demandCount;
    this.control = control;
    maySplit.set(0, demandCount, !countsTunnels);
  }

  /** False if it was stopped, or found no routes within the limit. */
  boolean run() {
    double least = tunnels();
    Runnable toLeast = mark();
    for (List<Integer> open = undecided(); !open.isEmpty(); open = undecided()) {
      if (!advance(open)) {
        return false;
      }
      if (tunnels() <= least) {
        least = tunnels();
        toLeast = mark();
      } else if (maySplit.cardinality() < demandCount
          && (tunnels() > least + PATIENCE || undecided().isEmpty())) {
        // Each demand that is whole for good leaves the others less room: that has stopped paying.
        toLeast.run();
        maySplit.set(0, demandCount);
        if (!optimize(Double.POSITIVE_INFINITY)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean advance(List<Integer> open) {
    control.report("Choosing the demands to move", 0.6);
    settleLargest();
    return settle(open.subList(0, (int) Math.ceil(step * open.size())));
  }

  /** The likely cost if no more splits were removed: half of the halfway demands will split too. */
  private double tunnels() {
    double sum = master.value();
    for (int demand : master.splitDemands()) {
      double onStart = shareOnStart(demand);
      sum +=
          onStart * cost.applyAsDouble(demand)
              + master.mix(demand).ways().length
              - (onStart > 0 ? 1.5 : 1);
    }
    return sum;
  }

  private Runnable mark() {
    Runnable undo = master.mark();
    BitSet then = (BitSet) settled.clone();
    return () -> {
      undo.run();
      settled.and(then);
    };
  }

  /** The demands that are halfway, or split without leave; those most on one route first. */
  private List<Integer> undecided() {
    return Arrays.stream(master.splitDemands())
        .filter(demand -> !maySplit.get(demand) || shareOnStart(demand) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(demand -> -master.mix(demand).shareOf(route(demand))))
        .toList();
  }

  /** Without this the LP would make up for each step with ever other demands, at no gain. */
  private void settleLargest() {
    List<Integer> moved =
        IntStream.range(0, demandCount)
            .filter(
                demand ->
                    master.mix(demand).ways().length == 1
                        && !settled.get(demand)
                        && shareOnStart(demand) == 0)
            .boxed()
            .sorted(Comparator.comparingDouble(demand -> -master.size(demand)))
            .toList();
    moved
        .subList(0, (int) Math.ceil(STEP_OF_MOVED * Math.max(0, moved.size() - FREE)))
        .forEach(this::settle);
  }

  private boolean settle(List<Integer> demands) {
    if (demands.stream().allMatch(maySplit::get)) {
      demands.forEach(this::settle);
      return optimize(Double.POSITIVE_INFINITY);
    }
    double cutoff = master.value();
    for (int demand : demands) {
      cutoff += shareOnStart(demand) * cost.applyAsDouble(demand) + 1;
    }
    Runnable undo = mark();
    demands.forEach(this::settle);
    if (optimize(cutoff)) {
      step = Math.min(STEP, 2 * step);
      return true;
    }

    undo.run();

    step /= demands.size() > 1 ? 2 : 1;
    if (demands.size() == 1) {
      maySplit.set(demands.get(0));
    }
    return optimize(Double.POSITIVE_INFINITY);
  }

  private void settle(int demand) {
    settled.set(demand);
    if (!maySplit.get(demand)) {
      master.fix(demand, route(demand));
    } else if (!start.mustChange(demand)) {
      master.commit(demand);
    }
  }

  private boolean optimize(double cutoff) {
    return master.optimize(value -> 0.3 + 1e-3 * value, cutoff);
  }

  private double shareOnStart(int demand) {
    return start.mustChange(demand) ? 0 : master.mix(demand).shareOf(start.spread(demand));
  }

  /** The way, other than its start, that carries most of a demand that has moved. */
  private Spread route(int demand) {
    Mix mix = master.mix(demand);
    return Arrays.stream(mix.ways())
        .filter(way -> start.mustChange(demand) || way != start.spread(demand))
        .max(Comparator.comparingDouble(mix::shareOf))
        .orElseThrow();
  }
}
