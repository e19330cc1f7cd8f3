package org.simpol.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.simpol.dsl.files.AtomicFiles;
import org.simpol.dsl.files.BadInputException;
import org.simpol.importers.Waxman;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Planner;
import org.simpol.solver.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. */
@Command(
    name = "benchmark",
    description = "Print the tables of docs/benchmark.md as Markdown, and draw its curves.")
public final class Benchmark implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description = "Run only some of: paths, speed, failures.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--curves",
      paramLabel = "FILE",
      description = "The SVG to write. Default: target/curves.svg.")
  private Path curves = Instances.ROOT.resolve("target/curves.svg");

  @Parameters(
      paramLabel = "FOLDER",
      description = "Time the .netplan and REPETITA .graph files in these folders too.")
  private List<Path> folders = new ArrayList<>();

  private enum Part {
    PATHS,
    SPEED,
    FAILURES
  }

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws NoPlanException {
    try {
      run(Instances.in(folders));
      return 0;
    } catch (BadInputException | IOException e) {
      System.err.println("error: " + e.getMessage());
      return 1;
    }
  }

  private void run(List<Problem> given) throws NoPlanException, BadInputException, IOException {
    Planner.warmUp();
    if (parts.contains(Part.PATHS)) {
      PathTables.known(System.out);
      List<PathCounts> random =
          PathTables.waxman("II", Waxman.Traffic.RANDOM, Published.TABLE_II, System.out);
      PathTables.limitedBandwidth(System.out);
      PathTables.shortestPaths(System.out);
      List<PathCounts> fixed =
          PathTables.waxman("V", Waxman.Traffic.FIXED, Published.TABLE_V, System.out);
      AtomicFiles.write(curves, Curves.draw(random, fixed));
    }
    if (parts.contains(Part.SPEED)) {
      SpeedTable.print(both(Instances.forTiming(), given), System.out);
    }
    if (parts.contains(Part.FAILURES)) {
      Problem generated = Instances.waxman(100, 400, Waxman.Traffic.RANDOM);
      SweepTable.print(both(List.of(generated), given), System.out);
    }
  }

  private static List<Problem> both(List<Problem> generated, List<Problem> given) {
    return Stream.concat(generated.stream(), given.stream()).toList();
  }
}
