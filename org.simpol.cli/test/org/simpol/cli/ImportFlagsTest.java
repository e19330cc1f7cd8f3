package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each network here is one link from A to B, of 10 Gbps or of a bare 10. */
class ImportFlagsTest extends CommandFixture {
  @BeforeEach
  void writeFiles() throws IOException {
    shell.write("own.netplan", "node A, B\nlink A -- B capacity 10 Gbps\ndemand A -> B 1 Gbps\n");
    shell.write("links.csv", "from,to,capacity,spare\nA,B,10,40\n");
    shell.write("day.csv", "from,to,size\nA,B,2\n").write("night.csv", "from,to,size\nA,B,4\n");
    shell.write("two.csv", "from,to,mean_gbps,peak_gbps\nA,B,3,7\n");
  }

  @ParameterizedTest
  @CsvSource({
    "own.netplan --demands day.csv --rate-unit Gbps, 0.2",
    "own.netplan --demands two.csv --columns size=peak_gbps, 0.7",
    "own.netplan --matrices two.csv, 0.8",
    "own.netplan --matrices day.csv night.csv --rate-unit G, 0.5",
    "--matrices night.csv own.netplan --rate-unit G, 0.5",
    "links.csv --demands day.csv, 0.2",
    "links.csv --demands day.csv --matrices night.csv, 0.6",
    "links.csv --demands day.csv --link-columns capacity=spare, 0.05",
    "links.csv --matrices two.csv --rate-unit Gbps, 0.7"
  })
  void flagsSayHowToRead(String input, double optimum) throws IOException {
    assertField(shell.run("plan " + input + " --json -").json(), "optimum", optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "own.netplan --rate-unit Gbps, 1, states its own units",
    "own.netplan --link-columns capacity=spare, 1, states its own links",
    "links.csv --columns size=spare, 1, no table of traffic",
    "day.csv, 1, this file with --demands",
    "links.csv --rate-unit MB/s, 2, counts bytes",
    "links.csv --columns weight=x, 2, is not ROLE=HEADING",
    "links.csv --matrices, 2, needs a file"
  })
  void aFlagThatCannotApplyIsRefused(String input, int code, String reason) throws IOException {
    assertThat(shell.run("check " + input).exits(code).err()).contains(reason);
  }

  @Test
  void aTableOfNodesCompletesANetwork() throws IOException {
    shell.write("nodes.csv", "name,site,sid\nA,Oslo,1\n");

    shell.run("import links.csv --node-table nodes.csv -o out.netplan").succeeds();

    assertThat(shell.read("out.netplan")).contains("site Oslo sid 1");
    assertThat(shell.run("check own.netplan --node-table nodes.csv").succeeds().err()).isEmpty();
  }

  @Test
  void aNetworkWithoutUnitsGainsNoneByImport() throws IOException {
    shell.run("import links.csv --demands day.csv -o out.netplan").succeeds();

    assertThat(shell.run("plan out.netplan --json -").json().get("unit").isJsonNull()).isTrue();
  }

  @Test
  void whatWasAssumedIsInThePageAndTheJson() throws IOException {
    JsonObject plan = shell.run("plan links.csv --json - --html plan.html").json();

    assertThat(plan.toString()).contains("not used: 'spare'", "gravity model");
    assertThat(shell.read("plan.html")).contains("Assuming duplex links", "gravity model");
  }
}
