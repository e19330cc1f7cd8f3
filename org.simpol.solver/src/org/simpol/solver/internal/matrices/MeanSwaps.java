package org.simpol.solver.internal.matrices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.Scope;
import org.simpol.solver.internal.run.Control;

/**
 * Among routings with as many changes and no more paths, looks for a lower mean congestion. It
 * sends a changed demand back to its start, and moves the one demand, whole, that then does most
 * for the mean within the limit. That may be the same demand, on another route.
 */
public final class MeanSwaps {
  /** In units of a channel in a matrix, looked at once. */
  private static final double MOST_WORK = 4e8;

  /** A link that is within this share of the fullest in its matrix counts as full. */
  private static final double SOFTNESS = 0.08;

  private static final double WORTHWHILE = 1e-3;
  private static final int CANDIDATES = 24;

  private final Instance instance;
  private final Graph graph;
  private final Scope scope;
  private final Allowance allowance;
  private final double[] ceilings;
  private final Routing routing;
  private final Router router;
  private Loads loads;
  private double work;

  private MeanSwaps(Instance instance, Scope scope, Allowance allowance, Routing routing) {
    this.instance = instance;
    graph = instance.graph;
    this.scope = scope;
    this.allowance = allowance;
    this.routing = routing;
    ceilings = scope.ceilings(allowance.utilization());
    router = new Router(instance);
    loads = Loads.of(instance, routing);
  }

  /** A routing within the allowance whose mean is no higher than that of this one. */
  public static Routing improve(
      Instance instance, Scope scope, Allowance allowance, Routing found, Control control) {
    MeanSwaps swaps = new MeanSwaps(instance, scope, allowance, found.copy());
    for (boolean gained = true; gained; ) {
      gained = false;
      for (int demand : scope.start().changed(swaps.routing).stream().toArray()) {
        if (swaps.work < MOST_WORK
            && !control.shouldStop()
            && swaps.routing.of(demand).length > 0) {
          gained |= swaps.replace(demand);
        }
      }
    }
    return swaps.routing;
  }

  private boolean replace(int changed) {
    StartRouting start = scope.start();
    Loads without = loads.copy();
    without.add(changed, routing.of(changed), -1);
    Trial best =
        move(
            changed,
            without,
            new Trial(changed, routing.of(changed), loads, loads.mean() * (1 - WORTHWHILE)));
    if (!start.mustChange(changed)) {
      without.add(changed, start.paths(changed), 1);
      for (int demand : candidates(without, changed)) {
        Loads rest = without.copy();
        rest.add(demand, routing.of(demand), -1);
        best = move(demand, rest, best);
      }
    }
    if (best.loads == loads) {
      return false;
    }
    routing.set(changed, start.paths(changed));
    routing.set(best.demand, best.paths);
    loads = best.loads;
    return true;
  }

  /** The unchanged demands that could end the worst overload alone, and weigh most on the mean. */
  private int[] candidates(Loads now, int changed) {
    double[] peaks = now.peaks();
    int worst = 0;
    for (int c = 1; c < peaks.length; c++) {
      worst = peaks[c] / graph.capacity[c] > peaks[worst] / graph.capacity[worst] ? c : worst;
    }
    int channel = worst;
    int matrix = now.busiestMatrix(channel);
    double excess = peaks[channel] - ceilings[matrix] * graph.capacity[channel];
    double[] weights = new double[peaks.length];
    double[] congestions = now.congestions();
    Arrays.setAll(weights, c -> slope(now, congestions, c));
    work += instance.demandCount;
    return IntStream.range(0, instance.demandCount)
        .filter(
            demand ->
                scope.movable().test(demand)
                    && demand != changed
                    && scope.start().keeps(demand, routing.of(demand)))
        .filter(
            demand ->
                instance.size[demand]
                        * instance.ratios(demand)[matrix]
                        * scope.start().spread(demand).shareOn(graph, channel)
                    >= excess)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                demand ->
                    -instance.size[demand]
                        * graph.length(scope.start().spread(demand).hops(), weights)))
        .limit(CANDIDATES)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The better of a trial so far, and a demand whole on its best route on top of these loads. */
  private Trial move(int demand, Loads rest, Trial best) {
    work += 3.0 * graph.channelCount * instance.matrixCount;
    double[] congestions = rest.congestions();
    double size = instance.size[demand];
    if (Arrays.stream(congestions)
            .anyMatch(value -> value > allowance.utilization() * (1 + Tolerance.SLACK))
        || Arrays.stream(congestions).average().orElse(0) >= best.mean) {
      return best;
    }
    work += 6.0 * graph.channelCount * instance.matrixCount;
    double[] lengths = new double[graph.channelCount];
    for (int c = 0; c < lengths.length; c++) {
      boolean fits =
          size <= allowance.beta() * graph.capacity[c] && rest.hasRoom(c, demand, size, ceilings);
      lengths[c] = fits ? rise(rest, congestions, c, demand) : Double.POSITIVE_INFINITY;
    }
    int[] route = router.shortest(demand, lengths);
    if (route == null) {
      return best;
    }
    Loads after = rest.copy();
    after.add(demand, route, size);
    double mean = after.mean();
    return mean < best.mean && after.worst() <= allowance.utilization() * (1 + Tolerance.SLACK)
        ? new Trial(demand, new PathFlow[] {new PathFlow(route, size)}, after, mean)
        : best;
  }

  /** How much the congestions would rise in all if a demand crossed this channel and no other. */
  private double rise(Loads rest, double[] congestions, int channel, int demand) {
    double[] ratios = instance.ratios(demand);
    double share = instance.size[demand] / graph.capacity[channel];
    double sum = Tolerance.PROMISED * share * ratios.length;
    for (int matrix = 0; matrix < ratios.length; matrix++) {
      sum +=
          Math.max(
              0, rest.utilization(channel, matrix) + share * ratios[matrix] - congestions[matrix]);
    }
    return sum;
  }

  /** How much the congestions hang on a channel's load. */
  private double slope(Loads now, double[] congestions, int channel) {
    int near = 0;
    for (int matrix = 0; matrix < congestions.length; matrix++) {
      near += now.utilization(channel, matrix) > congestions[matrix] * (1 - SOFTNESS) ? 1 : 0;
    }
    return near / graph.capacity[channel];
  }

  private record Trial(int demand, PathFlow[] paths, Loads loads, double mean) {}
}
