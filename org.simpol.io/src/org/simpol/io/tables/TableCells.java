package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.Numerals.Amount;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Spelling;
import org.simpol.model.Units;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Turns the cells of one sheet of demands into nodes, sizes and delays, and keeps its messages. */
final class TableCells {
  final Path file;
  final Sheet sheet;
  final NodeNames nodes;
  final TableOptions options;
  final Numerals numerals;
  final Messages messages = new Messages();

  private final Set<String> unknownNodes = new HashSet<>();
  private final Set<String> said = new HashSet<>();
  private final Map<String, String> unitOfWord = new HashMap<>();
  private final Set<String> totals = new LinkedHashSet<>();
  private int firstTotalLine;
  private int missing;
  private int firstMissingLine;
  private boolean hasUnits;
  private int firstBareLine;

  TableCells(Path file, Sheet sheet, NodeNames nodes, TableOptions options, boolean assumeComma) {
    this.file = file;
    this.sheet = sheet;
    this.nodes = nodes;
    this.options = options;
    numerals = new Numerals(assumeComma);
  }

  /** Whether a cell says that its row or column adds up others. */
  boolean isSum(String cell) {
    return CellWords.isSum(cell) && !nodes.has(cell);
  }

  /** Whether a cell says that its row or column is computed from others, in any way. */
  boolean isSummary(String cell) {
    return isSum(cell) || (CellWords.isStatistic(cell) && !nodes.has(cell));
  }

  /** Records a row or column of totals that is passed over. */
  void skipTotal(String label, int line) {
    firstTotalLine = totals.isEmpty() ? line : firstTotalLine;
    if (totals.size() < 5) {
      totals.add(label);
    }
  }

  /** The node that a cell names, or -1 after an error. Each unknown name is reported once. */
  int node(Row row, int column) {
    String cell = row.cell(column);
    int node = nodes.find(cell);
    if (node < 0 && cell.equals(Row.NO_RESULT)) {
      throw row.noResult();
    } else if (node < 0 && cell.isEmpty()) {
      error(row.line(), "The node in column " + (column + 1) + " is missing.");
    } else if (node < 0 && unknownNodes.add(cell)) {
      error(row.line(), nodes.complaint(cell, messages.hasRoomFor(MessageCodes.TABLE)));
    }
    return node;
  }

  /** The unit of a column: its heading's, or else the one that the user or a title states. */
  @Nullable String unit(UnitWords heading, List<Row> titles, int column, int line) {
    String unit = accept(heading, line);
    for (int i = titles.size() - 1; i >= 0; i--) {
      Row title = titles.get(i);
      UnitWords words = title.unitsAbove(column);
      if (unit == null && options.rateUnit() == null) {
        unit = accept(words, title.line());
        if (unit != null) {
          note(
              title.line(),
              "Taking the sizes to be in " + unit + ", as " + quote(title.text()) + " says.");
        }
      } else if (unit != null
          && (words.refusal() != null || (words.rate() != null && !unit.equals(words.rate())))) {
        warn(
            title.line(),
            "The sizes count as " + unit + ", whatever " + quote(title.text()) + " says.");
      }
    }
    return unit != null ? unit : options.rateUnit();
  }

  private @Nullable String accept(UnitWords words, int line) {
    if (words.refusal() != null) {
      throw new Unreadable(line, words.refusal());
    } else if (words.doubt() != null && options.rateUnit() == null) {
      throw new Unreadable(
          line,
          words.doubt() + " Name one unit, as in: size (Gbps)." + options.howToStateRateUnit());
    }
    return words.rate();
  }

  /** The unit that a cell of a column of units names. */
  String unitIn(String cell, int line) {
    String unit = unitOfWord.computeIfAbsent(cell, word -> UnitWords.whole(word).orElse(word));
    if (!Units.RATE.has(unit)) {
      String refusal = UnitWords.ofHeading(cell).refusal();
      throw new Unreadable(line, refusal != null ? refusal : Units.RATE.refusal(cell));
    }
    return unit;
  }

  /** Refuses a remark such as "in kbps" beside a size that is read in another unit. */
  void checkRemark(String cell, @Nullable String unit, int line) {
    if (cell.length() < 100 && UnitWords.mayNameUnit(cell)) {
      UnitWords words = UnitWords.ofSentence(cell);
      if (words.refusal() != null
          || (words.rate() != null && !words.rate().equals(unit == null ? "Mbps" : unit))) {
        throw new Unreadable(
            line,
            "The remark "
                + quote(cell)
                + " names another unit. Write it after the number, or remove it.");
      }
    }
  }

  /** A size in Mbps. The cell's own unit comes before that of its column. */
  double size(Row row, int column, @Nullable String unit) {
    Amount amount = numerals.read(row, column);
    amount.checkLetter(unit, row, column);
    boolean bare = amount.unit() == null && unit == null;
    hasUnits |= !bare;
    if (bare && firstBareLine == 0 && amount.value() != 0) {
      firstBareLine = row.line();
    }
    if (amount.value() < 0) {
      throw new Unreadable(row.line(), "A demand cannot be negative.");
    }
    return Units.RATE.toBase(
        amount.value(), amount.unit() == null ? unit : unitIn(amount.unit(), row.line()));
  }

  /** A size in one of many matrices, where a lacking measurement is no traffic. */
  double measured(Row row, int column, @Nullable String unit) {
    String cell = row.cell(column);
    if (CellWords.isMissing(cell) && missing++ == 0) {
      firstMissingLine = row.line();
    }
    return CellWords.isBlank(cell) ? 0 : size(row, column, unit);
  }

  double delay(Row row, int column, @Nullable String unit) {
    return numerals.read(row, column).inMilliseconds(unit, row.line());
  }

  boolean hasUnits() {
    return hasUnits;
  }

  /** Says what only the whole sheet shows. */
  void finish() {
    for (Numerals.Doubt doubt : numerals.doubt(sheet.isCommaSeparated()).stream().toList()) {
      if (doubt.stops()) {
        error(doubt.line(), doubt.text());
      } else {
        warn(doubt.line(), doubt.text());
      }
    }
    if (hasUnits && firstBareLine > 0) {
      warn(
          firstBareLine,
          "This size has no unit, though others do. Sizes without one count as Mbps.");
    }
    if (missing > 0) {
      warn(
          firstMissingLine,
          "Taking " + Spelling.count(missing, "cell") + " without a value as no traffic.");
    }
    if (!totals.isEmpty()) {
      note(
          firstTotalLine,
          "Passing over totals and the like: " + Spelling.listed(new ArrayList<>(totals)) + ".");
    }
  }

  Place place(int line) {
    return Place.line(file, line);
  }

  void error(int line, String text) {
    messages.error(MessageCodes.TABLE, place(line), text);
  }

  /** Warns once, however many stacked tables give the same cause. */
  void warn(int line, String text) {
    if (said.add(text)) {
      messages.warning(MessageCodes.TABLE, place(line), text);
    }
  }

  void note(int line, String text) {
    if (said.add(text)) {
      messages.note(MessageCodes.TABLE, place(line), text);
    }
  }

  void noteUnused(int line, List<String> headings) {
    if (!headings.isEmpty()) {
      note(line, "Columns that are not used: " + Spelling.listed(headings) + ".");
    }
  }
}
