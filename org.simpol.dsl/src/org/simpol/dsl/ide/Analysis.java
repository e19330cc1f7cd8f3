package org.simpol.dsl.ide;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Issue;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.dsl.tables.Table;
import org.simpol.dsl.tables.TrafficReader;
import org.simpol.dsl.validation.Validation;

/**
 * What parsing and checking a text yields.
 *
 * @param topology as far as it could be read
 * @param demands absent if the text has syntax errors
 */
record Analysis(Topology topology, Optional<List<DemandRow>> demands, List<Issue> issues) {
  private static final int MOST_OF_A_KIND = 100;

  /** A table is read again only when it or the nodes change, and not at every keystroke. */
  private static final Cache<TableKey, Table> TABLES =
      CacheBuilder.newBuilder().maximumSize(8).softValues().build();

  private record TableKey(Path file, long modified, long size, List<String> nodes) {}

  static Analysis of(Path file, String text) {
    Issues issues = new Issues(MOST_OF_A_KIND);
    ParsedText parsed = ParsedText.of(file, text, issues);
    Validation validation = new Validation(parsed.network(), parsed.plainDemands(), file, issues);
    if (issues.hasErrors()) {
      return new Analysis(validation.topology(), Optional.empty(), issues.list());
    }
    TrafficReader traffic = new TrafficReader(file, issues, Analysis::table);
    List<DemandRow> demands = validation.check(topology -> traffic.read(parsed, topology));
    return new Analysis(validation.topology(), Optional.of(demands), issues.list());
  }

  private static Table table(Path file, List<String> nodes) {
    TableKey key = new TableKey(file, file.toFile().lastModified(), file.toFile().length(), nodes);
    return TABLES.asMap().computeIfAbsent(key, unused -> Table.read(file, nodes));
  }
}
