package org.simpol.io.tables;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Units;

/**
 * What a workbook's number format adds to a number's meaning. A spreadsheet may turn a typed 1.5
 * into a date, and a cell that shows "10 Gbps" may hold a bare 10. A format that only shortens a
 * number, to "2.5K", adds nothing.
 *
 * @param suffix a unit, or why the number is no amount
 * @param thousands by how many factors of 1000 the shown number is smaller than the stored
 */
record CellFormat(String suffix, int thousands, boolean isDate) {
  static final CellFormat PLAIN = new CellFormat("", 0, false);

  private static final CellFormat DATE = new CellFormat("", 0, true);
  private static final CellFormat DATE_AND_TIME = new CellFormat("with the time", 0, true);
  private static final CellFormat PERCENT = new CellFormat("(shown as a percentage)", 0, false);
  private static final CellFormat UNCLEAR = new CellFormat("(shown in several units)", 0, false);
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");
  private static final Pattern SECTION = Pattern.compile("(?:\"[^\"]*\"|\\\\.|[^;])++");
  private static final int DAY = 86_400;

  /** A format that the standard knows by its number. */
  static CellFormat builtIn(String id) {
    if (id.matches("9|10")) {
      return PERCENT;
    } else if (id.equals("22")) {
      return DATE_AND_TIME;
    }
    return id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? DATE : PLAIN;
  }

  /**
   * A format such as {@code #,##0.0 "Gbps"}. Its first section is that of positive numbers.
   * Sections with conditions, as in {@code [>=1000]0.0,"Gbps";0"Mbps"}, must agree on the stored
   * unit.
   */
  static CellFormat of(String code) {
    List<CellFormat> sections = new ArrayList<>();
    Matcher section = SECTION.matcher(code.substring(0, Math.min(code.length(), 255)));
    boolean conditional = code.matches("(?s).*\\[[<>=].*");
    while (section.find() && (conditional || sections.isEmpty())) {
      if (!conditional
          || LITERAL
              .matcher(section.group())
              .replaceAll("")
              .replaceAll("\\[[^]]*]", "")
              .matches("(?is).*([0#?dmyhs]|general).*")) {
        sections.add(ofSection(section.group()));
      }
    }
    // Without a unit of bits, K, M and G only stand for the digits that they leave out.
    if (sections.stream().allMatch(CellFormat::onlyShortens)) {
      return PLAIN;
    }
    List<CellFormat> named = sections.stream().filter(format -> !format.equals(PLAIN)).toList();
    return named.stream().map(CellFormat::meaning).distinct().count() == 1 ? named.get(0) : UNCLEAR;
  }

  private static CellFormat ofSection(String section) {
    String digits =
        LITERAL
            .matcher(section)
            .replaceAll("")
            .replaceAll("(?i)\\[[^]]*]|[_*].|general|e[-+]", "")
            .strip();
    String bare = digits.replaceAll("[^\\p{L}]", "");
    if (digits.matches("(?is)[^0#?]*[dmyhs].*")) {
      return digits.contains(":") ? DATE_AND_TIME : DATE;
    } else if (digits.contains("%")) {
      return PERCENT;
    }
    String words =
        LITERAL
                .matcher(section.replaceAll("\\[[^]]*]", ""))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining())
                .replaceAll("[\"\\\\]", "")
                .strip()
            + bare;
    String number = digits.replaceAll("[^0#?,]", "");
    int thousands = number.length() - number.replaceAll(",+$", "").length();
    return words.codePoints().anyMatch(Character::isLetter)
        ? new CellFormat(
            UnitWords.whole(words).filter(unit -> words.length() > 1).orElse(words),
            thousands,
            false)
        : PLAIN;
  }

  private boolean onlyShortens() {
    List<String> words =
        List.of(
            "", "k|tsd\\.?|thousand", "m|mm|mio\\.?|mn|million", "g|b|bn|mrd\\.?|billion", "t|tn");
    return !isDate && thousands < words.size() && suffix.matches("(?i)" + words.get(thousands));
  }

  /** What one stored unit is worth, so that sections can be compared. */
  private String meaning() {
    return Units.RATE.has(suffix)
        ? BigDecimal.valueOf(Units.RATE.toBase(1, suffix))
            .movePointLeft(3 * thousands)
            .stripTrailingZeros()
            .toString()
        : toString();
  }

  /** The text of a stored number; {@code dayZero} is the day from which the workbook counts. */
  String show(double value, LocalDateTime dayZero) {
    if (isDate) {
      LocalDateTime time = dayZero.plusSeconds(Math.round(Math.max(0, Math.min(value, 3e6)) * DAY));
      if (value < 1) {
        return time.toLocalTime().toString();
      }
      return value == Math.rint(value) && equals(DATE)
          ? time.toLocalDate().toString()
          : time.toString().replace('T', ' ');
    }
    double shown =
        thousands == 0
            ? value
            : BigDecimal.valueOf(value).movePointLeft(3 * thousands).doubleValue();
    return suffix.isEmpty() ? Units.plain(shown) : Units.plain(shown) + " " + suffix;
  }
}
