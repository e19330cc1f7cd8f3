package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans from the IGP and from earlier plans, on a network to check by hand. */
class StartRoutingTest extends CommandFixture {
  /** The IGP puts 70 + 40 + 20 on the direct link of 100. The detour has 100 too, and is slower. */
  private static final String LIVE =
      """
      network Live
      node A, B, C
      link ab: A -- B capacity 100 Gbps delay 1 ms
      link ac: A -- C capacity 100 Gbps delay 4 ms
      link cb: C -- B capacity 100 Gbps delay 4 ms
      demand big: A -> B 70 Gbps
      demand medium: A -> B 40 Gbps
      demand small: A -> B 20 Gbps
      """;

  private static final String ONE_TUNNEL = "plan net.netplan --from igp --ceiling 75%";

  @BeforeEach
  void writeTheNetwork() throws IOException {
    shell.write("net.netplan", LIVE);
  }

  @Test
  void oneTunnelRelievesTheLinkAndTheRestFollowsTheIgp() throws IOException {
    JsonObject plan = shell.run(ONE_TUNNEL + " --json -").json();

    assertThat(plan.get("from").getAsString()).isEqualTo("igp");
    assertField(plan, "ceiling", 0.75);
    assertField(plan, "changeCount", 1);
    assertField(plan, "congestionBefore", 1.3);
    assertField(plan, "worstAddedDelay", 7);
    assertField(plan, "headroom", 3.0 / 7);
    assertField(plan.getAsJsonArray("links").get(0), "igpLoad", 60_000);
    assertField(plan.getAsJsonArray("links").get(0), "loadBefore", 130_000);
    assertThat(plan.getAsJsonArray("demands").asList())
        .map(demand -> demand.getAsJsonObject().getAsJsonArray("paths").size())
        .containsExactly(1, 0, 0);
  }

  @Test
  void theTextAndTheTablesListTheChange() throws IOException {
    assertThat(shell.run(ONE_TUNNEL + " --csv tables").succeeds().out())
        .contains("1 for 1 of 3 demands, the fewest possible", "Changes: add 1 tunnel")
        .contains("7 ms at worst: big takes 8 ms where 1 would do")
        .containsPattern("IGP alone +130.0% +0 ")
        .containsPattern("A -> B .ab. +100 Gbps +130.0% +60.0% +60 Gbps +0\n")
        .containsPattern("A -> C .ac. +100 Gbps +0.0% +70.0% +0 +70 Gbps\n");
    assertThat(shell.read("tables/changes.csv"))
        .contains("add,big,70000,Mbps,,1,A > C > B,\"C, B\"");
    assertThat(shell.read("tables/links.csv")).containsPattern("ab,A,B,.*,60000,0,130000");
  }

  @Test
  void aPlanThatStillMeetsItsPolicyChangesNothing() throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();

    assertThat(shell.run("plan net.netplan --from first.json --ceiling 75%").succeeds().out())
        .contains("0 of 3 demands", "Changes: none");
  }

  @Test
  void theFileNamesItsStartAndATunnelOfADemandThatIsGoneIsRemoved() throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();
    shell.write(
        "net.netplan",
        LIVE.replace("demand big: A -> B 70", "demand back: B -> A 1")
            + "policy live { start from \"first.json\" ceiling 75% }\n");

    assertThat(shell.run("plan net.netplan").succeeds().out())
        .contains("start from first.json", "Changes: remove 1 tunnel")
        .containsPattern("remove +big +100.0% +A > C > B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--from igp",
        "--from igp --ceiling 90% --growth 20% --max-segments 2 --max-stretch 8",
        "--from first.json",
        "--from first.json --growth 10% --shortest-by delay --alpha 1.05"
      })
  void verifyAcceptsWhatPlanSaves(String flags) throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();
    shell.run("plan net.netplan --json plan.json " + flags).succeeds();

    assertThat(shell.run("verify net.netplan plan.json").succeeds().out()).contains("is sound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"changeCount\": 1      | \"changeCount\": 0",
        "\"changeLowerBound\": 1 | \"changeLowerBound\": 2",
        "\"ceiling\": 0.75       | \"ceiling\": 0.68",
        "\"from\": \"igp\"       | \"from\": null",
        "\"share\":1             | \"share\":0.5",
        "\"maxSegments\": null   | \"maxSegments\": 1",
        "{\"node\":\"C\"}        | {\"node\":\"B\"}"
      })
  void verifyRefusesAPlanThatWasChanged(String before, String after) throws IOException {
    shell.run(ONE_TUNNEL + " --json plan.json").succeeds();
    shell.write("plan.json", shell.read("plan.json").replace(before, after));

    assertThat(shell.run("verify net.netplan plan.json").exits(1).err()).startsWith("plan.json");
  }

  @Test
  void aTunnelThatLosesItsLinkIsAlteredToAnotherRoute() throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();
    shell.write(
        "net.netplan",
        LIVE.replace("A, B, C", "A, B, D")
            .replace("ac: A -- C", "A -- D")
            .replace("cb: C -- B", "D -- B"));

    assertThat(
            shell.run("plan net.netplan --from first.json --ceiling 75% --paths").succeeds().out())
        .contains("Changes: alter 1 tunnel\n")
        .containsPattern("alter +big +70 Gbps +100.0% +100.0% +A > D > B +D, B +over ac, cb");
  }

  @Test
  void segmentsThatNewMetricsLeadAstrayAreNamed() throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();
    String again = "plan net.netplan --from first.json --ceiling 75% --paths";
    assertThat(shell.run(again).succeeds().err()).isEmpty();

    // The segment to C now leads over B.
    shell.write("net.netplan", LIVE.replace("A -- C capacity", "A -- C metric 5 capacity"));

    assertThat(shell.run(again).succeeds().screen())
        .containsPattern("saved segments no longer force .*: big")
        .contains("[A > C], B");
    assertThat(shell.run("replay net.netplan first.json").succeeds().err()).contains("segments");
  }

  @Test
  void tunnelsOnOneRouteAreEachAChange() throws IOException {
    assertThat(shell.run(ONE_TUNNEL + " --beta 0.35 --compare").succeeds().screen())
        .contains("2 for 1 of 3 demands", "Changes: add 2 tunnels", "--compare adds nothing");
  }

  @Test
  void aNetworkThatFitsNeedsNoTunnel() throws IOException {
    assertThat(shell.run("plan net.netplan --from igp --ceiling 130%").succeeds().out())
        .contains("0, all traffic follows the IGP", "Changes: none")
        .doesNotContain("--paths");
  }

  @ParameterizedTest
  @CsvSource({"plan --json, 0", "plan --html, 1", "tradeoff --json, 1", "failures --json, 1"})
  void onlyAPlanTakesThePlaceOfTheEarlierOne(String command, int code) throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();
    shell.write("net.netplan", LIVE + "policy live { start from \"first.json\" }\n");

    shell.run(command + " first.json net.netplan").exits(code);

    assertThat(shell.run("verify net.netplan first.json").succeeds().out())
        .contains(code == 0 ? "congestion 65.0%" : "congestion 70.0%");
  }

  @Test
  void onlyTheFlagsCeilingEndsTheTradeoff() throws IOException {
    shell.write("net.netplan", LIVE + "policy live { start from igp ceiling 75% }\n");

    assertThat(shell.run("tradeoff net.netplan").succeeds().out()).containsPattern("130.0% +0 ");
    assertThat(shell.run("tradeoff net.netplan --ceiling 75%").succeeds().out())
        .contains("the curve ends at 75%")
        .doesNotContain("no change");
  }

  @Test
  void linksToLeavesDoNotHideTheOverloadsFromTheShortText() throws IOException {
    StringBuilder leaves = new StringBuilder(LIVE);
    for (int leaf = 0; leaf < 12; leaf++) {
      leaves.append(
          "node L%d\nlink A -- L%<d capacity 10 Gbps\ndemand A -> L%<d 1 Gbps\n".formatted(leaf));
    }
    shell.write("net.netplan", leaves.toString());

    assertThat(shell.run("failures net.netplan --from igp --ceiling 75%").succeeds().out())
        .containsPattern("link A -- B .ab. +0 +0 +0 +130.0% +130.0%")
        .contains("and 6 more");
  }

  @Test
  void theTradeoffRunsFromNoTunnelToTheOptimum() throws IOException {
    assertThat(shell.run("tradeoff net.netplan --from igp").succeeds().out())
        .containsPattern("(?s)130.0% +0 .*70.0% +1 .*65.0% +2 ");
  }

  @Test
  void afterAFailureNothingIsDroppedAndTheCheckSeesTheOverload() throws IOException {
    Shell.Outcome sweep =
        shell.run("failures net.netplan --from igp --ceiling 75% --fail-above 100%").exits(3);

    assertThat(sweep.out()).containsPattern("Worst at once +130.0%, without link . -- . \\(..\\)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--ceiling 80               | 2 | such as 80%",
        "--growth 1.3               | 2 | such as 30%",
        "--ceiling 80% --alpha 1.1  | 2 | Give one of them",
        "--max-segments 0           | 2 | at least 1",
        "--max-stretch 0.5          | 2 | at least 1",
        "--shortest-by cost         | 2 | hops or metric or delay",
        "--from missing.json        | 1 | missing.json",
        "--from net.netplan         | 1 | This is not a plan",
        "--from ospf                | 2 | igp, none or the JSON",
        "--growth 1e310%            | 2 | up to 100000%",
        "--from igp --ceiling 60%   | 3 | 65"
      })
  void whatCannotWorkIsRefusedWithTheReason(String flags, int code, String reason)
      throws IOException {
    assertThat(shell.run("plan net.netplan " + flags).exits(code).err()).contains(reason);
  }

  @Test
  void aRenamedNodeIsNamedAndAPlanOfAnotherNetworkIsRefused() throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();

    shell.write("net.netplan", LIVE.replaceAll("\\bB\\b", "Bonn"));
    assertThat(shell.run("plan net.netplan --from first.json").succeeds().err())
        .contains("Nodes of the earlier plan that are gone, or have another name: B.");
    shell.write("net.netplan", LIVE.replaceAll("\\b[ABC]\\b", "$0$0"));
    assertThat(shell.run("plan net.netplan --from first.json").exits(1).err())
        .contains("Is this a plan of another one?");
    assertThat(shell.run("replay net.netplan first.json").exits(1).err())
        .contains("Is this a plan of another one?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-stretch 5", "--shortest-by delay"})
  void aFlagThatNeedsDelaysWarnsOfLinksWithoutOne(String flag) throws IOException {
    assertThat(shell.run("plan net.netplan " + flag).succeeds().err()).doesNotContain("0 ms");

    shell.write("net.netplan", LIVE.replaceFirst(" delay 4 ms", ""));
    assertThat(shell.run("plan net.netplan " + flag).succeeds().err())
        .containsPattern("warning: Links without a delay count as 0 ms for .*: 'ac'");
  }

  @Test
  void aBaselineBelowTheOptimumSaysThatItIgnoresTheStretch() throws IOException {
    shell.write("net.netplan", LIVE.replace("100 Gbps delay 1 ms", "200 Gbps delay 90 ms"));

    assertThat(shell.run("plan net.netplan --max-stretch 2").succeeds().out())
        .contains("130.0%, the proven optimum")
        .containsPattern("Shortest path +65.0% .*ignores max stretch");
  }

  @Test
  void withMatricesTheEarlierPlanHasItsWorstCongestion() throws IOException {
    shell.run(ONE_TUNNEL + " --json first.json").succeeds();
    shell.write("day.csv", "time,from,to,Gbps\n2026-03-01 03:00,C,B,5\n2026-03-01 21:00,C,B,25\n");

    assertThat(shell.run("plan net.netplan --from first.json --matrices day.csv").succeeds().out())
        .containsPattern("Earlier plan +95.0% at worst");
  }

  @Test
  void aCurveThatTheSegmentsKeepFromTheOptimumSaysSo() throws IOException {
    assertThat(shell.run("tradeoff net.netplan --from igp --max-segments 1").succeeds().err())
        .contains("the curve reaches 130.0%, and not the optimum of 65.0%");
  }

  @Test
  void aCurveWithinSegmentsGoesAsLowAsTheyAllow() throws IOException {
    // One segment reaches either direct link, but not the way round: 130 Gbps on 100 + 30.
    shell.write("net.netplan", LIVE + "link spare: A -- B capacity 30 Gbps metric 5\n");

    assertThat(shell.run("tradeoff net.netplan --from igp --max-segments 1").succeeds().err())
        .contains("the curve reaches 100.0%, and not the optimum of 56.5%");
  }
}
