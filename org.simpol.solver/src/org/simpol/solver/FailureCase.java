package org.simpol.solver;

import java.util.List;

/**
 * A failure that an upgrade has to survive.
 *
 * @param links the links that are down
 * @param leftOut the demands that no purchase could keep connected, and that do not count here
 */
public record FailureCase(String name, Failure.Kind kind, List<Link> links, List<Demand> leftOut) {
  /** Copies the lists. */
  public FailureCase {
    links = List.copyOf(links);
    leftOut = List.copyOf(leftOut);
  }
}
