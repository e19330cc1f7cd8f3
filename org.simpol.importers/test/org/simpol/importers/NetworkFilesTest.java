package org.simpol.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.simpol.importers.Samples.all;
import static org.simpol.importers.Samples.demands;
import static org.simpol.importers.Samples.error;
import static org.simpol.importers.Samples.links;
import static org.simpol.importers.Samples.nodes;
import static org.simpol.importers.Samples.notes;
import static org.simpol.importers.Samples.read;
import static org.simpol.importers.Samples.save;
import static org.simpol.importers.Samples.text;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.io.ValidNetwork;

class NetworkFilesTest {
  @TempDir private Path folder;

  @Test
  void readsBriteWithTheZeroByteInItsHeader() throws Exception {
    ValidNetwork network = read(folder, text("brite").replace("1024\n", "1024\0\n"));

    assertThat(nodes(network)).startsWith("0 at 100.0 100.0").hasSize(4);
    assertThat(links(network))
        .containsExactly(
            "0--1: 0 1 duplex 100 delay 2",
            "1--2: 1 2 duplex 100 delay 1",
            "2--3: 2 3 duplex 50",
            "3->0: 3 0 one_way 25.5 delay 1");
  }

  @ParameterizedTest
  @FieldSource("org.simpol.importers.Samples#NETWORKS")
  void anImportedFileReadsBackToTheSameNetwork(String format) throws Exception {
    Path netplan = folder.resolve("out.netplan");

    NetworkFiles.Imported imported =
        NetworkFiles.convert(save(folder, text(format)), ImportOptions.DEFAULTS, netplan);

    assertThat(imported.files()).containsExactly(netplan);
    assertThat(all(NetworkFiles.read(netplan))).isEqualTo(all(imported.network()));
    assertThat(Files.readString(netplan)).contains(notes(imported.network()));
  }

  @ParameterizedTest
  @FieldSource("org.simpol.importers.Samples#NETWORKS")
  void encodingsAndLineEndsChangeNothing(String format) throws Exception {
    Path file = save(folder, text(format));
    List<List<String>> clean = all(NetworkFiles.read(file));

    for (String charset :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      for (String lineEnd : List.of("\r\n", "\r", " \n\n")) {
        Files.writeString(file, text(format).replace("\n", lineEnd), Charset.forName(charset));

        assertThat(all(NetworkFiles.read(file))).as(charset).isEqualTo(clean);
      }
    }
  }

  @Test
  void xmlIsReadInTheCodePageThatItDeclares() throws Exception {
    String xml = text("graphml").replace("utf-8", "ISO-8859-2").replace("Island", "Łódź");
    Path file = Files.writeString(folder.resolve("polish"), xml, Charset.forName("ISO-8859-2"));

    assertThat(nodes(NetworkFiles.read(file))).contains("Łódź at 8.5 53.9");
  }

  @ParameterizedTest
  @CsvSource({"xml, GBITPERSEC", "graphml, Island"})
  void xmlResolvesNoExternalEntity(String format, String content) throws Exception {
    Path other = Files.writeString(folder.resolve("other"), "private");
    Path dtd = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY e \"private\">");
    String xml = text(format).replace(content, "&e;");
    String inline = "?>\n<!DOCTYPE x [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    String external = "?>\n<!DOCTYPE x SYSTEM \"" + dtd.toUri() + "\">";

    assertThat(error(folder, xml.replace("?>", inline))).startsWith("2: SimPol reads no DTD");
    assertThat(error(folder, xml.replace("?>", external)))
        .contains("entity")
        .doesNotContain("private");
  }

  @Test
  void tooManyNodesAreRefusedAtTheFirstOfThem() {
    String graph = "NODES 999999999\nlabel x y\n" + "n 0 0\n".repeat(Limits.NODES + 5);

    assertThat(error(folder, graph)).startsWith(Limits.NODES + 3 + ": There are more than");
  }

  @Test
  void explainsWhatDoesNotGoTogether() throws Exception {
    Path netplan = save(folder, "node A, B\nlink A -- B capacity 1\n");
    Path table = Files.writeString(folder.resolve("traffic.csv"), "from,to,size\nA,B,1\n");
    Path demands = folder.resolve("harbour.demands");

    assertThatThrownBy(() -> NetworkFiles.read(table)).hasMessageContaining("--demands");
    assertThatThrownBy(() -> NetworkFiles.read(netplan, new ImportOptions(null, 5.0, null)))
        .hasMessageContaining("states its own links");
    assertThatThrownBy(() -> NetworkFiles.read(netplan, new ImportOptions(demands, null, null)))
        .hasMessageContaining("comes from a table");
    assertThat(error(folder, "<html></html>")).contains("neither GraphML nor an SNDlib network");
  }
}
