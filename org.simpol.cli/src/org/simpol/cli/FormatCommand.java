package org.simpol.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.model.files.AtomicFiles;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Lay out .netplan files in the standard way, in place.",
      "Comments are kept. A file with a syntax error is left as it is."
    },
    footer = {"", "Example:", "  simpol format --check examples/*.netplan"})
final class FormatCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .netplan.")
  private List<Path> files;

  @Option(
      names = "--check",
      order = 1,
      description = "Change nothing; exit with 1 if a file would change.")
  private boolean checkOnly;

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    int code = ExitCode.DONE;
    for (Path file : files) {
      try {
        format(file);
      } catch (BadInputException e) {
        console.messages(e.messages());
        code = ExitCode.BAD_INPUT;
      } catch (IOException e) {
        console.error(String.valueOf(e.getMessage()));
        code = ExitCode.BAD_INPUT;
      }
    }
    return code;
  }

  private void format(Path file) throws BadInputException, IOException {
    String text = NetworkFiles.formatted(file);
    if (Arrays.equals(text.getBytes(UTF_8), TextFiles.bytes(file))) {
      return;
    }
    if (checkOnly) {
      throw new BadInputException(file, 0, "The layout is not standard; 'simpol format' mends it.");
    }
    AtomicFiles.write(file, text);
    console.wrote(List.of(file));
  }
}
