package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.simpol.cli.Shell.Outcome;

class ExportCommandTest extends CommandFixture {
  /** From a to d the IGP goes over b; the way over c is longer. */
  private static final String SQUARE =
      """
      network Square
      node a address 10.0.0.1 sid 1 srgb 16000
      node b address 10.0.0.2 sid 2 srgb 16000
      node c address 10.0.0.3 sid 3 srgb 16000
      node d address 10.0.0.4 sid 4 srgb 16000
      link ab: a -- b capacity 100 metric 10
      link bd: b -- d capacity 100 metric 10
      link ac: a -- c capacity 60 metric 15 labels 15001, 15002
      link cd: c -- d capacity 60 metric 15
      """;

  private static final String EXPORT = "export net.netplan plan.json --to junos -o out/";

  private void plan(String network, String flags) throws IOException {
    if (flags.contains("earlier.json")) {
      shell.write("earlier.json", shell.read("plan.json"));
    }
    shell
        .write("net.netplan", network)
        .run("plan net.netplan --json plan.json " + flags)
        .succeeds();
  }

  private List<String> policies(String flags) throws IOException {
    return shell
        .run(EXPORT + " --json -" + flags)
        .json()
        .getAsJsonArray("policies")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(p -> List.of(p.get("action"), p.get("demand"), p.get("colour"), p.get("weights")))
        .map(fields -> fields.toString().replace("\"", ""))
        .toList();
  }

  @Test
  void sharesBecomeTheSmallestWeightsThatKeepTheLimit() throws IOException {
    plan(SQUARE + "demand big: a -> d 128", "");
    JsonObject export = shell.run(EXPORT + " --json -").json();

    assertThat(policies("")).containsExactly("[add, big, 100, [5,3]]");
    assertField(export, "congestion", 0.8);
    assertThat(shell.read("out/a.set"))
        .contains("-100-1 hop1 label 16004", "-100-2 hop1 label 16003", "-100-2 hop2 label 16004");
  }

  @Test
  void saysHowFarWeightsMissALimitThatNoneCanKeep() throws IOException {
    plan(SQUARE.replace("capacity 60", "capacity 60.01") + "demand big: a -> d 128", "");
    Outcome outcome = shell.run(EXPORT + " --json -");

    assertThat(policies("")).containsExactly("[add, big, 100, [5,3]]");
    assertField(outcome.json(), "congestion", 0.8);
    assertField(outcome.json(), "limit", 128 / 160.01);
    assertThat(outcome.err()).contains("warning: No whole weights", "by 0.005% of a capacity");
  }

  @Test
  void aDemandKeepsItsColourBesideOthersOfItsPair() throws IOException {
    plan(SQUARE + "demand bulk: a -> d 70\ndemand voice: a -> d 40", "--from igp --ceiling 80%");

    assertThat(policies("")).containsExactly("[add, voice, 200, [1]]");
  }

  @Test
  void aPlanFromAnEarlierOneGivesOnlyTheChangesAndTheirUndo() throws IOException {
    String kept = "demand bulk: a -> d 70\ndemand kept: a -> d 40\n";
    plan(SQUARE + kept + "demand x: d -> a 70\ndemand gone: d -> a 40", "--from igp --ceiling 80%");
    plan(SQUARE + kept + "demand x: d -> a 70", "--from earlier.json --ceiling 80%");

    assertThat(policies("")).containsExactly("[remove, gone, 200, [1]]");
    assertThat(folder.resolve("out/a.set")).doesNotExist();
    assertThat(shell.read("out/d.set")).contains("delete").doesNotContain("\nset ");
    assertThat(shell.read("out/undo/d.set")).contains("hop1 label 16003").doesNotContain("delete");
    assertThat(policies(" --whole")).containsExactly("[add, kept, 200, [1]]");
  }

  @Test
  void aNewMetricAltersTheSegmentsOfATunnelThatStays() throws IOException {
    String traffic = "demand bulk: a -> d 70\ndemand voice: a -> d 40\n";
    plan(SQUARE + traffic, "--from igp --ceiling 80%");
    plan(SQUARE.replace("15 labels", "50 labels") + traffic, "--from earlier.json --ceiling 80%");

    assertThat(policies("")).containsExactly("[alter, voice, 200, [1]]");
    assertThat(shell.read("out/a.set")).contains("hop1 label 15001");
    assertThat(shell.read("out/undo/a.set")).contains("hop1 label 16003");
    assertThat(shell.run(EXPORT).err()).containsPattern("keep their routes.*segments: 'voice'");
  }

  @Test
  void aPolicyOverANodeThatIsGoneIsRemovedAndNotRestored() throws IOException {
    plan(SQUARE + "demand bulk: a -> d 70\ndemand voice: a -> d 40\n", "--from igp --ceiling 80%");
    String withoutC = SQUARE.replaceAll("(?m)^(node c|link ac|link cd).*\n", "");
    plan(withoutC + "demand bulk: a -> d 30\n", "--from earlier.json --ceiling 80%");

    assertThat(policies("")).containsExactly("[remove, voice, 200, [1]]");
    assertThat(shell.run(EXPORT).err())
        .contains("The undo cannot bring back the policy of 'voice'");
  }

  @Test
  void whatIsMissingIsOneErrorAndTheLabNeedsNoneOfIt() throws IOException {
    plan(SQUARE.replaceAll(" address .*", "") + "demand a -> d 128", "");

    assertThat(shell.run(EXPORT).exits(1).err().lines())
        .singleElement()
        .asString()
        .contains("without 'address': 'd'.", "without 'sid': 'd', 'c'.");
    assertThat(folder.resolve("out")).doesNotExist();
    shell.run(EXPORT.replace("junos", "lab")).succeeds();
    assertThat(shell.read("out/lab.sh")).contains("encap seg6");
  }

  @Test
  void aPlanOfAnotherNetworkIsRefusedAndOtherTrafficIsSaid() throws IOException {
    plan(SQUARE + "demand big: a -> d 128", "");

    shell.write("net.netplan", SQUARE + "demand big: a -> d 144");
    assertThat(shell.run(EXPORT).succeeds().err())
        .contains("saved with a congestion of 80", "has 90");
    shell.write("net.netplan", SQUARE.replace("link cd", "// ") + "demand big: a -> d 128");
    assertThat(shell.run(EXPORT).exits(1).err()).contains("The tunnels of 'big' do not fit");
  }

  @Test
  void weightsKeepTheLimitInEveryMatrix() throws IOException {
    shell.write(
        "day.csv", "time,from,to,Mbps\n2026-03-01 03:00,a,d,40\n2026-03-01 21:00,a,d,128\n");
    plan(SQUARE, "--matrices day.csv --from igp --ceiling 81%");
    JsonObject export = shell.run(EXPORT + " --matrices day.csv --json -").json();

    assertThat(export.get("congestion").getAsDouble()).isBetween(0.8, 0.81 + 1e-6);
    assertThat(shell.run(EXPORT.replace("junos", "lab") + " --matrices day.csv").succeeds().err())
        .containsPattern("worst matrix, '.*21:00");
  }

  @Test
  void aPolicyToANodeThatHasAnotherNameIsRemovedOrSaidToStay() throws IOException {
    String traffic = "demand bulk: a -> d 70\ndemand voice: a -> d 40\n";
    // The last segment is a link, which the new name leaves as it is.
    String square = SQUARE.replace("metric 15\n", "metric 50 labels 15003, 15004\n");
    plan(square + traffic, "--from igp --ceiling 80%");
    plan((square + traffic).replaceAll("\\bd\\b", "e"), "--from earlier.json --ceiling 80%");

    assertThat(policies("")).containsExactly("[add, voice, 200, [1]]", "[remove, voice, 200, [1]]");
    assertThat(shell.read("out/a.set")).containsPattern("delete .* simpol-d-200\n");
    assertThat(shell.run(EXPORT.replace("junos", "frr")).succeeds().err())
        .contains("No file removes the policy of 'voice': its end point");
  }

  @Test
  void saysWhoseColourChangesOrPassesToAnotherDemand() throws IOException {
    plan(SQUARE + "demand bulk: a -> d 70\ndemand voice: a -> d 40", "--from igp --ceiling 80%");
    String first = shell.read("plan.json");
    plan(SQUARE + "demand voice: a -> d 40", "--from earlier.json --ceiling 80%");
    assertThat(shell.run(EXPORT).succeeds().screen())
        .contains("The colour of 'voice' changes from 200 to 100", "no longer colour 200");

    shell.write("plan.json", first);
    String traffic =
        "demand bulk: a -> d 70\ndemand web: a -> d 40 avoid node b\ndemand voice: a -> d 5 avoid node c";
    plan(SQUARE + traffic, "--from earlier.json --ceiling 80%");
    assertThat(shell.run(EXPORT).succeeds().err())
        .contains("'voice' goes back to the IGP, and another demand takes its colour 200");
  }

  @Test
  void saysWhatHasChangedSinceThePlanThoughTheLoadsHaveNot() throws IOException {
    String traffic = "demand bulk: a -> d 70\ndemand voice: a -> d 40";
    plan(SQUARE + traffic, "--from igp --ceiling 80%");
    assertThat(shell.run(EXPORT).succeeds().err()).doesNotContain("warning");

    shell.write("net.netplan", SQUARE + traffic + " avoid node c");
    assertThat(shell.run(EXPORT).succeeds().err())
        .contains("breaks the rules that the network has for 'voice'");
    shell.write("net.netplan", SQUARE.replace("15 labels", "50 labels") + traffic);
    assertThat(shell.run(EXPORT).succeeds().err())
        .contains("other segments than the plan for 'voice'");
  }

  @Test
  void saysThatAListHasOutgrownThePlansLimit() throws IOException {
    String traffic = "demand big: a -> d 70";
    plan(SQUARE + traffic, "--ceiling 80% --max-segments 1");
    shell.write("net.netplan", SQUARE.replace("metric 15", "metric 10") + traffic);

    assertThat(shell.run(EXPORT).succeeds().err())
        .contains("'big' now need more than the plan's max segments 1");
  }

  @Test
  void noReportTakesThePlaceOfARoutersFile() throws IOException {
    plan(SQUARE + "demand big: a -> d 128", "");
    Files.createDirectories(folder.resolve("out/undo"));

    assertThat(shell.run(EXPORT + " --json out/a.set").exits(1).err())
        .contains("--json and -o cannot both go to");
    assertThat(shell.run(EXPORT + " --html out/undo/a.set").exits(1).err())
        .contains("--html and -o cannot both go to");
    assertThat(shell.read("out/a.set")).contains("hop1 label");
    shell.run(EXPORT + " --json out/export.json").succeeds();
  }

  @Test
  void aReplayIsNoPlanToExport() throws IOException {
    plan(SQUARE + "demand big: a -> d 128", "");
    shell.run("replay net.netplan plan.json --json replay.json").succeeds();

    assertThat(shell.run(EXPORT.replace("plan.json", "replay.json")).exits(1).err())
        .contains("This is a replay");
  }
}
