package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.io.Samples.all;
import static org.simpol.io.Samples.error;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.save;
import static org.simpol.io.Samples.text;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Limits;

class ImporterTest {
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
  @FieldSource("org.simpol.io.Samples#NETWORKS")
  void encodingsAndLineEndsChangeNothing(String format) throws Exception {
    Path file = save(folder, text(format));
    List<List<String>> clean = all(Importer.read(file, ImportOptions.DEFAULTS));

    for (String charset :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      for (String lineEnd : List.of("\r\n", "\r", " \n\n")) {
        Files.writeString(file, text(format).replace("\n", lineEnd), Charset.forName(charset));

        assertThat(all(Importer.read(file, ImportOptions.DEFAULTS))).as(charset).isEqualTo(clean);
      }
    }
  }

  @Test
  void xmlIsReadInTheCodePageThatItDeclares() throws Exception {
    String xml = text("graphml").replace("utf-8", "ISO-8859-2").replace("Island", "Łódź");
    Path file = Files.writeString(folder.resolve("polish"), xml, Charset.forName("ISO-8859-2"));

    assertThat(nodes(Importer.read(file, ImportOptions.DEFAULTS))).contains("Łódź at 8.5 53.9");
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
  void refusesOtherXml() {
    assertThat(error(folder, "<html></html>")).contains("neither GraphML nor an SNDlib network");
  }
}
