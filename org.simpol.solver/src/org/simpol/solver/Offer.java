package org.simpol.solver;

/**
 * Capacity that can be added to a link, in any whole count. A duplex link gains it in both
 * directions.
 */
public record Offer(double size, double cost) {
  /** Requires a size above 0 and a cost of at least 0. */
  public Offer {
    if (!(size > 0 && Double.isFinite(size) && cost >= 0 && Double.isFinite(cost))) {
      throw new IllegalArgumentException(
          "an offer needs a size above 0 and a cost of at least 0, not " + size + " and " + cost);
    }
  }
}
