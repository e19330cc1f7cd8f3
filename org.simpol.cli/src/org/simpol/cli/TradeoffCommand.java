package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.report.csv.CsvReport;
import org.simpol.report.html.HtmlReport;
import org.simpol.report.json.JsonReport;
import org.simpol.report.text.TradeoffText;
import org.simpol.solver.Baseline;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Planner;
import org.simpol.solver.Problem;
import org.simpol.solver.Tradeoff;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Show how many paths a little more congestion saves.",
      "The table runs from the optimum to the smallest alpha found with one path per demand."
    },
    footer = {"", "Example:", "  simpol tradeoff examples/nsfnet.netplan --html tradeoff.html"})
final class TradeoffCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = ImportFlags.FILE)
  private Path file;

  @Mixin private PolicyFlags policyFlags;
  @Mixin private ImportFlags input;
  @Mixin private OutputFlags output;

  TradeoffCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadInputException, NoPlanException, IOException {
    ValidNetwork network = input.readToPlan(file, console);
    Problem problem = ProblemCompiler.compile(network);
    output.check(network.files());
    Tradeoff tradeoff = Planner.tradeoff(problem, policyFlags.policy(problem), console.progress());
    List<Baseline> baselines = List.of(Planner.minimumHop(problem), Planner.ecmp(problem));
    output.write(
        new OutputFlags.Forms(
            out -> TradeoffText.write(tradeoff, baselines, out),
            out -> JsonReport.write(tradeoff, baselines, out),
            out -> HtmlReport.write(tradeoff, baselines, out),
            folder -> CsvReport.write(tradeoff, baselines, folder)),
        console);
    console.warnings(TradeoffText.warnings(tradeoff));
    return ExitCode.DONE;
  }
}
