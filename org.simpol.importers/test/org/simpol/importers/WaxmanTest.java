package org.simpol.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simpol.importers.Samples.demands;
import static org.simpol.importers.Samples.links;
import static org.simpol.importers.Samples.nodes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Edge;
import org.simpol.dsl.model.LinkKind;
import org.simpol.importers.Waxman.Traffic;

class WaxmanTest {
  @ParameterizedTest
  @CsvSource({"60, 20", "100, 400", "10, 7", "6, 100", "5, 1"})
  void followsTheRecipe(int nodes, int demands) {
    ValidNetwork network = new Waxman(nodes, demands, Traffic.RANDOM, 3).generate();

    assertThat(network.messages()).isEmpty();
    assertThat(network.topology().nodes()).hasSize(nodes);
    assertThat(network.topology().edges())
        .hasSize(2 * nodes)
        .allMatch(
            link ->
                link.kind() == LinkKind.DUPLEX && link.capacity() >= 50 && link.capacity() <= 200)
        .extracting(
            link -> List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to())))
        .doesNotHaveDuplicates();
    List<DemandRow> rows = network.demands();
    assertThat(rows).hasSize(demands).allMatch(row -> row.size() >= 5 && row.size() <= 40);
    for (int i = 0; i + 1 < demands; i += 2) {
      assertThat(rows.get(i + 1))
          .extracting(DemandRow::from, DemandRow::to, DemandRow::size)
          .containsExactly(rows.get(i).to(), rows.get(i).from(), rows.get(i).size());
    }
    assertThat(rows.stream().map(row -> List.of(row.from(), row.to())).distinct())
        .hasSize(Math.min(demands, nodes * (nodes - 1)));
  }

  /** Two random points of the square lie 521 apart on average. */
  @Test
  void prefersShortLinks() {
    var topology = new Waxman(500, 2, Traffic.FIXED, 1).generate().topology();

    double length = 0;
    for (Edge link : topology.edges()) {
      var from = topology.nodes().get(link.from()).getPosition();
      var to = topology.nodes().get(link.to()).getPosition();
      length += Math.hypot(from.getX() - to.getX(), from.getY() - to.getY());
    }

    assertThat(length / topology.edges().size()).isBetween(300.0, 400.0);
  }

  @ParameterizedTest
  @EnumSource(Traffic.class)
  void demandsAverageAbout22OnOneTopologyForEachSeed(Traffic traffic) {
    ValidNetwork network = new Waxman(60, 3540, traffic, 5).generate();

    assertThat(network.demands().stream().mapToDouble(DemandRow::size).average().orElseThrow())
        .isCloseTo(22, within(1.0));
    assertThat(links(network))
        .isEqualTo(links(new Waxman(60, 2, Traffic.FIXED, 5).generate()))
        .isNotEqualTo(links(new Waxman(60, 2, Traffic.FIXED, 6).generate()));
  }

  /** Published benchmark figures name their seeds, so a seed must keep its network. */
  @Test
  void aSeedKeepsItsNetworkFromReleaseToRelease() {
    ValidNetwork network = new Waxman(100, 400, Traffic.RANDOM, 1).generate();

    assertThat(links(network)).endsWith("n1--n10: 1 10 duplex 57");
    assertThat(demands(network)).endsWith("98 83 20");
  }
}
