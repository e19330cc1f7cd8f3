package org.simpol.solver.internal.optimum;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.run.Control;

/**
 * The route-demand LP, (6)–(9) for congestion and (15)–(17) for bandwidth, on the routes given so
 * far. Each demand rests on a key route, and a column moves a share of it to another route. So a
 * demand needs no row until it has two columns, and a basic solution here is one of the paper's LP,
 * with at most k + m paths.
 *
 * <p>Rows are in units of the starting congestion, and each column is scaled so that its largest
 * entry is 1. The simplex's tolerances are then tolerances on utilization, whatever the mix of
 * rates.
 */
public final class RouteLp implements AutoCloseable {
  private static final String SETTINGS =
      "use_preprocessing:false primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-9"
          + " change_status_to_imprecise:false ";
  private static final String WARM =
      SETTINGS
          + "use_scaling:false initial_basis:NONE optimization_rule:DEVEX feasibility_rule:DEVEX";

  /** Tightens the dual tolerance in effect, so that a link of a few kbps still gets its price. */
  private static final double OBJECTIVE_SCALE = 1e3;

  /** A column that moves less than this, both of its demand and of any link, is not in use. */
  private static final double NEGLIGIBLE = 1e-10;

  private final Instance instance;
  private final Graph graph;
  private final Measure measure;
  private final Solver solver;
  private final Routing keys;
  private final double unit;
  private final double costUnit;
  private final MPConstraint[] rows;
  private final Map<Integer, Moves> moves = new LinkedHashMap<>();
  private final Deque<MPVariable> spare = new ArrayDeque<>();
  private final int[] crossings;
  private int columnCount;
  private boolean solvedBefore;

  /**
   * The LP on the routes of a routing. With the bandwidth objective, that routing must fit the
   * capacities.
   */
  public RouteLp(Instance instance, Measure measure, Routing start, Control control) {
    this.instance = instance;
    graph = instance.graph;
    this.measure = measure;
    solver = Solver.glop(WARM, control);
    crossings = new int[graph.channelCount];
    double congestion = start.congestion(graph);
    unit = Math.max(congestion, measure.utilizationAt(congestion));
    costUnit = measure.of(graph, start) / OBJECTIVE_SCALE;
    keys = start.copy();
    List<Candidate> others = new ArrayList<>();
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (start.of(demand).length > 1) {
        keys.set(demand, new PathFlow(start.mainRoute(demand), instance.size[demand]));
        for (PathFlow piece : start.of(demand)) {
          others.add(new Candidate(demand, piece.route(), 0));
        }
      }
    }
    rows = capacityRows(keys.loads(graph));
    add(others);
  }

  /** Constraints (8) or (17), less what the key routes carry. */
  private MPConstraint[] capacityRows(double[] keyLoads) {
    MPSolver model = solver.model();
    // The congestion, as its difference from the start's.
    double range = measure.hasHardCapacities ? 0 : MPSolver.infinity();
    MPVariable congestion = model.makeNumVar(-range, range, "");
    model.objective().setCoefficient(congestion, OBJECTIVE_SCALE);
    MPConstraint[] made = new MPConstraint[graph.channelCount];
    for (int c = 0; c < made.length; c++) {
      double room = 1 - keyLoads[c] / (graph.capacity[c] * unit);
      made[c] = model.makeConstraint(-MPSolver.infinity(), room);
      made[c].setCoefficient(congestion, -1);
    }
    return made;
  }

  /** The number of routes beside the key routes. */
  int columnCount() {
    return columnCount;
  }

  /** Adds the routes that are new, and returns their number. */
  int add(List<Candidate> candidates) {
    reserve(candidates.size());
    int before = columnCount;
    for (Candidate candidate : candidates) {
      if (!has(candidate.demand(), candidate.route())) {
        addColumn(candidate.demand(), candidate.route());
      }
    }
    return columnCount - before;
  }

  /**
   * GLOP loses its basis when rows and columns are added at once. So columns are made ahead, empty,
   * and shown to it in a solve that has nothing to do.
   */
  private void reserve(int count) {
    if (spare.size() < count) {
      for (int i = solvedBefore ? 3 * count : count; i > 0; i--) {
        spare.add(solver.model().makeNumVar(0, 0, ""));
      }
      if (solvedBefore) {
        solver.solve();
      }
    }
  }

  private boolean has(int demand, int[] route) {
    Moves known = moves.get(demand);
    return Arrays.equals(route, key(demand))
        || (known != null && known.columns.stream().anyMatch(c -> Arrays.equals(c.route, route)));
  }

  private int[] key(int demand) {
    return keys.of(demand)[0].route();
  }

  private void addColumn(int demand, int[] route) {
    int[] key = key(demand);
    for (int hop : key) {
      crossings[graph.channel[hop]]--;
    }
    for (int hop : route) {
      crossings[graph.channel[hop]]++;
    }
    double size = instance.size[demand];
    double narrowest = Math.min(narrowestChanged(key), narrowestChanged(route));
    // Only a route that crosses the key's shared links the other way round changes nothing.
    double flowPerUnit = Double.isFinite(narrowest) ? narrowest * unit : size;
    MPVariable variable = spare.remove();
    Column column = new Column(route, variable, size / flowPerUnit);
    variable.setUb(column.whole);
    setEntries(key, variable, flowPerUnit);
    setEntries(route, variable, flowPerUnit);
    double cost = measure.hopCost * (route.length - key.length) * flowPerUnit / costUnit;
    solver.model().objective().setCoefficient(variable, cost);
    moves.computeIfAbsent(demand, unused -> new Moves()).add(column, solver.model());
    columnCount++;
  }

  private double narrowestChanged(int[] route) {
    double least = Double.POSITIVE_INFINITY;
    for (int hop : route) {
      if (crossings[graph.channel[hop]] != 0) {
        least = Math.min(least, graph.capacity[graph.channel[hop]]);
      }
    }
    return least;
  }

  /** Enters the crossings of a route's channels into the rows, and clears them. */
  private void setEntries(int[] route, MPVariable variable, double flowPerUnit) {
    for (int hop : route) {
      int c = graph.channel[hop];
      if (crossings[c] != 0) {
        rows[c].setCoefficient(variable, crossings[c] * flowPerUnit / (graph.capacity[c] * unit));
        crossings[c] = 0;
      }
    }
  }

  /** Solves from the last basis; false if interrupted or beaten by the numbers. */
  public boolean solve() {
    solvedBefore = true;
    if (solver.solveToOptimum()) {
      return true;
    }
    solver.model().reset();
    solver.configure(SETTINGS);
    return solver.solveToOptimum();
  }

  /** The solution's routing. */
  public Routing routing() {
    Routing routing = keys.copy();
    moves.forEach(
        (demand, ofDemand) -> {
          List<PathFlow> shares = ofDemand.shares(key(demand));
          routing.setScaled(demand, shares, instance.size[demand]);
        });
    return routing;
  }

  /** The solution's duals of the capacity rows, per unit of flow. */
  double[] prices() {
    double[] prices = new double[rows.length];
    for (int c = 0; c < prices.length; c++) {
      double dual = -rows[c].dualValue();
      if (dual > OBJECTIVE_SCALE * 1e-14) {
        prices[c] = dual * costUnit / (graph.capacity[c] * unit);
      }
    }
    return prices;
  }

  @Override
  public void close() {
    solver.close();
  }

  /** A route, and the variable that moves the whole demand to it at the value {@code whole}. */
  private record Column(int[] route, MPVariable variable, double whole) {}

  /** The columns of one demand, with constraint (7) once there are two. */
  private static final class Moves {
    private final List<Column> columns = new ArrayList<>(2);
    private @Nullable MPConstraint row;

    void add(Column column, MPSolver model) {
      columns.add(column);
      Column first = columns.get(0);
      if (column == first) {
        return;
      }
      if (row == null) {
        row = model.makeConstraint(-MPSolver.infinity(), first.whole);
        row.setCoefficient(first.variable, 1);
      }
      row.setCoefficient(column.variable, first.whole / column.whole);
    }

    List<PathFlow> shares(int[] key) {
      List<PathFlow> shares = new ArrayList<>(2);
      double left = 1;
      double largest = 1;
      for (Column column : columns) {
        double share = column.variable.solutionValue() / column.whole;
        if (share * Math.max(1, column.whole) > NEGLIGIBLE) {
          shares.add(new PathFlow(column.route, share));
          left -= share;
          largest = Math.max(largest, column.whole);
        }
      }
      if (left > Math.max(1e-14, NEGLIGIBLE / largest)) {
        shares.add(new PathFlow(key, left));
      }
      return shares;
    }
  }
}
