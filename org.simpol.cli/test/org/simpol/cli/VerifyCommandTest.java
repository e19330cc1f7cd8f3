package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest extends CommandFixture {
  /** The triangle's plan with only the fields that format 1 began with. It must verify for ever. */
  private static final String FORMAT_1 =
      """
      { "format": 1, "network": "Triangle", "method": "fast", "objective": "congestion",
        "alpha": 1, "beta": null, "optimum": 0.8, "congestion": 0.8, "bandwidth": 16000,
        "pathCount": 2, "pathLowerBound": 2,
        "links": [
          {"name": "ab", "from": "A", "to": "B", "capacity": 10000, "load": 8000, "price": 1.0},
          {"name": "ab", "from": "B", "to": "A", "capacity": 10000, "load": 0, "price": 0},
          {"name": "ac", "from": "A", "to": "C", "capacity": 5000, "load": 4000, "price": 1},
          {"name": "ac", "from": "C", "to": "A", "capacity": 5000, "load": 0, "price": 0},
          {"name": "cb", "from": "C", "to": "B", "capacity": 20000, "load": 4000, "price": 0},
          {"name": "cb", "from": "B", "to": "C", "capacity": 20000, "load": 0, "price": 0}],
        "demands": [{"name": "d", "from": "A", "to": "B", "size": 12000, "paths": [
          {"flow": 8000, "nodes": ["A", "B"], "links": ["ab"]},
          {"flow": 4000, "nodes": ["A", "C", "B"], "links": ["ac", "cb"]}]}],
        "seconds": {"read": 0.2, "optimum": 0.05, "paths": 0.1} }
      """;

  @Test
  void acceptsAPlanOfFormat1() throws IOException {
    shell.write("plan.json", FORMAT_1);

    assertThat(shell.run("verify net.netplan plan.json").succeeds().out())
        .isEqualTo(
            """
            Triangle: the plan is sound.

            Policy      minimize congestion
            Routes      1 demand carried whole on 2 paths; congestion 80.0%
            Proof       the link prices rule out congestion below 80.0%
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "--alpha 1.5", "--beta 0.3", "--minimize bandwidth", "--method paper"})
  void acceptsWhatPlanSaves(String flags) throws IOException {
    shell.run("plan net.netplan --json plan.json " + flags).succeeds();

    assertThat(shell.run("verify net.netplan plan.json").succeeds().out()).contains("is sound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"price\": 1.0        | \"price\": 0.5        | plan.json: error: ",
        "\"flow\": 8000        | \"flow\": 7000        | plan.json: error: ",
        "\"congestion\": 0.8   | \"congestion\": 0.7   | plan.json: error: ",
        "\"pathCount\": 2      | \"pathCount\": 1      | plan.json: error: ",
        "\"beta\": null        | \"beta\": 0.5         | plan.json: error: ",
        "\"alpha\": 1          | \"alpha\": 0.5        | alpha must be at least 1",
        "\"format\": 1         | \"format\": 2         | plan.json:1: error: This version",
        "\"capacity\": 5000    | \"capacity\": 6000    | plan.json:7: error: Link 'ac' has capacity",
        "\"size\": 12000       | \"size\": 11000       | Demand 'd' has size 11000 in the plan",
        "[\"ac\", \"cb\"]      | [\"cb\", \"ac\"]      | link 'cb' does not leave 'A'",
        "[\"A\", \"C\", \"B\"] | [\"A\", \"B\"]        | nodes and links disagree",
        "\"load\": 8000        | \"load\": \"much\"    | \"load\" must be a number",
      })
  void refusesAPlanThatWasChanged(String before, String after, String complaint)
      throws IOException {
    shell.write("plan.json", FORMAT_1.replace(before, after));

    assertThat(shell.run("verify net.netplan plan.json").exits(1).err()).contains(complaint);
  }

  @Test
  void refusesAPlanThatBreaksARuleAddedSince() throws IOException {
    shell.write("plan.json", FORMAT_1);
    shell.write("net.netplan", Networks.TRIANGLE.replace("12 Gbps", "12 Gbps max hops 1"));

    assertThat(shell.run("verify net.netplan plan.json").exits(1).err())
        .contains("plan.json: error");
  }

  @Test
  void refusesAPlanThatIsCutAnywhere() throws IOException {
    for (int end = 0; end < FORMAT_1.lastIndexOf('}'); end += 23) {
      shell.write("plan.json", FORMAT_1.substring(0, end));

      assertThat(shell.run("verify net.netplan plan.json").exits(1).err()).contains("cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tradeoff", "failures"})
  void explainsThatOtherResultsHoldNoPaths(String command) throws IOException {
    shell.run(command + " net.netplan --json other.json").succeeds();

    assertThat(shell.run("verify net.netplan other.json").exits(1).err()).contains("no paths");
  }
}
