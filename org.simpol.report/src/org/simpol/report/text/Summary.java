package org.simpol.report.text;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.exact;
import static org.simpol.report.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.simpol.solver.Baseline;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Ending;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Method;
import org.simpol.solver.Node;
import org.simpol.solver.Objective;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/** What there is to say about a plan, so that terminal, web page and workbench say the same. */
public final class Summary {
  /** The precision of the proof; figures that differ by less are the same. */
  static final double TOLERANCE = 1e-6;

  private Summary() {}

  /** "11 nodes, 14 links, 36 demands, 52 Gbps of traffic". */
  public static String size(Problem problem) {
    double traffic = problem.demands().stream().mapToDouble(Demand::size).sum();
    return String.join(
            ", ",
            count(problem.nodes().size(), "node"),
            count(problem.links().size(), "link"),
            count(problem.demands().size(), "demand"))
        + (traffic == 0 ? "" : ", " + Figures.rate(problem, traffic))
        + (traffic == 0 ? "" : problem.hasUnits() ? " of traffic" : " units of traffic");
  }

  /** "minimize congestion, alpha 1.1, beta 0.25": the objective, and what is not a default. */
  public static String policy(Policy policy) {
    List<String> parts = new ArrayList<>();
    parts.add("minimize " + policy.objective().name().toLowerCase(Locale.ROOT));
    if (policy.alpha() > 1) {
      parts.add("alpha " + exact(policy.alpha()));
    }
    policy.beta().ifPresent(beta -> parts.add("beta " + exact(beta)));
    policy.timeLimit().ifPresent(t -> parts.add("time limit " + exact(t.toMillis() / 1e3) + " s"));
    if (policy.method() == Method.PAPER) {
      parts.add("the paper's method");
    }
    return String.join(", ", parts);
  }

  /** A value of the plan's objective: a percentage for congestion, a rate for bandwidth. */
  public static String objectiveValue(Plan plan, double value) {
    return byBandwidth(plan) ? Figures.rate(plan.problem(), value) : percent(value);
  }

  /** "58.5%, the proven optimum": what the plan reaches, against the best possible. */
  public static String objective(Plan plan) {
    double reached = byBandwidth(plan) ? plan.bandwidth() : plan.congestion();
    String start = objectiveValue(plan, reached) + ", ";
    String optimum = objectiveValue(plan, plan.optimum());
    if (!plan.isOptimumProven()) {
      return start + "not proven optimal; no routing can go below " + optimum;
    }
    if (reached <= plan.optimum() * (1 + TOLERANCE)) {
      return start + "the proven optimum";
    }
    String ratio = Figures.alpha(reached / plan.optimum());
    return start + ratio + " times the proven optimum of " + optimum;
  }

  /** One sentence on what the link prices prove. */
  public static String proof(Plan plan) {
    int priced = plan.bottleneck().size();
    String measure = byBandwidth(plan) ? "uses less bandwidth than " : "has congestion below ";
    String claim = "no routing " + measure + objectiveValue(plan, plan.optimum()) + ".";
    return priced == 0
        ? "Hop counts alone prove that " + claim
        : "The link prices of the bottleneck prove that " + claim;
  }

  /** "38 for 36 demands, the fewest possible", or how far down it might go. */
  public static String paths(Plan plan) {
    String start = count(plan.pathCount()) + " for " + count(demands(plan).size(), "demand");
    return plan.hasFewestPossiblePaths()
        ? start + ", the fewest possible"
        : start + "; no routing can do with fewer than " + count(plan.pathLowerBound());
  }

  /** "edge-demand LP 571, route-demand LP 519": the path count after each step. */
  public static String steps(Plan plan) {
    return plan.steps().stream()
        .map(step -> step.name() + " " + count(step.pathCount()))
        .collect(joining(", "));
  }

  /** The name of a way to route, as the title of a row. */
  public static String name(Baseline baseline) {
    return switch (baseline.kind()) {
      case MINIMUM_HOP -> "Shortest path";
      case ECMP -> "ECMP";
      case SPLIT_AFTERWARDS -> "Split afterwards";
      case PARALLEL_EDGES -> "Parallel edges";
    };
  }

  /** "2.1 times this plan's congestion", with what the baseline leaves out of account. */
  public static String comparison(Plan plan, Baseline baseline) {
    boolean meetsBeta =
        baseline.kind() == Baseline.Kind.SPLIT_AFTERWARDS
            || baseline.kind() == Baseline.Kind.PARALLEL_EDGES;
    if (meetsBeta) {
      return times((double) baseline.pathCount() / plan.pathCount(), "paths");
    }
    List<String> ignored = new ArrayList<>();
    if (baseline.kind() == Baseline.Kind.ECMP
        && demands(plan).stream().anyMatch(demand -> !demand.rules().isEmpty())) {
      ignored.add("the rules");
    }
    plan.policy().beta().ifPresent(beta -> ignored.add("beta"));
    return times(baseline.congestion() / plan.congestion(), "congestion")
        + (ignored.isEmpty() ? "" : "; ignores " + String.join(" and ", ignored));
  }

  /** Whole sentences on what the planner must not overlook: overload, or an early end. */
  public static List<String> warnings(Plan plan) {
    List<String> warnings = new ArrayList<>();
    if (demands(plan).isEmpty()) {
      warnings.add("There is no traffic to route.");
    }
    long overloaded =
        plan.problem().channels().stream()
            .filter(channel -> plan.utilization(channel) > 1 + TOLERANCE)
            .map(Channel::link)
            .distinct()
            .count();
    if (overloaded > 0) {
      boolean avoidable = byBandwidth(plan) || plan.optimum() <= 1 + TOLERANCE;
      warnings.add(
          "This plan overloads %s, up to %s of capacity.%s"
              .formatted(
                  count(overloaded, "link"),
                  percent(plan.congestion()),
                  avoidable ? "" : " No routing can fit this traffic."));
    }
    cutShort(plan.ending())
        .map(
            cause ->
                plan.isOptimumProven()
                    ? cause + " the search for fewer paths. The plan is valid, its optimum proven."
                    : cause + " planning before the optimum was proven. The plan is valid.")
        .ifPresent(warnings::add);
    return warnings;
  }

  /** The start of a sentence on who stopped a computation early, if anyone did. */
  static Optional<String> cutShort(Ending ending) {
    return switch (ending) {
      case FINISHED -> Optional.empty();
      case TIME_LIMIT -> Optional.of("The time limit stopped");
      case CANCELLED -> Optional.of("You stopped");
    };
  }

  /** The bottleneck, those channels first that weigh most in the proof. */
  public static List<Channel> bottleneck(Plan plan) {
    return plan.bottleneck().stream()
        .sorted(comparingDouble(channel -> -(float) (plan.price(channel) * channel.capacity())))
        .toList();
  }

  /** The demands with more than one path, largest first. */
  public static List<Demand> splitDemands(Plan plan) {
    return demands(plan).stream()
        .filter(demand -> plan.pathCount(demand) > 1)
        .sorted(comparingDouble(demand -> -demand.size()))
        .toList();
  }

  /** "A -> B", or "A -- B" where both directions share the capacity. */
  public static String direction(Channel channel) {
    String arrow = channel.link().kind() == LinkKind.SHARED ? " -- " : " -> ";
    return channel.from().name() + arrow + channel.to().name();
  }

  /** "A > B > C". */
  public static String route(RoutedPath path) {
    return path.nodes().stream().map(Node::name).collect(joining(" > "));
  }

  static boolean byBandwidth(Plan plan) {
    return plan.policy().objective() == Objective.BANDWIDTH;
  }

  private static List<Demand> demands(Plan plan) {
    return plan.problem().demands();
  }

  private static String times(double ratio, String what) {
    String factor = Figures.factor(ratio);
    return factor.equals("1") || !Double.isFinite(ratio)
        ? "about the same " + what
        : factor + " times the " + what;
  }
}
