package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.TextFiles;
import org.simpol.report.MapState;
import org.simpol.report.Report;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.PlanAnalysis;
import org.simpol.report.analysis.Threshold;
import org.simpol.report.sirius.SiriusExport;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
final class PlanCommand extends AnalysisCommand {
  @Mixin private PolicyFlags.WithAlpha policyFlags;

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
  private Threshold threshold = Threshold.NONE;

  @Option(
      names = "--sirius",
      paramLabel = "DIR",
      order = 23,
      description = "Save the result model and diagrams for Eclipse Sirius in this folder.")
  private @Nullable Path sirius;

  PlanCommand(Console console) {
    super(console);
  }

  @Override
  Policy policy(Problem problem) {
    return policyFlags.policy(problem);
  }

  @Override
  Analysis analysis() {
    return new PlanAnalysis(compare, threshold);
  }

  @Override
  boolean savesAPlan() {
    return true;
  }

  @Override
  boolean listsEverything() {
    return everyPath;
  }

  @Override
  List<Destination> destinations() {
    return Destination.folder("--sirius", sirius);
  }

  @Override
  void writeTargets(Report report) throws IOException {
    if (sirius != null) {
      Plan plan = report.map().flatMap(MapState::routing).orElseThrow();

      console.wrote(SiriusExport.write(plan, sirius, TextFiles.stem(file)));
    }
  }
}
