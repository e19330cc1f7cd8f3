package org.simpol.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.simpol.dsl.io.NetplanWriter;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.model.NodeSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Place;

/** Puts statements in place of the tables of nodes and links, which SimPol does not rewrite. */
final class TableInliner {
  private static final Set<String> TABLES = Set.of("nodes", "links");

  private TableInliner() {}

  /** The statements that name a table of nodes or links. */
  static List<Statement> tablesIn(StatementScan scan) {
    return scan.statements().stream().filter(each -> TABLES.contains(each.keyword())).toList();
  }

  /** The edits, in no order, that make the text state this network without such tables. */
  static List<Edit> edits(StatementScan scan, ValidNetwork network) {
    // Rows count before statements, and that order gives parallel links their names.
    Statement first =
        scan.statements().stream()
            .filter(each -> TABLES.contains(each.keyword()) || each.keyword().equals("link"))
            .findFirst()
            .orElseThrow();
    String rows = NetplanWriter.rowsAsStatements(network).replace("\n", scan.lineEnd());
    List<Edit> edits = new ArrayList<>(List.of(Edit.insert(first.offset(), rows)));
    for (Statement table : tablesIn(scan)) {
      boolean endsLine =
          scan.startsLine(table.offset()) && scan.text().startsWith(scan.lineEnd(), table.end());
      edits.add(
          new Edit(
              Span.between(table.offset(), table.end() + (endsLine ? scan.lineEnd().length() : 0)),
              ""));
    }
    for (NodeSpec node : network.topology().nodes()) {
      Place place = node.place();
      for (String option : place.isExact() ? NetplanWriter.options(node) : List.<String>of()) {
        if (!place.parts().containsKey(option.substring(0, option.indexOf(' ')))) {
          edits.add(Edit.insert(Span.of(place).end(), " " + option));
        }
      }
    }
    return edits;
  }
}
