package org.simpol.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.product.Processes.ROOT;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.simpol.product.Processes.Ended;

/** An Eclipse installation on disk. */
record Installation(Path folder) {
  private static final String TEST_LIBRARIES =
      "(junit-(jupiter|platform)-[a-z]+|opentest4j|apiguardian-api|assertj-core|byte-buddy)-\\d.*";

  /** The workbench that {@code ./simpol ide} starts. */
  static Installation built() throws IOException {
    return below(ROOT.resolve("releng/product/target/products"));
  }

  /** How deep an installation lies in the folder that it was made in depends on the platform. */
  static Installation below(Path folder) throws IOException {
    try (Stream<Path> found = Files.find(folder, 8, (path, unused) -> path.endsWith("plugins"))) {
      return new Installation(found.findFirst().orElseThrow().getParent());
    }
  }

  List<String> bundles() throws IOException {
    Path list = folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    return Files.readAllLines(list).stream().map(line -> line.split(",")[0]).toList();
  }

  ProcessBuilder launch(List<String> javaOptions, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(ROOT.resolve("releng/product/launch").toString());
    command.add(folder.toString());
    command.addAll(javaOptions);
    command.add("--");
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  /**
   * Starts a workbench on a new workspace, lets it run those classes of org.simpol.dsl.ui.tests
   * that match a pattern, and returns a test for each outcome. The workspace, with its log, and the
   * screenshots of failed tests stay in a folder under {@code target}.
   */
  Stream<DynamicTest> test(String product, String pattern, boolean withSirius)
      throws IOException, InterruptedException {
    return test(
        workspace ->
            launch(
                List.of(), List.of("-product", product, "-clean", "-data", workspace.toString())),
        pattern,
        withSirius);
  }

  /** The same for any command that starts a workbench on a workspace. */
  static Stream<DynamicTest> test(
      Function<Path, ProcessBuilder> command, String pattern, boolean withSirius)
      throws IOException, InterruptedException {
    Path results = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "workbench");
    Path file = results.resolve("outcomes.properties");
    ProcessBuilder workbench = command.apply(results.resolve("workspace"));
    workbench
        .environment()
        .putAll(
            Map.of(
                "SIMPOL_BUNDLES", testBundles(),
                "SIMPOL_TEST_ROOT", ROOT.toString(),
                "SIMPOL_TEST_CLASSES", pattern,
                "SIMPOL_TEST_OUTCOMES", file.toString()));
    if (!withSirius) {
      workbench.environment().remove("SIRIUS_HOME");
    }
    Ended ended = Processes.run(workbench);
    assertThat(file).as("The outcomes; see %s%n%s", results, ended.output()).exists();
    assertThat(ended.output()).as("the console").doesNotContain("WARNING: ", "log4j:");
    Properties outcomes = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      outcomes.load(in);
    }
    assertThat(outcomes).as("the tests that match " + pattern).isNotEmpty();
    return outcomes.stringPropertyNames().stream()
        .sorted()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name, () -> replay(name, outcomes.getProperty(name), results)));
  }

  private static void replay(String name, String outcome, Path results) {
    Assumptions.assumeFalse(outcome.startsWith("ABORTED"), name + " " + outcome);
    if (!outcome.startsWith("SUCCESSFUL")) {
      throw new AssertionError(name + " (see " + results + ") " + outcome);
    }
  }

  private static String testBundles() {
    return Stream.concat(
            Stream.of(System.getProperty("simpol.harness")),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> new File(jar).getName().matches(TEST_LIBRARIES)))
        .collect(Collectors.joining(","));
  }
}
