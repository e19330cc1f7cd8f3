package org.simpol.dsl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.io.ImportOptions;

class NetworkFilesTest {
  /** The importers' own samples. */
  private static final Path SAMPLES =
      Path.of(System.getProperty("simpol.root"), "org.simpol.io/test/org/simpol/io/samples");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"graph", "txt", "xml", "gml", "graphml", "brite", "json", "csv", "pyntm"})
  void anImportedFileReadsBackToTheSameNetwork(String format) throws Exception {
    Path netplan = folder.resolve("out.netplan");

    NetworkFiles.Imported imported =
        NetworkFiles.convert(SAMPLES.resolve("harbour." + format), ImportOptions.DEFAULTS, netplan);

    assertThat(imported.files()).containsExactly(netplan);
    assertThat(NetplanWriterTest.describe(NetworkFiles.read(netplan)))
        .isEqualTo(NetplanWriterTest.describe(imported.network()));
    assertThat(imported.network().assumptions()).allMatch(Files.readString(netplan)::contains);
  }

  @Test
  void explainsWhatDoesNotGoTogether() throws Exception {
    Path netplan = Files.writeString(folder.resolve("net"), "node A, B\nlink A -- B capacity 1\n");
    Path table = Files.writeString(folder.resolve("traffic.csv"), "from,to,size\nA,B,1\n");
    Path demands = SAMPLES.resolve("harbour.demands");

    assertThatThrownBy(() -> NetworkFiles.read(table)).hasMessageContaining("--demands");
    assertThatThrownBy(() -> NetworkFiles.read(netplan, new ImportOptions(null, 5.0, null)))
        .hasMessageContaining("states its own links");
    assertThatThrownBy(() -> NetworkFiles.read(netplan, new ImportOptions(demands, null, null)))
        .hasMessageContaining("fit only their own .graph");
  }
}
