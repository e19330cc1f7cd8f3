package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.cli.Shell.Outcome;

class CheckAndFormatTest extends CommandFixture {
  private static final String UNTIDY = "node A ,B   // two\nlink   A--B capacity 1 Gbps\n";

  @Test
  void checkGoesOnAfterABadFile() throws IOException {
    shell.write("bad.netplan", "node A, B\nlink A -- B capacity 0\n");

    Outcome check = shell.run("check bad.netplan missing.netplan net.netplan").exits(1);

    assertThat(check.err())
        .contains("bad.netplan:2:", "missing.netplan: error: There is no such file.");
    assertThat(check.out())
        .isEqualTo("net.netplan: no errors; 3 nodes, 3 links, 1 demand, 12 Gbps of traffic\n");
  }

  @Test
  void warningsDoNotFailACheck() throws IOException {
    shell.write("net.netplan", Networks.TRIANGLE + "node Alone\n");

    assertThat(shell.run("check net.netplan").succeeds().err()).contains("warning", "Alone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsWhatWindowsSaves(String charset) throws IOException {
    String text = Networks.TRIANGLE.replace("C", "Köln").replace("\n", "\r\n");
    Files.writeString(folder.resolve("net.netplan"), text, Charset.forName(charset));

    assertThat(shell.run("plan net.netplan").succeeds().out()).contains("80.0%", "A > Köln > B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "check", "format", "tradeoff", "failures"})
  void refusesABinaryFileInOneLine(String command) throws IOException {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    Files.write(folder.resolve("net.netplan"), noise);

    assertThat(shell.run(command + " net.netplan").exits(1).err())
        .isEqualTo("net.netplan: error: This is a binary file, not text.\n");
  }

  @Test
  void formatRewritesOnceAndKeepsComments() throws IOException {
    shell.write("net.netplan", UNTIDY);

    assertThat(shell.run("format net.netplan").succeeds().err()).isEqualTo("Wrote net.netplan\n");
    assertThat(shell.read("net.netplan")).contains("node A, B", "// two", "link A -- B capacity");
    assertThat(shell.run("format net.netplan").succeeds().screen()).isEmpty();
  }

  @Test
  void formatWithCheckOnlyTells() throws IOException {
    shell.write("net.netplan", UNTIDY);

    assertThat(shell.run("format --check net.netplan").exits(1).err()).contains("not standard");
    assertThat(shell.read("net.netplan")).isEqualTo(UNTIDY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"node   A\nlink A --\n", Networks.GRAPH})
  void formatLeavesAloneWhatItCannotRead(String text) throws IOException {
    shell.write("net.netplan", text);

    assertThat(shell.run("format net.netplan").exits(1).err()).contains("error");
    assertThat(shell.read("net.netplan")).isEqualTo(text);
  }
}
