package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.report.csv.CsvReport;
import org.simpol.report.html.HtmlReport;
import org.simpol.report.json.JsonReport;
import org.simpol.report.sirius.SiriusExport;
import org.simpol.report.text.PlanText;
import org.simpol.report.text.Summary;
import org.simpol.report.text.Threshold;
import org.simpol.solver.Baseline;
import org.simpol.solver.Ending;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Route the traffic, prove the optimum, and show the bottleneck.",
      "Flags override the file's policy."
    },
    footer = {
      "",
      "Examples:",
      "  simpol plan examples/abilene.netplan --paths",
      "  simpol plan examples/nsfnet.netplan --alpha 1.1 --json plan.json",
      "  simpol plan examples/nsfnet.netplan --beta 0.25 --alpha 1.25 --compare"
    })
final class PlanCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = ImportFlags.FILE)
  private Path file;

  @Mixin private PolicyFlags.WithAlpha policyFlags;
  @Mixin private ImportFlags input;
  @Mixin private OutputFlags output;

  @Option(names = "--paths", order = 10, description = "List every path, and the whole bottleneck.")
  private boolean everyPath;

  @Option(
      names = "--compare",
      order = 11,
      description = "With beta, also try the paper's two other ways to meet it. This is slow.")
  private boolean compare;

  @Option(
      names = "--fail-above",
      paramLabel = "UTILIZATION",
      order = 12,
      description = "Exit with 3 if the congestion is above this, such as 0.8 or 80%%.")
  private @Nullable Threshold threshold;

  @Option(
      names = "--sirius",
      paramLabel = "DIR",
      order = 23,
      description = "Save the result model and diagrams for Eclipse Sirius in this folder.")
  private @Nullable Path sirius;

  PlanCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadInputException, NoPlanException, IOException {
    long start = System.nanoTime();
    ValidNetwork network = input.readToPlan(file, console);
    Problem problem = ProblemCompiler.compile(network);
    double readSeconds = (System.nanoTime() - start) / 1e9;
    output.check(network.files());
    if (sirius != null) {
      Targets.checkFolder(sirius);
    }
    Policy policy = policyFlags.policy(problem);
    Plan plan = Planner.plan(problem, policy, console.progress());
    // Whoever has pressed Ctrl-C should not wait for a comparison.
    List<Baseline> baselines =
        plan.ending() == Ending.CANCELLED ? List.of() : baselines(problem, policy);
    output.write(
        new OutputFlags.Forms(
            out -> PlanText.write(plan, baselines, everyPath, out),
            out -> JsonReport.write(plan, baselines, readSeconds, out),
            out -> HtmlReport.write(plan, baselines, out),
            folder -> CsvReport.write(plan, folder)),
        console);
    if (sirius != null) {
      String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
      console.wrote(SiriusExport.write(plan, sirius, name));
    }
    console.warnings(Summary.warnings(plan));
    return console.verdict(Optional.ofNullable(threshold).flatMap(limit -> limit.breach(plan)));
  }

  private List<Baseline> baselines(Problem problem, Policy policy) {
    List<Baseline> baselines = new ArrayList<>();
    baselines.add(Planner.minimumHop(problem));
    baselines.add(Planner.ecmp(problem));
    if (compare && policy.beta().isEmpty()) {
      console.warnings(List.of("Without beta, --compare has nothing to add."));
    } else if (compare) {
      try {
        baselines.addAll(Planner.betaBaselines(problem, policy, console.progress()));
      } catch (NoPlanException e) {
        console.warnings(List.of("The other ways to meet beta gave no result. " + e.getMessage()));
      }
    }
    return baselines;
  }
}
