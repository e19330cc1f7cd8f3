package org.simpol.solver.internal.upgrade;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.Price;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.matrices.WorstCase;
import org.simpol.solver.internal.optimum.Balancer;
import org.simpol.solver.internal.optimum.ColumnGeneration;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.run.Control;

/** The proven optimum of a scenario under other capacities: all that upgrades ask of the LP. */
final class Oracle {
  private Oracle() {}

  /**
   * A routing and a bound.
   *
   * @param congestion the routing's; infinite if a demand has no route
   * @param loads by channel, the highest of all matrices
   * @param prices by channel, added up over the matrices
   * @param paid the least that the traffic pays at the prices
   * @param matrices those with a price, the weightiest first
   */
  record Answer(
      double congestion,
      Routing routing,
      double[] loads,
      double[] prices,
      double paid,
      List<Channel> bottleneck,
      List<Integer> matrices) {}

  /**
   * Lowers the congestion until it is proven optimal or at most the goal.
   *
   * @param capacities by link; 0 if it is absent
   * @param start a routing to start from, which is left as it is
   */
  static Answer ask(
      Scenario scenario,
      double[] capacities,
      @Nullable Routing start,
      double goal,
      Control control) {
    Instance instance = scenario.instance.withCapacities(capacities);
    Graph graph = instance.graph;
    Routing routing = start == null ? new Routing(instance.demandCount) : start.copy();
    boolean connected =
        Scenario.mend(instance, routing, Balancer.inverseCapacities(graph)).isEmpty();
    if (!connected || instance.groups.length == 0) {
      double congestion = connected ? 0 : Double.POSITIVE_INFINITY;
      double[] none = graph.uniform(0);
      return new Answer(congestion, routing, none, none, 1, List.of(), List.of());
    }
    boolean isOneMatrix = instance.matrixCount == 1;
    if (start == null) {
      new Balancer(instance, routing, control).balance(goal);
    } else if (isOneMatrix) {
      // It levels the peaks, which would spoil a routing that was made for the matrices.
      new Balancer(instance, routing, control).rebalance(goal);
    }
    Optimum optimum =
        isOneMatrix
            ? ColumnGeneration.solve(instance, Measure.CONGESTION, routing, goal, control)
            : WorstCase.improve(
                instance,
                new Optimum(routing, Loads.of(instance, routing).worst(), graph.uniform(0), 0),
                goal,
                control);
    return new Answer(
        optimum.value(),
        optimum.routing(),
        Loads.of(instance, optimum.routing()).peaks(),
        optimum.prices(),
        optimum.bound() * Proof.worth(graph, optimum.prices()),
        Proof.bottleneck(instance, optimum.prices()),
        weightiestFirst(optimum.byMatrix(), graph));
  }

  private static List<Integer> weightiestFirst(List<Price> prices, Graph graph) {
    Map<Integer, Double> worth = new TreeMap<>();
    for (Price price : prices) {
      worth.merge(
          price.matrix(), price.value() * graph.capacity[price.channel().index()], Double::sum);
    }
    return worth.keySet().stream().sorted(Comparator.comparing(worth::get).reversed()).toList();
  }
}
