package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.cli.Shell.Outcome;

class PlanCommandTest extends CommandFixture {
  private static final String POLICIES =
      """
      policy simple { alpha 1.5 }
      policy lean { minimize bandwidth }
      """;

  @Test
  void printsTheResultAndNothingElse() throws IOException {
    Outcome plan = shell.run("plan net.netplan").succeeds();

    assertThat(plan.out()).contains("Congestion  80.0%, the proven optimum", "A > C > B");
    assertThat(plan.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'',                              1.2, 12000, 1",
    "--alpha 1,                       0.8, 16000, 2",
    "--alpha 1 --method paper,        0.8, 16000, 2",
    "--policy lean,                   1.0, 14000, 2",
    "--alpha 1 --minimize bandwidth,  1.0, 14000, 2",
    "--alpha 1 --beta 0.4,            0.8, 16000, 4",
    "--time-limit 30,                 1.2, 12000, 1",
  })
  void takesTheFirstPolicyUnlessFlagsOverrideIt(
      String flags, double congestion, double bandwidth, int paths) throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE + POLICIES);

    JsonObject plan = shell.run("plan net.netplan --json - " + flags).json();

    assertField(plan, "congestion", congestion);
    assertField(plan, "bandwidth", bandwidth);
    assertField(plan, "pathCount", paths);
  }

  @Test
  void listsThePoliciesWhenTheNamedOneIsMissing() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE + POLICIES);

    assertThat(shell.run("plan net.netplan --policy leen").exits(2).err())
        .contains("no policy 'leen'", "simple, lean");
  }

  @Test
  void replacesTheTrafficByATable() throws IOException {
    shell.write("peak.csv", "from,to,Gbps\nA,B,3\n");

    assertField(shell.run("plan net.netplan --demands peak.csv --json -").json(), "optimum", 0.2);
  }

  @Test
  void warnsOfAnOverloadButStillPlans() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE.replace("12 Gbps", "30 Gbps"));

    Outcome plan = shell.run("plan net.netplan").succeeds();

    assertThat(plan.out()).contains("200.0%, the proven optimum");
    assertThat(plan.err()).startsWith("warning: This plan overloads 2 links");
  }

  @Test
  void exitsWith3WhenHardCapacitiesAreTooSmall() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE.replace("12 Gbps", "30 Gbps"));

    Outcome plan = shell.run("plan net.netplan --minimize bandwidth").exits(3);

    assertThat(plan.out()).isEmpty();
    assertThat(plan.err()).startsWith("error: ").contains("ab", "ac");
  }

  @Test
  void exitsWith3WhenBetaNeedsAbsurdlyManyPaths() throws IOException {
    assertThat(shell.run("plan net.netplan --beta 1e-9").exits(3).err()).contains("paths");
  }

  @Test
  void exitsWith2WhenThePaperCannotExpressARule() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE + "demand A -> C 1 Gbps max hops 1\n");

    assertThat(shell.run("plan net.netplan --method paper").exits(2).err()).startsWith("error: ");
  }

  @ParameterizedTest
  @CsvSource({"0.79, 3", "79%, 3", "0.8, 0", "80%, 0"})
  void failsAboveAThresholdAfterPrintingThePlan(String threshold, int code) throws IOException {
    assertThat(shell.run("plan net.netplan --fail-above " + threshold).exits(code).out())
        .contains("80.0%");
  }

  @Test
  void comparesWithThePapersOtherWaysToMeetBeta() throws IOException {
    assertThat(shell.run("plan net.netplan --beta 0.5 --compare").succeeds().out())
        .contains("Split afterwards", "Parallel edges");
  }

  @Test
  void handsOverAValidPlanAfterCtrlC() throws IOException {
    shell.run("generate --nodes 40 --demands 100 -o big.netplan").succeeds();
    Interruption ctrlC = new Interruption();
    ctrlC.request();

    Outcome plan = shell.run("plan big.netplan --json plan.json", ctrlC);

    assertThat(plan.err()).contains("warning: You stopped");
    assertThat(shell.read("plan.json")).contains("\"ending\": \"cancelled\"");
    shell.run("verify big.netplan plan.json").succeeds();
  }

  @Test
  void pointsAtTheLineAndColumnOfAnError() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE.replace("d: A -> B", "d: A -> Z"));

    Outcome plan = shell.run("plan net.netplan").exits(1);

    assertThat(plan.out()).isEmpty();
    assertThat(plan.err()).startsWith("net.netplan:9:16: error: ");
  }
}
