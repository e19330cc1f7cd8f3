package org.simpol.cli;

import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.FailureAnalysis;
import org.simpol.report.analysis.Threshold;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Plan, then fail each link and risk group in turn.",
      "For each failure it shows the demands cut off, what happens at once when the broken paths"
          + " reroute whole, and the best congestion after re-planning."
    },
    footer = {
      "",
      "Examples:",
      "  simpol failures examples/atlantic.netplan --nodes",
      "  simpol failures examples/europe.netplan --html failures.html"
    })
final class FailuresCommand extends AnalysisCommand {
  @Mixin private PolicyFlags.WithAlpha policyFlags;

  @Option(names = "--nodes", order = 10, description = "Also fail each node.")
  private boolean nodes;

  @Option(
      names = "--all",
      order = 11,
      description = "List every failure and every link, not only the worst.")
  private boolean everything;

  @Option(
      names = "--fail-above",
      paramLabel = "UTILIZATION",
      order = 12,
      description =
          "Exit with 3 if a failure cuts a demand off, or leaves congestion above this after"
              + " re-planning.")
  private Threshold threshold = Threshold.NONE;

  FailuresCommand(Console console) {
    super(console);
  }

  @Override
  Policy policy(Problem problem) {
    return policyFlags.policy(problem);
  }

  @Override
  Analysis analysis() {
    return new FailureAnalysis(nodes, threshold);
  }

  @Override
  boolean listsEverything() {
    return everything;
  }
}
