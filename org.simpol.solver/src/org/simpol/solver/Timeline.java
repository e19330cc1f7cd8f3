package org.simpol.solver;

import java.util.List;

/** A plan in each of its problem's matrices. Not for clients to implement. */
public interface Timeline {
  /** The plan's congestion in each matrix. */
  CongestionSeries congestion();

  /** The traffic on a channel in a matrix. */
  double load(Channel channel, int matrix);

  /** The prices above zero that prove the optimum, by matrix and channel. */
  List<Price> prices();

  /** The matrices that decide the optimum: those with a price that matters. */
  List<Integer> decidingMatrices();

  /**
   * A mean congestion that no routing within the limit goes below; with a start routing, none that
   * changes the same demands. Zero if it was not worked out.
   */
  double meanLowerBound();
}
