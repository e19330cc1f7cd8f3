package org.simpol.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.product.Processes.ROOT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.product.Processes.Ended;

class UpdateSiteTest {
  private static final Path SITE = Path.of(System.getProperty("simpol.site"));
  private static final String FEATURE = "org.simpol.feature.feature.group";
  private static final String XTEXT_OF_2025_12 = "2.41.0.v20251124-0739";

  @Test
  void hasTheSolverForEveryPlatform() throws IOException {
    try (ZipFile site = new ZipFile(SITE.toFile())) {
      assertThat(site.stream().map(ZipEntry::getName).map(name -> name.replaceAll("_0\\..*", "")))
          .contains(
              "plugins/org.simpol.solver.natives.linux.x86_64",
              "plugins/org.simpol.solver.natives.linux.aarch64",
              "plugins/org.simpol.solver.natives.macosx.x86_64",
              "plugins/org.simpol.solver.natives.macosx.aarch64",
              "plugins/org.simpol.solver.natives.win32.x86_64");
    }
  }

  @Test
  void leavesOutTheLanguageServer() throws IOException {
    try (ZipFile site = new ZipFile(SITE.toFile())) {
      assertThat(site.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.contains("lsp4j") || name.contains("xtext.ide"));
    }
  }

  /** No site at hand offers Sirius, so this also shows that SimPol installs without it. */
  @TestFactory
  Stream<DynamicTest> installedIntoAPlainPlatform(@TempDir Path folder)
      throws IOException, InterruptedException {
    Installation host = host(folder, "org.simpol.platform");
    assertThat(host.bundles()).noneMatch(name -> name.matches("org\\.(simpol|eclipse\\.xtext).*"));

    direct(host, "jar:" + SITE.toUri() + "!/", FEATURE);

    assertThat(host.bundles()).filteredOn(name -> name.contains("solver.natives")).hasSize(1);
    return host.test("org.eclipse.platform.ide", "WizardsTest|EditingTest", false);
  }

  /** Xtext is a singleton, and the host holds on to its own as Eclipse's DSL package does. */
  @TestFactory
  Stream<DynamicTest> installedBesideTheXtextOfItsRelease(@TempDir Path folder)
      throws IOException, InterruptedException {
    Installation host = host(folder, "org.simpol.platform,org.eclipse.xtext/" + XTEXT_OF_2025_12);

    direct(host, "jar:" + SITE.toUri() + "!/", FEATURE);

    assertThat(host.bundles()).containsOnlyOnce("org.eclipse.xtext", "org.simpol.dsl.ui");
    return host.test("org.eclipse.platform.ide", "FirstPlanTest", false);
  }

  private static Installation host(Path folder, String units)
      throws IOException, InterruptedException {
    Path destination = folder.resolve("an eclipse");
    direct(
        Installation.built(),
        ROOT.resolve("releng/product/target/repository").toUri().toString(),
        units,
        "-destination",
        destination.toString(),
        "-profile",
        "Platform",
        "-profileProperties",
        "org.eclipse.update.install.features=true",
        "-roaming");
    return Installation.below(destination);
  }

  /** Lets an installation's p2 director install a unit, by default into that installation. */
  private static void direct(Installation director, String site, String unit, String... options)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-application",
                "org.eclipse.equinox.p2.director",
                "-data",
                "@none",
                "-repository",
                site,
                "-installIU",
                unit));
    arguments.addAll(List.of(options));
    ProcessBuilder command = director.launch(List.of(), arguments);
    command.environment().remove("SIRIUS_HOME");
    Ended ended = Processes.run(command);
    assertThat(ended.exit()).as(ended.output()).isZero();
  }
}
