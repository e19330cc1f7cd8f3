package org.simpol.io.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.simpol.io.Importer;
import org.simpol.model.Units;

/** Reads tables for one small network, and puts the results into words. */
final class Tables {
  static final List<String> NODES = List.of("Zürich", "Genève", "Bern", "St. Gallen");

  /** What every good table of these tests holds. */
  static final List<String> TRAFFIC = List.of("Zürich>Genève 7500.5", "Bern>Zürich 1000");

  private Tables() {}

  static DemandTable read(Path folder, byte[] content) throws IOException {
    return Importer.demands(
        Files.write(folder.resolve("traffic"), content), NODES, TableOptions.NONE);
  }

  /** The content cut short, or with a few bytes changed or copied from elsewhere. */
  static byte[] damage(long seed, byte[] content) {
    Random random = new Random(seed);
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(content, random.nextInt(content.length));
    }
    StringBuilder bytes = new StringBuilder(new String(content, StandardCharsets.ISO_8859_1));
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(bytes.length());
      int from = random.nextInt(bytes.length());
      String copied = bytes.substring(from, Math.min(bytes.length(), from + random.nextInt(9)));
      bytes.replace(
          at,
          at + random.nextInt(6),
          random.nextBoolean() ? copied : Character.toString(random.nextInt(256)));
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  static List<String> demands(DemandTable table) {
    return table.demands().stream()
        .map(
            row ->
                NODES.get(row.from()) + ">" + NODES.get(row.to()) + " " + Units.plain(row.size()))
        .toList();
  }

  static List<String> issues(DemandTable table) {
    return table.issues().stream()
        .map(issue -> issue.place().line() + " " + issue.severity() + " " + issue.text())
        .toList();
  }
}
