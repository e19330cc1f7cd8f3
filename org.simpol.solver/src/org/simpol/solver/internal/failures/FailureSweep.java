package org.simpol.solver.internal.failures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.Ending;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.Objective;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.optimum.Balancer;
import org.simpol.solver.internal.optimum.ColumnGeneration;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;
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
  private final double[] loads;

  private FailureSweep(RoutedPlan plan, Optimum whole) {
    this.plan = plan;
    instance = plan.instance();
    this.whole = whole;
    loads = plan.routing().loads(instance.graph);
  }

  /** Sweeps until done or cancelled; the policy's time limit is for planning alone. */
  public static FailureReport of(RoutedPlan plan, boolean includeNodes, Control control) {
    Optimum whole = plan.origin();
    if (plan.policy().objective() != Objective.CONGESTION || !whole.isProven()) {
      Routing start = whole.routing().copy();
      new Balancer(plan.instance(), start, control).balance(0);
      whole = ColumnGeneration.solve(plan.instance(), Objective.CONGESTION, start, 0, control);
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
        worstLoads(worstFirst),
        control.ending(),
        control.seconds());
  }

  private FailureResult workOut(Outage outage, Control control) {
    Graph rest = instance.graph.without(outage.channels(instance.problem));
    Reroute reroute = Reroute.of(instance.on(rest, new BitSet()), plan.routing(), loads, control);
    double optimum =
        replan(instance.on(rest, reroute.disconnected()), reroute.disconnected(), control);
    return new FailureResult(instance, outage, reroute, optimum);
  }

  private double replan(Instance damaged, BitSet disconnected, Control control) {
    if (damaged.groups.length == 0) {
      return 0;
    }
    Routing routing = whole.routing().copy();
    disconnected.stream().forEach(routing::set);
    double bound =
        disconnected.isEmpty() && !instance.keepsAnyOffEnds()
            ? whole.bound()
            : Proof.bound(damaged, Objective.CONGESTION, whole.prices(), control);
    Balancer balancer = new Balancer(damaged, routing, control);
    balancer.moveBrokenPieces();
    balancer.rebalance(bound * (1 + Tolerance.GAP));
    Optimum start = new Optimum(routing, routing.congestion(damaged.graph), whole.prices(), bound);
    return ColumnGeneration.solve(damaged, Objective.CONGESTION, start, 0, control).value();
  }

  private static List<Failure> worstFirst(List<FailureResult> results) {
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
                .thenComparing(Ranked::optimum)
                .thenComparingDouble(ranked -> ranked.result.lostTraffic())
                .reversed())
        .<Failure>map(Ranked::result)
        .toList();
  }

  private List<FailureReport.WorstLoad> worstLoads(List<Failure> failures) {
    List<FailureReport.WorstLoad> worstLoads = new ArrayList<>();
    for (Channel channel : instance.problem.channels()) {
      double worst = plan.load(channel);
      Failure cause = null;
      for (Failure failure : failures) {
        if (failure.load(channel) > worst * (1 + Tolerance.NOISE)) {
          worst = failure.load(channel);
          cause = failure;
        }
      }
      worstLoads.add(new FailureReport.WorstLoad(channel, worst, Optional.ofNullable(cause)));
    }
    return worstLoads;
  }
}
