package org.simpol.benchmark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One process from its start to its end, as GNU time measures it.
 *
 * @param count the paths or tunnels that it printed; empty if none
 * @param finished false if it was stopped, and only {@code seconds} is known
 */
record TimedRun(double seconds, double cpuSeconds, long megabytes, String count, boolean finished) {
  private static final Path TIME = Path.of("/usr/bin/time");
  private static final int MOST_SECONDS = 90;

  /** Runs are repeated, up to five times, while they have taken less than this together. */
  private static final double REPEAT_SECONDS = 4;

  private static final Pattern COUNT = Pattern.compile("(?m)^(?:Paths|Tunnels) +([\\d,]+)");

  /** The run of median time among a few. */
  static TimedRun median(Path program, List<String> arguments, Path scratch) throws IOException {
    List<TimedRun> runs = new ArrayList<>();
    double spent = 0;
    while (runs.size() < 5 && (spent < REPEAT_SECONDS || runs.size() % 2 == 0)) {
      TimedRun run = once(program, arguments, scratch);
      runs.add(run);
      spent += run.seconds;
    }
    runs.sort(Comparator.comparingDouble(TimedRun::seconds));
    return runs.get(runs.size() / 2);
  }

  static TimedRun once(Path program, List<String> arguments, Path scratch) throws IOException {
    if (!Files.isExecutable(TIME)) {
      throw new IOException("whole runs need GNU time (on Debian: apt-get install time)");
    }
    Path figures = scratch.resolve("time.txt");
    Path output = scratch.resolve("output.txt");
    List<String> command =
        new ArrayList<>(
            List.of(TIME.toString(), "-f", "%e %U %S %M", "-o", figures.toString(), "--"));
    command.add(program.toAbsolutePath().toString());
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (!endsInTime(process)) {
      return new TimedRun(MOST_SECONDS, 0, 0, "", false);
    }
    if (process.exitValue() != 0) {
      throw new IOException(
          "%s %s failed:%n%s"
              .formatted(program, String.join(" ", arguments), Files.readString(output)));
    }
    return parse(Files.readString(figures), Files.readString(output));
  }

  /** From what time wrote, and what the program printed. */
  static TimedRun parse(String figures, String output) {
    String[] words = figures.strip().split(" ", -1);
    Matcher count = COUNT.matcher(output);
    return new TimedRun(
        Double.parseDouble(words[0]),
        Double.parseDouble(words[1]) + Double.parseDouble(words[2]),
        Long.parseLong(words[3]) / 1024,
        count.find() ? count.group(1) : "",
        true);
  }

  private static boolean endsInTime(Process process) throws InterruptedIOException {
    try {
      return process.waitFor(MOST_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the benchmark was interrupted");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** Wall time, CPU time, peak memory and paths, as cells of a table. */
  List<Object> cells() {
    return finished
        ? List.of(seconds, cpuSeconds, megabytes, count)
        : List.of("> " + MOST_SECONDS, "", "", "");
  }
}
