package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method for min cost · x over bounds and {@link Inequality inequalities}, on a
 * dense tableau with a row for each basic variable only. Bounds and inequalities may change between
 * solves at no cost, which OR-Tools' solvers do not offer: the search solves thousands of these a
 * second.
 *
 * <p>Each of the n columns is a constraint that holds with equality: a variable at a bound, or an
 * inequality. {@link #bound} is computed from the duals and the original data, so rounding errors
 * in the tableau can weaken it, but not make it wrong.
 */
final class DualSimplex {
  private static final double PIVOT = 1e-7;
  private static final double DUAL_TOLERANCE = 1e-10;

  final double[] point;
  final int[] lower;
  final int[] upper;

  /** By variable, as of the last {@link #bound}. */
  final double[] reducedCost;

  private final int size;
  private final double[] cost;
  private final double[] perturbed;
  private final double scale;
  private final Budget budget;
  private final List<Inequality> rows = new ArrayList<>();

  /** By variable: how it changes with each column, if it is basic. */
  private final double[] @Nullable [] tableau;

  /** By variable: its column, or −1 if it is basic. */
  private final int[] column;

  /** By column: its variable, or −1 if it is an inequality. */
  private final int[] variable;

  private final @Nullable Inequality[] tight;
  private final double[] dual;
  private final int[] nonzero;
  private int pivots;

  DualSimplex(double[] cost, int[] upper, Budget budget) {
    size = cost.length;
    this.cost = cost;
    this.upper = upper.clone();
    this.budget = budget;
    lower = new int[size];
    point = new double[size];
    reducedCost = new double[size];
    tableau = new double[size][];
    column = new int[size];
    variable = new int[size];
    tight = new Inequality[size];
    dual = new double[size];
    nonzero = new int[size];
    scale = Arrays.stream(cost).filter(each -> each > 0).average().orElse(1);
    // Equal costs would make the method stall.
    Random random = new Random(1);
    perturbed = new double[size];
    Arrays.setAll(perturbed, j -> (cost[j] / scale + 1e-3) * 1e-7 * (1 + random.nextDouble()));
    Arrays.setAll(perturbed, j -> perturbed[j] + cost[j] / scale);
    reset();
  }

  void add(List<Inequality> more) {
    rows.addAll(more);
  }

  /** Forgets the inequalities with most room, once there are many. */
  void dropSlackRows() {
    int keep = 30 + size;
    if (rows.size() > 2 * keep) {
      Set<Inequality> kept = Collections.newSetFromMap(new IdentityHashMap<>());
      kept.addAll(Arrays.asList(tight));
      double[] room = rows.stream().mapToDouble(row -> -row.shortfall(point)).toArray();
      double most = Arrays.stream(room).sorted().toArray()[keep];
      List<Inequality> all = List.copyOf(rows);
      rows.clear();
      for (int i = room.length - 1; i >= 0; i--) {
        if (room[i] < most || kept.contains(all.get(i))) {
          rows.add(all.get(i));
        }
      }
      budget.spend(100.0 * room.length);
    }
  }

  /** Solves, or stops once the cost is above a cutoff. False if no point meets all constraints. */
  boolean solve(double cutoff) {
    if (pivots > 500 + 10 * size) {
      reset();
    }
    moveToBounds();
    for (int step = 0; step < 200 + 20 * size && !budget.control().shouldStop(); step++) {
      if (step % 4 == 3 && value() > cutoff) {
        return true;
      }
      int j = mostViolatedBound();
      Inequality row = j < 0 ? mostViolatedRow() : null;
      if (j < 0 && row == null) {
        return true;
      }
      if (!(row == null ? leaveBasis(j) : makeTight(row))) {
        if (isInfeasible()) {
          return false;
        }
        reset();
        moveToBounds();
      }
    }
    return true;
  }

  /** A cost that no point within the bounds and inequalities goes below. */
  double bound() {
    System.arraycopy(cost, 0, reducedCost, 0, size);
    double bound = 0;
    for (int p = 0; p < size; p++) {
      Inequality row = tight[p];
      if (row != null && dual[p] > 0) {
        bound += scale * dual[p] * row.need;
        for (int i = 0; i < row.index.length; i++) {
          reducedCost[row.index[i]] -= scale * dual[p] * row.value[i];
        }
        budget.spend(row.index.length);
      }
    }
    // The perturbation leaves basic variables a reduced cost just below 0. Scaling the duals down
    // by as much costs less than charging it at their upper bounds.
    double shrink = 1 - 3e-7;
    bound *= shrink;
    for (int j = 0; j < size; j++) {
      reducedCost[j] = cost[j] - shrink * (cost[j] - reducedCost[j]);
      bound += reducedCost[j] * (reducedCost[j] > 0 ? lower[j] : upper[j]);
    }
    return bound;
  }

  double cost(int j) {
    return cost[j];
  }

  /**
   * The Chvátal–Gomory cut of a basic variable: the tight inequalities, each times the fractional
   * part of its tableau entry (with this sign), added up and rounded.
   */
  @Nullable Inequality gomoryCut(int j, int sign) {
    double[] row = tableau[j];
    double[] values = new double[size];
    double need = 0;
    for (int p = 0; row != null && p < size; p++) {
      Inequality each = tight[p];
      double factor = sign * row[p] - Math.floor(sign * row[p] + 1e-7);
      if (each != null && factor > 1e-7) {
        need += factor * each.need;
        for (int i = 0; i < each.index.length; i++) {
          values[each.index[i]] += factor * each.value[i];
        }
        budget.spend(each.index.length);
      }
    }
    budget.spend(20.0 * size);
    Inequality sum = need % 1 < 0.01 ? null : Inequality.of(values, need - 1e-7);
    return sum == null ? null : sum.rounded(1);
  }

  private double value() {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += cost[j] * point[j];
    }
    return sum * (1 - 1e-5);
  }

  private void reset() {
    Arrays.fill(tableau, null);
    Arrays.fill(tight, null);
    Arrays.setAll(column, j -> j);
    Arrays.setAll(variable, j -> j);
    Arrays.setAll(point, j -> lower[j]);
    System.arraycopy(perturbed, 0, dual, 0, size);
    pivots = 0;
  }

  /** Puts each variable that is not basic at the bound that its reduced cost asks for. */
  private void moveToBounds() {
    for (int p = 0; p < size; p++) {
      int j = variable[p];
      if (j >= 0) {
        int bound = dual[p] >= 0 ? lower[j] : upper[j];
        if (point[j] != bound) {
          move(p, bound - point[j]);
          point[j] = bound;
        }
      }
    }
  }

  private void move(int p, double step) {
    for (int j = 0; j < size; j++) {
      double[] row = tableau[j];
      if (row != null) {
        point[j] += row[p] * step;
      }
    }
    budget.spend(2.0 * size);
  }

  private boolean isInfeasible() {
    double[] all = Modules.asPoint(upper);
    return rows.stream().anyMatch(row -> row.depth(all) > 0);
  }

  private int mostViolatedBound() {
    int worst = -1;
    double most = 1e-7;
    for (int j = 0; j < size; j++) {
      double beyond = Math.max(lower[j] - point[j], point[j] - upper[j]);
      if (beyond > most && column[j] < 0) {
        most = beyond;
        worst = j;
      }
    }
    return worst;
  }

  private @Nullable Inequality mostViolatedRow() {
    Inequality worst = null;
    double most = 0;
    long entries = 0;
    for (Inequality row : rows) {
      double depth = row.depth(point);
      entries += row.index.length + 4;
      if (depth > most) {
        most = depth;
        worst = row;
      }
    }
    budget.spend((double) entries);
    return worst;
  }

  private boolean leaveBasis(int j) {
    double[] row = Objects.requireNonNull(tableau[j]);
    int bound = point[j] < lower[j] ? lower[j] : upper[j];
    int p = entering(row, bound > point[j] ? 1 : -1);
    if (p >= 0) {
      tableau[j] = null;
      pivot(row, p, bound - point[j]);
      point[j] = bound;
      variable[p] = j;
      column[j] = p;
    }
    return p >= 0;
  }

  private boolean makeTight(Inequality cut) {
    double[] row = new double[size];
    for (int i = 0; i < cut.index.length; i++) {
      double[] basic = tableau[cut.index[i]];
      double value = cut.value[i];
      if (basic == null) {
        row[column[cut.index[i]]] += value;
      } else {
        for (int p = 0; p < size; p++) {
          row[p] += value * basic[p];
        }
        budget.spend(0.4 * size);
      }
    }
    int p = entering(row, 1);
    if (p >= 0) {
      pivot(row, p, cut.shortfall(point));
      tight[p] = cut;
    }
    return p >= 0;
  }

  /** Harris's ratio test: the column that moves a row this way at the least cost, or −1. */
  private int entering(double[] row, int direction) {
    double limit = Double.POSITIVE_INFINITY;
    int count = 0;
    for (int p = 0; p < size; p++) {
      if (Math.abs(row[p]) > PIVOT && row[p] * direction * freedom(p) > 0) {
        nonzero[count++] = p;
        limit = Math.min(limit, (Math.abs(dual[p]) + DUAL_TOLERANCE) / Math.abs(row[p]));
      }
    }
    int best = -1;
    for (int i = 0; i < count; i++) {
      int p = nonzero[i];
      if (Math.abs(dual[p] / row[p]) <= limit
          && (best < 0 || Math.abs(row[p]) > Math.abs(row[best]))) {
        best = p;
      }
    }
    budget.spend(5.0 * size);
    return best;
  }

  /** The way in which a column can move: up, down or not at all. */
  private int freedom(int p) {
    int j = variable[p];
    if (j < 0) {
      return 1;
    }
    return lower[j] == upper[j] ? 0 : point[j] == lower[j] ? 1 : -1;
  }

  /** Releases column p, which then stands for the row, and moves the row by a distance. */
  private void pivot(double[] row, int p, double distance) {
    int released = variable[p];
    if (released >= 0) {
      double[] unit = new double[size];
      unit[p] = 1;
      tableau[released] = unit;
      column[released] = -1;
    }
    variable[p] = -1;
    tight[p] = null;
    move(p, distance / row[p]);
    for (double[] other : tableau) {
      if (other != null) {
        eliminate(other, row, p, 1e-12);
      }
    }
    eliminate(dual, row, p, 0);
    pivots++;
  }

  private void eliminate(double[] other, double[] row, int p, double noise) {
    double factor = Math.abs(other[p]) > noise ? other[p] / row[p] : 0;
    if (factor != 0) {
      for (int q = 0; q < size; q++) {
        other[q] -= factor * row[q];
      }
      budget.spend(5 + 0.4 * size);
    }
    other[p] = factor;
  }
}
