package org.simpol.solver;

import java.util.ArrayList;
import java.util.List;

/** One tunnel: a route, and the traffic on it. */
public record RoutedPath(double flow, List<Hop> hops) {
  /** Copies the list. */
  public RoutedPath {
    hops = List.copyOf(hops);
  }

  /** The nodes from source to target. */
  public List<Node> nodes() {
    List<Node> nodes = new ArrayList<>(hops.size() + 1);
    for (Hop hop : hops) {
      if (nodes.isEmpty()) {
        nodes.add(hop.from());
      }
      nodes.add(hop.to());
    }
    return nodes;
  }

  /** The sum of the links' delays, in milliseconds. */
  public double delay() {
    return hops.stream().mapToDouble(hop -> hop.link().delay()).sum();
  }
}
