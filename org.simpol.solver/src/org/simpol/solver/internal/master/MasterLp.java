package org.simpol.solver.internal.master;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.Price;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.run.Control;

/**
 * The LP of an {@link Aim} on the ways given so far. Each demand rests on a key way, and a column
 * moves a share of it to another. A matrix and channel get their row only when a solution breaks
 * it. Each column is scaled so that its largest entry is at most 1.
 */
final class MasterLp implements AutoCloseable {
  private static final String SETTINGS =
      "use_preprocessing:false primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-9"
          + " change_status_to_imprecise:false ";
  private static final String WARM = SETTINGS + "use_scaling:false initial_basis:NONE ";
  private static final String PRIMAL = WARM + "optimization_rule:DEVEX feasibility_rule:DEVEX";
  private static final String DUAL = WARM + "use_dual_simplex:true";

  /** What a level of one unit costs. It tightens the dual tolerance in effect. */
  private static final double LEVEL_COST = 1e3;

  private static final double NEGLIGIBLE = 1e-10;
  private static final double VIOLATION = 1e-9;

  private final Instance instance;
  private final Graph graph;
  private final Aim aim;
  private final Solver solver;
  private final MPObjective objective;
  private final Mix[] mixes;
  private final Loads keyLoads;
  private final double keyCost;
  private final MPVariable[] levels;
  private final Map<Integer, Choice> choices = new LinkedHashMap<>();
  private final Map<Cell, Row> rows = new LinkedHashMap<>();
  private final List<List<Row>> rowsOn = new ArrayList<>();
  private final List<List<Entry>> entriesOn = new ArrayList<>();
  private final Deque<MPVariable> spare = new ArrayDeque<>();
  private final @Nullable CoverRows covers;
  private Loads loads;
  private double penalty;
  private int columnCount;
  private boolean solvedBefore;
  private boolean isPrimalFeasible = true;

  /** The LP on the ways of these mixes, which it keeps up to date, and with these rows. */
  MasterLp(
      Instance instance,
      Aim aim,
      Mix[] mixes,
      Collection<Cell> cells,
      double penalty,
      Control control) {
    this.instance = instance;
    graph = instance.graph;
    this.aim = aim;
    this.mixes = mixes;
    this.penalty = penalty;
    solver = Solver.glop(PRIMAL, control);
    objective = solver.model().objective();
    for (int c = 0; c < graph.channelCount; c++) {
      rowsOn.add(new ArrayList<>());
      entriesOn.add(new ArrayList<>());
    }
    keyLoads = new Loads(instance);
    double cost = 0;
    for (int[] group : instance.groups) {
      for (int demand : group) {
        Spread key = mixes[demand].main();
        keyLoads.add(demand, key, instance.size[demand]);
        cost += aim.costOf(demand, key);
      }
    }
    keyCost = cost;
    loads = keyLoads;
    levels = new MPVariable[aim.isLevelPerMatrix() ? instance.matrixCount : 1];
    for (int i = 0; i < levels.length; i++) {
      double most = aim.limit() / aim.unit();
      levels[i] = solver.model().makeNumVar(isSoft() ? most : 0, most, "");
      objective.setCoefficient(levels[i], isSoft() ? 0 : LEVEL_COST / levels.length);
    }
    covers =
        aim.overloads() == null
            ? null
            : new CoverRows(
                aim.overloads(),
                mixes.length,
                demand -> mixes[demand].main() != aim.startOf(demand),
                solver.model());
    cells.forEach(this::addRow);
    for (int demand = 0; demand < mixes.length; demand++) {
      if (mixes[demand].ways().length > 1 && aim.movable().test(demand)) {
        for (Spread way : mixes[demand].ways()) {
          add(demand, way);
        }
      }
    }
  }

  private boolean isSoft() {
    return aim.start() != null;
  }

  /** The number of ways beside the key ways. */
  int columnCount() {
    return columnCount;
  }

  /**
   * GLOP loses its basis when the number of columns changes along with anything else. So columns
   * are made ahead, empty, and shown to it in a solve that has nothing to do.
   */
  void reserve(int count) {
    if (spare.size() < count && solvedBefore) {
      for (int i = 3 * count; i > 0; i--) {
        spare.add(solver.model().makeNumVar(0, 0, ""));
      }
      solver.configure(PRIMAL);
      solver.solve();
    }
  }

  private MPVariable variable(double most, double cost) {
    MPVariable variable = spare.isEmpty() ? solver.model().makeNumVar(0, 0, "") : spare.remove();
    variable.setUb(most);
    objective.setCoefficient(variable, cost);
    return variable;
  }

  /** Adds a way for a demand; false if it has that one already. */
  boolean add(int demand, Spread way) {
    Choice choice = choiceOf(demand);
    if (isSame(demand, way, choice.key)
        || choice.columns.stream().anyMatch(column -> isSame(demand, way, column.way))) {
      return false;
    }
    Map<Integer, Double> change = new TreeMap<>();
    for (Spread spread : List.of(way, choice.key)) {
      for (int i = 0; i < spread.hops().length; i++) {
        int c = graph.channel[spread.hops()[i]];
        change.merge(c, (spread == way ? 1 : -1) * spread.shares()[i], Double::sum);
      }
    }
    change.values().removeIf(share -> Math.abs(share) < 1e-13);
    change.replaceAll(
        (c, share) -> share * instance.size[demand] / (graph.capacity[c] * aim.unit()));
    double whole = change.values().stream().mapToDouble(Math::abs).max().orElse(1);
    double cost = aim.costOf(demand, way) - aim.costOf(demand, choice.key);
    Column column = new Column(way, variable(whole, cost / whole), whole);
    change.forEach(
        (c, amount) -> {
          Entry entry = new Entry(column.variable, amount / whole, instance.ratios(demand));
          entriesOn.get(c).add(entry);
          rowsOn.get(c).forEach(entry::enter);
        });
    if (covers != null) {
      Spread start = aim.startOf(demand);
      covers.enter(
          demand, column.variable, (choice.key == start ? 1 : way == start ? -1 : 0) / whole);
    }
    choice.add(column, solver.model());
    columnCount++;
    return true;
  }

  private boolean isSame(int demand, Spread one, Spread other) {
    Spread start = aim.startOf(demand);
    return one == other
        || (one != start && other != start && Arrays.equals(one.hops(), other.hops()));
  }

  private Choice choiceOf(int demand) {
    return choices.computeIfAbsent(demand, unused -> new Choice(mixes[demand].main()));
  }

  /** Opens or closes one of the ways of a demand that has several. */
  void allow(int demand, Spread way, boolean allowed) {
    choiceOf(demand).allow(way, allowed, solver.model());
    isPrimalFeasible = false;
  }

  /** Keeps a demand whole on one of its ways, for good. */
  void fix(int demand, Spread way) {
    for (Column column : choiceOf(demand).columns) {
      double value = column.way == way ? column.whole : 0;
      column.variable.setBounds(value, value);
    }
    isPrimalFeasible = false;
  }

  private void addRow(Cell cell) {
    double room = -keyLoads.utilization(cell.channel, cell.matrix) / aim.unit();
    MPConstraint constraint = solver.model().makeConstraint(-MPSolver.infinity(), room);
    constraint.setCoefficient(levels[cell.matrix % levels.length], -1);
    MPVariable excess = isSoft() ? variable(MPSolver.infinity(), penaltyOn(cell)) : null;
    if (excess != null) {
      constraint.setCoefficient(excess, -1);
    }
    Row row = new Row(cell, constraint, excess);
    rows.put(cell, row);
    rowsOn.get(cell.channel).add(row);
    entriesOn.get(cell.channel).forEach(entry -> entry.enter(row));
  }

  private double penaltyOn(Cell cell) {
    return penalty * graph.capacity[cell.channel] * aim.unit();
  }

  /** Sets what a unit of flow above the limit costs. */
  void setPenalty(double value) {
    penalty = value;
    for (Row row : rows.values()) {
      if (row.excess != null) {
        objective.setCoefficient(row.excess, penaltyOn(row.cell));
      }
    }
  }

  /** Solves, with all rows that it takes; false if infeasible, interrupted or beaten by numbers. */
  boolean solve() {
    while (solveOnRows()) {
      readSolution();
      List<Cell> broken = brokenCells();
      if (broken.isEmpty()) {
        return true;
      }
      reserve(isSoft() ? broken.size() : 0);
      broken.forEach(this::addRow);
      isPrimalFeasible = false;
    }
    return false;
  }

  private boolean solveOnRows() {
    solver.configure(isPrimalFeasible ? PRIMAL : DUAL);
    solvedBefore = true;
    isPrimalFeasible = true;
    MPSolver.ResultStatus status = solver.solve();
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      return true;
    }
    if (status == MPSolver.ResultStatus.INFEASIBLE
        && choices.values().stream().anyMatch(Choice::isRestricted)
        && !isSoft()) {
      return false;
    }
    solver.model().reset();
    solver.configure(SETTINGS);
    return solver.solveToOptimum();
  }

  private void readSolution() {
    loads = keyLoads.copy();
    choices.forEach(
        (demand, choice) -> {
          Mix mix = choice.mix();
          mixes[demand] = mix;
          double size = instance.size[demand];
          for (int i = 0; i < mix.ways().length; i++) {
            if (mix.ways()[i] != choice.key) {
              loads.add(demand, mix.ways()[i], size * mix.shares()[i]);
              loads.add(demand, choice.key, -size * mix.shares()[i]);
            }
          }
        });
  }

  /**
   * For each channel, and for each level, the cell without a row that is furthest above its level.
   */
  private List<Cell> brokenCells() {
    double[] heights =
        Arrays.stream(levels).mapToDouble(level -> level.solutionValue() * aim.unit()).toArray();
    double[] mostByLevel = new double[levels.length];
    Map<Integer, Cell> byLevel = new TreeMap<>();
    Set<Cell> broken = new LinkedHashSet<>();
    for (int c = 0; c < graph.channelCount; c++) {
      double most = 0;
      Cell worst = null;
      for (int matrix = 0; matrix < instance.matrixCount; matrix++) {
        int level = levels.length == 1 ? 0 : matrix;
        double above = loads.utilization(c, matrix) - heights[level] - VIOLATION * aim.unit();
        if (above > Math.min(most, mostByLevel[level]) && !rows.containsKey(new Cell(c, matrix))) {
          if (above > most) {
            most = above;
            worst = new Cell(c, matrix);
          }
          if (above > mostByLevel[level]) {
            mostByLevel[level] = above;
            byLevel.put(level, new Cell(c, matrix));
          }
        }
      }
      if (worst != null && heights[worst.matrix % levels.length] > 0) {
        broken.add(worst);
      }
    }
    broken.addAll(byLevel.values());
    return List.copyOf(broken);
  }

  /** The solution's loads. */
  Loads loads() {
    return loads;
  }

  /** The solution's congestion, mean congestion, or cost with its penalties. */
  double value() {
    return keyCost + objective.value() * valueUnit();
  }

  private double valueUnit() {
    return isSoft() ? 1 : aim.unit() / LEVEL_COST;
  }

  /** The solution's duals, in the units of the value for a unit of flow. */
  RowPrices prices() {
    List<Price> prices = new ArrayList<>();
    for (Row row : rows.values()) {
      double dual = -row.constraint.dualValue();
      if (dual > 1e-11) {
        Channel channel = instance.problem.channels().get(row.cell.channel);
        prices.add(
            new Price(
                row.cell.matrix,
                channel,
                dual * valueUnit() / (graph.capacity[channel.index()] * aim.unit())));
      }
    }
    return new RowPrices(instance, prices, covers == null ? List.of() : covers.prices());
  }

  /** The rows whose utilization is at least this share of their level. */
  List<Cell> cellsAbove(double share) {
    double[] reached = loads.congestions();
    double worst = Math.min(loads.worst(), aim.limit());
    return rows.keySet().stream()
        .filter(
            cell ->
                loads.utilization(cell.channel, cell.matrix)
                    >= share * (levels.length > 1 ? reached[cell.matrix] : worst))
        .toList();
  }

  @Override
  public void close() {
    solver.close();
  }

  /** A channel in a matrix. */
  record Cell(int channel, int matrix) {}

  private record Row(Cell cell, MPConstraint constraint, @Nullable MPVariable excess) {}

  /** What a column adds to a channel at its demand's peak. */
  private record Entry(MPVariable variable, double amount, double[] ratios) {
    void enter(Row row) {
      if (ratios[row.cell.matrix] > 0) {
        row.constraint.setCoefficient(variable, amount * ratios[row.cell.matrix]);
      }
    }
  }

  /** A way, and the variable that moves the whole demand to it at the value {@code whole}. */
  private record Column(Spread way, MPVariable variable, double whole) {}

  /** The ways of one demand. It needs a row once it has two columns, or its key way is closed. */
  private static final class Choice {
    private final Spread key;
    private final Mix onKey;
    private final List<Column> columns = new ArrayList<>(2);
    private @Nullable MPConstraint row;
    private int closed;

    Choice(Spread key) {
      this.key = key;
      onKey = Mix.of(key);
    }

    void add(Column column, MPSolver model) {
      columns.add(column);
      if (columns.size() > 1) {
        row(model).setCoefficient(column.variable, columns.get(0).whole / column.whole);
      }
    }

    private MPConstraint row(MPSolver model) {
      if (row == null) {
        row = model.makeConstraint(-MPSolver.infinity(), columns.get(0).whole);
        row.setCoefficient(columns.get(0).variable, 1);
      }
      return row;
    }

    void allow(Spread way, boolean allowed, MPSolver model) {
      closed += allowed ? -1 : 1;
      if (way == key) {
        row(model).setLb(allowed ? -MPSolver.infinity() : columns.get(0).whole);
      }
      columns.stream()
          .filter(column -> column.way == way)
          .forEach(column -> column.variable.setUb(allowed ? column.whole : 0));
    }

    boolean isRestricted() {
      return closed > 0;
    }

    Mix mix() {
      Spread[] ways = new Spread[columns.size() + 1];
      double[] shares = new double[ways.length];
      int count = 0;
      double left = 1;
      double least = 1;
      for (Column column : columns) {
        double value = column.variable.solutionValue();
        least = Math.min(least, NEGLIGIBLE * 10 / column.whole);
        if (value > NEGLIGIBLE * Math.min(1, column.whole * 1e3)) {
          ways[count] = column.way;
          shares[count++] = value / column.whole;
          left -= value / column.whole;
        }
      }
      if (count == 0) {
        return onKey;
      }
      if (left > Math.max(1e-14, Math.min(least, 1e-6))) {
        ways[count] = key;
        shares[count++] = left;
      }
      return count == 1
          ? Mix.of(ways[0])
          : new Mix(Arrays.copyOf(ways, count), Arrays.copyOf(shares, count));
    }
  }
}
