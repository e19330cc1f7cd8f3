package org.simpol.solver.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simpol.solver.Demand;
import org.simpol.solver.Node;
import org.simpol.solver.Rules;

/**
 * Flow that leaves one node for one or more sinks.
 *
 * @param amounts by place in {@code sinks}
 * @param rules of which the edge LP heeds only what is avoided
 */
public record Commodity(int source, int[] sinks, double[] amounts, Rules rules) {
  /** One commodity for each leg of a demand: from its source over its waypoints to its target. */
  public static List<Commodity> legsOf(Demand demand) {
    List<Node> stops = new ArrayList<>(demand.rules().via());
    stops.add(demand.to());
    List<Commodity> legs = new ArrayList<>();
    int from = demand.from().index();
    for (Node stop : stops) {
      if (stop.index() != from) {
        legs.add(
            new Commodity(
                from, new int[] {stop.index()}, new double[] {demand.size()}, demand.rules()));
        from = stop.index();
      }
    }
    return legs;
  }

  /** All that leaves the source. */
  double total() {
    return Arrays.stream(amounts).sum();
  }
}
