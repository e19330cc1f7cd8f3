package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.simpol.io.export.Configuration;
import org.simpol.io.export.Target;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Report;
import org.simpol.report.export.Export;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Write a saved plan as routers' configuration, or as a lab.",
      "Each head end gets a file, and one that undoes it. For a plan that started from another, they"
          + " hold only the changes. No router is contacted."
    },
    footer = {
      "",
      "Example:",
      "  simpol plan examples/nordic.netplan --json plan.json",
      "  simpol export examples/nordic.netplan plan.json --to junos -o routers"
    })
final class ExportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "FILE", description = ImportFlags.FILE)
  private Path file;

  @Parameters(index = "1", paramLabel = "PLAN", description = "What 'simpol plan --json' saved.")
  private Path plan;

  @Option(
      names = "--to",
      paramLabel = "TARGET",
      required = true,
      order = 1,
      description = "What to write for: ${COMPLETION-CANDIDATES}.")
  private Target target;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      order = 2,
      description = "The folder for the files.")
  private Path folder;

  @Option(
      names = "--whole",
      order = 3,
      description = "Write every policy, and not only the changes from an earlier plan.")
  private boolean whole;

  @Option(names = "--paths", order = 10, description = "List every tunnel and every file.")
  private boolean everyPath;

  @Mixin private ImportFlags input;
  @Mixin private OutputFlags output;

  ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadInputException, NoPlanException, IOException {
    ValidNetwork network = input.readToPlan(file, console);
    List<Path> inputs = Stream.concat(network.files().stream(), Stream.of(plan)).toList();
    output.check(inputs, Destination.folder("-o", folder));
    console.doing("Exporting " + plan.getFileName());
    Export export = Export.read(network, plan, Progress.NONE);
    Report report = (whole ? export.whole() : export).write(target, folder);
    // Only now are the routers' files known, and no report may take the place of one.
    for (String name : Configuration.exportedTo(folder)) {
      output.check(inputs, Destination.file("-o", folder.resolve(name)));
    }
    output.write(report, everyPath, inputs, console);
    return console.conclude(report, network);
  }
}
