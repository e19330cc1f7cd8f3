package org.simpol.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.Ring;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.solver.Channel;
import org.simpol.solver.Link;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Problem;

/** What all pictures show of a large network. */
class SceneTest {
  @Test
  void opensOnTheSitesWithTheEndsOfTheBottleneckApart() throws Exception {
    MapState state = planned(true);

    MapView view = opening(state);

    assertThat(view.places())
        .map(place -> place.name() + ":" + place.nodes().size())
        .containsExactly(
            "E7:1", "E0:1", "A:8", "B:8", "C:8", "D:8", "E:6", "F:8", "G:8", "H:8", "I:8");
    assertThat(view.bundles(state.problem()))
        .flatMap(LinkBundle::channels)
        .containsExactlyInAnyOrderElementsOf(state.problem().channels());
  }

  @Test
  void aBundleHasTheLoadOfItsFullestLinkAndTheBottleneckIsOnTop() throws Exception {
    MapState state = planned(true);
    Scene scene = Scene.of(state, Subject.NOTHING);

    List<Scene.Stroke> strokes = scene.strokes(opening(state));

    assertThat(strokes.subList(strokes.size() - 2, strokes.size()))
        .map(
            stroke ->
                "%s of %d: %s"
                    .formatted(
                        RouteNames.direction(stroke.channel()),
                        stroke.bundle().channels().size(),
                        scene.loads().tag(stroke.channel())))
        .containsExactly("A0 → B0 of 2: 120.0% → 80.0%", "E7 → E0 of 1: 90.0%");
    assertThat(strokes)
        .filteredOn(Scene.Stroke::tunnels)
        .map(stroke -> stroke.bundle().from().name() + stroke.bundle().to().name())
        .containsExactlyInAnyOrder("AA", "AB", "BB");
  }

  @Test
  void anOpenSiteHasItsRoutersAmongItsNeighbours() {
    MapView site = Layout.of(Ring.problem(true, 0)).site("A").orElseThrow();

    assertThat(site.places())
        .filteredOn(site::isOutside)
        .map(MapPlace::name)
        .containsExactlyInAnyOrder("B", "I");
    assertThat(site.places()).filteredOn(place -> !place.isSite()).hasSize(8);
  }

  @Test
  void aLinkWithinASiteOpensItAndATunnelAcrossSitesDoesNot() throws Exception {
    MapState state = planned(true);
    Problem problem = state.problem();
    Layout layout = Layout.of(problem);
    List<MapView> overviews = layout.overviews(state);
    Scene link = Scene.of(state, new Subject.OfChannel(problem.channels().get(0)));
    Scene demand = Scene.of(state, new Subject.OfDemand(problem.demands().get(0)));

    assertThat(link.viewOfPick(layout, overviews, overviews.get(0)).title()).isEqualTo("A");
    assertThat(demand.viewOfPick(layout, overviews, overviews.get(0)).title()).isEqualTo("Sites");
    assertThat(demand.routes())
        .map(Scene.Route::title)
        .containsExactly("tunnel 1: 100.0%", "IGP, not used");
  }

  @Test
  void withoutSitesOpensOnTheBottleneckAndItsSurroundings() throws Exception {
    MapView view = opening(planned(false));

    assertThat(view.title()).isEqualTo("Around the bottleneck");
    assertThat(view.places()).map(MapPlace::name).contains("E7", "E0", "D0", "F0").hasSize(32);
  }

  @Test
  void noPurchaseIsLeftOutOfThePicture() {
    Problem problem = Ring.problem(false, 0);

    assertThat(opening(new Bought(problem, problem.links().subList(60, 61))).places())
        .map(MapPlace::name)
        .contains("I0", "I5")
        .hasSize(32);
    assertThat(opening(new Bought(problem, problem.links())).kind()).isEqualTo(MapView.Kind.WHOLE);
  }

  private static MapState planned(boolean withSites) throws NoPlanException {
    return new MapState.Planned(Ring.plan(Ring.problem(withSites, 0)));
  }

  private static MapView opening(MapState state) {
    Layout layout = Layout.of(state.problem());
    return layout.opening(layout.overviews(state));
  }

  private record Bought(Problem problem, List<Link> links) implements MapState {
    @Override
    public Caption caption() {
      return new Caption("", "");
    }

    @Override
    public double load(Channel channel) {
      return 0;
    }

    @Override
    public List<Mark> marks() {
      return links.stream().map(link -> new Mark(link, "+1")).toList();
    }
  }
}
