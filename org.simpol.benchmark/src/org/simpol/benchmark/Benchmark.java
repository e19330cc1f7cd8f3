package org.simpol.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.io.Waxman;
import org.simpol.model.files.AtomicFiles;
import org.simpol.model.files.BadInputException;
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
      description = "Run only some of: runs, bounds, paths, speed, failures, upgrades.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--curves",
      paramLabel = "FILE",
      description = "The SVG to write. Default: target/curves.svg.")
  private Path curves = Instances.ROOT.resolve("target/curves.svg");

  @Option(
      names = "--beside",
      paramLabel = "SIMPOL",
      description = "The launcher of an earlier build, to time beside this one.")
  private @Nullable Path earlier;

  @Option(
      names = "--simpol",
      paramLabel = "SIMPOL",
      description = "The launcher to time. Default: this checkout's.")
  private Path simpol = Instances.ROOT.resolve("simpol");

  @Option(
      names = "--row",
      paramLabel = "PATTERN",
      description = "Only the whole runs of this name, such as million or 'igp-.*'.")
  private Pattern rows = Pattern.compile(".*");

  @Option(
      names = "--scip-seconds",
      paramLabel = "SECONDS",
      description = "The time that SCIP gets for each upgrade. Default: 20.")
  private double scipSeconds = 20;

  @Parameters(
      paramLabel = "FOLDER",
      description = "Folders with the public networks that docs/benchmark.md names.")
  private List<Path> folders = new ArrayList<>();

  private enum Part {
    RUNS,
    BOUNDS,
    PATHS,
    SPEED,
    FAILURES,
    UPGRADES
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
      run();
      return 0;
    } catch (BadInputException | IOException e) {
      System.err.println("error: " + e.getMessage());
      return 1;
    }
  }

  private void run() throws NoPlanException, BadInputException, IOException {
    if (parts.contains(Part.RUNS)) {
      Path scratch = Files.createDirectories(Instances.ROOT.resolve("target/benchmark"));
      new RunTables(simpol, earlier, new RunFiles(folders, scratch), rows, System.out).print();
    }
    Planner.warmUp();
    if (parts.contains(Part.BOUNDS)) {
      BoundTable.print(folders, System.out);
    }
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
      SpeedTable.print(both(Instances.forTiming(), Instances.in(folders)), System.out);
    }
    if (parts.contains(Part.FAILURES)) {
      Problem generated = Instances.waxman(100, 400, Waxman.Traffic.RANDOM);
      SweepTable.print(both(List.of(generated), Instances.in(folders)), System.out);
    }
    if (parts.contains(Part.UPGRADES)) {
      new UpgradeTable(scipSeconds, System.out).print(folders);
    }
  }

  private static List<Problem> both(List<Problem> generated, List<Problem> given) {
    return Stream.concat(generated.stream(), given.stream()).toList();
  }
}
