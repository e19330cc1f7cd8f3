package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UpgradeCommandTest extends CommandFixture {
  /** 25 Gbps must go from A to B, and 10 fit. */
  private static final String NETWORK =
      """
      node A, B, C
      link ab: A -- B   capacity 10 Gbps upgrade 10 Gbps cost 4 // the old duct
      link ac: A -- C planned upgrade 40 Gbps cost 5.5
      link cb: C -- B planned upgrade 40 Gbps cost 3
      demands from "traffic.csv"
      """;

  @BeforeEach
  void writeNetwork() throws IOException {
    shell.write("net.netplan", NETWORK).write("traffic.csv", "from,to,Gbps\nA,B,25\n");
  }

  @Test
  void theTextGivesTheListItsProofAndTheCongestion() throws IOException {
    assertThat(shell.run("upgrade net.netplan --ceiling 100%").succeeds().out())
        .contains("8 for 1 link, the cheapest possible")
        .containsPattern("Before +250.0%")
        .containsPattern("After +83.3%")
        .containsPattern("A -- B .ab. +2 +10 Gbps +8 +30 Gbps +the traffic");
  }

  @Test
  void saysWhereTheCostsAreAssumed() throws IOException {
    shell.write("bare.netplan", "node A, B\nlink A -- B capacity 10\ndemand A -> B 15\n");

    assertThat(shell.run("upgrade bare.netplan --ceiling 100%").succeeds().err())
        .containsOnlyOnce("note: No link has an offer");
    assertThat(shell.run("upgrade net.netplan --ceiling 100%").succeeds().err())
        .doesNotContain("No link has an offer");
  }

  @Test
  void jsonAndCsvNameTheFailureThatNeedsEachPurchase() throws IOException {
    JsonObject json =
        shell.run("upgrade net.netplan --ceiling 100% --survive links --csv out --json -").json();

    assertField(json, "cost", 16.5);
    assertField(json, "costLowerBound", 16.5);
    assertThat(json.getAsJsonObject("before").get("worstCongestion").isJsonNull()).isTrue();
    assertField(json.get("after"), "worstCongestion", 25.0 / 30);
    JsonObject second = json.getAsJsonArray("upgrades").get(1).getAsJsonObject();
    assertThat(second.get("link").getAsString()).isEqualTo("ac");
    assertThat(second.get("failure").getAsString()).isEqualTo("ab");
    assertField(second, "size", 40_000);
    assertThat(shell.read("out/purchases.csv"))
        .contains("ac,A,C,1,40000,Mbps,5.5,0,40000,link A ↔ B (ab) down");
  }

  @Test
  void theUpgradedFileKeepsItsTextAndStillFindsItsTable() throws IOException {
    Files.createDirectory(folder.resolve("next"));

    shell.run("upgrade net.netplan --ceiling 100% --survive links -o next/net.netplan").succeeds();

    assertThat(shell.read("next/net.netplan"))
        .isEqualTo(
            NETWORK
                .replace("capacity 10 Gbps", "capacity 30 Gbps")
                .replace("planned", "capacity 40 Gbps")
                .replace("traffic.csv", "../traffic.csv"));
    assertField(shell.run("plan next/net.netplan --json -").json(), "optimum", 25.0 / 70);
  }

  @Test
  void anotherToolsNetworkIsWrittenAnew() throws IOException {
    shell.write(
        "net.txt",
        """
        ?SNDlib native format; type: network; version: 1.0
        NODES (
          A ( 0 0 )
          B ( 1 1 )
        )
        LINKS (
          L ( A B ) 0.00 0.00 0.00 9.00 ( 10.00 2.00 40.00 5.00 )
        )
        DEMANDS (
          D ( A B ) 1 45.00 UNLIMITED
        )
        """);

    assertField(
        shell.run("upgrade net.txt --ceiling 100% -o up.netplan --json -").json(), "cost", 7);
    assertField(shell.run("plan up.netplan --json -").json(), "optimum", 0.9);
  }

  @Test
  void refusalsHaveTheirExitCodesAndLeaveTheInputAlone() throws IOException {
    assertThat(shell.run("upgrade net.netplan").code()).isEqualTo(ExitCode.BAD_USAGE);
    assertThat(shell.run("upgrade net.netplan --ceiling 80% -o net.netplan").code())
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(shell.read("net.netplan")).isEqualTo(NETWORK);

    shell.write("net.netplan", NETWORK.replace(" upgrade 10 Gbps cost 4", ""));
    Shell.Outcome outcome = shell.run("upgrade net.netplan --ceiling 80% --survive links");

    assertThat(outcome.code()).isEqualTo(ExitCode.POLICY_NOT_MET);
    assertThat(outcome.err()).contains("ithout link ac", "ab (A -> B) to 250%", "no offer");
  }
}
