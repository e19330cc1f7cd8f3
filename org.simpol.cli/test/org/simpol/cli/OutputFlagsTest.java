package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.cli.Shell.Outcome;

class OutputFlagsTest extends CommandFixture {
  @ParameterizedTest
  @ValueSource(strings = {"plan", "tradeoff", "failures"})
  void writesEveryFormAtOnceAndSaysWhere(String command) throws IOException {
    Outcome run =
        shell.run(command + " net.netplan --json r.json --html r.html --csv new/tables").succeeds();

    assertThat(run.out()).startsWith("Triangle: 3 nodes");
    assertThat(run.err()).contains("Wrote r.json", "Wrote r.html", "Wrote new/tables/");
    assertThat(shell.read("r.json")).contains("\"network\": \"Triangle\"");
    assertThat(shell.read("r.html")).containsIgnoringCase("<!doctype html>").contains("Triangle");
    assertThat(folder.resolve("new/tables")).isDirectoryContaining("glob:**.csv");
  }

  @Test
  void namesTheFilesForSiriusAfterTheInput() throws IOException {
    shell.run("plan net.netplan --sirius diagrams").succeeds();

    assertThat(shell.read("diagrams/net.netresult")).contains("Triangle");
    assertThat(shell.read("diagrams/net.aird")).contains("net.netresult");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--json net.netplan          | it is an input of this command",
        "--html ./net.netplan        | it is an input of this command",
        "--json traffic.csv          | it is an input of this command",
        "--json missing/plan.json    | its folder does not exist",
        "--csv net.netplan           | it is a file, not a folder",
        "--sirius net.netplan        | it is a file, not a folder",
        "--json r.out --html ./r.out | cannot both go to",
      })
  void refusesAPlaceBeforePlanningAndLosesNothing(String flags, String cause) throws IOException {
    String network = Networks.TRIANGLE + "demands from \"traffic.csv\"\n";
    String traffic = "from,to,Gbps\nB,A,1\n";
    shell.write("net.netplan", network).write("traffic.csv", traffic);

    Outcome plan = shell.run("plan net.netplan " + flags).exits(1);

    assertThat(plan.out()).isEmpty();
    assertThat(plan.err()).contains(cause);
    assertThat(shell.read("net.netplan")).isEqualTo(network);
    assertThat(shell.read("traffic.csv")).isEqualTo(traffic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "upgrade --ceiling 9% -o r.out --json r.out | --json and -o cannot both go to r.out",
        "upgrade --ceiling 9% -o -                  | -o cannot print",
        "plan --html r.out --csv r.out              | --html and --csv cannot both go to r.out",
      })
  void noResultTakesThePlaceOfAnother(String command, String cause) throws IOException {
    assertThat(shell.run(command + " net.netplan").exits(1).err()).contains(cause);
    assertThat(folder.resolve("r.out")).doesNotExist();
  }

  @Test
  void whatWasSaidOnReadingIsNotSaidAgain() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE + "demand B -> A 0 Gbps\n");

    assertThat(shell.run("plan net.netplan").succeeds().err()).containsOnlyOnce("has size 0");
  }
}
