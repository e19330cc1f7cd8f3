package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.cli.Shell.Outcome;

class UsageTest extends CommandFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "plna net.netplan                       | There is no command 'plna'. Did you mean 'plan'?",
        "net.netplan                            | There is no command",
        "plan                                   | FILE",
        "plan net.netplan traffic.csv           | 'traffic.csv' is one argument too many. Traffic goes",
        "export net.netplan p -o out --to cisco | expected iosxr or junos or frr or linux or lab, but",
        "plan net.netplan --alpah 2             | Did you mean '--alpha'?",
        "plan net.netplan --alpha 0.9           | a number of at least 1",
        "plan net.netplan --alpha NaN           | a number of at least 1",
        "plan net.netplan --alpha 1,1           | a number of at least 1",
        "plan net.netplan --beta 0              | above 0 and at most 1",
        "plan net.netplan --beta 1.5            | above 0 and at most 1",
        "plan net.netplan --minimize cost       | congestion or bandwidth",
        "plan net.netplan --method slow         | fast or paper",
        "plan net.netplan --time-limit -1       | seconds above 0",
        "plan net.netplan --capacity 10GB       | a rate above 0",
        "plan net.netplan --links both          | duplex or oneway or shared",
        "tradeoff net.netplan --alpha 1.1       | --alpha",
        "import net.gml                         | --output",
        "generate --nodes 2 -o out.netplan      | The number of nodes must be from 5 to",
        "generate --demands 1.5 -o out.netplan  | a whole number",
      })
  void badUsageExitsWith2AndPointsToTheHelp(String line, String complaint) throws IOException {
    Outcome outcome = shell.run(line).exits(2);

    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("error: ").contains(complaint, "--help").hasLineCount(2);
  }

  @Test
  void withoutArgumentsItListsTheCommands() throws IOException {
    assertThat(shell.run("").exits(2).err()).isEqualTo(shell.run("--help").succeeds().out());
  }

  @Test
  void tellsItsVersion() throws IOException {
    assertThat(shell.run("--version").succeeds().out()).startsWith("SimPol ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "plan", "tradeoff", "failures", "verify", "check", "format", "generate"})
  void theExamplesInTheHelpRun(String command) throws IOException {
    shell.withExamples();
    String help = shell.run(command + " --help").succeeds().out();

    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    assertThat(help).contains("\n  simpol ");
    for (String example : help.lines().filter(line -> line.startsWith("  simpol ")).toList()) {
      shell.run(example.substring("  simpol ".length())).succeeds();
    }
  }
}
