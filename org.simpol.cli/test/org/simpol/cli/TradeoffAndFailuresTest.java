package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeoffAndFailuresTest extends CommandFixture {
  @Test
  void theTradeoffRunsFromTheOptimumToOnePathPerDemand() throws IOException {
    JsonArray points = shell.run("tradeoff net.netplan --json -").json().getAsJsonArray("points");

    assertThat(points).hasSize(2);
    assertField(points.get(0), "alpha", 1);
    assertField(points.get(0), "pathCount", 2);
    assertField(points.get(1), "alpha", 1.5);
    assertField(points.get(1), "pathCount", 1);
  }

  @Test
  void failuresComeWorstFirstAndABridgeDoesNotStopThem() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE_WITH_SPUR);

    JsonArray failures = failures("");

    assertThat(failures.asList())
        .extracting(failure -> failure.getAsJsonObject().get("name").getAsString())
        .startsWith("spur", "ab")
        .containsExactlyInAnyOrder("spur", "ab", "ac", "cb");
    JsonObject bridge = failures.get(0).getAsJsonObject();
    assertThat(bridge.getAsJsonArray("disconnected"))
        .extracting(JsonElement::getAsString)
        .containsExactly("far");
    assertField(failures.get(1), "optimum", 12.0 / 5);
    assertField(failures.get(1), "rerouteFailures", 1);
    assertField(failures.get(1), "lostTraffic", 8000);
  }

  @Test
  void riskGroupsAlwaysFailAndNodesOnRequest() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE + "risk duct: ac, cb\n");

    assertThat(failures("")).hasSize(3 + 1);
    assertThat(failures("--nodes")).hasSize(3 + 1 + 3);
  }

  @ParameterizedTest
  @CsvSource({"2.39, 3", "2.4, 0"})
  void theCheckComparesTheWorstCongestionAfterReplanning(String limit, int code)
      throws IOException {
    assertThat(shell.run("failures net.netplan --fail-above " + limit).exits(code).out())
        .contains("Worst re-planned  240.0%, without link A -- B (ab)");
  }

  @Test
  void aDemandCutOffFailsAnyCheck() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE_WITH_SPUR);

    assertThat(shell.run("failures net.netplan --fail-above 9").exits(3).err())
        .contains("Without link B -- D (spur), there is no route for 1 demand.");
  }

  @Test
  void aSweepThatWasCutShortPassesNoCheck() throws IOException {
    Interruption ctrlC = new Interruption();
    ctrlC.request();

    assertThat(shell.run("failures net.netplan --fail-above 9", ctrlC).exits(3).err())
        .contains("The check is incomplete");
  }

  private JsonArray failures(String flags) throws IOException {
    return shell.run("failures net.netplan --json - " + flags).json().getAsJsonArray("failures");
  }

  @Test
  void aPlanWithinTheProofsPrecisionStartsTheTradeoffAtAlphaOne() throws IOException {
    assertThat(shell.withExamples().run("tradeoff examples/nsfnet.netplan").succeeds().out())
        .containsPattern("\n +1 +83.3% .*the proven optimum");
  }
}
