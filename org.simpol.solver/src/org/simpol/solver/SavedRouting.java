package org.simpol.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A plan's paths by names alone, so that it can be laid on a network that has changed since. A
 * demand is matched by its name and ends, or failing that by its ends. One without paths here
 * follows the IGP, and so does one that is not listed.
 *
 * @param usesIgp whether the plan had a start routing, so that a demand may go back to the IGP
 */
public record SavedRouting(List<Entry> demands, boolean usesIgp) {
  /** Copies the list. */
  public SavedRouting {
    demands = List.copyOf(demands);
  }

  /** The routing of a plan. */
  public static SavedRouting of(Plan plan) {
    List<Entry> entries = new ArrayList<>();
    for (Demand demand : plan.problem().demands()) {
      List<Route> paths = new ArrayList<>();
      for (RoutedPath path : plan.paths(demand)) {
        paths.add(
            new Route(
                path.flow() / demand.size(),
                path.hops().stream().map(hop -> hop.link().name()).toList(),
                plan.segments(path).stream().map(Step::of).toList()));
      }
      entries.add(new Entry(demand.name(), demand.from().name(), demand.to().name(), paths));
    }
    return new SavedRouting(entries, plan.policy().start().kind() != Start.Kind.NONE);
  }

  /** A demand with its paths. */
  public record Entry(String name, String from, String to, List<Route> paths) {
    /** Copies the list. */
    public Entry {
      paths = List.copyOf(paths);
    }
  }

  /**
   * A path.
   *
   * @param share its part of the demand
   * @param links from source to target
   * @param segments its segment list as it was saved; empty if none was
   */
  public record Route(double share, List<String> links, List<Step> segments) {
    /** Copies the lists. */
    public Route {
      links = List.copyOf(links);
      segments = List.copyOf(segments);
    }
  }

  /**
   * A saved {@link Segment}.
   *
   * @param node where a node segment leads to, or where an adjacency segment starts
   * @param link empty for a node segment
   */
  public record Step(String node, Optional<String> link) {
    /** A segment by its names. */
    public static Step of(Segment segment) {
      return new Step(
          segment.adjacency().map(Hop::from).orElse(segment.to()).name(),
          segment.adjacency().map(hop -> hop.link().name()));
    }
  }
}
