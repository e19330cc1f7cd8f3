package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the rows that equal the sum of others of their pair, under a label that does not say so.
 */
final class HiddenSums {
  private static final double ROUNDING = 0.005;

  /** Classes are often split as 20%, 30% and 50%, and numbered labels have equals. */
  private static final Pattern NO_SUM =
      Pattern.compile(
          "(?i).*(\\d|\\b(platinum|gold|silver|silber|bronze|premium|standard|default|best.?effort|be|ef"
              + "|af|bulk|scavenger|voice|video|dat(a|en)|internet|business|high|medium|low|others?|rest)\\b).*");

  private record Entry(String label, double size, int line) {}

  private final Map<List<Object>, List<Entry>> groups = new LinkedHashMap<>();

  /** Takes a row of a group whose rows would be added up. */
  void add(List<Object> group, String label, double size, int line) {
    if (!label.isEmpty()) {
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(new Entry(label, size, line));
    }
  }

  /**
   * Reports a label whose every row is such a sum, and starts afresh. It is an error if most pairs
   * have one, and a warning where chance is likelier.
   */
  void report(TableCells cells, boolean areNames, boolean hasTimes) {
    List<Entry> sums = new ArrayList<>();
    Set<String> plain = new HashSet<>();
    List<List<Entry>> telling = groups.values().stream().filter(group -> group.size() > 2).toList();
    for (List<Entry> group : telling) {
      double all = group.stream().mapToDouble(Entry::size).sum();
      double above = 0;
      for (int i = 0; i < group.size(); i++) {
        Entry row = group.get(i);
        if (matches(row.size(), all - row.size()) || (i > 1 && matches(row.size(), above))) {
          sums.add(row);
        } else {
          plain.add(row.label());
        }
        above += row.size();
      }
    }
    sums.removeIf(row -> plain.contains(row.label()) || NO_SUM.matcher(row.label()).matches());
    groups.clear();
    if (sums.isEmpty() || (!hasTimes && cells.options.columns().containsKey("time"))) {
      return;
    }
    Entry first = sums.get(0);
    String text =
        "The row %s equals the sum of other rows of its pair. If it is their total, call it 'Total' or remove it."
            .formatted(quote(first.label()));
    if (2 * sums.size() > telling.size() && (!areNames || sums.size() > 2)) {
      cells.error(
          first.line(),
          text
              + (hasTimes
                  ? " If not, remove the column that labels it."
                  : cells.options.howToSay("time", TableOptions.NO_COLUMN, "adds all rows up")));
    } else {
      cells.warn(first.line(), text + " It counts as traffic of its own.");
    }
  }

  static boolean matches(double stated, double sum) {
    return Math.abs(stated - sum) <= ROUNDING * stated;
  }
}
