package org.simpol.cli;

import java.util.OptionalDouble;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.TradeoffAnalysis;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Show how many paths a little more congestion saves.",
      "The table runs from the optimum to the smallest alpha found with one path per demand.",
      "With --from it shows what each tunnel or change buys, from none to the optimum."
    },
    footer = {"", "Example:", "  simpol tradeoff examples/nsfnet.netplan --html tradeoff.html"})
final class TradeoffCommand extends AnalysisCommand {
  @Mixin private PolicyFlags.WithRouting policyFlags;

  TradeoffCommand(Console console) {
    super(console);
  }

  @Override
  Policy policy(Problem problem) {
    return policyFlags.policy(problem);
  }

  @Override
  Analysis analysis() {
    Double ceiling = policyFlags.ceiling;
    return new TradeoffAnalysis(
        ceiling == null ? OptionalDouble.empty() : OptionalDouble.of(ceiling));
  }
}
