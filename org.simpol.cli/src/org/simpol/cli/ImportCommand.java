package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.io.Importer;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Turn another tool's file into a .netplan.",
      "A large traffic matrix goes into a CSV beside it. Every other command also reads these"
          + " formats directly; import a file to edit it, or to add rules and policies."
    },
    footer = {
      "",
      "Example:",
      "  simpol import backbone.graphml --capacity 10G -o backbone.netplan"
    })
final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "One of these, known by its content: " + Importer.FORMATS + ".")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      order = 1,
      description = "The .netplan to write.")
  private Path netplan;

  @Mixin private ImportFlags input;

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadInputException, IOException {

    console.doing("Importing " + file.getFileName());
    return report(NetworkFiles.convert(file, input.options(), netplan), console);
  }

  /** Says what a network that has just been written holds, and where it went. */
  static int report(NetworkFiles.Imported written, Console console) throws IOException {
    console.messages(written.network().messages());
    Problem problem = ProblemCompiler.compile(written.network());
    console.println(problem.name() + ": " + Phrases.size(problem));
    console.wrote(written.files());
    return ExitCode.DONE;
  }
}
