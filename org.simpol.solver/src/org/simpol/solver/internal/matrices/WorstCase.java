package org.simpol.solver.internal.matrices;

import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.Aim;
import org.simpol.solver.internal.master.CheapestRoutes;
import org.simpol.solver.internal.master.Master;
import org.simpol.solver.internal.master.Mix;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.run.Control;

/** The least worst congestion over all matrices, with its proof. */
public final class WorstCase {
  private WorstCase() {}

  /** From the optimum for the demands' peaks, which with one matrix is the answer already. */
  public static Optimum from(Instance instance, Optimum ofPeaks, Control control) {
    if (instance.matrixCount == 1) {
      return ofPeaks;
    }
    Routing start = ofPeaks.routing();
    return improve(
        instance,
        new Optimum(start, Loads.of(instance, start).worst(), instance.graph.uniform(0), 0),
        control);
  }

  /** Improves a routing and its bound until they meet, or the control says stop. */
  public static Optimum improve(Instance instance, Optimum start, Control control) {
    return improve(instance, start, 0, control);
  }

  /** The same, but a routing within the goal is good enough. */
  public static Optimum improve(Instance instance, Optimum start, double goal, Control control) {
    control.report("Proving the optimum over all matrices", 0.5);
    Optimum best = start;
    double gap = Double.POSITIVE_INFINITY;
    // An LP that is built anew has other numbers: go on for as long as that helps.
    while (!best.isProven()
        && best.value() > goal
        && !control.shouldStop()
        && best.value() - best.bound() < gap) {
      gap = best.value() - best.bound();
      Mix[] mixes = Mix.of(instance, best.routing());
      try (Master master = new Master(instance, Aim.leastWorst(best.value()), mixes, control)) {
        master.optimize(value -> value < goal ? Double.POSITIVE_INFINITY : value * Tolerance.SLACK);
        Routing routing = master.applyTo(best.routing());
        double value = Loads.of(instance, routing).worst();
        if (value <= best.value() * (1 + Tolerance.NOISE)) {
          best = new Optimum(routing, value, best.prices(), best.bound(), best.byMatrix());
        }
        RowPrices prices = master.prices();
        double bound = CheapestRoutes.bound(instance, prices, control);
        if (bound > best.bound()) {
          best =
              new Optimum(best.routing(), best.value(), prices.byChannel(), bound, prices.list());
        }
      }
    }
    return best;
  }
}
