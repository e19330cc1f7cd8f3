package org.simpol.benchmark;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simpol.io.Waxman;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.Baseline;
import org.simpol.solver.Method;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;

/** The paper's Tables I to V on our instances, with its own figures beside them. */
final class PathTables {
  private static final String PUBLISHED = "Published: LP(1) / LP(2) / IP(1.1) / IP(1.5)";
  private static final String PAPER = "`paper`: the same steps";
  private static final String FAST = "`fast`: α = 1 / 1.1 / 1.5";

  /** The paper does not say which β its Table III is for. */
  private static final Policy LIMITED = Policy.DEFAULT.withAlpha(1.25).withBeta(0.25);

  private PathTables() {}

  static void known(PrintStream out) throws NoPlanException, BadInputException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Table I: small topologies",
            "Published on",
            "Ours on",
            "m",
            "k",
            "C",
            PUBLISHED,
            PAPER,
            FAST);
    known(table, "Reg", Published.REG, Instances.lattice(4, 5, Published.REG.demands()));
    known(table, "NSF", Published.NSF, Instances.example("nsfnet", Published.NSF.demands()));
    known(table, "US", Published.US, Instances.example("abilene", Published.US.demands()));
  }

  private static void known(MarkdownTable table, String name, Published published, Problem problem)
      throws NoPlanException {
    PathCounts ours = PathCounts.of(problem);
    table.row(
        name,
        problem.name(),
        problem.channels().size(),
        ours.demands(),
        ours.optimum(),
        published.paths(),
        ours.paper(),
        ours.fast());
  }

  static List<PathCounts> waxman(
      String number, Waxman.Traffic traffic, List<Published> rows, PrintStream out)
      throws NoPlanException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Table " + number + ": " + word(traffic) + " demands",
            "n",
            "k",
            "C published",
            "C",
            PUBLISHED,
            PAPER,
            FAST);
    List<PathCounts> all = new ArrayList<>();
    for (Published row : rows) {
      PathCounts ours = PathCounts.of(Instances.waxman(row.nodes(), row.demands(), traffic));
      table.row(
          row.nodes(),
          row.demands(),
          Double.toString(row.congestion()),
          ours.optimum(),
          row.paths(),
          ours.paper(),
          ours.fast());
      all.add(ours);
    }
    table.row(
        "all",
        rows.stream().mapToInt(Published::demands).sum(),
        "",
        "",
        total(rows, Published::paths),
        total(all, PathCounts::paper),
        total(all, PathCounts::fast));
    return all;
  }

  static void limitedBandwidth(PrintStream out) throws NoPlanException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Table III: β = 0.25, α = 1.25, 60 nodes",
            "k",
            "C",
            "Published: split afterwards / LimBan",
            "Parallel edges",
            "Split afterwards",
            "`paper`",
            "`fast`",
            "Lower bound");
    for (Published row : Published.TABLE_III) {
      Problem problem = Instances.waxman(row.nodes(), row.demands(), Waxman.Traffic.RANDOM);
      Policy paper = LIMITED.withMethod(Method.PAPER);
      Map<Baseline.Kind, Long> baselines =
          Planner.betaBaselines(problem, paper, Progress.NONE).stream()
              .collect(Collectors.toMap(Baseline::kind, Baseline::pathCount));
      Plan fast = Planner.plan(problem, LIMITED, Progress.NONE);
      table.row(
          row.demands(),
          fast.optimum(),
          row.paths(),
          Objects.toString(baselines.get(Baseline.Kind.PARALLEL_EDGES), "–"),
          Objects.toString(baselines.get(Baseline.Kind.SPLIT_AFTERWARDS), "–"),
          Planner.plan(problem, paper, Progress.NONE).pathCount(),
          fast.pathCount(),
          fast.pathLowerBound());
    }
  }

  static void shortestPaths(PrintStream out) throws NoPlanException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Table IV: congestion with one path a demand, 100 nodes",
            "Demands",
            "k",
            "C",
            "Fewest hops",
            "ECMP",
            "`paper`",
            "`fast`",
            "Gain over fewest hops: published / `paper` / `fast`");
    for (Waxman.Traffic traffic : List.of(Waxman.Traffic.FIXED, Waxman.Traffic.RANDOM)) {
      for (Map.Entry<Integer, Double> row :
          new TreeMap<>(Objects.requireNonNull(Published.TABLE_IV.get(traffic))).entrySet()) {
        Problem problem = Instances.waxman(100, row.getKey(), traffic);
        double hops = Planner.minimumHop(problem).congestion();
        double paper = PathCounts.singlePathCongestion(problem, Method.PAPER);
        double fast = PathCounts.singlePathCongestion(problem, Method.FAST);
        table.row(
            word(traffic),
            row.getKey(),
            PathCounts.plan(problem, Method.FAST, 2).optimum(),
            hops,
            Planner.ecmp(problem).congestion(),
            paper,
            fast,
            List.of(row.getValue(), hops / paper, hops / fast));
      }
    }
  }

  private static <T> List<Integer> total(List<T> rows, Function<T, List<Integer>> counts) {
    return IntStream.range(0, counts.apply(rows.get(0)).size())
        .mapToObj(i -> rows.stream().mapToInt(row -> counts.apply(row).get(i)).sum())
        .toList();
  }

  private static String word(Waxman.Traffic traffic) {
    return traffic.name().toLowerCase(Locale.ROOT);
  }
}
