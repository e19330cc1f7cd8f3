package org.simpol.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help for {@code ide}. A checkout's own script starts the workbench before Java runs this. */
@Command(description = "Open the Eclipse workbench.")
final class IdeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A .netplan to open. The first start without one shows the examples.")
  private @Nullable Path file;

  IdeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.error(
        "The command-line archive has no workbench. Run './simpol ide%s' in a checkout of SimPol, or"
                .formatted(file == null ? "" : " " + file)
            + " install the SimPol feature into Eclipse.");
    return ExitCode.BAD_USAGE;
  }
}
