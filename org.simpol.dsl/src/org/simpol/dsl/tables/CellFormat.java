package org.simpol.dsl.tables;

import java.math.BigDecimal;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.simpol.dsl.model.Units;

/**
 * What a workbook's number format adds to a number's meaning. A spreadsheet may turn a typed 1.5
 * into a date, and a cell that shows "10 Gbps" may hold a bare 10.
 *
 * @param suffix a unit, or why the number is no amount
 * @param thousands by how many factors of 1000 the shown number is smaller than the stored
 */
record CellFormat(String suffix, int thousands) {
  static final CellFormat PLAIN = new CellFormat("", 0);

  private static final CellFormat DATE = new CellFormat("(shown as a date or time)", 0);
  private static final CellFormat PERCENT = new CellFormat("(shown as a percentage)", 0);
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

  /** A format that the standard knows by its number. */
  static CellFormat builtIn(String id) {
    if (id.matches("9|10")) {
      return PERCENT;
    }
    return id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? DATE : PLAIN;
  }

  /** A format such as {@code #,##0.0 "Gbps"}. Its first section is that of positive numbers. */
  static CellFormat of(String code) {
    String section = code.split(";", -1)[0];
    String digits =
        LITERAL
            .matcher(section)
            .replaceAll("")
            .replaceAll("(?i)\\[[^]]*]|[_*].|general", "")
            .strip();
    if (digits.matches("(?is).*[dmyhs].*")) {
      return DATE;
    } else if (digits.contains("%")) {
      return PERCENT;
    }
    String words =
        LITERAL
            .matcher(section)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining())
            .replaceAll("[\"\\\\]", "")
            .strip();
    boolean unit = words.codePoints().anyMatch(Character::isLetter);
    return unit
        ? new CellFormat(words, digits.length() - digits.replaceAll(",+$", "").length())
        : PLAIN;
  }

  String show(double value) {
    double shown =
        thousands == 0
            ? value
            : BigDecimal.valueOf(value).movePointLeft(3 * thousands).doubleValue();
    return suffix.isEmpty() ? Units.plain(shown) : Units.plain(shown) + " " + suffix;
  }
}
