package org.simpol.solver.internal.paths;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;

/** Regroups the flow on each route into as few equal pieces as β allows. Loads do not change. */
public final class Splitting {
  private Splitting() {}

  /** The number of pieces that {@link #regroup} would give, if no two share a route. */
  public static double count(Instance instance, Routing routing, double beta) {
    double count = 0;
    for (int demand = 0; demand < instance.demandCount; demand++) {
      for (PathFlow piece : routing.of(demand)) {
        count += partsOf(instance.graph, piece, beta);
      }
    }
    return count;
  }

  /** A copy in which these demands are regrouped, unless that takes an absurd number of paths. */
  public static Routing meet(
      Instance instance, Routing routing, Allowance allowance, IntPredicate movable)
      throws NoPlanException {
    PathBounds.requireSane(count(instance, routing, allowance.beta()), instance, allowance);
    Routing regrouped = routing.copy();
    regroup(instance, regrouped, allowance.beta(), movable);
    return regrouped;
  }

  /** Regroups in place; an infinite β only joins the pieces that share a route. */
  public static void regroup(
      Instance instance, Routing routing, double beta, IntPredicate movable) {
    Graph graph = instance.graph;
    for (int demand = 0; demand < instance.demandCount; demand++) {
      PathFlow[] pieces = routing.of(demand);
      if (movable.test(demand)
          && (pieces.length > 1 || (pieces.length == 1 && partsOf(graph, pieces[0], beta) > 1))) {
        List<PathFlow> parts = new ArrayList<>();
        for (PathFlow joined : join(pieces)) {
          int count = (int) partsOf(graph, joined, beta);
          parts.addAll(
              Collections.nCopies(count, new PathFlow(joined.route(), joined.flow() / count)));
        }
        routing.set(demand, parts.toArray(PathFlow[]::new));
      }
    }
  }

  /** Regroups only the demands that it leaves with fewer pieces. */
  public static void joinWherePossible(
      Instance instance, Routing routing, double beta, IntPredicate movable) {
    Routing regrouped = routing.copy();
    regroup(instance, regrouped, beta, movable);
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (regrouped.of(demand).length < routing.of(demand).length) {
        routing.set(demand, regrouped.of(demand));
      }
    }
  }

  private static double partsOf(Graph graph, PathFlow piece, double beta) {
    return Double.isFinite(beta)
        ? Allowance.piecesFor(piece.flow(), beta * graph.narrowest(piece.route()))
        : 1;
  }

  private static Collection<PathFlow> join(PathFlow[] pieces) {
    Map<IntBuffer, PathFlow> byRoute = new LinkedHashMap<>();
    for (PathFlow piece : pieces) {
      byRoute.merge(
          IntBuffer.wrap(piece.route()),
          piece,
          (a, b) -> new PathFlow(a.route(), a.flow() + b.flow()));
    }
    return byRoute.values();
  }
}
