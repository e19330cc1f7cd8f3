package org.simpol.product;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs programs to their end. */
final class Processes {
  static final Path ROOT = Path.of(System.getProperty("simpol.root"));

  /** Only a process that hangs takes this long. */
  private static final int PATIENCE_MINUTES = 30;

  private Processes() {}

  /** An exit code, and both output streams as a terminal would show them. */
  record Ended(int exit, String output) {}

  static Ended run(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = Files.createTempFile("simpol", ".log");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      if (!ended) {
        throw new AssertionError(command.command() + " hangs after\n" + output);
      }
      return new Ended(process.exitValue(), output);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
