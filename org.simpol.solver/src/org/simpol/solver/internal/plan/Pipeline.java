package org.simpol.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.BestPossible;
import org.simpol.solver.Changes;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Shortener;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.matrices.LeastMean;
import org.simpol.solver.internal.matrices.MeanSwaps;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.CutBound;
import org.simpol.solver.internal.paths.DemandMinimums;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.paths.PathBounds;
import org.simpol.solver.internal.paths.PathSearch;
import org.simpol.solver.internal.paths.Scope;
import org.simpol.solver.internal.paths.Splitting;
import org.simpol.solver.internal.run.Control;
import org.simpol.solver.internal.start.ChangeBound;
import org.simpol.solver.internal.start.Inheritance;
import org.simpol.solver.internal.start.PlanChanges;

/**
 * One problem under one policy, from its optimum to finished plans. The priorities are, in order:
 * the objective within its limit, few changes to a start routing, a low mean over the matrices, few
 * paths, short paths. A phase that has nothing to work on passes its {@link PathLayout} on as it
 * is.
 */
public final class Pipeline {
  /** The share of the effort for giving back congestion or bandwidth that the paths do not need. */
  static final double GIVING_BACK = 0.1;

  private final Instance instance;

  /** The same, for all phases after the optimum: they keep to the limit on segments. */
  private final Instance deployable;

  private final Policy policy;
  private final Control control;
  private final Phases phases;
  private final List<Plan.Step> steps;
  private final Optimum optimum;
  private final double optimumSeconds;
  private @Nullable Inheritance inheritance;
  private @Nullable Optimum withinSegments;

  private Pipeline(
      Instance instance,
      Policy policy,
      Control control,
      Phases phases,
      List<Plan.Step> steps,
      Optimum optimum) {
    this.instance = instance;
    this.policy = policy;
    this.control = control;
    this.phases = phases;
    this.steps = steps;
    this.optimum = optimum;
    optimumSeconds = control.seconds();
    deployable =
        policy.maxSegments().isEmpty()
            ? instance
            : instance.withMaxSegments(policy.maxSegments().getAsInt());
  }

  /** Runs the first phase, which finds the optimum. */
  public static Pipeline solve(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    Control control = Control.start(progress, policy.timeLimit());
    Refusals.requireSupported(problem, policy);
    Instance instance = Instance.of(problem, policy);
    if (policy.beta().isPresent() && policy.start().kind() == Start.Kind.NONE) {
      Allowance anyLoad = Allowance.upTo(policy, Double.MAX_VALUE);
      PathBounds.requireSane(
          Arrays.stream(PathBounds.of(instance, anyLoad, control)).sum(), instance, anyLoad);
    }
    Phases phases = Phases.of(policy, control);
    List<Plan.Step> steps = new ArrayList<>();
    Optimum optimum =
        instance.demandCount == 0
            ? new Optimum(new Routing(0), 0, instance.graph.uniform(0), 0)
            : phases.optimum(instance, steps);
    return new Pipeline(instance, policy, control, phases, steps, optimum);
  }

  /** The optimum and its bottleneck. */
  public BestPossible bestPossible() {
    return new BestPossible(
        optimum.provenValue(), optimum.isProven(), Proof.bottleneck(instance, optimum.prices()));
  }

  /** The plan for the policy's α or ceiling. */
  public RoutedPlan plan() throws NoPlanException {
    Refusals.requireWithinCeiling(instance, policy, optimum);
    Effort effort = Effort.of(instance, policy);
    control.report("Looking for fewer paths", 0.6);
    return finish(layOut(policy, null, effort, effort.times(GIVING_BACK)), policy);
  }

  /** The policy's start routing itself, as a plan that keeps to no limit. */
  public RoutedPlan replay() {
    Inheritance from = inheritance();
    Routing routing = from.start().routing();
    Changes changes =
        new PlanChanges(instance, from, routing, 0, new RowPrices(instance, List.of()));
    RoutedPlan.History history =
        new RoutedPlan.History(List.of(), control.ending(), optimumSeconds, 0, true);
    return new RoutedPlan(
        instance,
        policy,
        optimum,
        routing,
        new RoutedPlan.Bounds(0, 0),
        Optional.of(changes),
        history);
  }

  Instance instance() {
    return instance;
  }

  Control control() {
    return control;
  }

  Optimum optimum() {
    return optimum;
  }

  Inheritance inheritance() {
    if (inheritance == null) {
      inheritance = Inheritance.of(instance, policy);
    }
    return inheritance;
  }

  private boolean hasStart() {
    return policy.start().kind() != Start.Kind.NONE;
  }

  /** What a policy allows that differs from this one's at most in its limit. */
  Allowance allowance(Policy stated) {
    return Allowance.upTo(policy, stated.ceiling().orElse(stated.alpha() * optimum.value()));
  }

  /**
   * Runs the phases up to the fewest paths.
   *
   * @param stated differs from this one's policy at most in its limit
   * @param warm a routing within that limit to go on from, if there is no start routing
   */
  PathLayout layOut(Policy stated, @Nullable Routing warm, Effort onPaths, Effort onValue)
      throws NoPlanException {
    Allowance allowance = allowance(stated);
    PathLayout layout =
        hasStart()
            ? new FewestChanges(
                    deployable, instance, stated, inheritance().start(), optimum, control)
                .layOut(allowance, onPaths, () -> within(allowance))
            : PathLayout.of(instance, warm != null ? warm : within(allowance), allowance);
    if (instance.demandCount == 0 || control.shouldStop()) {
      return layout;
    }
    if (instance.matrixCount > 1) {
      layout = lowerMean(layout, stated.alpha());
    }
    return phases.fewestPaths(deployable, optimum, layout, onPaths, onValue);
  }

  /** A routing of all demands within the allowance: the optimal one, split to meet β. */
  private Routing within(Allowance allowance) throws NoPlanException {
    Optimum best = deployableOptimum();
    if (best != optimum) {
      Refusals.requireReached(deployable, best, allowance);
    }
    return Splitting.meet(instance, best.routing(), allowance, demand -> true);
  }

  private Optimum deployableOptimum() throws NoPlanException {
    if (withinSegments == null) {
      withinSegments =
          deployable == instance || instance.demandCount == 0
              ? optimum
              : SegmentLimit.optimum(deployable, control);
    }
    return withinSegments;
  }

  /** The least α that paths for all demands can meet: 1, but for a limit on segments. */
  double leastAlpha() throws NoPlanException {
    double reached = deployableOptimum().value();
    return reached > optimum.value() * (1 + 4 * Tolerance.SLACK) ? reached / optimum.value() : 1;
  }

  /** A layout of no more paths and changes whose congestion is as low as can be found. */
  PathLayout lowered(PathLayout layout, Effort effort) {
    if (instance.matrixCount > 1 || layout.scope().start().changed(layout.routing()).isEmpty()) {
      return layout;
    }
    DemandMinimums needs = new DemandMinimums(instance, layout.allowance(), control);
    return layout.with(
        new PathSearch(deployable, policy, optimum, layout.scope(), control)
            .lowestValue(layout.routing(), needs, effort));
  }

  /**
   * Each matrix then keeps the congestion that it has, and its part of what the mean has to spare.
   */
  private PathLayout lowerMean(PathLayout layout, double alpha) throws NoPlanException {
    Scope scope = layout.scope();
    Allowance allowance = layout.allowance();
    Routing swapped =
        hasStart()
            ? MeanSwaps.improve(deployable, scope, allowance, layout.routing(), control)
            : layout.routing();
    BitSet free = scope.start().changed(swapped);
    free.and(swapped.withPaths());
    if (free.isEmpty()) {
      return layout;
    }
    // On top of the IGP the tunnels are the changes, so the mean may not add any.
    int mostPaths =
        policy.start().kind() == Start.Kind.IGP ? swapped.pathCount() : Integer.MAX_VALUE;
    LeastMean least =
        LeastMean.of(
            deployable, swapped, free::get, allowance.utilization(), alpha, mostPaths, control);
    Routing routing =
        least.routing() == swapped
            ? swapped
            : Splitting.meet(instance, least.routing(), allowance, free::get);
    Loads loads = Loads.of(instance, routing);
    double spare = Math.max(1, least.most() / loads.mean());
    double[] ceilings =
        Arrays.stream(loads.congestions()).map(reached -> reached * spare).toArray();
    Scope narrowed =
        Scope.of(instance, scope.start(), free::get)
            .withCeilings(ceilings, allowance.utilization());
    return new PathLayout(routing, allowance, narrowed, layout.changeBound(), least.bound());
  }

  /** The lower bound on paths within an allowance, if there is no start routing. */
  int fewestPossible(Allowance allowance) {
    double[] alone = PathBounds.of(instance, allowance, control);
    return CutBound.of(instance, allowance, alone, optimum.prices(), control);
  }

  /**
   * Shortens a layout, checks it, and makes it the plan of a policy that differs at most in its
   * limit.
   */
  RoutedPlan finish(PathLayout found, Policy stated) {
    List<Plan.Step> all = new ArrayList<>(steps);
    all.add(new Plan.Step(phases.pathStep(), found.routing().pathCount()));
    Routing routing = shortened(found, found.routing());
    Routing leaner = phases.leaner(deployable, optimum, routing);
    routing = leaner == routing ? routing : shortened(found, leaner);
    Allowance allowance = allowance(stated);
    Optional<Changes> changes = Optional.empty();
    int bound;
    ChangeBound searched = found.changeBound();
    if (searched != null) {
      RowPrices prices = searched.prices();
      StartBounds bounds =
          new StartBounds(instance, searched.within(allowance.utilization()), allowance, control);
      changes =
          Optional.of(new PlanChanges(instance, inheritance(), routing, bounds.changes(), prices));
      bound = bounds.paths();
    } else {
      bound =
          routing.pathCount() > instance.demandCount
              ? fewestPossible(allowance)
              : routing.pathCount();
    }
    RoutedPlan.History history =
        new RoutedPlan.History(
            List.copyOf(all),
            control.ending(),
            optimumSeconds,
            control.seconds() - optimumSeconds,
            false);
    RoutedPlan.Bounds bounds =
        new RoutedPlan.Bounds(Math.min(bound, routing.pathCount()), found.meanBound());
    RoutedPlan plan = new RoutedPlan(instance, stated, optimum, routing, bounds, changes, history);
    PlanChecker.require(plan, hasStart() ? inheritance().start() : null, control);
    return plan;
  }

  /**
   * Within the congestion reached; but the few tunnels on top of a start get all that the limit
   * allows.
   */
  private Routing shortened(PathLayout layout, Routing found) {
    control.report("Shortening paths", 0.9);
    Allowance allowance = layout.allowance();
    Measure measure = Measure.of(policy.objective());
    double[] ceilings =
        hasStart() && instance.matrixCount == 1
            ? layout.scope().ceilings(allowance.utilization())
            : Arrays.stream(Loads.of(instance, found).congestions())
                .map(measure::utilizationAt)
                .toArray();
    BitSet changed = layout.scope().start().changed(found);
    Routing routing = found.copy();
    int before;
    // Regrouping changes flows, and a smaller flow may fit where a larger one did not.
    do {
      before = routing.pathCount();
      Shortener shortener =
          new Shortener(
              deployable,
              routing,
              ceilings,
              allowance.beta(),
              policy.shortestBy(),
              control.withGrace());
      shortener.shorten(changed::get);
      shortener.sendBack(layout.scope().start());
      Splitting.joinWherePossible(instance, routing, allowance.beta(), changed::get);
    } while (allowance.hasBeta() && routing.pathCount() < before);
    return routing;
  }
}
