package org.simpol.cli;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Method;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that choose one of the file's policies and override it. */
class PolicyFlags {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      order = 1,
      description = "Use this policy of the file, not the first.")
  private @Nullable String name;

  @Option(
      names = "--minimize",
      paramLabel = "WHAT",
      order = 2,
      description = "congestion, or bandwidth within hard capacities.")
  private @Nullable Objective objective;

  @Option(
      names = "--beta",
      paramLabel = "B",
      order = 4,
      converter = Converters.Beta.class,
      description = "Let no path take more than this share of any link, such as 0.25.")
  private @Nullable Double beta;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 5,
      description = "fast (the default), or paper: the published algorithm as written.")
  private @Nullable Method method;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 6,
      description = "Stop after this time with the best result so far. So does Ctrl-C.")
  private @Nullable Duration timeLimit;

  Policy policy(Problem problem) {
    Policy policy = chosen(problem);
    policy = objective == null ? policy : policy.withObjective(objective);
    policy = beta == null ? policy : policy.withBeta(beta);
    policy = method == null ? policy : policy.withMethod(method);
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

  /** The same with α, for the commands that make one plan. */
  static final class WithAlpha extends PolicyFlags {
    @Option(
        names = "--alpha",
        paramLabel = "A",
        order = 3,
        converter = Converters.Alpha.class,
        description = "Accept this factor above the optimum to save paths, such as 1.1.")
    private @Nullable Double alpha;

    @Override
    Policy policy(Problem problem) {
      Policy policy = super.policy(problem);
      return alpha == null ? policy : policy.withAlpha(alpha);
    }
  }
}
