package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.run.Control;

/** Exact answers for tiny networks with a start routing or several matrices. */
final class LivePrograms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private LivePrograms() {}

  /**
   * The fewest tunnels, or changed demands, within a limit; empty if no routing is within it.
   *
   * @param start a demand's shares by channel at the start; none if it cannot stay so
   */
  static OptionalInt fewest(
      Problem problem,
      double limit,
      Function<Demand, double[]> start,
      Predicate<List<Hop>> allowed,
      boolean countsTunnels) {
    try (Solver solver = Solver.scip("numerics/feastol = 1e-9", Control.unlimited())) {
      MPSolver model = solver.model();
      MPConstraint[][] rows = rows(problem, model, limit);
      for (Demand demand : problem.demands()) {
        double[] shares = start.apply(demand);
        MPVariable stays = model.makeIntVar(0, shares.length > 0 ? 1 : 0, "");
        MPConstraint whole = model.makeConstraint(1, 1);
        whole.setCoefficient(stays, 1);
        model.objective().setCoefficient(stays, countsTunnels ? 0 : -1);
        for (int channel = 0; channel < shares.length; channel++) {
          load(problem, rows, channel, demand, stays, shares[channel]);
        }
        for (List<Hop> route : AllRoutes.of(problem, demand).stream().filter(allowed).toList()) {
          MPVariable share = model.makeNumVar(0, 1, "");
          whole.setCoefficient(share, 1);
          route.forEach(hop -> load(problem, rows, hop.channel().index(), demand, share, 1));
          if (countsTunnels) {
            MPVariable tunnel = model.makeBoolVar("");
            model.objective().setCoefficient(tunnel, 1);
            MPConstraint needed = model.makeConstraint(0, INFINITY);
            needed.setCoefficient(tunnel, 1);
            needed.setCoefficient(share, -1);
          }
        }
      }
      model.objective().setOffset(countsTunnels ? 0 : problem.demands().size());
      return solver.solveToOptimum()
          ? OptionalInt.of((int) Math.round(model.objective().value()))
          : OptionalInt.empty();
    }
  }

  /** The least worst congestion, by the edge LP with a row for each matrix and channel. */
  static double leastWorst(Problem problem) {
    return edgeLp(problem, 1, INFINITY);
  }

  /** The least mean congestion with the worst within a limit, likewise. */
  static double leastMean(Problem problem, double limit) {
    return edgeLp(problem, problem.matrices().size(), limit);
  }

  private static double edgeLp(Problem problem, int levelCount, double limit) {
    try (Solver solver = Solver.glop("", Control.unlimited())) {
      MPSolver model = solver.model();
      MPConstraint[][] rows = rows(problem, model, 0);
      MPVariable[] levels = model.makeNumVarArray(levelCount, 0, limit);
      for (int matrix = 0; matrix < rows.length; matrix++) {
        MPVariable level = levels[matrix % levelCount];
        model.objective().setCoefficient(level, 1.0 / levelCount);
        for (Channel channel : problem.channels()) {
          rows[matrix][channel.index()].setCoefficient(level, -channel.capacity());
        }
      }
      for (Demand demand : problem.demands()) {
        List<MPConstraint> balances =
            problem.nodes().stream()
                .map(node -> node.equals(demand.from()) ? 1 : node.equals(demand.to()) ? -1 : 0)
                .map(net -> model.makeConstraint(net, net))
                .toList();
        for (Hop hop : problem.hops()) {
          MPVariable share = model.makeNumVar(0, 1, "");
          balances.get(hop.from().index()).setCoefficient(share, 1);
          balances.get(hop.to().index()).setCoefficient(share, -1);
          load(problem, rows, hop.channel().index(), demand, share, 1);
        }
      }
      assertThat(solver.solveToOptimum()).isTrue();
      return model.objective().value();
    }
  }

  private static MPConstraint[][] rows(Problem problem, MPSolver model, double limit) {
    MPConstraint[][] rows = new MPConstraint[Math.max(1, problem.matrices().size())][];
    for (int matrix = 0; matrix < rows.length; matrix++) {
      rows[matrix] =
          problem.channels().stream()
              .map(channel -> model.makeConstraint(-INFINITY, limit * channel.capacity()))
              .toArray(MPConstraint[]::new);
    }
    return rows;
  }

  private static void load(
      Problem problem,
      MPConstraint[][] rows,
      int channel,
      Demand demand,
      MPVariable variable,
      double share) {
    for (int matrix = 0; matrix < rows.length; matrix++) {
      MPConstraint row = rows[matrix][channel];
      row.setCoefficient(
          variable, row.getCoefficient(variable) + share * problem.size(demand, matrix));
    }
  }
}
