package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;
import static org.simpol.io.Samples.save;
import static org.simpol.io.Samples.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;

/** Whatever happens to a file, it is read, or refused with an error that names it. */
class DamagedFilesTest {
  private static final int MUTATIONS = 250;
  private static final List<String> INTRUDERS =
      List.of(
          "",
          " ",
          "\n",
          "\"",
          "(",
          ")",
          "[",
          "]",
          "<",
          ">",
          "&",
          "#",
          "-",
          "-1",
          "0",
          "1e308",
          "1e-320",
          "1e999",
          "99999999999",
          "NaN",
          "é",
          "\0",
          "&#0;",
          "&#xD800;",
          "\\",
          "//");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph",
        "demands",
        "txt",
        "xml",
        "gml",
        "graphml",
        "brite",
        "frr-isis",
        "frr-ospf",
        "json",
        "csv",
        "pyntm"
      })
  void mutationsGetOnlyClearErrors(String format) throws Exception {
    Random random = new Random(format.hashCode());
    int refused = 0;
    for (int trial = 0; trial < MUTATIONS; trial++) {
      String text = text(format);
      for (int change = random.nextInt(3); change >= 0; change--) {
        text = mutate(text, random);
      }
      refused += readDamaged(format, text).isEmpty() ? 1 : 0;
    }
    assertThat(refused).isBetween(MUTATIONS / 4, MUTATIONS - 1);
  }

  /** A cut within the last row can leave a valid file; any other cut must be seen. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph",
        "demands",
        "txt",
        "xml",
        "gml",
        "graphml",
        "brite",
        "frr-isis",
        "frr-ospf",
        "json"
      })
  void aTruncatedFileNeverPassesForASmallerNetwork(String format) throws Exception {
    String text = text(format);
    List<Integer> whole = readDamaged(format, text);
    for (int end = 1; end < text.length(); end += 3) {
      assertThat(readDamaged(format, text.substring(0, end)))
          .as("cut at %s", end)
          .isIn(List.of(), whole);
    }
  }

  /** A table has no mark at its end, so a cut one may pass for its first rows. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "pyntm"})
  void aTruncatedTableGainsNoLink(String format) throws Exception {
    String text = text(format);
    int links = readDamaged(format, text).get(1);
    for (int end = 1; end < text.length(); end++) {
      List<Integer> counts = readDamaged(format, text.substring(0, end));
      assertThat(counts.isEmpty() ? 0 : counts.get(1))
          .as("cut at %s", end)
          .isLessThanOrEqualTo(links);
    }
  }

  private static String mutate(String text, Random random) {
    int at = random.nextInt(text.length());
    if (random.nextInt(4) == 0) {
      List<String> lines = new ArrayList<>(text.lines().toList());
      String line = lines.get(random.nextInt(lines.size()));
      if (random.nextBoolean()) {
        lines.remove(line);
      } else {
        lines.add(random.nextInt(lines.size()), line);
      }
      return String.join("\n", lines);
    }
    int end = Math.min(text.length(), at + random.nextInt(4));
    return text.substring(0, at)
        + INTRUDERS.get(random.nextInt(INTRUDERS.size()))
        + text.substring(end);
  }

  /** The numbers of nodes, links and demands, or none if the file is refused. */
  private List<Integer> readDamaged(String format, String text) throws IOException {
    boolean isDemands = format.equals("demands");
    Path file = save(folder, isDemands ? text("graph") : text);
    if (isDemands) {
      Files.writeString(folder.resolve("harbour.demands"), text);
    }
    try {
      ValidNetwork network = Importer.read(file, ImportOptions.DEFAULTS);
      return List.of(nodes(network).size(), links(network).size(), demands(network).size());
    } catch (BadInputException e) {
      assertThat(e.messages()).as(text).anyMatch(Message::isError);
      assertThat(e.messages()).as(text).allMatch(message -> message.file().contains("harbour."));
      assertThat(e.getMessage()).as(text).doesNotContain("Exception", "null", "mismatched input");
      return List.of();
    } catch (RuntimeException e) {
      throw new AssertionError("crashed on:\n" + text, e);
    }
  }
}
