package org.simpol.solver.internal.failures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Piece;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * What happens at once when links fail. Untouched paths stay. Broken ones give up their capacity,
 * and then each in turn, largest first, takes the allowed route of fewest hops that has spare
 * capacity for all of it. One that finds none is lost.
 *
 * @param disconnected the demands that have no allowed route left
 * @param loads by channel, afterwards
 */
record Reroute(
    BitSet disconnected, int brokenPaths, int failedPaths, double lostTraffic, double[] loads) {

  /** Reroutes a routing with these loads on what is left of the graph. */
  static Reroute of(Instance damaged, Routing routing, double[] loadsBefore, Control control) {
    record Broken(int demand, double flow) {}
    Graph graph = damaged.graph;
    Router router = new Router(damaged);
    double[] ones = graph.uniform(1);
    double[] loads = loadsBefore.clone();
    BitSet disconnected = new BitSet();
    List<Broken> waiting = new ArrayList<>();
    int broken = 0;
    double lost = 0;
    for (int[] group : damaged.groups) {
      boolean grown = false;
      for (int demand : group) {
        for (Piece piece : routing.of(demand)) {
          if (graph.isBroken(piece.route())) {
            if (!grown) {
              router.grow(group, ones);
              grown = true;
            }
            broken++;
            graph.add(piece.route(), -piece.flow(), loads);
            if (router.distance(demand) == Double.POSITIVE_INFINITY) {
              disconnected.set(demand);
              lost += piece.flow();
            } else {
              waiting.add(new Broken(demand, piece.flow()));
            }
          }
        }
      }
    }
    for (int c = 0; c < loads.length; c++) {
      loads[c] = loads[c] < Tolerance.NOISE * loadsBefore[c] ? 0 : loads[c];
    }
    waiting.sort(Comparator.comparingDouble(Broken::flow).reversed());
    int failed = 0;
    SpareCapacity spare = new SpareCapacity(damaged, loads);
    for (int i = 0; i < waiting.size() && !control.shouldStop(); i++) {
      Broken path = waiting.get(i);
      if (!spare.place(path.demand, path.flow)) {
        failed++;
        lost += path.flow;
      }
    }
    return new Reroute(disconnected, broken, failed, lost, loads);
  }
}
