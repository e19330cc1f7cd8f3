package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Report the errors in networks, without planning.",
      "Warnings alone do not change the exit code."
    },
    footer = {"", "Example:", "  simpol check examples/*.netplan"})
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = ImportFlags.FILE)
  private List<Path> files;

  @Mixin private ImportFlags input;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    int code = ExitCode.DONE;
    for (Path file : files) {
      try {
        Problem problem = ProblemCompiler.compile(input.read(file, console));
        console.println(file + ": no errors; " + Phrases.size(problem));
      } catch (BadInputException e) {
        console.messages(e.messages());
        code = ExitCode.BAD_INPUT;
      }
    }
    return code;
  }
}
