package org.simpol.solver;

import java.util.List;

/**
 * The optimum alone, without a plan that reaches it with few paths.
 *
 * @param value of the policy's objective; unless it is proven, a lower bound
 * @param bottleneck the channels with a price
 */
public record BestPossible(double value, boolean isProven, List<Channel> bottleneck) {
  /** Copies the list. */
  public BestPossible {
    bottleneck = List.copyOf(bottleneck);
  }
}
