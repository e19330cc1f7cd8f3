package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.report.csv.CsvReport;
import org.simpol.report.html.HtmlReport;
import org.simpol.report.json.JsonReport;
import org.simpol.report.text.FailureSummary;
import org.simpol.report.text.FailuresText;
import org.simpol.report.text.Threshold;
import org.simpol.solver.FailureReport;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
final class FailuresCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = ImportFlags.FILE)
  private Path file;

  @Mixin private PolicyFlags.WithAlpha policyFlags;
  @Mixin private ImportFlags input;
  @Mixin private OutputFlags output;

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
  private @Nullable Threshold threshold;

  FailuresCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadInputException, NoPlanException, IOException {
    ValidNetwork network = input.readToPlan(file, console);
    Problem problem = ProblemCompiler.compile(network);
    output.check(network.files());
    Plan plan = Planner.plan(problem, policyFlags.policy(problem), console.progress());
    FailureReport report = Planner.failures(plan, nodes, console.progress());
    output.write(
        new OutputFlags.Forms(
            out -> FailuresText.write(report, everything, out),
            out -> JsonReport.write(report, out),
            out ->
                HtmlReport.write(
                    report, List.of(Planner.minimumHop(problem), Planner.ecmp(problem)), out),
            folder -> CsvReport.write(report, folder)),
        console);
    console.warnings(FailureSummary.warnings(report));
    return console.verdict(Optional.ofNullable(threshold).flatMap(limit -> limit.breach(report)));
  }
}
