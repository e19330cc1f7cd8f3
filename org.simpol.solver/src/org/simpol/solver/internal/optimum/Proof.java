package org.simpol.solver.internal.optimum;

import java.util.Arrays;
import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.Objective;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * The lower bound that link prices w ≥ 0 prove by LP duality. No routing has congestion below Σ
 * size·dist(w) / Σ w·capacity, nor bandwidth below Σ size·dist(1 + w) − Σ w·capacity.
 */
public final class Proof {
  private Proof() {}

  /** The bound of these prices, at the cost of one shortest-path tree a source. */
  public static double bound(
      Instance instance, Objective objective, double[] prices, Control control) {
    double[] lengths = lengths(objective, prices);
    double[] paid = new double[instance.groups.length];
    control.forEach(
        paid.length,
        () -> new Router(instance),
        (router, g) -> {
          router.grow(instance.groups[g], lengths);
          double sum = 0;
          for (int demand : instance.groups[g]) {
            sum += instance.size[demand] * router.distance(demand);
          }
          paid[g] = sum;
        });
    return bound(instance.graph, objective, prices, Arrays.stream(paid).sum());
  }

  /** The bound, given what all demands pay on their shortest routes. */
  static double bound(Graph graph, Objective objective, double[] prices, double paid) {
    double worth = worth(graph, prices);
    if (objective == Objective.BANDWIDTH) {
      return paid - worth;
    }
    return worth > 0 ? paid / worth : 0;
  }

  /** The channel lengths that the bound measures routes by. */
  public static double[] lengths(Objective objective, double[] prices) {
    double hop = objective == Objective.BANDWIDTH ? 1 : 0;
    double[] lengths = new double[prices.length];
    for (int c = 0; c < lengths.length; c++) {
      lengths[c] = hop + prices[c];
    }
    return lengths;
  }

  /** Σ w·capacity. */
  public static double worth(Graph graph, double[] prices) {
    double worth = 0;
    for (int c = 0; c < prices.length; c++) {
      worth += prices[c] * graph.capacity[c];
    }
    return worth;
  }

  /** The channels whose price matters: a floor that only guards against rounding does not. */
  public static List<Channel> bottleneck(Instance instance, double[] prices) {
    double least = Tolerance.SLACK * worth(instance.graph, prices);
    return instance.problem.channels().stream()
        .filter(channel -> prices[channel.index()] * channel.capacity() > least)
        .toList();
  }
}
