package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example shows what its heading says. */
class ExamplesTest {
  private static final String COMMAND = "//   ./simpol ";

  private Shell shell;

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Shell.ROOT.resolve("examples"))) {
      return files
          .map(file -> "examples/" + file.getFileName())
          .filter(name -> name.endsWith(".netplan"))
          .sorted()
          .toList();
    }
  }

  @BeforeEach
  void copyExamples(@TempDir Path folder) throws IOException {
    shell = new Shell(folder).withExamples();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isCleanAndTheCommandsInItsHeadingRun(String example) throws IOException {
    assertThat(shell.run("check " + example).succeeds().err()).isEmpty();
    shell.run("format --check " + example).succeeds();
    assertThat(shell.read(example)).contains("synthetic", COMMAND);
    for (String line : shell.read(example).lines().filter(l -> l.startsWith(COMMAND)).toList()) {
      shell.run(line.substring(COMMAND.length())).succeeds();
    }
  }

  /** 17.1 Gbps each way cross two links of 10. */
  @Test
  void abileneSharesTwoLinksThatShortestPathsOverload() throws IOException {
    assertThat(shell.run("plan examples/abilene.netplan").out())
        .contains("85.5%, the proven optimum", "38 for 36 demands")
        .containsPattern("Shortest path +1\\d\\d\\.\\d%")
        .containsPattern("(Denver -> Kansas City|Kansas City -> Denver) +8.55 Gbps");
    assertThat(shell.run("plan examples/abilene.netplan --policy simple").out())
        .contains("36 for 36 demands");
  }

  @Test
  void nsfnetTradesPathsForCongestionInSeveralSteps() throws IOException {
    assertThat(
            shell.run("tradeoff examples/nsfnet.netplan --json -").json().getAsJsonArray("points"))
        .hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void europeReachesTheOptimumWithHardlyAnExtraPath() throws IOException {
    assertThat(shell.run("plan examples/europe.netplan").out())
        .containsPattern("1,56\\d for 1,560 demands");
  }

  @Test
  void atlanticLosesItsFastDemandWithTheLandingStation() throws IOException {
    assertThat(shell.run("failures examples/atlantic.netplan").out())
        .containsPattern("risk landing-station +trading, trading \\(return\\)");
  }

  /** Three routes have 30 Gbps to spare each: no room for 70, but for three times 23.3. */
  @Test
  void corridorLosesTrafficUnlessBetaKeepsItsPathsSmall() throws IOException {
    assertThat(shell.run("failures examples/corridor.netplan").out())
        .contains("Reroute failures  8 among 8 broken paths");
    assertThat(shell.run("failures examples/corridor.netplan --policy careful").out())
        .contains("Reroute failures  0 among 24 broken paths");
  }
}
