package org.simpol.solver.internal.plan;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.simpol.solver.Length;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Policy;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Shortener;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.DemandMinimums;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.paths.PathSearch;
import org.simpol.solver.internal.paths.Scope;
import org.simpol.solver.internal.paths.Splitting;
import org.simpol.solver.internal.run.Control;
import org.simpol.solver.internal.start.ChangeBound;
import org.simpol.solver.internal.start.ChangeDive;
import org.simpol.solver.internal.start.ChangeProgram;

/**
 * The phase that brings a start routing within the limit: from the IGP with as few tunnels as it
 * can, from an earlier plan with as few changed demands. The dive finds a routing and the bound,
 * and the path search narrows the gap, as does an integer program on a small network.
 *
 * @param unlimited the instance without its limit on segments, for which the layout's bound holds
 */
record FewestChanges(
    Instance instance,
    Instance unlimited,
    Policy policy,
    StartRouting start,
    Optimum optimum,
    Control control) {
  /** A routing that gives every demand paths, for when there is no better one. */
  interface Fallback {
    Routing get() throws NoPlanException;
  }

  PathLayout layOut(Allowance allowance, Effort effort, Fallback fallback) throws NoPlanException {
    Routing routing = start.routing();
    if (start.changed(routing).isEmpty()
        && Loads.of(instance, routing).worst() <= accepted(allowance)) {
      RowPrices none = new RowPrices(instance, List.of());
      return new PathLayout(
          routing,
          allowance,
          Scope.of(instance, start, demand -> false),
          new ChangeBound(unlimited, start, allowance.utilization(), none, control),
          0);
    }
    DemandMinimums needs = new DemandMinimums(instance, allowance, control);
    boolean countsTunnels = policy.start().kind() == Start.Kind.IGP;
    IntToDoubleFunction cost = countsTunnels ? needs::pieces : demand -> 1;
    Routing first = firstRoutes();
    ChangeDive dive =
        ChangeDive.of(
            instance, start, first, allowance.utilization(), cost, countsTunnels, control);
    routing = dive.routing();
    BitSet core = dive.core();
    if (routing == null || !allowance.admits(instance, routing)) {
      routing = fallback.get();
      new Shortener(
              instance,
              routing,
              Scope.all(instance).ceilings(Tolerance.eased(allowance.utilization())),
              allowance.beta(),
              policy.shortestBy(),
              control)
          .sendBack(start);
      core = start.changed(routing);
    }
    routing = Splitting.meet(instance, routing, allowance, start.changed(routing)::get);
    Scope scope = Scope.of(instance, start, core::get);
    ChangeBound bound = dive.bound();

    PathSearch search = new PathSearch(instance, policy, optimum, scope, control);
    routing =
        countsTunnels
            ? search.fewestPieces(routing, allowance, needs, bound.least(cost), effort)
            : search.fewestChanges(routing, allowance, needs, bound.changes(), effort);
    routing = ChangeProgram.improve(instance, policy, start, routing, allowance, control);
    if (unlimited != instance) {
      // Prices that were found among fewer routes prove little about all of them.
      bound = ChangeDive.boundOf(unlimited, start, first, allowance.utilization(), cost, control);
    }
    return new PathLayout(
        routing, allowance, scope.withMostChanges(start.changed(routing).cardinality()), bound, 0);
  }

  /** A plan that passed its check before has to pass it again, so all of that tolerance counts. */
  private double accepted(Allowance allowance) {
    double proven = policy.ceiling().orElse(policy.alpha() * optimum.bound());
    return Math.max(
        allowance.utilization() * (1 + 2 * Tolerance.SLACK),
        proven * (1 + 0.99 * Tolerance.PROMISED));
  }

  /** A shortest route for each demand that must change. */
  private Routing firstRoutes() throws NoPlanException {
    BitSet others = new BitSet();
    IntStream.range(0, instance.demandCount)
        .filter(demand -> !start.mustChange(demand))
        .forEach(others::set);
    return SegmentLimit.shortestRoutes(
        instance.on(instance.graph, others), instance.lengths(Length.METRIC), control);
  }
}
