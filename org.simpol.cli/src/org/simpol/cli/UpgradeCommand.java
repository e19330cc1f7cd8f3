package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.UpgradedFile;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Report;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.upgrade.UpgradeReport;
import org.simpol.solver.Catalog;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Survive;
import org.simpol.solver.Upgrade;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Find what to buy so that no link is above a ceiling.",
      "It chooses among the links' offers, and proves how far from the cheapest the answer can be."
          + " If no link has an offer, each can be bought again for a cost of 1."
    },
    footer = {
      "",
      "Examples:",
      "  simpol upgrade examples/budget.netplan --ceiling 80%% --growth 40%%",
      "  simpol upgrade examples/budget.netplan --ceiling 80%% --survive links -o next.netplan"
    })
final class UpgradeCommand extends AnalysisCommand {
  @Mixin private PolicyFlags policyFlags;

  @Option(
      names = "--survive",
      paramLabel = "WHAT",
      order = 10,
      description =
          "links: stay within the ceiling after any one link or risk group fails. nodes: after any"
              + " one node too.")
  private Survive survive = Survive.NOTHING;

  @Option(names = "--all", order = 11, description = "List every purchase, not only the dearest.")
  private boolean everything;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 19,
      description = "Write the upgraded network as a .netplan.")
  private @Nullable Path netplan;

  private @Nullable ValidNetwork network;
  private Map<String, Double> capacities = Map.of();

  UpgradeCommand(Console console) {
    super(console);
  }

  @Override
  ValidNetwork read(ImportFlags input) throws BadInputException {
    network = ImportFlags.readToPlan(file, input.options().forUpgrade(), console);
    return network;
  }

  @Override
  Policy policy(Problem problem) {
    return policyFlags.policy(problem);
  }

  @Override
  Analysis analysis() {
    Catalog catalog = ProblemCompiler.catalog(Objects.requireNonNull(network));
    return (input, progress) -> {
      Upgrade upgrade = Planner.upgrade(catalog, input.policy(), survive, progress);
      capacities = UpgradeReport.capacities(upgrade);
      return UpgradeReport.of(upgrade);
    };
  }

  @Override
  boolean listsEverything() {
    return everything;
  }

  @Override
  List<Destination> destinations() {
    return Destination.file("-o", netplan);
  }

  @Override
  void writeTargets(Report report) throws IOException, BadInputException {
    if (netplan != null) {
      ValidNetwork read = Objects.requireNonNull(network);
      console.wrote(UpgradedFile.write(read, capacities, netplan));
    }
  }
}
