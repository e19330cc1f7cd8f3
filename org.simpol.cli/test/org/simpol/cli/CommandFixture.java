package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shell in a fresh folder that holds the triangle as net.netplan. */
abstract class CommandFixture {
  @TempDir Path folder;
  Shell shell;

  @BeforeEach
  void writeTriangle() throws IOException {
    shell = new Shell(folder).write("net.netplan", Networks.TRIANGLE);
  }

  static void assertField(JsonElement object, String name, double expected) {
    assertThat(object.getAsJsonObject().get(name).getAsDouble())
        .as(name)
        .isCloseTo(expected, withinPercentage(1e-4));
  }
}
