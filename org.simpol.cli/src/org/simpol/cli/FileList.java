package org.simpol.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * Takes the file after a flag. Once the command has its own files it takes all up to the next flag,
 * since a shell turns a pattern into many.
 */
final class FileList implements IParameterConsumer {
  @Override
  public void consumeParameters(Stack<String> words, ArgSpec flag, CommandSpec command) {
    if (!startsWithFile(words)) {
      throw new ParameterException(
          command.commandLine(), "--matrices needs a file, a folder or a pattern.");
    }
    boolean takesAll =
        command.positionalParameters().stream().noneMatch(own -> own.stringValues().isEmpty());
    List<Path> files = flag.getValue();
    do {
      files.add(Path.of(words.pop()));
    } while (takesAll && startsWithFile(words));
  }

  private static boolean startsWithFile(List<String> words) {
    return !words.isEmpty() && !words.get(words.size() - 1).startsWith("-");
  }
}
