package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Report;
import org.simpol.report.analysis.Verification;
import org.simpol.report.text.TextReport;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Check a saved plan and its proof against the network.",
      "It trusts no figure in the plan and solves no LP. A plan that is not sound exits with 1."
    },
    footer = {
      "",
      "Example:",
      "  simpol plan examples/abilene.netplan --json plan.json",
      "  simpol verify examples/abilene.netplan plan.json"
    })
final class VerifyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "FILE", description = ImportFlags.FILE)
  private Path file;

  @Parameters(index = "1", paramLabel = "PLAN", description = "What 'simpol plan --json' saved.")
  private Path plan;

  @Mixin private ImportFlags input;

  VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadInputException, IOException {
    ValidNetwork network = input.read(file, console);
    Problem problem = ProblemCompiler.compile(network);
    console.doing("Checking " + plan.getFileName());
    Report report = Verification.of(problem, plan);
    console.print(out -> TextReport.write(report, false, out));
    return console.conclude(report, network);
  }
}
