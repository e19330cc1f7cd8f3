package org.simpol.solver.internal.paper;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.run.Control;

/**
 * The edge-demand LP, (1)–(5) for congestion and (10)–(14) for bandwidth. A variable is the share
 * of a commodity on a hop, and a capacity row is in units of the capacity.
 */
public final class EdgeLp implements AutoCloseable {
  private final Graph graph;
  private final Measure measure;
  private final Solver solver;
  private final double unit;
  private final MPConstraint[] capacityRows;
  private final List<@Nullable MPVariable[]> shares = new ArrayList<>();

  /**
   * The LP with no commodity yet.
   *
   * @param unit a rough guess of the optimum, which scales the LP
   * @param settings GLOP's, in the text form of GlopParameters
   */
  public EdgeLp(Graph graph, Measure measure, double unit, String settings, Control control) {
    this.graph = graph;
    this.measure = measure;
    this.unit = unit;
    solver = Solver.glop(settings, control);
    MPSolver model = solver.model();
    boolean isMinCon = !measure.hasHardCapacities;
    MPVariable congestion =
        model.makeNumVar(isMinCon ? 0 : 1, isMinCon ? MPSolver.infinity() : 1, "");
    model.objective().setCoefficient(congestion, isMinCon ? 1 : 0);
    capacityRows = new MPConstraint[graph.channelCount];
    for (int c = 0; c < capacityRows.length; c++) {
      capacityRows[c] = model.makeConstraint(-MPSolver.infinity(), 0);
      capacityRows[c].setCoefficient(congestion, -1);
    }
  }

  /** Adds a commodity's variables and its rows (3) and (4), where a sink takes its amount. */
  public void add(Commodity commodity) {
    MPSolver model = solver.model();
    MPObjective cost = model.objective();
    double total = commodity.total();
    double[] taken = new double[graph.nodeCount];
    for (int i = 0; i < commodity.sinks().length; i++) {
      taken[commodity.sinks()[i]] += commodity.amounts()[i] / total;
    }
    // The source's row follows from the others, and nothing needs to flow back to the source.
    MPConstraint[] balances = new MPConstraint[graph.nodeCount];
    for (int node = 0; node < balances.length; node++) {
      if (node != commodity.source()) {
        balances[node] = model.makeConstraint(taken[node], taken[node]);
      }
    }
    @Nullable MPVariable[] byHop = new MPVariable[graph.tail.length];
    for (int hop : graph.leaving.hop()) {
      if (graph.head[hop] != commodity.source() && commodity.rules().allows(graph.hop(hop))) {
        MPVariable share = model.makeNumVar(0, MPSolver.infinity(), "");
        byHop[hop] = share;
        balances[graph.head[hop]].setCoefficient(share, 1);
        if (graph.tail[hop] != commodity.source()) {
          balances[graph.tail[hop]].setCoefficient(share, -1);
        }
        capacityRows[graph.channel[hop]].setCoefficient(share, total / rowUnit(graph.channel[hop]));
        cost.setCoefficient(share, measure.hopCost * total / unit);
      }
    }
    shares.add(byHop);
  }

  /** Solves; false if interrupted, infeasible or beaten by the numbers. */
  public boolean solve() {
    return solver.solveToOptimum();
  }

  /** The solution's congestion or bandwidth. */
  public double value() {
    return solver.model().objective().value() * unit;
  }

  /** The solution's shares by hop, for the commodity that was added in this place. */
  double[] shares(int commodity) {
    return Arrays.stream(shares.get(commodity))
        .mapToDouble(share -> share == null ? 0 : share.solutionValue())
        .toArray();
  }

  /** The solution's duals of the capacity rows, per unit of flow. */
  double[] prices() {
    double[] prices = new double[capacityRows.length];
    Arrays.setAll(prices, c -> Math.max(0, -capacityRows[c].dualValue()) * unit / rowUnit(c));
    return prices;
  }

  private double rowUnit(int channel) {
    return graph.capacity[channel] * measure.utilizationAt(unit);
  }

  @Override
  public void close() {
    solver.close();
  }
}
