package org.simpol.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simpol.solver.Method;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Objective;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Shortener;
import org.simpol.solver.internal.optimum.FastOptimum;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.paper.PaperOptimum;
import org.simpol.solver.internal.paper.PathIp;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.paths.Needs;
import org.simpol.solver.internal.paths.PathBounds;
import org.simpol.solver.internal.paths.PathSearch;
import org.simpol.solver.internal.paths.Splitting;
import org.simpol.solver.internal.run.Control;

/**
 * One problem under one policy, from its optimum to finished plans. The priorities are, in order:
 * the objective within α times the optimum, few paths, short paths.
 */
public final class Pipeline {
  /** The share of the effort for giving back congestion or bandwidth that the paths do not need. */
  private static final double GIVING_BACK = 0.1;

  private final Instance instance;
  private final Policy policy;
  private final Control control;
  private final List<Plan.Step> steps = new ArrayList<>();
  private final Optimum optimum;
  private final double optimumSeconds;

  /** Finds the optimum. */
  public Pipeline(Problem problem, Policy policy, Progress progress) throws NoPlanException {
    this.policy = policy;
    control = Control.start(progress, policy.timeLimit());
    instance = new Instance(problem);
    if (policy.beta().isPresent()) {
      Allowance anyLoad = Allowance.upTo(policy, Double.MAX_VALUE);
      PathBounds.requireSane(
          Arrays.stream(PathBounds.of(instance, anyLoad, control)).sum(), instance, anyLoad);
    }
    if (instance.demandCount == 0) {
      optimum = new Optimum(new Routing(0), 0, instance.graph.uniform(0), 0);
    } else if (policy.method() == Method.PAPER) {
      optimum = PaperOptimum.of(instance, policy.objective(), control, steps);
    } else {
      optimum = FastOptimum.of(instance, policy.objective(), control);
      steps.add(new Plan.Step("route-demand LP", optimum.routing().pathCount()));
    }
    optimumSeconds = control.seconds();
  }

  /** The plan for the policy's α. */
  public RoutedPlan plan() throws NoPlanException {
    Effort effort = Effort.of(instance, policy);
    control.report("Looking for fewer paths", 0.6);
    return finish(fewestPaths(start(), policy.alpha(), effort, effort.times(GIVING_BACK)), policy);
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

  /** The optimal routing, split to meet β. */
  Routing start() throws NoPlanException {
    Allowance allowance = Allowance.of(policy, optimum.value());
    Routing routing = optimum.routing().copy();
    PathBounds.requireSane(
        Splitting.count(instance, routing, allowance.beta()), instance, allowance);
    Splitting.regroup(instance, routing, allowance.beta());
    return routing;
  }

  /** Few paths within an α, from a routing within it. The paper's method starts from its own. */
  Routing fewestPaths(Routing start, double alpha, Effort onPaths, Effort onValue) {
    if (instance.demandCount == 0 || control.shouldStop()) {
      return start;
    }
    Allowance allowance = Allowance.upTo(policy, alpha * optimum.value());
    if (policy.method() == Method.PAPER) {
      return PathIp.solve(instance, optimum.routing(), allowance, control);
    }
    PathSearch search = new PathSearch(instance, policy, optimum, control);
    Needs needs = new Needs(instance, allowance, control);
    return search.lowestValue(
        search.fewestPieces(start, allowance, needs, onPaths), needs, onValue);
  }

  /** The lower bound on paths within an α. */
  int fewestPossible(double alpha) {
    Allowance allowance = Allowance.upTo(policy, alpha * optimum.value());
    return (int) Arrays.stream(PathBounds.of(instance, allowance, control)).sum();
  }

  /** Shortens a routing, checks it, and makes it the plan of a policy that differs at most in α. */
  RoutedPlan finish(Routing found, Policy stated) {
    List<Plan.Step> all = new ArrayList<>(steps);
    all.add(
        new Plan.Step(
            policy.method() == Method.PAPER ? "integer program" : "path search",
            found.pathCount()));
    Routing routing = shortened(found);
    if (policy.method() == Method.FAST && policy.objective() == Objective.CONGESTION) {
      Effort effort = Effort.of(instance, Policy.DEFAULT).times(GIVING_BACK);
      Routing leaner =
          new PathSearch(instance, policy, optimum, control).leastBandwidth(routing, effort);
      routing = leaner == routing ? routing : shortened(leaner);
    }
    int bound = Math.min(fewestPossible(stated.alpha()), routing.pathCount());
    RoutedPlan.History history =
        new RoutedPlan.History(
            List.copyOf(all), control.ending(), optimumSeconds, control.seconds() - optimumSeconds);
    RoutedPlan plan = new RoutedPlan(instance, stated, optimum, routing, bound, history);
    PlanChecker.require(plan, control);
    return plan;
  }

  private Routing shortened(Routing found) {
    control.report("Shortening paths", 0.9);
    Graph graph = instance.graph;
    double beta = policy.beta().orElse(Double.POSITIVE_INFINITY);
    double ceiling = policy.objective() == Objective.CONGESTION ? found.congestion(graph) : 1;
    Routing routing = found.copy();
    int before;
    // Regrouping changes flows, and a smaller flow may fit where a larger one did not.
    do {
      before = routing.pathCount();
      new Shortener(
              instance,
              routing,
              graph.capacities(ceiling),
              graph.capacities(beta),
              control.withGrace())
          .shorten();
      Splitting.joinWherePossible(instance, routing, beta);
    } while (Double.isFinite(beta) && routing.pathCount() < before);
    return routing;
  }
}
