package org.simpol.solver.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.run.Control;

/**
 * Turns a routing into a basic one with the same loads, so that it has at most k + m pieces. Where
 * the splits are linearly dependent, flow can circle among them without changing any load, until a
 * piece is empty. The dependencies are found by Gauss-Jordan elimination, in O(m³) at worst; GLOP
 * has no such step that could start from a given solution.
 */
final class Crossover {
  /** A channel with this share of room has no price. */
  private static final double IDLE = 1e-4;

  private final Instance instance;
  private final BasisInverse inverse;

  /** The variable that is basic in each row, if any. */
  private final @Nullable Variable[] basic;

  /** How many pivots have touched each row: a measure of its fill. */
  private final int[] fill;

  private Crossover(Instance instance, int rows, Control control) {
    this.instance = instance;
    inverse = new BasisInverse(rows, control);
    basic = new Variable[rows];
    fill = new int[rows];
  }

  /** The purified routing; only partly so if the control says stop. */
  static Routing purify(Instance instance, Optimum optimum, Control control) {
    Graph graph = instance.graph;
    Routing routing = optimum.routing();
    Map<Integer, List<Variable>> byDemand = new LinkedHashMap<>();
    int rows = graph.channelCount;
    for (int demand = 0; demand < instance.demandCount; demand++) {
      PathFlow[] pieces = routing.of(demand);
      if (pieces.length == 2) {
        // One variable between two bounds needs no row for the demand.
        byDemand.put(
            demand, List.of(new Variable(graph, pieces[1], pieces[0], -1, instance.size[demand])));
      } else if (pieces.length > 2) {
        int row = rows++;
        byDemand.put(
            demand,
            Arrays.stream(pieces)
                .map(piece -> new Variable(graph, piece, pieces[0], row, Double.POSITIVE_INFINITY))
                .toList());
      }
    }
    Crossover crossover = new Crossover(instance, rows, control);
    crossover.addSlacks(optimum);
    byDemand.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(variable -> variable.gained.length + variable.lost.length))
        .takeWhile(variable -> !control.shouldStop())
        .forEachOrdered(crossover::enter);
    Routing purified = routing.copy();
    byDemand.forEach((demand, variables) -> crossover.store(demand, variables, purified));
    return purified;
  }

  /** A channel without a price may take any load up to the congestion, so its slack is basic. */
  private void addSlacks(Optimum optimum) {
    Graph graph = instance.graph;
    double[] loads = optimum.routing().loads(graph);
    double congestion = graph.congestion(loads);
    for (int c = 0; c < loads.length; c++) {
      double room = congestion * graph.capacity[c] - loads[c];
      if (room > IDLE * congestion * graph.capacity[c]) {
        basic[c] = new Variable(room);
      }
    }
  }

  private void store(int demand, List<Variable> variables, Routing routing) {
    double size = instance.size[demand];
    List<PathFlow> pieces = new ArrayList<>();
    variables.forEach(variable -> pieces.add(new PathFlow(variable.route, variable.flow)));
    if (variables.size() == 1) {
      pieces.add(new PathFlow(routing.of(demand)[0].route(), size - variables.get(0).flow));
    }
    pieces.removeIf(piece -> piece.flow() <= size * 1e-13);
    routing.setScaled(demand, pieces, size);
  }

  /** Makes a variable basic, or brings it or a basic one to a bound. */
  private void enter(Variable entering) {
    double[] column = inverse.times(entering.gained, entering.lost);
    int[] entries = IntStream.range(0, column.length).filter(row -> column[row] != 0).toArray();
    int free = freeRow(column, entries);
    int row = free >= 0 ? free : circulate(entering, column, entries);
    if (row >= 0) {
      inverse.pivot(row, column, entries);
      basic[row] = entering;
      for (int entry : entries) {
        fill[entry]++;
      }
    }
  }

  /** A sparse and stable pivot among the rows without a basic variable; −1 if there is none. */
  private int freeRow(double[] column, int[] entries) {
    double largest = 0;
    for (int row : entries) {
      largest = basic[row] == null ? Math.max(largest, Math.abs(column[row])) : largest;
    }
    double least = Math.max(largest / 4, 100 * BasisInverse.ZERO);
    int free = -1;
    for (int row : entries) {
      if (basic[row] == null
          && Math.abs(column[row]) >= least
          && (free < 0 || fill[row] < fill[free])) {
        free = row;
      }
    }
    return free;
  }

  /** Moves a dependent variable towards its nearer bound; returns the row that blocks it, or −1. */
  private int circulate(Variable entering, double[] column, int[] entries) {
    double direction = entering.flow <= entering.most / 2 ? -1 : 1;
    double step = entering.roomTowards(direction);
    int blocking = -1;
    for (int row : entries) {
      Variable variable = basic[row];
      double rate = -direction * column[row];
      if (variable != null && variable.roomTowards(rate) < step * Math.abs(rate)) {
        step = variable.roomTowards(rate) / Math.abs(rate);
        blocking = row;
      }
    }
    entering.flow += direction * step;
    for (int row : entries) {
      Variable variable = basic[row];
      if (variable != null) {
        variable.flow -= direction * step * column[row];
      }
    }
    return blocking;
  }

  /** The flow of a piece, whose column is its difference from the demand's first piece. */
  private static final class Variable {
    private final int[] route;
    private final int[] gained;
    private final int[] lost;
    private final double most;
    private double flow;

    Variable(Graph graph, PathFlow piece, PathFlow first, int demandRow, double most) {
      route = piece.route();
      int[] channels = graph.channelsBeyond(route, first.route());
      gained =
          demandRow < 0
              ? channels
              : IntStream.concat(Arrays.stream(channels), IntStream.of(demandRow)).toArray();
      lost = graph.channelsBeyond(first.route(), route);
      this.most = most;
      flow = piece.flow();
    }

    /** The room left on a channel. */
    Variable(double slack) {
      route = new int[0];
      gained = route;
      lost = route;
      most = Double.POSITIVE_INFINITY;
      flow = slack;
    }

    double roomTowards(double direction) {
      return Math.max(0, direction < 0 ? flow : most - flow);
    }
  }
}
