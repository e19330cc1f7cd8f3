package org.simpol.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.io.Waxman;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Problem;

/** Whole runs of the command line, beside those of an earlier build and against their targets. */
final class RunTables {
  private static final String RF1239 = "rf1239_real_hard.graph";
  private static final String RF1755 = "rf1755_real_hard.graph";
  private static final String FROM_IGP = "--from igp --alpha 1.05";
  private static final long ANY_MEMORY = Long.MAX_VALUE;

  /** The least congestion of the network on which hundreds of links fill up. */
  private static final double NEARLY_FULL = 0.95;

  private final Path simpol;
  private final @Nullable Path earlier;
  private final RunFiles files;
  private final Pattern rows;
  private final PrintStream out;
  private final Map<List<Object>, TimedRun> measured = new HashMap<>();

  RunTables(Path simpol, @Nullable Path earlier, RunFiles files, Pattern rows, PrintStream out) {
    this.simpol = simpol;
    this.earlier = earlier;
    this.files = files;
    this.rows = rows;
    this.out = out;
  }

  void print() throws IOException, BadInputException, NoPlanException {
    // The first start of a build records its class-data archive.
    for (Path program : earlier == null ? List.of(simpol) : List.of(simpol, earlier)) {
      TimedRun.once(program, List.of("--version"), files.scratch());
    }
    printSpeedUps();
    printBudgets();
  }

  private void printSpeedUps() throws IOException, BadInputException, NoPlanException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Whole runs, beside the earlier build",
            "Row|Seconds|CPU|MB|Paths|Earlier: seconds|CPU|MB|Paths|Times faster|Target"
                .split("\\|", -1));
    speedUp(table, "abilene", "2", () -> plan(Instances.ROOT.resolve("examples/abilene.netplan")));
    speedUp(table, "europe", "", () -> plan(Instances.ROOT.resolve("examples/europe.netplan")));
    speedUp(table, "rf1755", "3", () -> plan(files.find(RF1755)));
    speedUp(table, "rf1239", "1", () -> plan(files.find(RF1239)));
    speedUp(
        table,
        "rf1239-delays",
        "5",
        () -> plan(files.withDelayLimits(Instances.read(files.find(RF1239)))));
    speedUp(table, "million", "3, in no more memory", () -> plan(million()));
    speedUp(table, "full-congestion", "", () -> plan(nearlyFull()));
  }

  private void printBudgets() throws IOException, BadInputException, NoPlanException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Whole runs, against a budget",
            "Row|Seconds|CPU|MB|Paths|Against|Its seconds|Times as long|Target|Met"
                .split("\\|", -1));
    Yardstick congestion = new Yardstick("full-congestion", simpol, () -> plan(nearlyFull()));
    budget(table, "full-bandwidth", congestion, 3, ANY_MEMORY, this::leastBandwidth);
    Yardstick plain =
        new Yardstick(
            earlier == null ? "rf1239" : "earlier rf1239",
            earlier == null ? simpol : earlier,
            () -> plan(files.find(RF1239)));
    for (Path graph : files.repetita()) {
      String name = "igp-" + String.valueOf(graph.getFileName()).replaceAll("[_.].*", "");
      boolean largest = graph.endsWith(RF1239);
      budget(
          table, name, plain, largest ? 2 : 5, largest ? 500 : ANY_MEMORY, () -> igp(plan(graph)));
    }
    Arguments abilene = () -> over("abilene.graph", files.find("abilene-week1.csv"));
    Arguments geant = () -> over("geant.graph", files.find("geant-week.csv"));
    budget(table, "week-abilene", plain, 5, ANY_MEMORY, abilene);
    budget(table, "week-abilene-igp", plain, 5, ANY_MEMORY, () -> igp(abilene.get()));
    budget(table, "week-geant", plain, 5, ANY_MEMORY, geant);
    budget(table, "week-geant-igp", plain, 5, ANY_MEMORY, () -> igp(geant.get()));
    Arguments tenth =
        () -> over("abilene.graph", files.firstTenth(files.find("abilene-week1.csv")));
    budget(
        table,
        "ten-times-the-matrices",
        new Yardstick("a tenth of Abilene's week", simpol, tenth),
        10,
        ANY_MEMORY,
        abilene);
    budget(
        table,
        "day-rf1755",
        plain,
        10,
        ANY_MEMORY,
        () -> over(RF1755, files.day(files.find(RF1755))));
    budget(table, "day-rf1239", plain, 30, 2048, () -> over(RF1239, files.day(files.find(RF1239))));
  }

  private void speedUp(MarkdownTable table, String name, String target, Arguments arguments)
      throws BadInputException, NoPlanException {
    row(
        table,
        name,
        () -> {
          List<String> words = arguments.get();
          TimedRun now = time(simpol, words);
          List<Object> cells = new ArrayList<>(now.cells());
          if (earlier != null) {
            TimedRun before = time(earlier, words);
            cells.addAll(before.cells());
            cells.addAll(List.of(ratio(before, now), target));
          }
          return cells;
        });
  }

  private void budget(
      MarkdownTable table,
      String name,
      Yardstick yardstick,
      int times,
      long megabytes,
      Arguments arguments)
      throws BadInputException, NoPlanException {
    row(
        table,
        name,
        () -> {
          TimedRun run = time(simpol, arguments.get());
          TimedRun unit = time(yardstick.program(), yardstick.arguments().get());
          boolean met =
              run.finished()
                  && run.seconds() <= times * unit.seconds()
                  && run.megabytes() <= megabytes;
          List<Object> cells = new ArrayList<>(run.cells());
          cells.addAll(List.of(yardstick.name(), unit.seconds(), ratio(run, unit)));
          cells.add(times + (megabytes == ANY_MEMORY ? "" : ", in " + megabytes + " MB"));
          cells.add(met ? "yes" : "**no**");
          return cells;
        });
  }

  /** Prints a row if it is asked for. One that cannot run says why, and the others go on. */
  private void row(MarkdownTable table, String name, Step<List<Object>> figures)
      throws BadInputException, NoPlanException {
    if (rows.matcher(name).matches()) {
      List<Object> cells = new ArrayList<>(List.of(name));
      try {
        cells.addAll(figures.get());
      } catch (NoSuchFileException e) {
        cells.add("needs " + e.getFile());
      } catch (IOException e) {
        System.err.println("error: " + e.getMessage());
        cells.add("**failed**");
      }
      table.row(cells.toArray());
    }
  }

  private TimedRun time(Path program, List<String> arguments) throws IOException {
    List<Object> key = List.of(program, arguments);
    TimedRun run = measured.get(key);
    if (run == null) {
      run = TimedRun.median(program, arguments, files.scratch());
      measured.put(key, run);
    }
    return run;
  }

  private static String ratio(TimedRun above, TimedRun below) {
    if (!below.finished()) {
      return "";
    }
    return (above.finished() ? "" : "> ") + MarkdownTable.text(above.seconds() / below.seconds());
  }

  private Path million() throws IOException {
    Path file = files.scratch().resolve("million.netplan");
    List<String> generate = List.of("generate", "--nodes=1000", "--demands=999000", "-o" + file);
    TimedRun.once(simpol, generate, files.scratch());
    // The first release knows no such statement, and the numbers are the same without it.
    return Files.writeString(file, Files.readString(file).replaceFirst("(?m)^units .*\\n", ""));
  }

  private Path nearlyFull() throws IOException, NoPlanException {
    Problem problem = Instances.waxman(200, 39800, Waxman.Traffic.GRAVITY);
    return files.withCapacities(
        problem, Math.ceil(SpeedTable.provenOptimum(problem) / NEARLY_FULL));
  }

  private List<String> leastBandwidth() throws IOException, NoPlanException {
    return with(plan(nearlyFull()), "--minimize bandwidth");
  }

  private List<String> over(String network, Path matrices) throws IOException {
    return List.of("plan", files.find(network).toString(), "--matrices", matrices.toString());
  }

  private static List<String> plan(Path file) {
    return List.of("plan", file.toString());
  }

  private static List<String> igp(List<String> arguments) {
    return with(arguments, FROM_IGP);
  }

  private static List<String> with(List<String> arguments, String flags) {
    List<String> all = new ArrayList<>(arguments);
    all.addAll(Arrays.asList(flags.split(" ", -1)));
    return all;
  }

  /** Work that is done only if its row is asked for. */
  private interface Step<T> {
    T get() throws IOException, BadInputException, NoPlanException;
  }

  private interface Arguments extends Step<List<String>> {}

  /** The run whose time a budget is a multiple of. */
  private record Yardstick(String name, Path program, Arguments arguments) {}
}
