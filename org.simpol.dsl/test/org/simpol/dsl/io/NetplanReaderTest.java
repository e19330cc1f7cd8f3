package org.simpol.dsl.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.io.ImportOptions;
import org.simpol.model.DemandSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Message;
import org.simpol.model.files.TextFiles;

class NetplanReaderTest {
  private static final String SWISS =
      """
      node Zürich, Genève // two cities
      link Zürich -- Genève capacity 0.3 Tbps
      demand Zürich -> Genève 64 kbps
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16BE",
        "UTF-16LE",
        "x-UTF-16LE-BOM",
        "X-UTF-32BE-BOM",
        "windows-1252"
      })
  void readsAnyEncodingWithAnyLineEnd(String charset) throws Exception {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      ValidNetwork network =
          NetplanReader.read(file(SWISS.replace("\n", lineEnd).getBytes(Charset.forName(charset))));

      assertThat(network.name()).isEqualTo("swiss");
      assertThat(network.topology().nodeNames()).containsExactly("Zürich", "Genève");
      assertThat(network.topology().links().get(0).capacity()).isEqualTo(300_000);
      assertThat(network.demands()).extracting(DemandSpec::size).containsExactly(0.064);
      assertThat(network.demands().get(0).place().line()).isEqualTo(3);
      assertThat(network.messages()).hasSize(charset.equals("windows-1252") ? 1 : 0);
    }
  }

  @Test
  void refusesWhatIsNoText() throws IOException {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    byte[] wide = SWISS.getBytes(UTF_16LE);

    assertRefused(folder.resolve("missing.netplan"), ": error: There is no such file.");
    assertRefused(folder, ": error: This is a folder");
    assertRefused(file(new byte[0]), ": error: The file describes no network.");
    assertRefused(file(noise), ": error: This is a binary file");
    assertRefused(file(Arrays.copyOf(wide, wide.length - 3)), ":3: error: This line is cut off");
    assertRefused(
        file(SWISS.substring(0, SWISS.indexOf("0.3")).getBytes(UTF_8)),
        ":2:23: error: Expected a rate");
  }

  @Test
  void refusesAFileBeyondTheLimitUnread() throws IOException {
    Path file = file(SWISS.getBytes(UTF_8));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }
    assertRefused(file, ": error: The file is larger than the limit");
  }

  @Test
  void addsTheTablesThatItNamesAndLetsAnotherReplaceAllTraffic() throws Exception {
    Path named =
        Files.writeString(
            Files.createDirectory(folder.resolve("data")).resolve("a.csv"),
            "from,to,Mbps\nGenève,Zürich,2\nZürich,Zürich,1\nGenève,Zürich,0\n");
    Path other = Files.writeString(folder.resolve("b.csv"), "from,to,size\nGenève,Zürich,3\n");
    Path file = file((SWISS + "demands from \"data\\a.csv\"").getBytes(UTF_8));

    ValidNetwork network = NetplanReader.read(file);
    assertThat(network.demands()).extracting(DemandSpec::size).containsExactly(0.064, 2.0);
    assertThat(network.files()).containsExactly(file, named);
    assertThat(network.messages())
        .extracting(Message::toString)
        .containsExactly(
            named + ":3: warning: Skipping 2 demands of size 0 or from a node to itself.");
    assertThat(NetworkFiles.read(file, new ImportOptions(other, null, null)).demands())
        .extracting(DemandSpec::size)
        .containsExactly(3.0);
  }

  @Test
  void formatsWithTheLineEndsThatTheFileHas() throws Exception {
    assertThat(NetplanReader.format(file("node  A\r\nlink A--B".getBytes(UTF_8))))
        .isEqualTo("node A\r\nlink A -- B\r\n");
    assertThatThrownBy(() -> NetplanReader.format(file("node A,".getBytes(UTF_8))))
        .hasMessageContaining("Expected a name");
    assertThatThrownBy(() -> NetplanReader.format(file(SWISS.getBytes(TextFiles.LEGACY))))
        .hasMessageContaining("Save it as UTF-8");
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("swiss.netplan"), content);
  }

  private static void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> NetplanReader.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file + message);
  }
}
