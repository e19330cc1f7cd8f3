package org.simpol.dsl.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.simpol.dsl.model.Units;

/** Reads tables for one small network, and puts the results into words. */
final class Tables {
  static final List<String> NODES = List.of("Zürich", "Genève", "Bern", "St. Gallen");

  /** What every good table of these tests holds. */
  static final List<String> TRAFFIC = List.of("Zürich>Genève 7500.5", "Bern>Zürich 1000");

  private Tables() {}

  static Table read(Path folder, byte[] content) throws IOException {
    return Table.read(Files.write(folder.resolve("traffic"), content), NODES);
  }

  static List<String> demands(Table table) {
    return table.demands().stream()
        .map(
            row ->
                NODES.get(row.from()) + ">" + NODES.get(row.to()) + " " + Units.plain(row.size()))
        .toList();
  }

  static List<String> issues(Table table) {
    return table.issues().stream()
        .map(issue -> issue.place().line() + " " + issue.severity() + " " + issue.text())
        .toList();
  }
}
