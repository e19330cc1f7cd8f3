package org.simpol.solver.internal.failures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * What head ends do when links fail under a plan that has paths for all. Untouched paths stay.
 * Broken ones give up their capacity, and then each in turn, largest first, takes the allowed route
 * of fewest hops that has spare capacity for all of it. One that finds none is lost; the load that
 * it would have needed is counted on the route that it overloads least.
 */
final class Reroute {
  private final Instance damaged;
  private final Graph graph;
  private final BitSet disconnected = new BitSet();
  private final List<Broken> broken = new ArrayList<>();

  private Reroute(Instance damaged) {
    this.damaged = damaged;
    graph = damaged.graph;
  }

  /** Reroutes a routing with these loads on what is left of the graph, matrix by matrix. */
  static Aftermath of(Instance damaged, Routing routing, Loads before, Control control) {
    Reroute reroute = new Reroute(damaged);
    reroute.findBroken(routing);
    Aftermath worst = reroute.in(0, before, control);
    for (int matrix = 1; matrix < damaged.matrixCount && !control.shouldStop(); matrix++) {
      worst = reroute.worse(worst, reroute.in(matrix, before, control));
    }
    return worst;
  }

  private void findBroken(Routing routing) {
    Router router = new Router(damaged);
    double[] ones = graph.uniform(1);
    for (int[] group : damaged.groups) {
      boolean grown = false;
      for (int demand : group) {
        for (PathFlow piece : routing.of(demand)) {
          if (graph.isBroken(piece.route())) {
            if (!grown) {
              router.grow(group, ones);
              grown = true;
            }
            disconnected.set(demand, router.distance(demand) == Double.POSITIVE_INFINITY);
            broken.add(new Broken(demand, piece));
          }
        }
      }
    }
  }

  private Aftermath in(int matrix, Loads before, Control control) {
    ToDoubleFunction<Broken> flow = path -> path.piece.flow() * damaged.ratios(path.demand)[matrix];
    double[] loads = new double[graph.channelCount];
    Arrays.setAll(loads, c -> before.of(c, matrix));
    broken.forEach(path -> graph.add(path.piece.route(), -flow.applyAsDouble(path), loads));
    Arrays.setAll(loads, c -> loads[c] < Tolerance.NOISE * before.of(c, matrix) ? 0 : loads[c]);

    SpareCapacity spare = new SpareCapacity(damaged, loads);
    List<Broken> failed = new ArrayList<>();
    double lost = 0;
    for (Broken path :
        broken.stream().sorted(Comparator.comparingDouble(flow).reversed()).toList()) {
      double size = flow.applyAsDouble(path);
      if (disconnected.get(path.demand)) {
        lost += size;
      } else if (size > 0 && !control.shouldStop() && !spare.place(path.demand, size)) {
        failed.add(path);
        lost += size;
      }
    }
    double[] carried = loads.clone();
    failed.forEach(path -> spare.force(path.demand, flow.applyAsDouble(path)));
    return new Aftermath(disconnected, broken.size(), failed.size(), lost, carried, loads, matrix);
  }

  private Aftermath worse(Aftermath one, Aftermath other) {
    boolean needsMore = graph.congestion(other.needed()) > graph.congestion(one.needed());
    return new Aftermath(
        disconnected,
        broken.size(),
        Math.max(one.failedPaths(), other.failedPaths()),
        Math.max(one.lostTraffic(), other.lostTraffic()),
        higher(one.loads(), other.loads()),
        higher(one.needed(), other.needed()),
        (needsMore ? other : one).worstMatrix());
  }

  private static double[] higher(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(c -> Math.max(one[c], other[c])).toArray();
  }

  private record Broken(int demand, PathFlow piece) {}
}
