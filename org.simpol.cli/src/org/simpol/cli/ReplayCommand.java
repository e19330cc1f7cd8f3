package org.simpol.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.ReplayAnalysis;
import org.simpol.report.analysis.Threshold;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Show what a saved plan, unchanged, does under other traffic.",
      "It stands beside the optimum for that traffic. The file's policies have no say."
    },
    footer = {
      "",
      "Example:",
      "  simpol replay net.netplan march.json --matrices april.csv --fail-above 80%%"
    })
final class ReplayCommand extends AnalysisCommand {
  @Parameters(index = "1", paramLabel = "PLAN", description = "What 'simpol plan --json' saved.")
  private Path plan;

  @Option(
      names = "--growth",
      paramLabel = "PERCENT",
      order = 1,
      converter = Converters.Growth.class,
      description = "Let all traffic grow by this much first, such as 30%%.")
  private double growth;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 9,
      description = "Stop the search for the optimum after this time. So does Ctrl-C.")
  private @Nullable Duration timeLimit;

  @Option(names = "--paths", order = 10, description = "List every path and every link.")
  private boolean everyPath;

  @Option(
      names = "--fail-above",
      paramLabel = "UTILIZATION",
      order = 12,
      description = "Exit with 3 if the congestion in any matrix is above this, such as 80%%.")
  private Threshold threshold = Threshold.NONE;

  ReplayCommand(Console console) {
    super(console);
  }

  @Override
  Policy policy(Problem problem) {
    return Policy.DEFAULT;
  }

  @Override
  Analysis analysis() {
    Policy settings = Policy.DEFAULT.withGrowth(growth);
    return new ReplayAnalysis(
        plan, timeLimit == null ? settings : settings.withTimeLimit(timeLimit), threshold);
  }

  @Override
  boolean listsEverything() {
    return everyPath;
  }

  @Override
  List<Path> otherInputs() {
    return List.of(plan);
  }
}
