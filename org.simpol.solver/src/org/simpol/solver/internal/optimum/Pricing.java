package org.simpol.solver.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * One pass over all demands at the LP's prices, one tree a source.
 *
 * @param candidates the routes that gain most
 * @param prices the LP's prices plus the tie-breakers
 * @param bound what those prices prove
 */
record Pricing(List<Candidate> candidates, double[] prices, double bound) {

  private static final Comparator<Candidate> BY_GAIN = Comparator.comparingDouble(Candidate::gain);

  /** Prices the LP's solution and picks about {@code wanted} routes, spread over the sources. */
  static Pricing of(
      Instance instance,
      Measure measure,
      Routing routing,
      double[] lpPrices,
      int wanted,
      Control control) {
    double[] loads = routing.loads(instance.graph);
    double[] prices = withTieBreakers(instance.graph, measure, loads, lpPrices);
    double[] lengths = Proof.lengths(measure, prices);
    double[] lpLengths = Proof.lengths(measure, lpPrices);
    int groups = instance.groups.length;
    int quota = 4 * (wanted / groups + 1);
    double[] paid = new double[groups];
    Candidate[][] found = new Candidate[groups][0];
    control.forEach(
        groups,
        () -> new Router(instance),
        (router, g) -> {
          if (control.shouldStop()) {
            return;
          }
          router.grow(instance.groups[g], lengths);
          PriorityQueue<Candidate> best = new PriorityQueue<>(BY_GAIN);
          double sum = 0;
          for (int demand : instance.groups[g]) {
            double least = instance.size[demand] * router.distance(demand);
            sum += least;
            double now = cost(instance.graph, routing.of(demand), lpLengths);
            double gain = now - least;
            if (gain > now * Tolerance.NOISE
                && (best.size() < quota || gain > best.element().gain())) {
              best.add(new Candidate(demand, router.route(demand), gain));
              if (best.size() > quota) {
                best.remove();
              }
            }
          }
          paid[g] = sum;
          found[g] = best.toArray(Candidate[]::new);
        });
    List<Candidate> all = new ArrayList<>();
    for (Candidate[] ofGroup : found) {
      all.addAll(Arrays.asList(ofGroup));
    }
    all.sort(BY_GAIN.reversed());
    double bound = Proof.bound(instance.graph, measure, prices, Arrays.stream(paid).sum());
    return new Pricing(all.subList(0, Math.min(wanted, all.size())), prices, bound);
  }

  private static double cost(Graph graph, PathFlow[] pieces, double[] lengths) {
    double cost = 0;
    for (PathFlow piece : pieces) {
      cost += piece.flow() * graph.length(piece.route(), lengths);
    }
    return cost;
  }

  /** The LP's prices plus the tie-breakers. */
  static double[] withTieBreakers(Graph graph, Measure measure, double[] loads, double[] lpPrices) {
    double scale = measure.of(Proof.worth(graph, lpPrices), Arrays.stream(loads).sum());
    double[] ties = Proof.tieBreakers(graph, loads, scale);
    Arrays.setAll(ties, c -> lpPrices[c] + ties[c]);
    return ties;
  }
}
