package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.simpol.io.Waxman.Traffic;
import org.simpol.model.DemandSpec;
import org.simpol.model.Duplexity;
import org.simpol.model.LinkSpec;
import org.simpol.model.ValidNetwork;

class WaxmanTest {
  @ParameterizedTest
  @CsvSource({"60, 20", "100, 400", "10, 7", "6, 100", "5, 1"})
  void followsTheRecipe(int nodes, int demands) {
    ValidNetwork network = new Waxman(nodes, demands, Traffic.RANDOM, 3).generate();

    assertThat(network.messages()).isEmpty();
    assertThat(network.topology().nodes()).hasSize(nodes);
    assertThat(network.topology().links())
        .hasSize(2 * nodes)
        .allMatch(
            link ->
                link.kind() == Duplexity.DUPLEX && link.capacity() >= 50 && link.capacity() <= 200)
        .extracting(
            link -> List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to())))
        .doesNotHaveDuplicates();
    List<DemandSpec> rows = network.demands();
    assertThat(rows).hasSize(demands).allMatch(row -> row.size() >= 5 && row.size() <= 40);
    for (int i = 0; i + 1 < demands; i += 2) {
      assertThat(rows.get(i + 1))
          .extracting(DemandSpec::from, DemandSpec::to, DemandSpec::size)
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
    for (LinkSpec link : topology.links()) {
      var from = topology.nodes().get(link.from());
      var to = topology.nodes().get(link.to());
      length += Math.hypot(from.x() - to.x(), from.y() - to.y());
    }

    assertThat(length / topology.links().size()).isBetween(300.0, 400.0);
  }

  @ParameterizedTest
  @EnumSource(Traffic.class)
  void demandsAverageAbout22OnOneTopologyForEachSeed(Traffic traffic) {
    ValidNetwork network = new Waxman(60, 3540, traffic, 5).generate();

    assertThat(network.demands().stream().mapToDouble(DemandSpec::size).average().orElseThrow())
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
