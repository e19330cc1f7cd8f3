package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.TextFiles;
import org.simpol.report.json.BadPlanException;
import org.simpol.report.json.SavedPlan;
import org.simpol.report.text.VerdictText;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.Planner;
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
    Problem problem = ProblemCompiler.compile(input.read(file, console));
    console.doing("Checking " + plan.getFileName());
    PlanClaim claim = claim(problem);
    List<String> faults = Planner.verify(problem, claim);
    if (!faults.isEmpty()) {
      throw new BadInputException(faults.stream().map(f -> Message.error(plan, 0, f)).toList());
    }
    console.print(out -> VerdictText.write(problem, claim, out));
    return ExitCode.DONE;
  }

  private PlanClaim claim(Problem problem) throws BadInputException {
    try {
      return SavedPlan.read(TextFiles.read(plan), problem);
    } catch (BadPlanException e) {
      throw new BadInputException(plan, e.line(), e.reason());
    }
  }
}
