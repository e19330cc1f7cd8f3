package org.simpol.solver.internal.optimum;

import java.util.Arrays;
import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * The lower bound that link prices w ≥ 0 prove by LP duality. No routing has congestion below Σ
 * size·dist(w) / Σ w·capacity, nor bandwidth below Σ size·dist(1 + w) − Σ w·capacity.
 */
public final class Proof {
  /** The share of the objective that the tie-breakers add to the worth of all prices. */
  private static final double TIE_WORTH = 2e-8;

  private static final double TIE_STEEPNESS = 12;
  private static final double TIE_FLOOR = 0.01;

  private Proof() {}

  /** The bound of these prices, at the cost of one shortest-path tree a source. */
  public static double bound(Instance instance, Measure measure, double[] prices, Control control) {
    double[] lengths = lengths(measure, prices);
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
    return bound(instance.graph, measure, prices, Arrays.stream(paid).sum());
  }

  /** The bound, given what all demands pay on their shortest routes. */
  static double bound(Graph graph, Measure measure, double[] prices, double paid) {
    return measure.bound(paid, worth(graph, prices));
  }

  /** The channel lengths that the bound measures routes by. */
  public static double[] lengths(Measure measure, double[] prices) {

    double[] lengths = new double[prices.length];
    for (int c = 0; c < lengths.length; c++) {
      lengths[c] = measure.hopCost + prices[c];
    }
    return lengths;
  }

  /**
   * Surcharges too small to spoil a proof of this scale. Most links have no price, so most routes
   * tie. These grow with utilization, and send new routes over idle links, where an LP can use
   * them.
   */
  public static double[] tieBreakers(Graph graph, double[] loads, double scale) {
    double congestion = graph.congestion(loads);
    double[] ties = new double[loads.length];
    for (int c = 0; c < ties.length; c++) {
      double fullness = loads[c] / (graph.capacity[c] * congestion);
      ties[c] = (TIE_FLOOR + Math.exp(TIE_STEEPNESS * (fullness - 1))) / graph.capacity[c];
    }
    double factor = TIE_WORTH * scale / worth(graph, ties);
    Arrays.setAll(ties, c -> factor * ties[c]);
    return ties;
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
        .filter(
            channel -> prices[channel.index()] * instance.graph.capacity[channel.index()] > least)
        .toList();
  }
}
