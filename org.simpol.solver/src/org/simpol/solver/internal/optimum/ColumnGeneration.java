package org.simpol.solver.internal.optimum;

import java.util.Arrays;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * Solves the route-demand LP over all allowed routes: solve it on the routes at hand, add routes
 * that are shorter at its prices, and repeat until the prices prove the routing optimal.
 */
public final class ColumnGeneration {
  /** The LP is scaled to its starting value, and is built anew when it falls below this share. */
  private static final double RESCALE_BELOW = 0.1;

  /** With more priced channels than this, the LP is dense and each round takes long. */
  static final int WIDE = 100;

  /** With more demands than this for each channel, many of them face the same choice. */
  static final int MANY_A_CHANNEL = 5;

  private static final int PATIENCE = 20;

  private final Instance instance;
  private final Measure measure;
  private final double goal;
  private final Control control;
  private final int batch;
  private Optimum best;

  /** Whether to hand over to the {@link Equalizer} if the bottleneck turns out wide. */
  private boolean mayEqualize = true;

  private boolean wide;
  private int rounds;

  private ColumnGeneration(
      Instance instance, Measure measure, Optimum start, double goal, Control control) {
    this.instance = instance;
    this.measure = measure;
    this.goal = goal;
    this.control = control;
    batch = (int) Math.max(100, instance.graph.channelCount * 0.5);
    best = start;
  }

  /**
   * Improves a routing until it is proven optimal, its value is at most the goal, or the control
   * says stop. With the bandwidth objective it must fit the capacities.
   */
  public static Optimum solve(
      Instance instance, Measure measure, Routing start, double goal, Control control) {
    return solve(
        instance, measure, Optimum.unproven(instance.graph, measure, start), goal, control);
  }

  /** The same, given a bound too. */
  public static Optimum solve(
      Instance instance, Measure measure, Optimum start, double goal, Control control) {
    ColumnGeneration generation = new ColumnGeneration(instance, measure, start, goal, control);
    generation.run();
    return generation.wide && !generation.isDone()
        ? solveWide(instance, measure, generation.best, goal, control)
        : generation.best;
  }

  /** The same where the bottleneck is wide: the {@link Equalizer} goes first. */
  static Optimum solveWide(
      Instance instance, Measure measure, Optimum start, double goal, Control control) {
    Optimum level = Equalizer.solve(instance, measure, start, goal, control);
    ColumnGeneration generation = new ColumnGeneration(instance, measure, level, goal, control);
    generation.mayEqualize = false;
    generation.run();
    return generation.best;
  }

  private void run() {
    double before = Double.POSITIVE_INFINITY;
    // An LP that is built anew has other numbers: go on for as long as that helps.
    while (!isDone() && !wide && gap() < before) {
      before = gap();
      try (RouteLp lp = new RouteLp(instance, measure, best.routing(), control)) {
        generate(lp);
      }
    }
  }

  private boolean isDone() {
    return best.isProven() || best.value() <= goal || control.shouldStop();
  }

  private double gap() {
    return best.value() - best.bound();
  }

  private void generate(RouteLp lp) {
    double startValue = best.value();
    int columnLimit = 2 * lp.columnCount() + 12 * batch;
    while (lp.solve()) {
      Routing routing = lp.routing();
      double value = measure.of(instance.graph, routing);
      best = new Optimum(routing, value, best.prices(), best.bound());
      if (isDone() || value < RESCALE_BELOW * startValue) {
        return;
      }
      double[] lpPrices = lp.prices();
      rounds++;
      wide = mayEqualize && looksWide(lpPrices);
      if (wide) {
        return;
      }
      Pricing pricing = Pricing.of(instance, measure, routing, lpPrices, batch, control);
      if (control.shouldStop()) {
        return;
      }
      keepBound(pricing, lpPrices);
      control.report("Proving the optimum", 0.1 + 0.5 * best.bound() / value);
      boolean bloated = lp.columnCount() > columnLimit && value < startValue * (1 - Tolerance.GAP);
      if (isDone() || bloated || lp.add(pricing.candidates()) == 0) {
        return;
      }
    }
  }

  /** Either many channels have a price, or the rounds find one full channel after another. */
  private boolean looksWide(double[] prices) {
    return Arrays.stream(prices).filter(price -> price > 0).count() > WIDE
        || (rounds > PATIENCE && instance.demandCount > MANY_A_CHANNEL * prices.length);
  }

  /** Keeps the better bound. A finished proof goes without tie-breakers if it can. */
  private void keepBound(Pricing pricing, double[] lpPrices) {
    if (pricing.bound() > best.bound()) {
      best = new Optimum(best.routing(), best.value(), pricing.prices(), pricing.bound());
      if (best.isProven()) {
        double bound = Proof.bound(instance, measure, lpPrices, control);
        Optimum plain = new Optimum(best.routing(), best.value(), lpPrices, bound);
        best = plain.isProven() ? plain : best;
      }
    }
  }
}
