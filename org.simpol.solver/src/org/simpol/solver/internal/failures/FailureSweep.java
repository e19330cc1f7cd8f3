package org.simpol.solver.internal.failures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Ending;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.CheapestRoutes;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.matrices.WorstCase;
import org.simpol.solver.internal.optimum.Balancer;
import org.simpol.solver.internal.optimum.ColumnGeneration;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.plan.RoutedPlan;
import org.simpol.solver.internal.run.Control;

/**
 * Tries a plan under every single failure, on all cores.
 *
 * <p>Re-planning starts from the optimal routing of the whole network and moves the broken pieces.
 * The whole network's prices remain a proof of a lower bound. So for most failures, a routing that
 * gets back to that bound ends the work, with no LP.
 */
public final class FailureSweep {
  private final RoutedPlan plan;
  private final Instance instance;
  private final Optimum whole;
  private final Loads loads;
  private final boolean isOnIgp;

  private FailureSweep(RoutedPlan plan, Optimum whole) {
    this.plan = plan;
    instance = plan.instance();
    this.whole = whole;
    loads = Loads.of(instance, plan.routing());
    Start start = plan.policy().start();
    isOnIgp =
        start.kind() == Start.Kind.IGP
            || start.routing().map(SavedRouting::usesIgp).orElse(false)
            || plan.routing().withPaths().cardinality() < instance.demandCount;
  }

  /** Sweeps until done or cancelled; the policy's time limit is for planning alone. */
  public static FailureReport of(RoutedPlan plan, boolean includeNodes, Control control) {
    Optimum whole = plan.origin();
    if (Measure.of(plan.policy().objective()).hasHardCapacities || !whole.isProven()) {
      Routing start = whole.routing().copy();
      new Balancer(plan.instance(), start, control).balance(0);
      whole =
          WorstCase.from(
              plan.instance(),
              ColumnGeneration.solve(plan.instance(), Measure.CONGESTION, start, 0, control),
              control);
    }
    return new FailureSweep(plan, whole).run(Outage.all(plan.problem(), includeNodes), control);
  }

  private FailureReport run(List<Outage> outages, Control control) {
    @Nullable FailureResult[] results = new FailureResult[outages.size()];
    AtomicInteger done = new AtomicInteger();
    control.forEach(
        results.length,
        control::forSubtask,
        (subtask, i) -> {
          if (!control.shouldStop()) {
            FailureResult result = workOut(outages.get(i), subtask);
            results[i] = subtask.ending() == Ending.FINISHED ? result : null;
            int count = done.incrementAndGet();
            control.report(
                "Failure " + count + " of " + results.length, (double) count / results.length);
          }
        });
    List<Failure> worstFirst = worstFirst(Arrays.stream(results).filter(Objects::nonNull).toList());
    return new FailureReport(
        plan,
        worstFirst,
        outages.size(),
        FailureReport.WorstLoad.of(plan, worstFirst, Failure::load),
        control.ending(),
        control.seconds());
  }

  private FailureResult workOut(Outage outage, Control control) {
    Graph rest = instance.graph.without(outage.channels(instance.problem));
    Instance damaged = instance.on(rest, new BitSet());
    Aftermath aftermath =
        isOnIgp
            ? Reconvergence.of(instance, rest, plan.routing(), loads)
            : Reroute.of(damaged, plan.routing(), loads, control);
    BitSet unroutable = (BitSet) aftermath.disconnected().clone();
    if (isOnIgp
        && IntStream.range(0, instance.demandCount).anyMatch(demand -> instance.ruled[demand])) {
      // The IGP carries a demand whose rules can no longer be met; a new plan would not.
      double[] delays = damaged.leastDelays();
      IntStream.range(0, delays.length)
          .filter(demand -> Double.isInfinite(delays[demand]))
          .forEach(unroutable::set);
    }
    return new FailureResult(
        instance, outage, aftermath, replan(damaged.on(rest, unroutable), unroutable, control));
  }

  private double replan(Instance damaged, BitSet disconnected, Control control) {
    if (damaged.groups.length == 0) {
      return 0;
    }
    Routing routing = whole.routing().copy();
    disconnected.stream().forEach(routing::set);
    double bound =
        disconnected.isEmpty() && !instance.rulesFollowGraph()
            ? whole.bound()
            : CheapestRoutes.bound(damaged, RowPrices.of(damaged, whole), control);
    Balancer balancer = new Balancer(damaged, routing, control);
    balancer.moveBrokenPieces();
    if (instance.matrixCount > 1) {
      Optimum moved =
          new Optimum(
              routing, Loads.of(damaged, routing).worst(), whole.prices(), bound, whole.byMatrix());
      return WorstCase.improve(damaged, moved, control).value();
    }
    balancer.rebalance(bound * (1 + Tolerance.GAP));
    Optimum start = new Optimum(routing, routing.congestion(damaged.graph), whole.prices(), bound);
    return ColumnGeneration.solve(damaged, Measure.CONGESTION, start, 0, control).value();
  }

  private List<Failure> worstFirst(List<FailureResult> results) {
    // Optima are compared to the digits that are proven, so that equal ones tie.
    record Ranked(FailureResult result, double cutOff, BigDecimal optimum) {}
    MathContext proven = new MathContext(6);
    return results.stream()
        .map(
            result ->
                new Ranked(
                    result, result.trafficCutOff(), new BigDecimal(result.optimum(), proven)))
        .sorted(
            Comparator.comparingDouble(Ranked::cutOff)
                .thenComparingDouble(ranked -> isOnIgp ? ranked.result.congestion() : 0)
                .thenComparing(Ranked::optimum)
                .thenComparingDouble(ranked -> ranked.result.lostTraffic())
                .reversed())
        .<Failure>map(Ranked::result)
        .toList();
  }
}
