package org.simpol.solver.internal.paper;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.Splitting;
import org.simpol.solver.internal.run.Control;

/**
 * The paper's integer program for the fewest paths on given candidates, in SCIP: (18)–(21), or
 * (22)–(26) with β. For the bandwidth objective, (20) and (24) hold the capacities and one more row
 * holds α times the optimum.
 */
public final class PathIp {
  /** The node limit bounds the work in a way that gives the same plan on any machine. */
  private static final String SETTINGS = "numerics/feastol = 1e-8\nlimits/totalnodes = 2000\n";

  private final Instance instance;
  private final Graph graph;
  private final Allowance allowance;
  private final MPSolver model;
  private final MPConstraint[] capacityRows;
  private final MPConstraint bandwidthRow;

  private PathIp(Instance instance, Allowance allowance, MPSolver model) {
    this.instance = instance;
    graph = instance.graph;
    this.allowance = allowance;
    this.model = model;
    double most = Tolerance.eased(1);
    capacityRows = new MPConstraint[graph.channelCount];
    Arrays.setAll(capacityRows, c -> model.makeConstraint(-MPSolver.infinity(), most));
    bandwidthRow = model.makeConstraint(-MPSolver.infinity(), most);
  }

  /** The best routing found on the candidates' routes, which must be within the allowance. */
  public static Routing solve(
      Instance instance, Routing candidates, Allowance allowance, Control control) {
    control.report("Solving the integer program", 0.6);
    Routing asItIs = candidates.copy();
    Splitting.regroup(instance, asItIs, allowance.beta(), demand -> true);
    try (Solver solver = Solver.scip(SETTINGS, control)) {
      PathIp program = new PathIp(instance, allowance, solver.model());
      List<List<Column>> columns = new ArrayList<>();
      for (int demand = 0; demand < instance.demandCount; demand++) {
        columns.add(program.add(demand, candidates.of(demand)));
      }
      MPSolver.ResultStatus status = solver.solve();
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return asItIs;
      }
      Routing found = program.routing(columns);
      boolean isBetter = found.pathCount() < asItIs.pathCount();
      return isBetter && allowance.admits(instance, found) ? found : asItIs;
    }
  }

  private List<Column> add(int demand, PathFlow[] candidates) {
    double size = instance.size[demand];
    MPConstraint whole = model.makeConstraint(1, 1);
    List<Column> columns = new ArrayList<>();
    for (PathFlow candidate : candidates) {
      int[] route = candidate.route();
      double pathsForAll =
          allowance.hasBeta() ? size / (allowance.beta() * graph.narrowest(route)) : 1;
      MPVariable share = model.makeNumVar(0, 1, "");
      MPVariable paths = model.makeIntVar(0, Math.ceil(pathsForAll), "");
      model.objective().setCoefficient(paths, 1);
      whole.setCoefficient(share, 1);
      MPConstraint counted = model.makeConstraint(0, MPSolver.infinity());
      counted.setCoefficient(paths, 1);
      // Where one path could carry more than all, (25) says no more than (21) does.
      counted.setCoefficient(share, -Math.max(1, pathsForAll));
      for (int hop : route) {
        int c = graph.channel[hop];
        double ceiling = allowance.utilization() * graph.capacity[c];
        capacityRows[c].setCoefficient(share, graph.crossings(route, c) * size / ceiling);
      }
      bandwidthRow.setCoefficient(share, route.length * size / allowance.bandwidth());
      columns.add(new Column(route, share, paths));
    }
    return columns;
  }

  private Routing routing(List<List<Column>> columns) {
    Routing routing = new Routing(instance.demandCount);
    for (int demand = 0; demand < columns.size(); demand++) {
      List<PathFlow> shares = new ArrayList<>();
      for (Column column : columns.get(demand)) {
        if (column.paths.solutionValue() > 0.5 && column.share.solutionValue() > 0) {
          shares.add(new PathFlow(column.route, column.share.solutionValue()));
        }
      }
      routing.setScaled(demand, shares, instance.size[demand]);
    }
    Splitting.regroup(instance, routing, allowance.beta(), demand -> true);
    return routing;
  }

  /** A route with its variables y and z. */
  private record Column(int[] route, MPVariable share, MPVariable paths) {}
}
