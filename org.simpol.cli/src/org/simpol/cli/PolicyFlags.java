package org.simpol.cli;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Length;
import org.simpol.solver.Method;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Start;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that choose one of the file's policies and override it. */
class PolicyFlags {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      order = 1,
      description = "Use this policy of the file, not the first.")
  private @Nullable String name;

  @Option(
      names = "--ceiling",
      paramLabel = "UTILIZATION",
      order = 3,
      converter = Converters.Ceiling.class,
      description = "In place of alpha: let no link go above this, such as 80%%.")
  @Nullable Double ceiling;

  @Option(
      names = "--growth",
      paramLabel = "PERCENT",
      order = 5,
      converter = Converters.Growth.class,
      description = "Let all traffic grow by this much first, such as 30%%.")
  private @Nullable Double growth;

  @Option(
      names = "--max-stretch",
      paramLabel = "X",
      order = 7,
      converter = Converters.Stretch.class,
      description = "Let no route take more than this times its demand's least delay.")
  private @Nullable Double maxStretch;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 9,
      description = "Stop after this time with the best result so far. So does Ctrl-C.")
  private @Nullable Duration timeLimit;

  Policy policy(Problem problem) {
    Policy policy = chosen(problem);
    policy = ceiling == null ? policy : policy.withCeiling(ceiling);
    policy = growth == null ? policy : policy.withGrowth(growth);
    policy = maxStretch == null ? policy : policy.withMaxStretch(maxStretch);
    return timeLimit == null ? policy : policy.withTimeLimit(timeLimit);
  }

  private Policy chosen(Problem problem) {
    for (Policy policy : problem.policies()) {
      if (name == null || policy.name().equals(name)) {
        return policy;
      }
    }
    String known = problem.policies().stream().map(Policy::name).collect(joining(", "));
    throw new ParameterException(
        command.commandLine(), "There is no policy '" + name + "'. The file has: " + known + ".");
  }

  /** The same with how paths are chosen, for the commands that route. */
  static class WithRouting extends PolicyFlags {
    @Option(
        names = "--from",
        paramLabel = "START",
        order = 2,
        description =
            "igp: traffic follows the IGP, with the fewest tunnels. PLAN.json: the fewest changes to"
                + " that plan. none: a path for every demand.")
    private @Nullable Start start;

    @Option(
        names = "--shortest-by",
        paramLabel = "WHAT",
        order = 6,
        description = "hops, metric or delay. From the IGP the default is metric, else hops.")
    private @Nullable Length shortestBy;

    @Option(
        names = "--max-segments",
        paramLabel = "N",
        order = 7,
        converter = Converters.Segments.class,
        description = "Let no path need a longer segment list than this.")
    private @Nullable Integer maxSegments;

    @Option(
        names = "--minimize",
        paramLabel = "WHAT",
        order = 8,
        description = "congestion, or bandwidth within hard capacities.")
    private @Nullable Objective objective;

    @Option(
        names = "--beta",
        paramLabel = "B",
        order = 5,
        converter = Converters.Beta.class,
        description = "Let no path take more than this share of any link, such as 0.25.")
    private @Nullable Double beta;

    @Option(
        names = "--method",
        paramLabel = "METHOD",
        order = 8,
        description = "fast (the default), or paper: the published algorithm as written.")
    private @Nullable Method method;

    @Override
    Policy policy(Problem problem) {
      Policy policy = super.policy(problem);
      policy = objective == null ? policy : policy.withObjective(objective);
      policy = start == null ? policy : policy.withStart(start);
      policy = shortestBy == null ? policy : policy.withShortestBy(shortestBy);
      policy = maxSegments == null ? policy : policy.withMaxSegments(maxSegments);
      policy = beta == null ? policy : policy.withBeta(beta);
      return method == null ? policy : policy.withMethod(method);
    }
  }

  /** The same with α, for the commands that make one plan. */
  static final class WithAlpha extends WithRouting {
    @Option(
        names = "--alpha",
        paramLabel = "A",
        order = 4,
        converter = Converters.Alpha.class,
        description = "Accept this factor above the optimum to save paths, such as 1.1.")
    private @Nullable Double alpha;

    @Override
    Policy policy(Problem problem) {
      if (alpha != null && ceiling != null) {
        throw new ParameterException(
            command.commandLine(), "--alpha and --ceiling both set the limit. Give one of them.");
      }
      Policy policy = super.policy(problem);
      return alpha == null ? policy : policy.withAlpha(alpha);
    }
  }
}
