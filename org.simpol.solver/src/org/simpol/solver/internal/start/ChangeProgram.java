package org.simpol.solver.internal.start;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.simpol.solver.Policy;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.run.Control;

/**
 * The fewest tunnels or changes on a small network, and then the shortest, by an integer program
 * over a sample of routes. With few demands, each large beside a link, the best plan can take
 * several splits that only work together, which neither rounding nor single moves find.
 */
public final class ChangeProgram {
  private static final int MOST_DEMANDS = 12;
  private static final int MOST_ROWS = 300;
  private static final int SAMPLES = 200;
  private static final int MOST_ROUTES = 16;

  /** A short search of cheap nodes: its end does not depend on the clock. */
  private static final String SETTINGS =
"""
numerics/feastol = 1e-9
limits/totalnodes = 1500
presolving/maxrestarts = 0
separating/maxroundsroot = 2
separating/maxrounds = 0
branching/pscost/priority = 100000
heuristics/alns/freq = -1
heuristics/rens/freq = -1
heuristics/rins/freq = -1
""";

  private final Instance instance;
  private final Graph graph;
  private final MPSolver model;
  private final MPConstraint[] rows;
  private final StartRouting start;
  private final double limit;
  private final double[] lengths;

  /** What a path costs beside its length: more than all lengths together. */
  private final double perPath;

  /** What a changed demand costs, where those count before paths. */
  private final double perChange;

  private ChangeProgram(
      Instance instance, Policy policy, StartRouting start, MPSolver model, double limit) {
    this.instance = instance;
    graph = instance.graph;
    this.start = start;
    this.model = model;
    this.limit = limit;
    rows = new MPConstraint[graph.channelCount * instance.matrixCount];
    Arrays.setAll(rows, row -> model.makeConstraint(-MPSolver.infinity(), limit));
    double[] given = instance.lengths(policy.shortestBy());
    double all = Math.max(Arrays.stream(given).sum(), Double.MIN_NORMAL);
    lengths = Arrays.stream(given).map(length -> length / all).toArray();
    perPath = 4.0 * instance.demandCount;
    perChange = policy.start().kind() == Start.Kind.IGP ? 0 : perPath * perPath;
  }

  /** A better routing than one that was found; or that one, also if the network is too large. */
  public static Routing improve(
      Instance instance,
      Policy policy,
      StartRouting start,
      Routing found,
      Allowance allowance,
      Control control) {
    if (instance.demandCount > MOST_DEMANDS
        || (long) instance.graph.channelCount * instance.matrixCount > MOST_ROWS
        || allowance.hasBeta()) {
      return found;
    }
    try (Solver solver = Solver.scip(SETTINGS, control)) {
      double limit = Tolerance.eased(allowance.utilization());
      ChangeProgram program = new ChangeProgram(instance, policy, start, solver.model(), limit);
      List<List<Option>> options = new ArrayList<>();
      for (int demand = 0; demand < instance.demandCount; demand++) {
        options.add(program.add(demand, found.of(demand)));
      }
      solver.closeGap();
      MPSolver.ResultStatus status = solver.solve();
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return found;
      }
      Routing routing = program.read(options);
      return program.cost(routing) < program.cost(found) && allowance.admits(instance, routing)
          ? routing
          : found;
    }
  }

  private Routing read(List<List<Option>> options) {
    Routing routing = start.routing();
    for (int demand = 0; demand < instance.demandCount; demand++) {
      List<PathFlow> paths =
          options.get(demand).stream()
              .map(option -> new PathFlow(option.route, option.share.solutionValue()))
              .filter(path -> path.flow() > Tolerance.SLACK / 10)
              .toList();
      if (!paths.isEmpty()) {
        routing.setScaled(demand, paths, instance.size[demand]);
      }
    }
    return routing;
  }

  private double cost(Routing routing) {
    return perChange * start.changed(routing).cardinality()
        + IntStream.range(0, instance.demandCount)
            .mapToDouble(demand -> cost(demand, routing.of(demand)))
            .sum();
  }

  /** A path's length counts once for itself, and once more for the share that it carries. */
  private double cost(int demand, PathFlow[] paths) {
    return Arrays.stream(paths)
        .mapToDouble(
            path ->
                perPath
                    + graph.length(path.route(), lengths)
                        * (1 + path.flow() / instance.size[demand]))
        .sum();
  }

  /** Adds a demand's choice between its start and some routes. */
  private List<Option> add(int demand, PathFlow[] found) {
    MPObjective objective = model.objective();
    MPVariable leaves = model.makeIntVar(start.mustChange(demand) ? 1 : 0, 1, "");
    MPVariable stays = model.makeNumVar(0, 1, "");
    objective.setCoefficient(leaves, perChange);
    objective.setCoefficient(stays, cost(demand, start.paths(demand)));
    sum(1, 1, stays, leaves, 1);
    load(demand, start.spread(demand), stays);
    MPConstraint whole = model.makeConstraint(0, 0);
    whole.setCoefficient(leaves, -1);
    List<Option> options = new ArrayList<>();
    for (int[] route : routes(demand, found)) {
      MPVariable share = model.makeNumVar(0, 1, "");
      MPVariable isUsed = model.makeBoolVar("");
      objective.setCoefficient(share, graph.length(route, lengths));
      objective.setCoefficient(isUsed, perPath + graph.length(route, lengths));
      double most = Math.min(1, limit * graph.narrowest(route) / instance.size[demand]);
      sum(0, MPSolver.infinity(), isUsed, share, -1 / most);
      whole.setCoefficient(share, 1);
      load(demand, Spread.of(route), share);
      options.add(new Option(route, share));
    }
    return options;
  }

  private void sum(double least, double most, MPVariable one, MPVariable other, double factor) {
    MPConstraint row = model.makeConstraint(least, most);
    row.setCoefficient(one, 1);
    row.setCoefficient(other, factor);
  }

  private void load(int demand, Spread way, MPVariable share) {
    double[] ratios = instance.ratios(demand);
    for (int hop : way.hops()) {
      int c = graph.channel[hop];
      double utilization = instance.size[demand] * way.shareOn(graph, c) / graph.capacity[c];
      for (int matrix = 0; matrix < ratios.length; matrix++) {
        rows[c * ratios.length + matrix].setCoefficient(share, utilization * ratios[matrix]);
      }
    }
  }

  /** The routes found so far, and the shortest allowed ones under seeded random lengths. */
  private List<int[]> routes(int demand, PathFlow[] found) {
    List<int[]> routes = new ArrayList<>(Arrays.stream(found).map(PathFlow::route).toList());
    Router router = new Router(instance);
    SplittableRandom random = new SplittableRandom(demand);
    for (int sample = 0; sample < SAMPLES && routes.size() < MOST_ROUTES; sample++) {
      double[] drawn = random.doubles(graph.channelCount, 0, 8).map(StrictMath::exp).toArray();
      int[] route = router.shortest(demand, sample == 0 ? lengths : drawn);
      if (route != null && routes.stream().noneMatch(known -> Arrays.equals(known, route))) {
        routes.add(route);
      }
    }
    return routes;
  }

  private record Option(int[] route, MPVariable share) {}
}
