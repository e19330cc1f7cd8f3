package org.simpol.solver;

/** What makes one route shorter than another. */
public enum Length {
  /** The number of links. */
  HOPS,
  /** The sum of the links' IGP metrics. */
  METRIC,
  /** The sum of the links' delays. */
  DELAY;

  /** What one crossing of a link adds. */
  public double of(Link link) {
    return switch (this) {
      case HOPS -> 1;
      case METRIC -> link.metric();
      case DELAY -> link.delay();
    };
  }
}
