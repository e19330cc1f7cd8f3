package org.simpol.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.simpol.model.DemandSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Units;

/** Writes demands as a CSV that is read back to the same, with no warning. */
public final class DemandTableWriter {
  /** A spreadsheet runs a cell that starts with one of these, unless an apostrophe guards it. */
  private static final String GUARDED = "=+-@'#/";

  private DemandTableWriter() {}

  /**
   * The text of a table, with a column for each matrix if there are any. It holds the limits on
   * hops and delay, and no other rule.
   */
  public static String csv(
      List<DemandSpec> demands, List<String> nodeNames, List<String> matrices) {
    boolean named = demands.stream().anyMatch(demand -> demand.name() != null);
    boolean ruled = demands.stream().anyMatch(demand -> demand.rules() != RouteRules.NONE);
    List<String> nodes = nodeNames.stream().map(DemandTableWriter::cell).toList();
    StringBuilder csv = new StringBuilder("from,to");
    (matrices.isEmpty() ? List.of("size") : matrices)
        .forEach(name -> csv.append(',').append(cell(name)));
    csv.append(named ? ",name" : "").append(ruled ? ",max hops,max delay (ms)\n" : "\n");
    for (DemandSpec demand : demands) {
      List<String> row = new ArrayList<>(List.of(nodes.get(demand.from()), nodes.get(demand.to())));
      double[] sizes = demand.sizes();
      for (int matrix = 0; matrix < Math.max(1, matrices.size()); matrix++) {
        row.add(number(sizes == null ? demand.size() : sizes[matrix]));
      }
      if (named) {
        row.add(cell(Objects.requireNonNullElse(demand.name(), "")));
      }
      if (ruled) {
        RouteRules rules = demand.rules();
        row.add(rules.maxHops() == RouteRules.ANY_HOPS ? "" : Integer.toString(rules.maxHops()));
        row.add(rules.maxDelay() == RouteRules.ANY_DELAY ? "" : number(rules.maxDelay()));
      }
      csv.append(String.join(",", row)).append('\n');
    }
    return csv.toString();
  }

  /** The text of a cell without the apostrophe that keeps it from being a formula. */
  static String unguard(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '\'' && GUARDED.indexOf(cell.charAt(1)) >= 0
        ? cell.substring(1)
        : cell;
  }

  private static String cell(String text) {
    if (text.isEmpty()) {
      return text;
    }
    return CSVFormat.RFC4180.format(GUARDED.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
  }

  private static String number(double value) {
    return Numerals.unmistakable(Units.plain(value));
  }
}
