package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.Demand;
import org.simpol.solver.Length;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Rules;
import org.simpol.solver.Start;
import org.simpol.solver.compile.ProblemCompiler;

class ProblemCompilerTest {
  /**
   * Every statement of the language's first release. It must keep this meaning in all later ones.
   */
  private static final String FIRST_RELEASE =
      """
      network Backbone
      node NYC at (-74.01, 40.71)
      node CHI, lon-core-01, "Los Angeles"
      link NYC -- CHI capacity 100 Gbps delay 8 ms metric 10
      link NYC -- CHI capacity 500 delay 9000 us
      link sat: NYC -> lon-core-01 capacity 2.5 G delay 0.3 s tags satellite
      link radio: CHI -- "Los Angeles" capacity 1 Gbps shared
      link CHI -- lon-core-01 capacity 1 T
      demand NYC -> CHI 40 Gbps
      demand NYC -> CHI 0
      demand NYC -> CHI 1 k
      demand "NYC->CHI#2": CHI -> NYC 1 bps
      demand voice: NYC <-> "Los Angeles" 300 Mbps
        max hops 5 max delay 40 ms avoid tag satellite via CHI, lon-core-01
      demand NYC -> lon-core-01 1 M avoid node CHI avoid link radio
      risk conduit-7: sat, radio, sat
      policy balanced { minimize bandwidth alpha 1.1 β 0.25 time limit 1.5 min }
      policy plain {}
      """;

  @Test
  void keepsNodesLinksAndRisks() throws BadInputException {
    Problem problem = compile(FIRST_RELEASE);
    List<Node> nodes = problem.nodes();

    assertThat(problem.name()).isEqualTo("Backbone");
    assertThat(nodes.get(0)).isEqualTo(new Node(0, "NYC", -74.01, 40.71));
    assertThat(nodes.get(3).hasPosition()).isFalse();
    assertThat(problem.links().subList(0, 4))
        .containsExactly(
            new Link(0, "NYC--CHI", nodes.get(0), nodes.get(1), LinkKind.DUPLEX, 100_000, 8, 10),
            new Link(1, "NYC--CHI#2", nodes.get(0), nodes.get(1), LinkKind.DUPLEX, 500, 9, 1),
            new Link(2, "sat", nodes.get(0), nodes.get(2), LinkKind.ONE_WAY, 2500, 300, 1),
            new Link(3, "radio", nodes.get(1), nodes.get(3), LinkKind.SHARED, 1000, 0, 1));
    assertThat(problem.riskGroups().get(0).links()).isEqualTo(problem.links().subList(2, 4));
  }

  @Test
  void namesEachDemandAndTurnsWaypointsRoundForTheWayBack() throws BadInputException {
    Problem problem = compile(FIRST_RELEASE);
    List<Node> nodes = problem.nodes();
    List<Demand> demands = problem.demands();
    Set<Link> satellite = Set.of(problem.links().get(2));

    assertThat(demands)
        .extracting(Demand::name)
        .containsExactly(
            "NYC->CHI", "NYC->CHI#3", "NYC->CHI#2", "voice", "voice (return)", "NYC->lon-core-01");
    assertThat(demands)
        .extracting(Demand::size)
        .containsExactly(40_000.0, 0.001, 1e-6, 300.0, 300.0, 1.0);
    assertThat(demands.subList(2, 6))
        .extracting(Demand::rules)
        .containsExactly(
            Rules.NONE,
            new Rules(5, 40, satellite, Set.of(), List.of(nodes.get(1), nodes.get(2))),
            new Rules(5, 40, satellite, Set.of(), List.of(nodes.get(2), nodes.get(1))),
            new Rules(
                Integer.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Set.of(problem.links().get(3)),
                Set.of(nodes.get(1)),
                List.of()));
  }

  @Test
  void keepsPoliciesInOrder() throws BadInputException {
    List<Policy> policies = compile(FIRST_RELEASE).policies();

    assertThat(policies).extracting(Policy::name).containsExactly("balanced", "plain");
    assertThat(policies)
        .extracting(Policy::objective)
        .containsExactly(Objective.BANDWIDTH, Objective.CONGESTION);
    assertThat(policies).extracting(Policy::alpha).containsExactly(1.1, 1.0);
    assertThat(policies.get(0).beta()).hasValue(0.25);
    assertThat(policies.get(0).timeLimit()).contains(Duration.ofSeconds(90));
    assertThat(compile("node A, B link A -- B capacity 1").policies())
        .containsExactly(Policy.DEFAULT);
  }

  private static Problem compile(String text) throws BadInputException {
    return ProblemCompiler.compile(NetplanReader.read(Path.of("test.netplan"), text));
  }

  @Test
  void leavesPlannedLinksOutAndPassesOnSitesSettingsAndAssumptions() throws Exception {
    Path file = Path.of("plans", "live.netplan");
    String text =
        """
        node A site North, B
        link new: A -- B planned upgrade 10 Gbps cost 1
        link old: A -- B capacity 10 Gbps delay 1 ms
        demand A -> B 40 avoid link new
        risk both: new, old   risk later: new
        policy live { start from igp ceiling 80% growth 30% shortest by delay max stretch 1.5 max segments 4 }
        policy next { start from "last.json" }
        """;

    Problem problem = ProblemCompiler.compile(NetplanReader.read(file, text));

    assertThat(problem.links()).extracting(link -> link.name()).containsExactly("old");
    assertThat(problem.riskGroups())
        .extracting(group -> group.links())
        .containsExactly(problem.links());
    assertThat(problem.demands().get(0).rules().isEmpty()).isTrue();
    assertThat(problem.nodes())
        .map(problem::site)
        .containsExactly(Optional.of("North"), Optional.empty());
    assertThat(problem.notes())
        .contains(
            "live.netplan, line 4: '40' has no unit, though other rates do. It counts as 40 Mbps.");
    Policy live = problem.policies().get(0);
    assertThat(live.start()).isSameAs(Start.IGP);
    assertThat(live.ceiling()).hasValue(0.8);
    assertThat(live.growth()).isEqualTo(0.3);
    assertThat(live.shortestBy()).isEqualTo(Length.DELAY);
    assertThat(live.maxStretch()).hasValue(1.5);
    assertThat(live.maxSegments()).hasValue(4);
    assertThat(problem.policies().get(1).start().file())
        .hasValue(file.resolveSibling("last.json").toString());
  }
}
