package org.simpol.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simpol.solver.Planner;
import org.simpol.solver.Problem;
import org.simpol.solver.Rules;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.paper.Commodity;
import org.simpol.solver.internal.paper.EdgeLp;
import org.simpol.solver.internal.run.Control;

/**
 * The edge LPs that the fast method is timed against, set up in their favour: scaled, presolved,
 * without needless rows and columns, and solved by the quicker of GLOP's dual and primal simplex.
 * The time to build the model does not count.
 */
enum ReferenceLp {
  /** One commodity for each demand, as in the paper. */
  EDGE_DEMAND {
    @Override
    List<Commodity> commodities(Instance instance) {
      return instance.problem.demands().stream()
          .flatMap(demand -> Commodity.legsOf(demand, instance).stream())
          .toList();
    }
  },

  /** One commodity for each source. */
  AGGREGATED {
    @Override
    List<Commodity> commodities(Instance instance) {
      return Arrays.stream(instance.groups)
          .map(
              group ->
                  new Commodity(
                      instance.source[group[0]],
                      Arrays.stream(group).map(demand -> instance.target[demand]).toArray(),
                      Arrays.stream(group).mapToDouble(demand -> instance.size[demand]).toArray(),
                      Rules.NONE))
          .toList();
    }
  };

  static final double MOST_SECONDS = 60;
  private static final long MOST_VARIABLES = 1_000_000;

  /**
   * A solve.
   *
   * @param optimum empty if the time ran out
   */
  record Run(double seconds, OptionalDouble optimum) {}

  abstract List<Commodity> commodities(Instance instance);

  /** The quicker run; none if the LP is too large to try. */
  Optional<Run> solve(Problem problem) {
    Instance instance = new Instance(problem);
    List<Commodity> commodities = commodities(instance);
    if ((long) commodities.size() * problem.hops().size() > MOST_VARIABLES) {
      return Optional.empty();
    }
    Run dual = solve(instance, commodities, "use_dual_simplex:true", MOST_SECONDS);
    Run primal = solve(instance, commodities, "", dual.seconds);
    return Optional.of(primal.optimum.isPresent() && primal.seconds < dual.seconds ? primal : dual);
  }

  private static Run solve(
      Instance instance, List<Commodity> commodities, String settings, double mostSeconds) {
    double guess = Planner.minimumHop(instance.problem).congestion();
    String limited = settings + " max_time_in_seconds:" + mostSeconds;
    try (EdgeLp lp =
        new EdgeLp(instance.graph, Measure.CONGESTION, guess, limited, Control.unlimited())) {
      commodities.forEach(lp::add);
      Control clock = Control.unlimited();
      return lp.solve()
          ? new Run(clock.seconds(), OptionalDouble.of(lp.value()))
          : new Run(Math.min(clock.seconds(), mostSeconds), OptionalDouble.empty());
    }
  }
}
