package org.simpol.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.ClaimDetails;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.Policy;
import org.simpol.solver.Price;
import org.simpol.solver.Problem;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.RuleCheck;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.master.CheapestRoutes;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.run.Control;
import org.simpol.solver.internal.start.Inheritance;

/**
 * Checks what a plan says of itself against the problem, trusting none of its figures. It needs no
 * LP: the paths are added up, and each proof takes one shortest-path tree a source.
 */
public final class PlanChecker {
  private static final int MOST_FAULTS = 20;
  private static final int DIGITS = 9;

  private final Instance instance;
  private final PlanClaim claim;
  private final ClaimDetails details;
  private final Policy policy;
  private final Control control;
  private final List<String> faults = new ArrayList<>();

  private PlanChecker(Instance instance, PlanClaim claim, ClaimDetails details, Control control) {
    this.instance = instance;
    this.claim = claim;
    this.details = details;
    policy = claim.policy();
    this.control = control;
  }

  /** The first few faults, each a sentence; none if the plan is sound. */
  public static List<String> faults(
      Problem problem, PlanClaim claim, ClaimDetails details, Control control) {
    int channels = problem.channels().size();
    if (claim.paths().size() != problem.demands().size()
        || claim.loads().size() != channels
        || claim.prices().size() != channels) {
      return List.of("the plan has other links or demands than the network");
    }
    if (details.congestions().size() != problem.matrices().size()) {
      return List.of(
          "the plan is for %s matrices, and the network has %s"
              .formatted(details.congestions().size(), problem.matrices().size()));
    }
    Start start = claim.policy().start();
    if (start.kind() == Start.Kind.PLAN && start.routing().isEmpty()) {
      return List.of("the plan lacks the routing that it started from");
    }
    Instance instance = Instance.of(problem, claim.policy());
    Routing routing = new Routing(instance.demandCount);
    for (int demand = 0; demand < instance.demandCount; demand++) {
      routing.set(
          demand,
          claim.paths().get(demand).stream()
              .map(
                  path ->
                      new PathFlow(
                          path.hops().stream().mapToInt(Hop::index).toArray(), path.flow()))
              .toArray(PathFlow[]::new));
    }
    StartRouting from =
        start.kind() == Start.Kind.NONE ? null : Inheritance.of(instance, claim.policy()).start();
    return new PlanChecker(instance, claim, details, control).check(routing, from);
  }

  /** Throws unless the plan is sound. No plan leaves the solver without this. */
  static void require(RoutedPlan plan, @Nullable StartRouting start, Control control) {
    List<Channel> channels = plan.problem().channels();
    PlanClaim claim =
        new PlanClaim(
            plan.policy(),
            plan.optimum(),
            plan.isOptimumProven(),
            plan.congestion(),
            plan.bandwidth(),
            plan.pathCount(),
            plan.pathLowerBound(),
            channels.stream().map(plan::load).toList(),
            channels.stream().map(plan::price).toList(),
            List.of());
    List<String> faults =
        new PlanChecker(plan.instance(), claim, ClaimDetails.of(plan), control)
            .check(plan.routing(), start);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the solver's plan fails its check: " + faults.get(0));
    }
  }

  private List<String> check(Routing routing, @Nullable StartRouting start) {
    RuleCheck rules = new RuleCheck(instance, policy);
    for (Demand demand : instance.problem.demands()) {
      checkDemand(demand, routing.of(demand.index()), rules, start != null);
    }
    Loads loads = Loads.of(instance, routing);
    checkFigures(loads, routing.pathCount());
    if (Stream.of(
            claim.prices().stream(),
            details.prices().stream().map(Price::value),
            details.changePrices().stream().map(Price::value),
            details.overloadPrices().stream().map(Price::value))
        .flatMap(prices -> prices)
        .anyMatch(price -> !(price >= 0 && Double.isFinite(price)))) {
      add("a link has a negative price");
    } else {
      checkProof(loads);
      if (start != null) {
        checkChanges(start, routing);
      }
    }
    return List.copyOf(faults);
  }

  private void checkDemand(Demand demand, PathFlow[] paths, RuleCheck rules, boolean mayUseIgp) {
    if (paths.length == 0 && mayUseIgp) {
      String fault = rules.igpFaultOf(demand.index());
      if (fault != null) {
        add("an IGP route of demand " + demand.name() + " " + fault);
      }
      return;
    }
    double carried = 0;
    for (PathFlow path : paths) {
      carried += path.flow();
      String fault = rules.faultOf(demand.index(), path.route(), path.flow());
      if (fault != null) {
        add("a path of demand " + demand.name() + " " + fault);
      }
    }
    if (!isClose(carried, demand.size())) {
      add(
          "the paths of demand %s carry %s of its %s"
              .formatted(demand.name(), text(carried), text(demand.size())));
    }
  }

  private void checkFigures(Loads loads, int pathCount) {
    double[] peaks = loads.peaks();
    for (Channel channel : instance.problem.channels()) {
      double stated = claim.loads().get(channel.index());
      if (!isClose(peaks[channel.index()], stated)) {
        compare("the load of " + Words.channel(channel), peaks[channel.index()], stated);
      }
    }
    compare("the congestion", loads.worst(), claim.congestion());
    compare("the bandwidth", Arrays.stream(peaks).sum(), claim.bandwidth());
    List<String> matrices = instance.problem.matrices();
    if (!matrices.isEmpty() && instance.demandCount > 0) {
      double[] congestions = loads.congestions();
      for (int matrix = 0; matrix < congestions.length; matrix++) {
        compare(
            "the congestion of matrix " + matrices.get(matrix),
            congestions[matrix],
            details.congestions().get(matrix));
      }
      compare("the mean congestion", loads.mean(), details.meanCongestion());
    }
    if (pathCount != claim.pathCount()) {
      add(
          "the plan has %s, not %s as stated"
              .formatted(Words.count(pathCount, "path"), claim.pathCount()));
    }
    if (claim.pathLowerBound() > pathCount) {
      add("the lower bound on paths is above the number of paths");
    }
  }

  private void checkProof(Loads loads) {
    Measure measure = Measure.of(policy.objective());
    double bound =
        instance.matrixCount > 1
            ? CheapestRoutes.bound(instance, new RowPrices(instance, details.prices()), control)
            : Proof.bound(
                instance,
                measure,
                claim.prices().stream().mapToDouble(Double::doubleValue).toArray(),
                control);
    if (!isClose(bound, claim.optimum())) {
      add(
          "the prices prove %s, not the stated optimum of %s"
              .formatted(text(bound), text(claim.optimum())));
    }
    double congestion = loads.worst();
    double reached = measure.of(congestion, Arrays.stream(loads.peaks()).sum());
    if (policy.ceiling().isPresent()) {
      if (!isWithin(congestion, limit())) {
        add(
            "the plan reaches %s, more than its ceiling of %s"
                .formatted(text(congestion), text(limit())));
      }
    } else if (claim.isOptimumProven() && !isWithin(reached, limit())) {
      add(
          "the plan reaches %s, more than alpha times the optimum of %s"
              .formatted(text(reached), text(claim.optimum())));
    }
    if (measure.hasHardCapacities && !isWithin(congestion, 1)) {
      add("a link carries more than its capacity");
    }
  }

  private double limit() {
    return policy.ceiling().orElse(policy.alpha() * claim.optimum());
  }

  private void checkChanges(StartRouting start, Routing routing) {
    int count = start.changed(routing).cardinality();
    if (count != details.changeCount()) {
      add(
          "the plan differs from the start in %s, not %s as stated"
              .formatted(Words.count(count, "demand"), details.changeCount()));
    }
    RowPrices prices = new RowPrices(instance, details.changePrices(), details.overloadPrices());
    StartBounds bounds =
        StartBounds.of(
            instance,
            start,
            Allowance.upTo(policy, limit() * (1 - Tolerance.NOISE)),
            prices,
            control);
    int changes = bounds.changes();
    if (details.changeLowerBound() > Math.min(count, changes)) {
      add(
          "the prices prove that %s must change, not %s as stated"
              .formatted(
                  Words.count(Math.min(count, changes), "demand"), details.changeLowerBound()));
    }
    int paths = bounds.paths();
    if (claim.pathLowerBound() > paths) {
      add(
          "the prices prove a need for %s, not %s as stated"
              .formatted(Words.count(paths, "tunnel"), claim.pathLowerBound()));
    }
  }

  private void compare(String figure, double real, double stated) {
    if (!isClose(real, stated)) {
      add("%s is %s, not %s as stated".formatted(figure, text(real), text(stated)));
    }
  }

  private void add(String fault) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(fault);
    }
  }

  private static String text(double value) {
    return Words.number(value, DIGITS);
  }

  private static boolean isClose(double a, double b) {
    return isWithin(a, b) && isWithin(b, a);
  }

  private static boolean isWithin(double value, double most) {
    return value <= most + Tolerance.PROMISED * Math.abs(most);
  }
}
