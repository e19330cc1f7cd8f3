package org.simpol.solver.internal.paths;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Piece;
import org.simpol.solver.internal.graph.Routing;

/** Regroups the flow on each route into as few equal pieces as β allows. Loads do not change. */
public final class Splitting {
  private Splitting() {}

  /** The number of pieces that {@link #regroup} would give, if no two share a route. */
  public static double count(Instance instance, Routing routing, double beta) {
    double count = 0;
    for (int demand = 0; demand < instance.demandCount; demand++) {
      for (Piece piece : routing.of(demand)) {
        count += partsOf(instance.graph, piece, beta);
      }
    }
    return count;
  }

  /** Regroups in place; an infinite β only joins the pieces that share a route. */
  public static void regroup(Instance instance, Routing routing, double beta) {
    Graph graph = instance.graph;
    for (int demand = 0; demand < instance.demandCount; demand++) {
      Piece[] pieces = routing.of(demand);
      if (pieces.length > 1 || (pieces.length == 1 && partsOf(graph, pieces[0], beta) > 1)) {
        List<Piece> parts = new ArrayList<>();
        for (Piece joined : join(pieces)) {
          int count = (int) partsOf(graph, joined, beta);
          parts.addAll(
              Collections.nCopies(count, new Piece(joined.route(), joined.flow() / count)));
        }
        routing.set(demand, parts.toArray(Piece[]::new));
      }
    }
  }

  /** Regroups only the demands that it leaves with fewer pieces. */
  public static void joinWherePossible(Instance instance, Routing routing, double beta) {
    Routing regrouped = routing.copy();
    regroup(instance, regrouped, beta);
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (regrouped.of(demand).length < routing.of(demand).length) {
        routing.set(demand, regrouped.of(demand));
      }
    }
  }

  private static double partsOf(Graph graph, Piece piece, double beta) {
    return Double.isFinite(beta)
        ? Allowance.piecesFor(piece.flow(), beta * graph.narrowest(piece.route()))
        : 1;
  }

  private static Collection<Piece> join(Piece[] pieces) {
    Map<IntBuffer, Piece> byRoute = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      byRoute.merge(
          IntBuffer.wrap(piece.route()),
          piece,
          (a, b) -> new Piece(a.route(), a.flow() + b.flow()));
    }
    return byRoute.values();
  }
}
