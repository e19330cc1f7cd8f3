package org.simpol.solver.internal.start;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.simpol.solver.Changes;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Price;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.master.RowPrices;

/** How a routing differs from the one that it inherited. */
public final class PlanChanges implements Changes {
  private final Instance instance;
  private final Inheritance inheritance;
  private final Routing routing;
  private final BitSet changed;
  private final double[] loadsBefore;
  private final int lowerBound;
  private final RowPrices prices;

  /** The changes that lead to this routing, with a lower bound and the prices that prove it. */
  public PlanChanges(
      Instance instance,
      Inheritance inheritance,
      Routing routing,
      int lowerBound,
      RowPrices prices) {
    this.instance = instance;
    this.inheritance = inheritance;
    this.routing = routing;
    this.prices = prices;
    StartRouting start = inheritance.start();
    changed = start.changed(routing);
    loadsBefore = Loads.of(instance, start.routing()).peaks();
    this.lowerBound = Math.min(lowerBound, count());
  }

  @Override
  public int count() {
    return changed.cardinality();
  }

  @Override
  public int lowerBound() {
    return lowerBound;
  }

  @Override
  public List<Price> prices() {
    return prices.list();
  }

  @Override
  public List<Price> overloadPrices() {
    return prices.ofOverloads();
  }

  @Override
  public List<Change> list() {
    return Stream.concat(
            changed.stream().mapToObj(instance.problem.demands()::get).map(this::changeOf),
            inheritance.gone().stream()
                .map(entry -> new Change(Kind.REMOVE, entry, Optional.empty())))
        .toList();
  }

  private Change changeOf(Demand demand) {
    SavedRouting.Entry before = inheritance.before(demand);
    Kind kind =
        routing.of(demand.index()).length == 0
            ? Kind.REMOVE
            : before.paths().isEmpty() ? Kind.ADD : Kind.ALTER;
    return new Change(kind, before, Optional.of(demand));
  }

  @Override
  public List<String> notes() {
    return inheritance.notes();
  }

  @Override
  public double loadBefore(Channel channel) {
    return loadsBefore[channel.index()];
  }

  @Override
  public double congestionBefore() {
    return instance.graph.congestion(loadsBefore);
  }
}
