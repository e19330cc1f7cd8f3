package org.simpol.report.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.SavedRouting;

/** The fields of format 1. Scripts rely on each of them, so this test may only ever grow. */
class JsonReportTest {
  private static final String AWKWARD = "\"Zürich\" \\ </script>\n";

  private final Problem problem = line();

  @Test
  void aPlanHasTheFieldsOfFormat1() throws Exception {
    JsonObject plan = parse(json(plan(Policy.DEFAULT)));

    assertThat(plan.keySet())
        .contains(
            words(
                "format network unit policy method objective alpha beta optimum optimumProven"
                    + " congestion bandwidth pathCount pathLowerBound fewestPossible ending steps"
                    + " baselines links demands seconds"));
    assertThat(plan.get("format").getAsInt()).isEqualTo(1);
    assertThat(plan.get("beta").isJsonNull()).isTrue();
    assertThat(plan.getAsJsonObject("seconds").keySet()).contains(words("read optimum paths"));
    assertThat(first(plan, "links").keySet())
        .contains(words("name from to kind capacity load price"));
    assertThat(first(plan, "baselines").keySet())
        .contains(words("name congestion bandwidth pathCount"));
  }

  @Test
  void eachCapacityAndEachDemandStandsOnALineOfItsOwn() throws Exception {
    List<String> lines = json(plan(Policy.DEFAULT)).lines().map(String::strip).toList();

    assertThat(lines).filteredOn(line -> line.startsWith("{\"name\":\"duplex\"")).hasSize(2);
    assertThat(lines).filteredOn(line -> line.startsWith("{\"name\":\"shared\"")).hasSize(1);
    assertThat(lines)
        .contains(
            """
            {"name":"short","from":"A","to":"B","size":2.5,\
            "paths":[{"flow":2.5,"nodes":["A","B"],"links":["duplex"],\
            "share":1,"segments":[{"node":"B"}]}]},""");
  }

  @Test
  void aSavedPlanReadsBackExactly(@TempDir Path folder) throws Exception {
    Plan plan = plan(Policy.DEFAULT.withAlpha(1.25).withBeta(0.1));

    PlanFile file = PlanFile.read(Files.writeString(folder.resolve("plan.json"), json(plan)));
    PlanClaim claim = ClaimReader.read(file, problem).plan();

    assertThat(file.routing()).isEqualTo(SavedRouting.of(plan));

    assertThat(claim.policy().alpha()).isEqualTo(1.25);
    assertThat(claim.policy().beta()).hasValue(0.1);
    assertThat(claim.optimum()).isEqualTo(plan.optimum());
    assertThat(claim.prices()).isEqualTo(problem.channels().stream().map(plan::price).toList());
    assertThat(claim.paths()).isEqualTo(problem.demands().stream().map(plan::paths).toList());
  }

  @Test
  void aTradeoffHasTheFieldsOfFormat1() throws Exception {
    StringWriter out = new StringWriter();

    JsonReport.write(Planner.tradeoff(problem, Policy.DEFAULT, Progress.NONE), List.of(), out);

    JsonObject tradeoff = parse(out.toString());
    assertThat(tradeoff.keySet()).contains(words("format optimum demandCount ending baselines"));
    assertThat(first(tradeoff, "points").keySet())
        .contains(words("alpha congestion bandwidth pathCount pathLowerBound fewestPossible"));
  }

  @Test
  void failuresHaveTheFieldsOfFormat1() throws Exception {
    StringWriter out = new StringWriter();

    JsonReport.write(Planner.failures(plan(Policy.DEFAULT), false, Progress.NONE), out);

    JsonObject sweep = parse(out.toString());
    assertThat(sweep.keySet()).contains(words("format congestion ending failureCount seconds"));
    assertThat(first(sweep, "failures").keySet())
        .contains(
            words(
                "name kind optimum congestion brokenPaths rerouteFailures lostTraffic links"
                    + " disconnected"));
    assertThat(first(sweep, "links").keySet())
        .contains(words("name from to capacity load worstLoad worstFailure worstFailureKind"));
  }

  private static Problem line() {
    Problem.Builder line = Problem.builder("Line");
    Node a = line.node("A");
    Node b = line.node("B");
    Node c = line.node(AWKWARD);
    line.link("duplex", a, b, LinkKind.DUPLEX, 10);
    line.link("shared", b, c, LinkKind.SHARED, 7);
    line.demand("short", a, b, 2.5);
    line.demand(AWKWARD, c, a, 1.0 / 3);
    return line.build();
  }

  private Plan plan(Policy policy) throws Exception {
    return Planner.plan(problem, policy, Progress.NONE);
  }

  private String json(Plan plan) throws Exception {
    StringWriter out = new StringWriter();
    PlanJson.write(plan, List.of(Planner.minimumHop(problem)), List.of(), 0.25, out);
    return out.toString();
  }

  private static JsonObject parse(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private static JsonObject first(JsonObject document, String table) {
    return document.getAsJsonArray(table).get(0).getAsJsonObject();
  }

  private static String[] words(String text) {
    return text.split(" ");
  }
}
