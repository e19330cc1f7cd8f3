package org.simpol.dsl.ui.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simpol.dsl.ui.internal.results.Difference;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.report.Chart;
import org.simpol.report.Medium;
import org.simpol.report.Report;
import org.simpol.report.Subject;
import org.simpol.report.Table;

/** What goes on one tab: a table, a chart, or a chart with the table of its points. */
record Page(String title, Optional<Table<?>> table, Optional<Chart> chart, Subject first) {
  static List<Page> of(Result result) {
    Report report = result.report();
    List<Chart> alone = new ArrayList<>(report.charts());
    List<Page> pages = new ArrayList<>();
    for (Table<?> table : report.tables(Medium.TAB)) {
      Subject first = firstOf(table);
      Optional<Chart> chart =
          alone.stream().filter(each -> first.equals(each.subject().apply(0))).findFirst();
      chart.ifPresent(alone::remove);
      pages.add(new Page(table.title(), Optional.of(table), chart, first));
    }
    for (Chart chart : alone) {
      pages.add(0, new Page(chart.title(), Optional.empty(), Optional.of(chart), Subject.NOTHING));
    }
    result
        .difference()
        .filter(difference -> !difference.isEmpty())
        .map(Difference::table)
        .ifPresent(
            table ->
                pages.add(
                    new Page(
                        table.title(), Optional.of(table), Optional.empty(), Subject.NOTHING)));
    return pages;
  }

  /** Whether this is the place for the details of a pick. A node's go with the links. */
  boolean details(Subject pick) {
    Class<?> kind = pick instanceof Subject.OfNode ? Subject.OfChannel.class : pick.getClass();
    return kind.isInstance(first) && !prompt().isEmpty();
  }

  String prompt() {
    return table.map(Table::prompt).orElse("");
  }

  private static <T> Subject firstOf(Table<T> table) {
    return table.rows().stream().findFirst().map(table::subject).orElse(Subject.NOTHING);
  }
}
