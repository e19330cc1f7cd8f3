package org.simpol.report.diagram;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simpol.report.MapState;
import org.simpol.report.diagram.MapView.Group;
import org.simpol.solver.Channel;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/**
 * The views in which every picture draws a network. The same network gives the same views.
 *
 * <p>Nodes stand at their coordinates, north up, and those without any are placed by {@link
 * StressLayout}. A small network is drawn whole. A large one opens on its sites, or without sites
 * on the bottleneck and its surroundings.
 */
public final class Layout {
  /** With more nodes than this, a screen has no room for all names. */
  public static final int LARGE = 60;

  private static final int MOST_SITES = 150;
  private static final int MOST_APART = 12;
  private static final int EXCERPT = 32;
  private static final double NEARLY_AS_FULL = 0.95;

  private final Problem problem;
  private final MapView whole;
  private final Sites sites;

  private Layout(Problem problem, @Nullable Layout earlier) {
    this.problem = problem;
    List<@Nullable Point> geography = Geography.positions(problem.nodes());
    List<Group> groups = problem.nodes().stream().map(Group::of).toList();
    int[][] neighbours = Arrangement.neighbours(problem, groups);
    List<Point> points =
        earlier != null && earlier.problem.nodes().equals(problem.nodes())
            ? earlier.whole.places().stream().map(MapPlace::at).toList()
            : Arrangement.faithful(neighbours, pinned(problem, geography, earlier));
    whole = new MapView(MapView.Kind.WHOLE, "All nodes", groups, points, neighbours);
    sites = new Sites(problem, neighbours, earlier == null ? null : earlier.sites);
  }

  /** Lays a network out. Not for a UI thread: thousands of nodes take seconds. */
  public static Layout of(Problem problem) {
    return new Layout(problem, null);
  }

  /** Lays out a network that has changed a little, so that its nodes stay where they were. */
  public static Layout of(Problem problem, Layout earlier) {
    return new Layout(problem, earlier);
  }

  public MapView whole() {
    return whole;
  }

  /** Which of its {@link #overviews} a picture opens in. */
  public MapView opening(List<MapView> overviews) {
    return problem.nodes().size() > LARGE ? overviews.get(0) : whole;
  }

  /** The views that do not open a site, the whole network last. */
  public List<MapView> overviews(MapState state) {
    List<MapView> views = new ArrayList<>();
    if (!siteNames().isEmpty() && sites.places() <= MOST_SITES) {
      views.add(sites.overview(ends(byWeight(state), MOST_APART)));
    }
    if (problem.nodes().size() > LARGE && views.isEmpty()) {
      excerpt(state).ifPresent(views::add);
    }
    views.add(whole);
    return views;
  }

  /** The sites that can be opened: those with several nodes. */
  public List<String> siteNames() {
    return sites.names();
  }

  public Optional<MapView> site(String name) {
    return sites.site(name);
  }

  /** The view of the site that a node is in. */
  public Optional<MapView> siteOf(Node node) {
    return sites.of(node).flatMap(sites::site);
  }

  /** The bottleneck, the channels first that weigh most in the proof. */
  static List<Channel> byWeight(MapState state) {
    return state
        .routing()
        .map(
            plan ->
                state.bottleneck().stream()
                    .sorted(comparingDouble(c -> -(float) (plan.price(c) * c.capacity())))
                    .toList())
        .orElse(state.bottleneck());
  }

  /**
   * The bottleneck and all marked links with their neighbours, then the links nearly as full, then
   * their neighbours. There is none if the marked links alone are too many.
   */
  private Optional<MapView> excerpt(MapState state) {
    List<Channel> fullestFirst =
        state.problem().channels().stream()
            .sorted(comparingDouble(channel -> -(float) state.utilization(channel)))
            .toList();
    Set<Node> nodes = ends(byWeight(state), EXCERPT / 2);
    state.marks().forEach(mark -> nodes.addAll(List.of(mark.link().from(), mark.link().to())));
    if (nodes.size() > LARGE) {
      return Optional.empty();
    }
    grow(nodes, fullestFirst, EXCERPT / 2);
    for (Channel channel : fullestFirst) {
      double nearlyAsFull = NEARLY_AS_FULL * state.utilization(fullestFirst.get(0));
      if (state.utilization(channel) > nearlyAsFull && nodes.size() < 3 * EXCERPT / 4) {
        nodes.addAll(List.of(channel.from(), channel.to()));
      }
    }
    grow(nodes, fullestFirst, EXCERPT);
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    List<Group> groups = nodes.stream().sorted(comparingInt(Node::index)).map(Group::of).toList();
    // A bottleneck is often a long link between two clusters, which coordinates would cramp.
    List<@Nullable Point> free = Collections.nCopies(groups.size(), null);
    int[][] neighbours = Arrangement.neighbours(problem, groups);
    List<Point> points = Arrangement.even(neighbours, free);
    String title = state.marks().isEmpty() ? "Around the bottleneck" : "Around the purchases";
    return Optional.of(new MapView(MapView.Kind.EXCERPT, title, groups, points, neighbours));
  }

  /** Adds neighbours ring by ring, along the first channels first, up to so many nodes. */
  private static void grow(Set<Node> nodes, List<Channel> channels, int most) {
    for (int before = 0; before < nodes.size() && nodes.size() < most; ) {
      Set<Node> reached = Set.copyOf(nodes);
      before = reached.size();
      for (Channel channel : channels) {
        if (nodes.size() < most
            && reached.contains(channel.from()) != reached.contains(channel.to())) {
          nodes.addAll(List.of(channel.from(), channel.to()));
        }
      }
    }
  }

  /** The ends of the first channels, up to about so many. */
  private static Set<Node> ends(List<Channel> channels, int most) {
    Set<Node> ends = new LinkedHashSet<>();
    for (Channel channel : channels) {
      if (ends.size() < most) {
        ends.addAll(List.of(channel.from(), channel.to()));
      }
    }
    return ends;
  }

  /** Without coordinates, nodes keep their earlier places if most of them had one. */
  private static List<@Nullable Point> pinned(
      Problem problem, List<@Nullable Point> geography, @Nullable Layout earlier) {
    if (earlier == null || !Arrangement.hasNone(geography)) {
      return geography;
    }
    List<@Nullable Point> kept = new ArrayList<>();
    int known = 0;
    for (Node node : problem.nodes()) {
      Optional<MapPlace> place = earlier.whole.place(node);
      kept.add(place.map(MapPlace::at).orElse(null));
      known += place.isPresent() ? 1 : 0;
    }
    return 2 * known > kept.size() ? kept : geography;
  }
}
