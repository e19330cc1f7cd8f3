package org.simpol.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.product.Processes.Ended;

/** The workbench archive, unpacked far from the checkout in a folder with a space. */
class WorkbenchArchiveTest {
  @TestFactory
  Stream<DynamicTest> plansAnExample(@TempDir Path outside)
      throws IOException, InterruptedException {
    Path folder = outside.resolve("my tools");
    Ended unzip =
        Processes.run(
            new ProcessBuilder(
                "unzip", "-q", System.getProperty("simpol.workbench"), "-d", folder.toString()));
    assertThat(unzip.exit()).as(unzip.output()).isZero();

    return Installation.test(
        workspace -> {
          ProcessBuilder start =
              new ProcessBuilder(folder.resolve("simpol-workbench/simpol-workbench").toString());
          start.environment().put("SIMPOL_WORKSPACE", workspace.toString());
          return start.directory(outside.toFile());
        },
        "FirstPlanTest|StartupTest",
        false);
  }
}
