package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The routing to change as little as possible, with today's traffic on it. A demand without paths
 * follows the IGP. With no start at all, every demand must change.
 */
public final class StartRouting {
  private final Instance instance;
  private final Routing routing;
  private final BitSet mustChange;
  private final BitSet mayUseIgp;
  private final @Nullable Spread[] spreads;

  /**
   * Takes over a routing, which nobody may change afterwards.
   *
   * @param mustChange the demands that may not stay as they are
   * @param mayUseIgp the demands that may be left without paths
   */
  public StartRouting(Instance instance, Routing routing, BitSet mustChange, BitSet mayUseIgp) {
    this.instance = instance;
    this.routing = routing;
    this.mustChange = mustChange;
    this.mayUseIgp = mayUseIgp;
    spreads = new Spread[instance.demandCount];
  }

  /** An empty network. */
  public static StartRouting none(Instance instance) {
    BitSet all = new BitSet();
    all.set(0, instance.demandCount);
    return new StartRouting(instance, new Routing(instance.demandCount), all, new BitSet());
  }

  /** A copy of the routing. */
  public Routing routing() {
    return routing.copy();
  }

  /** The paths that a demand starts on. */
  public PathFlow[] paths(int demand) {
    return routing.of(demand);
  }

  /** How a demand lies at the start; always the same object. */
  public Spread spread(int demand) {
    Spread spread = spreads[demand];
    if (spread == null) {
      PathFlow[] paths = paths(demand);
      spread =
          paths.length == 0 ? instance.igpSpread(demand) : Spread.of(paths, instance.size[demand]);
      spreads[demand] = spread;
    }
    return spread;
  }

  /** Whether a demand has no start that obeys its rules. */
  public boolean mustChange(int demand) {
    return mustChange.get(demand);
  }

  /** Whether a demand may be left without paths. */
  public boolean mayUseIgp(int demand) {
    return mayUseIgp.get(demand);
  }

  /** Whether these are the very paths that a demand starts on, and may stay on. */
  public boolean keeps(int demand, PathFlow[] paths) {
    return paths == routing.of(demand) && !mustChange(demand);
  }

  /** Whether these paths have other routes or shares than the start, or that was not allowed. */
  public boolean differs(int demand, PathFlow[] paths) {
    if (mustChange(demand) || paths.length != paths(demand).length) {
      return true;
    }
    if (paths.length == 0 || paths == paths(demand)) {
      return false;
    }
    Comparator<PathFlow> order =
        Comparator.comparing(PathFlow::route, Arrays::compare).thenComparingDouble(PathFlow::flow);
    List<PathFlow> now = Arrays.stream(paths).sorted(order).toList();
    List<PathFlow> before = Arrays.stream(paths(demand)).sorted(order).toList();
    double most = Tolerance.PROMISED * instance.size[demand];
    return IntStream.range(0, paths.length)
        .anyMatch(
            i ->
                !Arrays.equals(now.get(i).route(), before.get(i).route())
                    || Math.abs(now.get(i).flow() - before.get(i).flow()) > most);
  }

  /** The demands that differ from the start in a routing. */
  public BitSet changed(Routing other) {
    BitSet changed = new BitSet();
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (differs(demand, other.of(demand))) {
        changed.set(demand);
      }
    }
    return changed;
  }
}
