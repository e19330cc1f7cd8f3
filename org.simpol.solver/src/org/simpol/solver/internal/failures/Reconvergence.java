package org.simpol.solver.internal.failures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.IgpRoutes;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Spread;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * What routers do when links fail under tunnels on top of an IGP. The IGP converges anew. A
 * demand's surviving tunnels share its traffic in their old proportions, and with none left it
 * follows the IGP, whatever its rules. Nothing that has a route is dropped.
 */
final class Reconvergence {
  private Reconvergence() {}

  /** The aftermath for a routing that had these loads on the whole network. */
  static Aftermath of(Instance whole, Graph rest, Routing routing, Loads before) {
    IgpRoutes igp = new IgpRoutes(whole.problem, rest);
    Loads loads = before.copy();
    BitSet disconnected = new BitSet();
    double[] lost = new double[whole.matrixCount];
    int broken = 0;
    for (int demand = 0; demand < whole.demandCount; demand++) {
      PathFlow[] paths = routing.of(demand);
      if (!isHit(whole, rest, demand, paths)) {
        continue;
      }
      loads.add(demand, paths, -1);
      PathFlow[] surviving =
          Arrays.stream(paths)
              .filter(path -> !rest.isBroken(path.route()))
              .toArray(PathFlow[]::new);
      broken += paths.length - surviving.length;
      double carried = Arrays.stream(surviving).mapToDouble(PathFlow::flow).sum();
      Spread spread =
          surviving.length > 0
              ? Spread.of(surviving, carried)
              : igp.spread(whole.source[demand], whole.target[demand]);
      loads.add(demand, spread, whole.size[demand]);
      if (spread.hops().length == 0) {
        disconnected.set(demand);
        for (int matrix = 0; matrix < lost.length; matrix++) {
          lost[matrix] += whole.size[demand] * whole.ratios(demand)[matrix];
        }
      }
    }
    double[] peaks = loads.peaks();
    double[] peaksBefore = before.peaks();
    Arrays.setAll(peaks, c -> peaks[c] < Tolerance.NOISE * peaksBefore[c] ? 0 : peaks[c]);
    double[] congestions = loads.congestions();
    int worst =
        IntStream.range(0, lost.length)
            .reduce((a, b) -> congestions[b] > congestions[a] ? b : a)
            .orElse(0);
    return new Aftermath(
        disconnected, broken, 0, Arrays.stream(lost).max().orElse(0), peaks, peaks, worst);
  }

  private static boolean isHit(Instance whole, Graph rest, int demand, PathFlow[] paths) {
    for (PathFlow path : paths) {
      if (rest.isBroken(path.route())) {
        return true;
      }
    }
    return paths.length == 0 && rest.isBroken(whole.igpSpread(demand).hops());
  }
}
