package org.simpol.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.product.Processes.Ended;

/** The command-line archive, unpacked far from the checkout in a folder with a space. */
class ArchiveTest {
  /** What a JRE has, and none of the JDK's tools. */
  private static final String ONLY_A_JRE = "--limit-modules=java.se,jdk.unsupported,jdk.charsets";

  @TempDir private static Path outside;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path folder = outside.resolve("my tools");
    Ended unzip =
        Processes.run(
            new ProcessBuilder(
                "unzip", "-q", System.getProperty("simpol.archive"), "-d", folder.toString()));
    assertThat(unzip.exit()).as(unzip.output()).isZero();
    home = folder.resolve("simpol");
  }

  @Test
  void plansAnExampleAndVerifiesThePlanWithOnlyAJre() throws IOException, InterruptedException {
    ProcessBuilder plan = simpol("plan", example("europe"), "--json", "a plan.json");
    plan.command().addAll(List.of("--html", "a page.html", "--sirius", "diagrams"));
    plan.environment().put("SIMPOL_JAVA_OPTS", ONLY_A_JRE);

    Ended planned = Processes.run(plan);
    Ended verified = Processes.run(simpol("verify", example("europe"), "a plan.json"));

    assertThat(planned.exit()).as(planned.output()).isZero();
    assertThat(planned.output()).contains("Congestion");
    assertThat(outside.resolve("a page.html")).isNotEmptyFile();
    assertThat(verified.exit()).as(verified.output()).isZero();
  }

  @Test
  void startsThroughASymbolicLink() throws IOException, InterruptedException {
    ProcessBuilder version = simpol("--version");
    Path link = Files.createSymbolicLink(outside.resolve("link"), home.resolve("bin/simpol"));
    version.command().set(0, link.toString());

    assertThat(Processes.run(version).output()).matches("(?i)simpol \\d.*\\n");
  }

  @Test
  void passesOnTheExitCodeOfBadInput() throws IOException, InterruptedException {
    Ended ended = Processes.run(simpol("plan", "no such.netplan"));

    assertThat(ended.exit()).isEqualTo(1);
    assertThat(ended.output()).startsWith("no such.netplan: error: ").hasLineCount(1);
  }

  @Test
  void saysThatItNeedsJava() throws IOException, InterruptedException {
    ProcessBuilder version = simpol("--version");
    version.environment().put("JAVA_HOME", outside.toString());

    Ended ended = Processes.run(version);

    assertThat(ended.exit()).isEqualTo(1);
    assertThat(ended.output()).contains("needs Java 17");
  }

  private static String example(String name) {
    return home.resolve("examples/" + name + ".netplan").toString();
  }

  private static ProcessBuilder simpol(String... arguments) {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/simpol").toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(outside.toFile());
  }
}
