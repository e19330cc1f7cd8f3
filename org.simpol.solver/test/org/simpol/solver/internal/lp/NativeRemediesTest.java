package org.simpol.solver.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeRemediesTest {
  @Test
  void refusesAJavaWithAnOldCppRuntime(@TempDir Path java) throws IOException {
    assertThatCode(() -> NativeRemedies.checkWindowsRuntime(java)).doesNotThrowAnyException();

    runtime(java, 36);
    assertThatThrownBy(() -> NativeRemedies.checkWindowsRuntime(java))
        .hasMessageContainingAll("version 14.36", "newer Java", "msvcp140.dll");

    runtime(java, 40);
    assertThatCode(() -> NativeRemedies.checkWindowsRuntime(java)).doesNotThrowAnyException();
  }

  @Test
  void namesTheCauseAndItsRemedy() {
    Error noexec = new UnsatisfiedLinkError("libortools.so: failed to map segment");
    Error lacking = new UnsatisfiedLinkError("Can't find dependent libraries");

    assertThat(NativeRemedies.explained("linux-x86-64", noexec))
        .hasMessageContainingAll("libortools.so", "noexec");
    assertThat(NativeRemedies.explained("win32-x86-64", lacking))
        .hasMessageContaining("Visual C++ Redistributable");
  }

  private static void runtime(Path java, int minor) throws IOException {
    ByteBuffer library = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    library.putInt(20, 0xFEEF04BD).putInt(24, 0x10000).putInt(28, 14 << 16 | minor);
    Files.write(
        Files.createDirectories(java.resolve("bin")).resolve("msvcp140.dll"), library.array());
  }
}
