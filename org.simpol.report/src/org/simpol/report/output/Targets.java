package org.simpol.report.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks, before the work starts, the places that its results are to go to. */
public final class Targets {
  private Targets() {}

  public static void checkFile(Path file, List<Path> inputs) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(file, "its folder does not exist");
    }
    checkNoInput(file, inputs);
  }

  public static void checkNoInput(Path file, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw refusal(file, "it is an input of this command");
      }
    }
  }

  public static void checkFolder(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw refusal(folder, "it is a file, not a folder");
    }
  }

  private static IOException refusal(Path target, String cause) {
    return new IOException("Cannot write " + target + ": " + cause + ".");
  }
}
