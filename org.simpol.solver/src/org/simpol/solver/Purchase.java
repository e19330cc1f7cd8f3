package org.simpol.solver;

import java.util.Optional;

/**
 * One line of a shopping list: so many of one offer for one link.
 *
 * @param link of the {@link Catalog#network()}
 * @param need what would be above the ceiling with one fewer; empty if a cancel came first, or in a
 *     very large network the work for finding out was used up
 */
public record Purchase(Link link, Offer offer, int count, Optional<Need> need) {
  /** The cost of the whole line. */
  public double cost() {
    return count * offer.cost();
  }

  /**
   * A situation that needs a purchase.
   *
   * @param failure empty for the whole network
   * @param matrix the name of the matrix that weighs most; empty without matrices
   */
  public record Need(Optional<FailureCase> failure, Optional<String> matrix) {}
}
