package org.simpol.solver.internal.plan;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Node;
import org.simpol.solver.Objective;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.Rules;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.run.Control;

/**
 * Checks what a plan says of itself against the problem, trusting none of its figures. It needs no
 * LP: the paths are added up, and the proof takes one shortest-path tree a source.
 */
public final class PlanChecker {
  private static final int MOST_FAULTS = 20;
  private static final int DIGITS = 9;

  private final Instance instance;
  private final PlanClaim claim;
  private final List<String> faults = new ArrayList<>();
  private final double[] loads;
  private final int[] lastVisit;
  private int legs;
  private int pathCount;

  private PlanChecker(Instance instance, PlanClaim claim) {
    this.instance = instance;
    this.claim = claim;
    loads = new double[instance.graph.channelCount];
    lastVisit = new int[instance.graph.nodeCount];
  }

  /** The first few faults, each a sentence; none if the plan is sound. */
  public static List<String> faults(Instance instance, PlanClaim claim, Control control) {
    int channels = instance.graph.channelCount;
    if (claim.paths().size() != instance.demandCount
        || claim.loads().size() != channels
        || claim.prices().size() != channels) {
      return List.of("the plan has other links or demands than the network");
    }
    PlanChecker checker = new PlanChecker(instance, claim);
    instance.problem.demands().forEach(checker::checkDemand);
    checker.checkFigures();
    checker.checkProof(control);
    return List.copyOf(checker.faults);
  }

  /** Throws unless the plan is sound. No plan leaves the solver without this. */
  static void require(RoutedPlan plan, Control control) {
    List<Channel> channels = plan.problem().channels();
    List<Demand> demands = plan.problem().demands();
    List<List<RoutedPath>> paths =
        new AbstractList<>() {
          @Override
          public List<RoutedPath> get(int index) {
            return plan.paths(demands.get(index));
          }

          @Override
          public int size() {
            return demands.size();
          }
        };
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
            paths);
    List<String> faults = faults(plan.instance(), claim, control);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the solver's plan fails its check: " + faults.get(0));
    }
  }

  private void checkDemand(Demand demand) {
    double carried = 0;
    for (RoutedPath path : claim.paths().get(demand.index())) {
      pathCount++;
      carried += path.flow();
      String fault = faultOf(path, demand);
      if (fault != null) {
        add("a path of demand " + demand.name() + " " + fault);
      }
      for (Hop hop : path.hops()) {
        loads[hop.channel().index()] += path.flow();
      }
    }
    if (!isClose(carried, demand.size())) {
      add(
          "the paths of demand %s carry %s of its %s"
              .formatted(demand.name(), text(carried), text(demand.size())));
    }
  }

  private @Nullable String faultOf(RoutedPath path, Demand demand) {
    if (!(path.flow() > 0)) {
      return "carries nothing";
    }
    Rules rules = demand.rules();
    double beta = claim.policy().beta().orElse(Double.POSITIVE_INFINITY);
    Node at = demand.from();
    int waypoints = visit(at, 0, rules, true);
    for (Hop hop : path.hops()) {
      if (hop.from().index() != at.index()) {
        return "breaks off at " + at.name();
      }
      at = hop.to();
      if (lastVisit[at.index()] == legs) {
        return "loops through " + at.name();
      }
      if (!instance.mayEnter(demand.index(), waypoints, at.index())) {
        return "passes through " + at.name() + ", one of its own ends";
      }
      waypoints = visit(at, waypoints, rules, false);
      if (instance.ruled[demand.index()] && !rules.allows(hop)) {
        return "takes link " + hop.link().name() + ", which it has to avoid";
      }
      if (!isWithin(path.flow(), beta * hop.channel().capacity())) {
        return "carries more than beta allows on link " + hop.link().name();
      }
    }
    if (at.index() != demand.to().index()) {
      return "ends at " + at.name() + ", not at " + demand.to().name();
    }
    if (waypoints < rules.via().size()) {
      return "does not pass " + rules.via().get(waypoints).name();
    }
    if (rules.hasLimits()
        && (path.hops().size() > rules.maxHops() || !rules.allowsDelay(path.delay()))) {
      return "has more hops or delay than its rules allow";
    }
    return null;
  }

  /** Marks a node as seen on its leg, and returns the number of waypoints passed. */
  private int visit(Node node, int passedBefore, Rules rules, boolean isStart) {
    int passed = passedBefore;
    while (passed < rules.via().size() && rules.via().get(passed).index() == node.index()) {
      passed++;
    }
    if (isStart || passed > passedBefore) {
      legs++;
    }
    lastVisit[node.index()] = legs;
    return passed;
  }

  private void checkFigures() {
    for (Channel channel : instance.problem.channels()) {
      double stated = claim.loads().get(channel.index());
      if (!isClose(loads[channel.index()], stated)) {
        compare("the load of " + Words.channel(channel), loads[channel.index()], stated);
      }
    }
    compare("the congestion", instance.graph.congestion(loads), claim.congestion());
    compare("the bandwidth", Arrays.stream(loads).sum(), claim.bandwidth());
    if (pathCount != claim.pathCount()) {
      add("there are %s paths, not %s as stated".formatted(pathCount, claim.pathCount()));
    }
    if (claim.pathLowerBound() > pathCount) {
      add("the lower bound on paths is above the number of paths");
    }
  }

  private void checkProof(Control control) {
    double[] prices = claim.prices().stream().mapToDouble(Double::doubleValue).toArray();
    if (!Arrays.stream(prices).allMatch(price -> price >= 0 && Double.isFinite(price))) {
      add("a link has a negative price");
      return;
    }
    Objective objective = claim.policy().objective();
    double bound = Proof.bound(instance, objective, prices, control);
    if (!isClose(bound, claim.optimum())) {
      add(
          "the prices prove %s, not the stated optimum of %s"
              .formatted(text(bound), text(claim.optimum())));
    }
    double congestion = instance.graph.congestion(loads);
    double reached = objective == Objective.CONGESTION ? congestion : Arrays.stream(loads).sum();
    if (claim.isOptimumProven() && !isWithin(reached, claim.policy().alpha() * claim.optimum())) {
      add(
          "the plan reaches %s, more than alpha times the optimum of %s"
              .formatted(text(reached), text(claim.optimum())));
    }
    if (objective == Objective.BANDWIDTH && !isWithin(congestion, 1)) {
      add("a link carries more than its capacity");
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
