package org.simpol.report.html;

import static java.util.Map.entry;
import static org.simpol.report.html.PageData.object;
import static org.simpol.report.html.PageData.tenths;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.diagram.Layout;
import org.simpol.report.diagram.LinkBundle;
import org.simpol.report.diagram.LinkLoads;
import org.simpol.report.diagram.MapPlace;
import org.simpol.report.diagram.MapView;
import org.simpol.report.diagram.Scene;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/** The part of the page's JSON from which its script draws the map. */
final class MapData {
  private final MapState map;
  private final Problem problem;
  private final LinkLoads loads;

  private MapData(MapState map) {
    this.map = map;
    problem = map.problem();
    loads = new LinkLoads(map);
  }

  /**
   * {@code states} are all that the page can show, {@code map} first. Those not drawn have only
   * their caption.
   */
  static Map<String, Object> of(
      MapState map, Collection<MapState> states, Predicate<MapState> drawn) {
    MapData data = new MapData(map);
    Layout layout = Layout.of(data.problem);
    List<MapView> views = new ArrayList<>(layout.overviews(map));
    int opening = views.indexOf(layout.opening(views));
    layout.siteNames().forEach(name -> layout.site(name).ifPresent(views::add));
    Map<String, Object> json =
        object(
            entry("nodes", data.problem.nodes().stream().map(Node::name).toList()),
            entry("links", data.problem.channels().stream().map(data::channel).toList()),
            entry("views", views.stream().map(data::view).toList()),
            entry("opening", opening),
            entry("bottleneck", data.loads.bottleneck()),
            entry("demands", map.routing().map(MapData::demands).orElse(List.of())),
            entry("states", states.stream().map(it -> data.state(it, drawn.test(it))).toList()));
    map.routing().filter(Scene::hasIgpDemands).ifPresent(p -> json.put("igp", data.nextHops()));
    return json;
  }

  private Object channel(Channel channel) {
    return object(
        entry("name", channel.link().name()),
        entry("from", channel.from().index()),
        entry("to", channel.to().index()),
        entry("shared", channel.link().kind() == LinkKind.SHARED),
        entry("tunnels", loads.hasTunnels(channel)),
        entry("tag", loads.tag(channel)),
        entry("tip", loads.caption(channel).detail()));
  }

  private Object view(MapView view) {
    return object(
        entry("kind", view.kind()),
        entry("title", view.title()),
        entry("width", tenths(view.bounds().width())),
        entry("height", tenths(view.bounds().height())),
        entry("places", view.places().stream().map(place -> place(place, view)).toList()),
        entry("labelOrder", view.placesByImportance().stream().map(MapPlace::index).toList()),
        entry("bundles", view.bundles(problem).stream().map(MapData::bundle).toList()));
  }

  private static Object place(MapPlace place, MapView view) {
    return object(
        entry("name", place.name()),
        entry("label", place.label()),
        entry("site", place.isSite()),
        entry("outside", view.isOutside(place)),
        entry("nodes", place.nodes().stream().map(Node::index).toList()),
        entry("x", tenths(place.at().x())),
        entry("y", tenths(place.at().y())),
        entry("side", tenths(place.freeSide())));
  }

  private static Object bundle(LinkBundle bundle) {
    return List.of(
        bundle.from().index(), bundle.to().index(), bundle.lane(), ids(bundle.channels()));
  }

  /** For each target of a demand and each node, the channels on which the IGP sends on. */
  private Object nextHops() {
    Set<Node> targets = problem.demands().stream().map(Demand::to).collect(Collectors.toSet());
    List<Object> byTarget = new ArrayList<>();
    for (Node target : problem.nodes()) {
      List<Node> nodes = targets.contains(target) ? problem.nodes() : List.of();
      byTarget.add(nodes.stream().map(at -> channels(problem.igp().nextHops(at, target))).toList());
    }
    return byTarget;
  }

  private static List<Object> demands(Plan plan) {
    return plan.problem().demands().stream().map(demand -> paths(plan, demand)).toList();
  }

  /** The ends, then for each path its channels and, where it has siblings, its share and flow. */
  private static Object paths(Plan plan, Demand demand) {
    List<RoutedPath> paths = plan.paths(demand);
    List<Object> json = new ArrayList<>(List.of(demand.from().index(), demand.to().index()));
    for (RoutedPath path : paths) {
      json.add(
          paths.size() == 1
              ? List.of(channels(path.hops()))
              : List.of(
                  channels(path.hops()),
                  Figures.percent(path.flow() / demand.size()),
                  Figures.rate(plan.problem(), path.flow())));
    }
    return json;
  }

  /** The levels of all states but the first are differences from its, which are mostly 0. */
  private Object state(MapState state, boolean drawn) {
    Caption caption = state.caption();
    Map<String, Object> json =
        object(
            entry("title", caption.title()),
            entry("detail", caption.detail()),
            entry("bottleneck", ids(state.bottleneck())),
            entry(
                "down",
                state.down().stream()
                    .flatMap(l -> problem.channels(l).stream())
                    .map(Channel::index)
                    .toList()),
            entry(
                "marks",
                state.marks().stream()
                    .map(m -> List.of(m.link().from().index(), m.link().to().index(), m.label()))
                    .toList()));
    if (drawn) {
      json.put(
          "levels",
          problem.channels().stream()
              .mapToInt(c -> level(state, c) - (state.equals(map) ? 0 : level(map, c)))
              .toArray());
    }
    return json;
  }

  /** Twice a utilization in whole per mille, and one more if rounding has lowered its band. */
  private static int level(MapState state, Channel channel) {
    double exact = state.utilization(channel);
    long rounded = Math.min(Math.round(1000 * exact), Integer.MAX_VALUE / 4);
    boolean lowered = UtilizationBand.of(rounded / 1000.0) != UtilizationBand.of(exact);
    return (int) (2 * rounded + (lowered ? 1 : 0));
  }

  private static int[] channels(List<Hop> hops) {
    return ids(hops.stream().map(Hop::channel).toList());
  }

  private static int[] ids(List<Channel> channels) {
    return channels.stream().mapToInt(Channel::index).toArray();
  }
}
