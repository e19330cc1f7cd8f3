package org.simpol.solver.internal.matrices;

import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.CongestionSeries;
import org.simpol.solver.Price;
import org.simpol.solver.Timeline;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.master.RowPrices;

/** A plan's loads and prices, matrix by matrix. */
public record PlanTimeline(Loads loads, RowPrices proof, double meanLowerBound)
    implements Timeline {
  @Override
  public CongestionSeries congestion() {
    return Comparison.series(CongestionSeries.Kind.PLAN, loads.congestions());
  }

  @Override
  public double load(Channel channel, int matrix) {
    return loads.of(channel.index(), matrix);
  }

  @Override
  public List<Price> prices() {
    return proof.list();
  }

  @Override
  public List<Integer> decidingMatrices() {
    double least = Tolerance.SLACK * proof.worth();
    return prices().stream()
        .filter(price -> price.value() * price.channel().capacity() > least)
        .map(Price::matrix)
        .distinct()
        .sorted()
        .toList();
  }
}
