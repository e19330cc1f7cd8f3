package org.simpol.report.sirius;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.report.Ring;
import org.simpol.report.result.Area;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Result;
import org.simpol.solver.Plan;

/** The result model of a large network that runs on its IGP. */
class ResultModelTest {
  @TempDir private Path folder;

  @Test
  void tellsTunnelsFromTheIgpAndHasTheLoadsBefore() throws Exception {
    Result result = written();

    assertThat(result.getPolicy().getStart()).isEqualTo("igp");
    assertThat(result.getSummary().getChangeCount()).isEqualTo(1);
    assertThat(result.getSummary().getCongestionBefore()).isCloseTo(1.2, within(1e-9));
    assertThat(result.getSummary().getText()).contains("Tunnels: 1");
    assertThat(result.getLinks())
        .map(DiagramTexts::details)
        .contains(
            "A0 → B0 (link A0B0)\n8 Gbps of 10 Gbps, 80.0%; before 120.0%",
            "A1 → B1 (link A1B1)\n4 Gbps of 8 Gbps, 50.0%; IGP 0, tunnels 4 Gbps; before 0.0%");
    assertThat(result.getDemands())
        .flatMap(ResultQueries::routes)
        .map(DiagramTexts::route)
        .containsExactly(
            "Tunnel, 100.0%, 4 Gbps: A0 → A1 → B1 → B0",
            "IGP, not used: A0 → B0", "IGP: A0 → B0", "IGP: E7 → E0");
  }

  @Test
  void hasTheOverviewAndEachSite() throws Exception {
    Result result = written();

    assertThat(result.getAreas())
        .map(Area::getName)
        .containsExactly("Sites", "A", "B", "C", "D", "E", "F", "G", "H", "I");
    assertThat(result.getAreas().get(0).getBundles())
        .map(DiagramTexts::label)
        .filteredOn(label -> !label.isEmpty())
        .containsExactly("120% → 80%", "◆ 90%");
  }

  @Test
  void aBriefResultKeepsTheDemandsThatHaveATunnelOrADiagram() throws Exception {
    Plan plan = Ring.plan(Ring.problem(true, 2000));
    SiriusExport first = SiriusExport.brief(plan, folder, "ring", Set.of("tiny7"));
    first.write(List.of(first.demand("tiny7", 0)));

    Result next = SiriusExport.brief(plan, folder, "ring", Set.of()).result();

    assertThat(next.getDemands()).map(Demand::getName).containsExactly("moved", "tiny7");
    assertThat(next.getOmittedDemands()).isEqualTo(2001);
  }

  private Result written() throws Exception {
    SiriusExport.write(Ring.plan(Ring.problem(true, 0)), folder, "ring");
    return SiriusExport.read(folder, "ring").result();
  }
}
