package org.simpol.solver.internal.baseline;

import java.util.Arrays;
import org.simpol.solver.Baseline;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Routing;

/** The IGP alone as a baseline. */
public final class Ecmp {
  private Ecmp() {}

  /** Routes all demands that have a route, whatever their rules. */
  public static Baseline of(Instance instance) {
    double[] loads = new double[instance.graph.channelCount];
    double[] traffic = new double[instance.graph.nodeCount];
    double pathCount = 0;
    for (int[] group : instance.groupsByTarget()) {
      int target = instance.target[group[0]];
      double[] routes = instance.igp().routeCounts(target);
      Arrays.fill(traffic, 0);
      for (int demand : group) {
        traffic[instance.source[demand]] += instance.size[demand];
        pathCount += routes[instance.source[demand]];
      }
      instance.igp().forward(target, traffic, loads);
    }
    if (instance.matrixCount > 1) {
      loads = Loads.of(instance, new Routing(instance.demandCount)).peaks();
    }
    return new Baseline(
        Baseline.Kind.ECMP,
        instance.graph.congestion(loads),
        Arrays.stream(loads).sum(),
        (long) pathCount);
  }
}
