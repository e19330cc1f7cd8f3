package org.simpol.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

class LayoutTest {

  private final Problem.Builder network = Problem.builder("Test");

  @Test
  void putsNorthUpAndKeepsDistancesTrueAtTheMiddleLatitude() {
    Node southWest = network.node("SW", 0, 55);
    Node southEast = network.node("SE", 20, 55);
    Node northWest = network.node("NW", 0, 65);

    Layout layout = Layout.of(network.build());

    assertThat(position(layout, northWest)).isEqualTo(new Point(0, 0));
    // At 60° north, 20° of longitude are as long as 10° of latitude.
    assertThat(position(layout, southEast).x())
        .isPositive()
        .isCloseTo(position(layout, southWest).y(), within(1e-6));
  }

  @Test
  void keepsTheProportionsOfPlainCoordinates() {
    network.node("A", 100, 100);
    network.node("B", 500, 300);

    Bounds bounds = Layout.of(network.build()).whole().bounds();

    assertThat(bounds.width() / bounds.height()).isCloseTo(2, within(1e-9));
  }

  @Test
  void placesANodeWithoutCoordinatesBetweenItsNeighbours() {
    Node west = network.node("W", 200, 200);
    Node middle = network.node("M");
    Node east = network.node("E", 800, 200);
    join(west, middle);
    join(middle, east);

    Layout layout = Layout.of(network.build());

    assertThat(position(layout, east).y()).isEqualTo(position(layout, west).y());
    assertThat(position(layout, middle).x() / position(layout, east).x()).isBetween(0.4, 0.6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 0, 7})
  void drawsARingAsARingWhereCoordinatesSayNothing(double coordinate) {
    List<Node> ring = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      ring.add(network.node("n" + i, coordinate, coordinate));
    }
    ring.forEach(node -> join(node, ring.get((node.index() + 1) % 12)));

    Layout layout = Layout.of(network.build());

    double radius = layout.whole().bounds().width() / 2;
    assertThat(ring)
        .allSatisfy(
            node ->
                assertThat(
                        position(layout, node).distanceTo(layout.whole().bounds().center())
                            / radius)
                    .isBetween(0.9, 1.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 30, 600})
  void isRepeatableAndHidesNoNode(int size) {
    Random random = new Random(size);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      nodes.add(i % 5 == 0 ? network.node("n" + i, i % 20, i % 15) : network.node("n" + i));
      if (i % 11 != 0) {
        join(nodes.get(i), nodes.get(random.nextInt(i)));
      }
    }
    Problem problem = network.build();

    List<Point> points = Layout.of(problem).whole().places().stream().map(MapPlace::at).toList();

    assertThat(Layout.of(problem).whole().places().stream().map(MapPlace::at).toList())
        .isEqualTo(points);
    for (int i = 0; i < size; i++) {
      Point point = points.get(i);
      assertThat(points.subList(0, i)).allMatch(other -> other.distanceTo(point) > 20);
    }
  }

  @Test
  void givesEachChannelBetweenTwoNodesItsOwnLane() {
    Node a = network.node("A");
    Node b = network.node("B");
    network.link("duplex", a, b, LinkKind.DUPLEX, 1);
    network.link("back", b, a, LinkKind.ONE_WAY, 1);
    network.link("radio", a, b, LinkKind.SHARED, 1);
    network.link("alone", b, network.node("C"), LinkKind.ONE_WAY, 1);
    Problem problem = network.build();

    assertThat(Layout.of(problem).whole().bundles(problem).stream().map(LinkBundle::lane))
        .containsExactly(1.0, 1.0, 2.0, 0.0, 0.0);
  }

  private static Point position(Layout layout, Node node) {
    return layout.whole().place(node).orElseThrow().at();
  }

  private void join(Node from, Node to) {
    network.link(from.name() + to.name(), from, to, LinkKind.DUPLEX, 1);
  }
}
