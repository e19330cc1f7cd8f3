package org.simpol.solver;

import java.util.List;

/** Links that fail together. */
public record RiskGroup(String name, List<Link> links) {
  /** Copies the list. */
  public RiskGroup {
    links = List.copyOf(links);
  }
}
