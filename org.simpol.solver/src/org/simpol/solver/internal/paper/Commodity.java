package org.simpol.solver.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.simpol.solver.Demand;
import org.simpol.solver.Node;
import org.simpol.solver.Rules;
import org.simpol.solver.internal.graph.Instance;

/**
 * Flow that leaves one node for one or more sinks.
 *
 * @param amounts by place in {@code sinks}
 * @param rules of which the edge LP heeds only what is avoided
 */
public record Commodity(int source, int[] sinks, double[] amounts, Rules rules) {
  /** One commodity for each leg of a demand: from its source over its waypoints to its target. */
  public static List<Commodity> legsOf(Demand demand, Instance instance) {
    List<Node> stops = new ArrayList<>(demand.rules().via());
    stops.add(demand.to());
    List<Commodity> legs = new ArrayList<>();
    int from = demand.from().index();
    for (int leg = 0; leg < stops.size(); leg++) {
      int to = stops.get(leg).index();
      if (to != from) {
        Set<Node> avoided = new HashSet<>(demand.rules().avoidedNodes());
        for (Node end : List.of(demand.from(), demand.to())) {
          if (end.index() != from && !instance.mayEnter(demand.index(), leg, end.index())) {
            avoided.add(end);
          }
        }
        Rules rules =
            new Rules(
                Integer.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                demand.rules().avoidedLinks(),
                avoided,
                List.of());
        legs.add(new Commodity(from, new int[] {to}, new double[] {demand.size()}, rules));
        from = to;
      }
    }
    return legs;
  }

  /** All that leaves the source. */
  double total() {
    return Arrays.stream(amounts).sum();
  }
}
