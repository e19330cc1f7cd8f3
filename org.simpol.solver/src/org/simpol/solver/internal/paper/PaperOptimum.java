package org.simpol.solver.internal.paper;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Demand;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.ShortestRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.optimum.Balancer;
import org.simpol.solver.internal.optimum.ColumnGeneration;
import org.simpol.solver.internal.optimum.FastOptimum;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.optimum.RouteLp;
import org.simpol.solver.internal.run.Control;

/**
 * The three steps of the paper's section III: edge-demand LP, decomposition, route-demand LP. The
 * first LP's duals are the proof. Only where its numbers fail, as they can between kbps and Tbps,
 * does column generation finish the job.
 */
public final class PaperOptimum {
  /** About 3 GB and many minutes in GLOP. */
  private static final long MOST_VARIABLES = 5_000_000;

  private final Instance instance;
  private final Control control;
  private final List<Plan.Step> steps;

  private PaperOptimum(Instance instance, Control control, List<Plan.Step> steps) {
    this.instance = instance;
    this.control = control;
    this.steps = steps;
  }

  /** Solves MinCon or MinBan, and adds the steps that it finishes to the list. */
  public static Optimum of(
      Instance instance, Measure measure, Control control, List<Plan.Step> steps)
      throws NoPlanException {
    requireExpressible(instance);
    return new PaperOptimum(instance, control, steps).solve(measure);
  }

  private static void requireExpressible(Instance instance) throws NoPlanException {
    for (Demand demand : instance.problem.demands()) {
      if (instance.rules(demand.index()).hasLimits()) {
        throw new NoPlanException(
            NoPlanException.Reason.UNSUPPORTED,
            "the paper's edge-demand LP cannot express the limit on hops or delay of demand %s. Use the fast method"
                .formatted(demand.name()));
      }
    }
    long variables = (long) instance.demandCount * instance.graph.tail.length;
    if (variables > MOST_VARIABLES) {
      throw new NoPlanException(
          NoPlanException.Reason.UNSUPPORTED,
          String.format(
              Locale.ROOT,
              "the paper's edge-demand LP would have %,d variables, and the limit is %,d. Use the"
                  + " fast method",
              variables,
              MOST_VARIABLES));
    }
  }

  private Optimum solve(Measure measure) throws NoPlanException {
    Graph graph = instance.graph;
    double[] lengths = measure.hopCost > 0 ? graph.uniform(1) : Balancer.inverseCapacities(graph);
    Routing shortest = ShortestRouting.ofAll(instance, lengths, control);
    Optimum flow = edgeLp(measure, shortest);
    if (flow == null || !fits(measure, flow.routing())) {
      // Stopped, or the traffic does not fit: the fast method has a plan or the reason at hand.
      return FastOptimum.of(instance, measure, control);
    }
    steps.add(new Plan.Step("edge-demand LP", flow.routing().pathCount()));
    Routing basic = flow.routing();
    try (RouteLp lp = new RouteLp(instance, measure, basic, control)) {
      basic = lp.solve() ? lp.routing() : basic;
    }
    Optimum found = new Optimum(basic, measure.of(graph, basic), flow.prices(), flow.bound());
    Optimum proven = ColumnGeneration.solve(instance, measure, found, 0, control);
    steps.add(new Plan.Step("route-demand LP", proven.routing().pathCount()));
    return proven;
  }

  private boolean fits(Measure measure, Routing routing) {
    return !measure.hasHardCapacities || routing.congestion(instance.graph) <= 1 + Tolerance.SLACK;
  }

  /** The first two steps. The shortest routing scales the LP. */
  private @Nullable Optimum edgeLp(Measure measure, Routing shortest) {
    control.report("Solving the edge-demand LP", 0.05);
    Graph graph = instance.graph;
    List<List<Commodity>> legs =
        instance.problem.demands().stream()
            .map(demand -> Commodity.legsOf(demand, instance))
            .toList();
    try (EdgeLp lp = new EdgeLp(graph, measure, measure.of(graph, shortest), "", control)) {
      for (int demand = 0; demand < legs.size() && !control.shouldStop(); demand++) {
        legs.get(demand).forEach(lp::add);
      }
      if (!lp.solve()) {
        return null;
      }
      Routing routing = shortest.copy();
      int place = 0;
      for (int demand = 0; demand < legs.size(); demand++) {
        List<PathFlow> shares = List.of(new PathFlow(new int[0], 1));
        for (Commodity leg : legs.get(demand)) {
          shares = Decomposition.join(shares, Decomposition.of(graph, leg, lp.shares(place++)));
        }
        if (!shares.isEmpty()) {
          routing.setScaled(demand, shares, instance.size[demand]);
        }
      }
      double[] prices = lp.prices();
      double bound = Proof.bound(instance, measure, prices, control);
      return new Optimum(routing, measure.of(graph, routing), prices, bound);
    }
  }
}
