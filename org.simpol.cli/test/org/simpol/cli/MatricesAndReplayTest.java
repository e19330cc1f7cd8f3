package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two demands whose peaks never meet share two links of 100: halves give 60%, both peaks 120%. */
class MatricesAndReplayTest extends CommandFixture {
  private static final String PLAN = "plan net.netplan --matrices week.csv";

  @BeforeEach
  void writeTheNetwork() throws IOException {
    shell.write(
        "net.netplan",
        """
        network Pair
        node West, East, Hub, Core
        link West -- Hub capacity 1 Tbps
        link East -- Hub capacity 1 Tbps
        link north: Hub -- Core capacity 100 Mbps
        link south: Hub -- Core capacity 100 Mbps metric 2
        """);
    shell.write("week.csv", "from,to,day,night,dawn\nWest,Core,120,0,10\nEast,Core,0,120,20\n");
    shell.write("next.csv", "from,to,monday,tuesday\nWest,Core,160,20\nEast,Core,20,20\n");
  }

  @Test
  void thePlanStandsBesideTheIgpAndReplanning() throws IOException {
    assertThat(shell.run(PLAN + " --csv tables").succeeds().out())
        .contains("3 matrices", "60.0%, the proven optimum")
        .containsPattern("This plan +60.0% +60.0% +45.0%")
        .containsPattern("IGP alone +120.0% +120.0% +90.0%")
        .containsPattern("Re-planned +60.0% +60.0% +45.0%");
    assertThat(shell.read("tables/matrices.csv")).contains("\ndawn,0.15,0.3,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--from igp --alpha 1.05", "--growth 50%"})
  void verifyChecksEveryMatrix(String flags) throws IOException {
    shell.run(PLAN + " --json plan.json " + flags).succeeds();
    String verify = "verify net.netplan plan.json --matrices week.csv";

    assertThat(shell.run(verify).succeeds().out()).contains("is sound");

    shell.write("week.csv", shell.read("week.csv").replace(",10\n", ",50\n"));
    shell.run(verify).exits(1);
  }

  @Test
  void verifySaysThatThePlanWasMadeForOtherMatrices() throws IOException {
    shell.run(PLAN + " --json plan.json").succeeds();

    assertThat(shell.run("verify net.netplan plan.json --matrices next.csv").exits(1).err())
        .contains("The plan is for 3 matrices, but the network has 2 matrices.");
  }

  @Test
  void theTradeoffGivesTheWorstAndTheMean() throws IOException {
    assertThat(
            shell
                .run("tradeoff net.netplan --matrices week.csv --from igp --csv tables")
                .succeeds()
                .out())
        .containsPattern("(?s)120.0% +90.0% +0 .* 60.0% +45.0% +4 ");
    assertThat(shell.read("tables/tradeoff.csv")).containsPattern("Plan,2,1.2,0,.*,0,0.9\r");
  }

  @Test
  void aReplayKeepsTheSharesAndFailsAboveItsLimit() throws IOException {
    shell.run(PLAN + " --json plan.json").succeeds();
    String replay = "replay net.netplan plan.json --matrices next.csv";

    JsonObject result = shell.run(replay + " --fail-above 90% --json -").json();

    assertField(result, "congestion", 0.9);
    assertField(result, "meanCongestion", 0.55);
    assertField(result.getAsJsonArray("matrices").get(1), "congestion", 0.2);
    assertThat(shell.run(replay + " --growth 10% --fail-above 90%").exits(3).err())
        .contains("99.0% is above the limit of 90.0%", "in 1 of 2 matrices, most in monday");
    assertThat(shell.run(replay + " --fail-above 80").succeeds().err()).contains("If you mean 80%");
  }

  @Test
  void aReplayNeitherOverwritesItsPlanNorPassesForOne() throws IOException {
    shell.run(PLAN + " --json plan.json").succeeds();
    String replay = "replay net.netplan plan.json --matrices next.csv --json ";

    assertThat(shell.run(replay + "plan.json").exits(1).err()).contains("it is an input");
    shell.run(replay + "replay.json").succeeds();
    assertThat(shell.run("verify net.netplan replay.json --matrices next.csv").exits(1).err())
        .contains("This is a replay");
  }

  @Test
  void aFailureIsJudgedByItsWorstMatrix() throws IOException {
    assertThat(shell.run("failures net.netplan --matrices week.csv").succeeds().out())
        .containsPattern("\\(north\\) .* 120.0% +120.0% +(day|night)");
  }

  @Test
  void anAssumptionMadeInReadingIsInTheResult() throws IOException {
    shell.write("net.gml", Networks.GML).write("one.csv", "from,to,Gbps\nA,B,1\n");

    JsonObject plan =
        shell.run("plan net.gml --demands one.csv --capacity 10G --json - --html page.html").json();

    String note = plan.getAsJsonArray("notes").get(0).getAsString();
    assertThat(shell.read("page.html")).contains(note.substring(0, 10));
    assertThat(plan.get("notes").toString()).contains("capacity");
  }
}
