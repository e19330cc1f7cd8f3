package org.simpol.report.diagram;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.Subject;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;

/**
 * What a map shows for a state and a pick, apart from where on the screen.
 *
 * @param inFocus the channels that keep their colour; the others fade
 * @param bottleneck the channels to stand out, the weightiest first
 * @param named the nodes that the pick is about, which are labelled first
 */
public record Scene(
    MapState state,
    LinkLoads loads,
    Caption caption,
    Predicate<Channel> inFocus,
    List<Channel> bottleneck,
    List<Route> routes,
    List<Node> named) {

  /**
   * A path of the picked demand, or all hops on which the IGP takes or would take it.
   *
   * @param tag a few letters to write on it
   */
  public record Route(String title, String tag, Rgb color, boolean isIgp, List<Hop> hops) {}

  /** A bundle as it is drawn. It has the colour of {@code channel}, its fullest member in focus. */
  public record Stroke(
      LinkBundle bundle, Channel channel, boolean inFocus, boolean bottleneck, boolean tunnels) {}

  public static Scene of(MapState state, Subject pick) {
    if (pick instanceof Subject.OfState picked) {
      return of(picked.state(), Subject.NOTHING);
    }
    LinkLoads loads = new LinkLoads(state);
    if (pick instanceof Subject.OfDemand picked && state.routing().isPresent()) {
      Plan plan = state.routing().get();
      Demand demand = picked.demand();
      List<Route> routes = routes(plan, demand);
      Set<Node> named = new LinkedHashSet<>(List.of(demand.from(), demand.to()));
      routes.forEach(route -> route.hops().forEach(hop -> named.add(hop.to())));
      Caption caption = Caption.of(plan, demand);
      return new Scene(state, loads, caption, c -> false, List.of(), routes, List.copyOf(named));
    }
    if (pick instanceof Subject.OfChannel picked) {
      Channel channel = picked.channel();
      List<Node> ends = List.of(channel.from(), channel.to());
      return new Scene(
          state, loads, loads.caption(channel), channel::equals, List.of(), List.of(), ends);
    }
    if (pick instanceof Subject.OfNode picked) {
      Node node = picked.node();
      Predicate<Channel> touches = c -> c.from().equals(node) || c.to().equals(node);
      Caption caption = Caption.of(state.problem(), node);
      return new Scene(state, loads, caption, touches, List.of(), List.of(), List.of(node));
    }
    Stream<Node> ends = state.down().stream().flatMap(link -> Stream.of(link.from(), link.to()));
    List<Node> named = Stream.concat(state.downNodes().stream(), ends).distinct().toList();
    return new Scene(
        state, loads, state.caption(), c -> true, Layout.byWeight(state), List.of(), named);
  }

  /** A demand's paths; then the IGP's routes, if it follows them or the plan has taken it off. */
  private static List<Route> routes(Plan plan, Demand demand) {
    List<Route> routes = new ArrayList<>();
    boolean live = plan.pathCount() == 0 || hasIgpDemands(plan);
    for (RoutedPath path : plan.paths(demand)) {
      String share = Figures.percent(path.flow() / demand.size());
      String title = (live ? "tunnel " : "path ") + (routes.size() + 1) + ": " + share;
      routes.add(new Route(title, share, PathPalette.color(routes.size()), false, path.hops()));
    }
    if (live) {
      boolean used = routes.isEmpty();
      List<Hop> hops =
          List.copyOf(plan.problem().igp().shares(demand.from(), demand.to()).keySet());
      Rgb color = used ? PathPalette.IGP : PathPalette.UNUSED;
      routes.add(new Route(used ? "IGP" : "IGP, not used", "IGP", color, true, hops));
    }
    return routes;
  }

  /** Whether a plan's paths are tunnels in a network that otherwise follows the IGP. */
  public static boolean hasIgpDemands(Plan plan) {
    return plan.problem().demands().stream().anyMatch(plan::followsIgp);
  }

  /** The lines of a view from the bottom up: faded ones, then by load, the bottleneck on top. */
  public List<Stroke> strokes(MapView view) {
    Set<Link> down = Set.copyOf(state.down());
    Set<Channel> limiting = Set.copyOf(bottleneck);
    Comparator<Channel> order =
        Comparator.comparing(inFocus::test).thenComparing(comparingDouble(state::utilization));
    List<Stroke> strokes = new ArrayList<>();
    for (LinkBundle bundle : view.bundles(state.problem())) {
      List<Channel> up = bundle.channels().stream().filter(c -> !down.contains(c.link())).toList();
      boolean limits = up.stream().anyMatch(limiting::contains);
      boolean tunnels = up.stream().anyMatch(loads::hasTunnels);
      up.stream()
          .max(order)
          .ifPresent(c -> strokes.add(new Stroke(bundle, c, inFocus.test(c), limits, tunnels)));
    }
    strokes.sort(Comparator.comparing(Stroke::bottleneck).thenComparing(Stroke::channel, order));
    return strokes;
  }

  /** The view in which to show what is picked: the current one if it will do. */
  public MapView viewOfPick(Layout layout, List<MapView> overviews, MapView current) {
    boolean exact = routes.isEmpty() && state.down().isEmpty();
    if (named.isEmpty() || shows(current, exact)) {
      return current;
    }
    List<MapView> views = new ArrayList<>(overviews);
    if (views.get(0).kind() == MapView.Kind.SITES) {
      Optional<MapView> site = named.stream().flatMap(n -> layout.siteOf(n).stream()).findFirst();
      if (exact && !shows(views.get(0), true) && site.isPresent()) {
        return site.get();
      }
      site.ifPresent(view -> views.add(1, view));
    }
    return views.stream().filter(view -> shows(view, exact)).findFirst().orElse(layout.whole());
  }

  /** Whether the named nodes are in a view, not all in one place, and if exact each in its own. */
  private boolean shows(MapView view, boolean exact) {
    List<MapPlace> places = named.stream().flatMap(node -> view.place(node).stream()).toList();
    long outside = places.stream().filter(view::isOutside).count();
    return places.size() == named.size()
        && (exact
            ? view.tellsApart(named) && outside < places.size()
            : outside == 0 && places.stream().map(MapPlace::index).distinct().count() > 1);
  }
}
