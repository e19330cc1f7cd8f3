package org.simpol.report.upgrade;

import static org.simpol.report.Column.words;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simpol.report.Column;
import org.simpol.report.Medium;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.report.Table;
import org.simpol.solver.Catalog;
import org.simpol.solver.Demand;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Problem;
import org.simpol.solver.Purchase;
import org.simpol.solver.Upgrade;

/** The shopping list, and the demands that no purchase can save. */
final class UpgradeTables {
  private static final int PURCHASE_LINES = 15;
  private static final int LEFT_OUT_LINES = 5;
  private static final int NAMED_DEMANDS = 3;

  private UpgradeTables() {}

  static void addTo(Report.Builder report, Upgrade upgrade) {
    if (!upgrade.purchases().isEmpty()) {
      report.table(shoppingList(upgrade));
    }
    report.table(forSpreadsheets(upgrade));
    List<FailureCase> cutting =
        upgrade.failures().stream().filter(failure -> !failure.leftOut().isEmpty()).toList();
    if (!cutting.isEmpty()) {
      report.table(leftOutByFailure(upgrade.catalog().network(), cutting));
    }
    if (!upgrade.failures().isEmpty()) {
      Table<?> all = leftOut(upgrade.catalog().network(), cutting);
      report.table(cutting.isEmpty() ? all.in(Medium.CSV) : all);
    }
  }

  /** The short form, for people. */
  private static Table<Purchase> shoppingList(Upgrade upgrade) {
    Catalog catalog = upgrade.catalog();
    Problem network = catalog.network();
    return rows(upgrade)
        .with(
            words(
                "Link",
                each ->
                    RouteNames.cable(List.of(each.link()))
                        + (catalog.isPlanned(each.link()) ? " (new)" : "")))
        .with(Column.count("Count", Purchase::count))
        .with(Column.rate("Size", network, each -> each.offer().size()))
        .with(Column.number("Cost", Purchase::cost, UpgradeReport::cost))
        .largestFirst()
        .with(Column.rate("New capacity", network, each -> upgrade.capacity(each.link())))
        .with(neededFor())
        .introduced("Shopping list")
        .cutTo(PURCHASE_LINES)
        .in(Medium.TEXT, Medium.FULL_TEXT, Medium.TAB);
  }

  private static Table<Purchase> forSpreadsheets(Upgrade upgrade) {
    Catalog catalog = upgrade.catalog();
    Problem network = catalog.network();
    return rows(upgrade)
        .with(words("Link", each -> each.link().name()))
        .with(words("From", each -> each.link().from().name()))
        .with(words("To", each -> each.link().to().name()))
        .with(Column.count("Count", Purchase::count))
        .with(Column.rate("Size", network, each -> each.offer().size()))
        .with(Column.number("Cost", Purchase::cost, UpgradeReport::cost))
        .largestFirst()
        .with(Column.rate("Capacity before", network, each -> catalog.installed(each.link())))
        .with(Column.rate("Capacity after", network, each -> upgrade.capacity(each.link())))
        .with(neededFor())
        .in(Medium.CSV);
  }

  private static Table<Purchase> rows(Upgrade upgrade) {
    Problem upgraded = upgrade.plan().problem();
    Map<String, Subject> subjects = new HashMap<>();
    upgraded
        .channels()
        .forEach(each -> subjects.putIfAbsent(each.link().name(), new Subject.OfChannel(each)));
    return Table.of("Purchases", upgrade.purchases())
        .pointingAt(each -> subjects.getOrDefault(each.link().name(), Subject.NOTHING));
  }

  private static Column<Purchase> neededFor() {
    return Column.<Purchase>words(
            "Needed for", each -> each.need().map(UpgradeTables::need).orElse(""))
        .explained("What would be above the ceiling with one fewer.");
  }

  private static String need(Purchase.Need need) {
    String matrix = need.matrix().map(name -> "matrix " + name).orElse("");
    return need.failure()
        .map(
            failure ->
                (matrix.isEmpty() ? "" : matrix + ", ") + UpgradeReport.name(failure) + " down")
        .orElse(matrix.isEmpty() ? "the traffic" : matrix);
  }

  private static Table<FailureCase> leftOutByFailure(Problem network, List<FailureCase> cutting) {
    return Table.of("Cut off", cutting)
        .with(words("Without", UpgradeReport::name))
        .with(
            Column.rate(
                "Traffic",
                network,
                each -> each.leftOut().stream().mapToDouble(Demand::size).sum()))
        .largestFirst()
        .with(
            words(
                "Demands",
                each ->
                    Phrases.some(
                        each.leftOut().stream().map(Demand::name).toList(), NAMED_DEMANDS)))
        .introduced("Left out: no purchase could keep these demands connected")
        .cutTo(LEFT_OUT_LINES)
        .in(Medium.TEXT, Medium.FULL_TEXT, Medium.OVERVIEW);
  }

  private static Table<Map.Entry<FailureCase, Demand>> leftOut(
      Problem network, List<FailureCase> cutting) {
    return Table.<Map.Entry<FailureCase, Demand>>lazy(
            "Left out",
            () ->
                cutting.stream()
                    .flatMap(each -> each.leftOut().stream().map(demand -> Map.entry(each, demand)))
                    .toList())
        .with(words("Without", row -> UpgradeReport.name(row.getKey())))
        .with(words("Demand", row -> row.getValue().name()))
        .with(Column.rate("Size", network, row -> row.getValue().size()))
        .in(Medium.TAB, Medium.CSV);
  }
}
