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

  /** No site at hand offers Sirius, so this also shows that SimPol installs without it. */
  @TestFactory
  Stream<DynamicTest> installedIntoAPlainPlatform(@TempDir Path folder)
      throws IOException, InterruptedException {
    String platform = ROOT.resolve("releng/product/target/repository").toUri().toString();
    Path destination = folder.resolve("an eclipse");
    direct(
        Installation.built(),
        platform,
        "org.simpol.platform",
        "-destination",
        destination.toString(),
        "-profile",
        "Platform",
        "-profileProperties",
        "org.eclipse.update.install.features=true",
        "-roaming");
    Installation host = Installation.below(destination);
    assertThat(host.bundles()).noneMatch(name -> name.matches("org\\.(simpol|eclipse\\.xtext).*"));

    direct(host, "jar:" + SITE.toUri() + "!/", "org.simpol.feature.feature.group");

    assertThat(host.bundles()).filteredOn(name -> name.contains("solver.natives")).hasSize(1);
    return host.test("org.eclipse.platform.ide", "WizardsTest|EditingTest", false);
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
