package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.ShortestRouting;
import org.simpol.solver.internal.run.Control;

/** The least that each demand needs within an allowance: pieces, and hops. */
public final class Needs {
  private final double[] pieces;
  private final int[] hops;

  /** Works it out; the hops only if bandwidth is limited. */
  public Needs(Instance instance, Allowance allowance, Control control) {
    pieces = PathBounds.of(instance, allowance, control);
    hops = new int[instance.demandCount];
    Arrays.fill(hops, Integer.MAX_VALUE);
    if (Double.isFinite(allowance.bandwidth())) {
      Routing direct = ShortestRouting.of(instance, instance.graph.uniform(1), control);
      Arrays.setAll(hops, demand -> direct.mainRoute(demand).length);
    }
  }

  /** The lower bound on the number of all paths. */
  public int pathCount() {
    return (int) Arrays.stream(pieces).sum();
  }

  /** The bandwidth of all demands on their fewest hops. */
  double bandwidth(Instance instance) {
    return IntStream.range(0, hops.length)
        .mapToDouble(demand -> hops[demand] * instance.size[demand])
        .sum();
  }

  int pieces(int demand) {
    return (int) pieces[demand];
  }

  int hops(int demand) {
    return hops[demand];
  }
}
