package org.simpol.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.io.ImportOptions;
import org.simpol.io.Waxman;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;
import org.simpol.solver.Catalog;
import org.simpol.solver.Link;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Survive;
import org.simpol.solver.Upgrade;
import org.simpol.solver.compile.ProblemCompiler;

/** The search for the cheapest upgrade, check included, beside the plain edge MIP in SCIP. */
final class UpgradeTable {
  /** SCIP is not tried on more flows than this. */
  private static final long MOST_VARIABLES = 50_000;

  /** The files to use if the folders have them. */
  private static final List<Question> QUESTIONS =
      List.of(
          new Question("abilene.txt", Survive.NOTHING),
          new Question("polska.txt", Survive.NOTHING),
          new Question("atlanta.txt", Survive.NOTHING),
          new Question("geant.txt", Survive.NOTHING),
          new Question("nobel-us.txt", Survive.NOTHING),
          new Question("germany50.txt", Survive.NOTHING),
          new Question("cost266.txt", Survive.NOTHING),
          new Question("abilene.txt", Survive.LINKS),
          new Question("polska.txt", Survive.LINKS),
          new Question("atlanta.txt", Survive.LINKS),
          new Question("germany50.txt", Survive.LINKS));

  private final double scipSeconds;
  private final MarkdownTable table;

  private record Question(String file, Survive survive) {}

  UpgradeTable(double scipSeconds, PrintStream out) {
    this.scipSeconds = scipSeconds;
    table =
        new MarkdownTable(
            out,
            "The cheapest upgrade for a ceiling of 100%, in seconds of processor time",
            "Network",
            "Survives",
            "Cost",
            "Bound",
            "Seconds",
            "SCIP's cost",
            "SCIP's bound",
            "SCIP's seconds",
            "Seconds to SCIP's cost");
  }

  /** A network still to be built, where 4 times the size of a module has 3 times its cost. */
  static Catalog fromScratch(Problem problem) {
    Random random = new Random(1);
    Catalog.Builder catalog = Catalog.builder(problem);
    for (Link link : problem.links()) {
      int cost = 10 + random.nextInt(21);
      catalog.planned(link).offer(link, 100, cost).offer(link, 400, 3 * cost);
    }
    return catalog.build();
  }

  /** Prints the rows of SNDlib's networks, or without any of them, of a generated one. */
  void print(List<Path> folders) throws NoPlanException, IOException, BadInputException {
    List<Path> files = Instances.files(folders);
    boolean any = false;
    for (Question question : QUESTIONS) {
      for (Path file : files.stream().filter(each -> each.endsWith(question.file())).toList()) {
        print(
            ProblemCompiler.catalog(NetworkFiles.read(file, ImportOptions.DEFAULTS.forUpgrade())),
            question.survive());
        any = true;
      }
    }
    if (!any) {
      Catalog generated = fromScratch(Instances.waxman(20, 380, Waxman.Traffic.RANDOM));
      print(generated, Survive.NOTHING);
      print(generated, Survive.LINKS);
    }
  }

  void print(Catalog catalog, Survive survive) throws NoPlanException {
    Problem network = catalog.network();
    CostsOverTime costs = new CostsOverTime();
    Upgrade upgrade = Planner.upgrade(catalog, Policy.DEFAULT.withCeiling(1), survive, costs);
    double seconds = costs.reached(upgrade.cost());
    List<Object> row =
        new ArrayList<>(
            List.of(
                network.name(),
                Phrases.word(survive),
                cost(upgrade.cost()),
                cost(upgrade.costLowerBound()),
                seconds));
    long flows = (1L + upgrade.failures().size()) * network.nodes().size() * network.hops().size();
    if (flows > MOST_VARIABLES) {
      row.addAll(List.of("not tried", "", "", ""));
    } else {
      double start = processorSeconds();
      EdgeMip.Result mip = EdgeMip.solve(catalog, upgrade.failures(), scipSeconds);
      if (upgrade.cost() < mip.bound() * (1 - 1e-6)
          || mip.cost() < upgrade.costLowerBound() * (1 - 1e-6)) {
        throw new IllegalStateException("a cost is below a bound: " + row + " against " + mip);
      }
      row.addAll(
          List.of(
              cost(mip.cost()),
              cost(mip.bound()),
              processorSeconds() - start,
              costs.secondsTo(mip.cost())));
    }
    table.row(row.toArray());
  }

  private static String cost(double cost) {
    return Double.isFinite(cost) ? String.format(Locale.ROOT, "%,.0f", cost) : "none";
  }

  /** Of all threads, the JVM's own included. */
  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  /** When the search first reported each cost. */
  private static final class CostsOverTime implements Progress {
    private static final Pattern COST = Pattern.compile("Cost ([0-9.]+),");

    private final double start = processorSeconds();
    private final NavigableMap<Double, Double> secondsByCost = new TreeMap<>();

    @Override
    public void report(String activity, double fraction) {
      Matcher cost = COST.matcher(activity);
      if (cost.lookingAt()) {
        reached(Double.parseDouble(cost.group(1)));
      }
    }

    /** Notes a cost, and returns the seconds so far. */
    double reached(double cost) {
      double seconds = processorSeconds() - start;
      secondsByCost.putIfAbsent(cost, seconds);
      return seconds;
    }

    Object secondsTo(double cost) {
      Map.Entry<Double, Double> first = secondsByCost.floorEntry(cost * (1 + 1e-8));
      return first == null ? "never" : first.getValue();
    }
  }
}
