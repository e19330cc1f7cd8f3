package org.simpol.solver.internal.plan;

import java.util.Optional;
import org.simpol.solver.AddedDelay;
import org.simpol.solver.Length;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/** How much slower a routing is than the fastest routes that the rules allow. */
final class AddedDelays {
  private AddedDelays() {}

  /** The first demand that has most added, on its slowest route; none without delays or demands. */
  static Optional<AddedDelay> worst(Instance instance, Routing routing) {
    if (!instance.problem.hasDelays()) {
      return Optional.empty();
    }
    Graph graph = instance.graph;
    double[] delays = instance.lengths(Length.DELAY);
    double[] least = instance.leastDelays();
    double[] latest = new double[graph.nodeCount];
    AddedDelay worst = null;
    for (int demand = 0; demand < least.length; demand++) {
      double slowest = 0;
      for (PathFlow path : routing.of(demand)) {
        slowest = Math.max(slowest, graph.length(path.route(), delays));
      }
      if (routing.of(demand).length == 0) {
        int[] hops = instance.igpSpread(demand).hops();
        for (int hop : hops) {
          latest[graph.head[hop]] =
              Math.max(
                  latest[graph.head[hop]], latest[graph.tail[hop]] + delays[graph.channel[hop]]);
        }
        slowest = latest[instance.target[demand]];
        for (int hop : hops) {
          latest[graph.head[hop]] = 0;
        }
      }
      double added = slowest > least[demand] * (1 + Tolerance.NOISE) ? slowest - least[demand] : 0;
      if (worst == null || added > worst.added()) {
        worst = new AddedDelay(instance.problem.demands().get(demand), least[demand], added);
      }
    }
    return Optional.ofNullable(worst);
  }
}
