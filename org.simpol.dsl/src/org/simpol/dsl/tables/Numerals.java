package org.simpol.dsl.tables;

import static org.simpol.dsl.files.Message.quote;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.model.Units;

/**
 * Reads numbers in any country's spelling. Only the likes of 1,500 and 1.500 have two readings; for
 * them it collects what the table's other numbers show to be its decimal mark.
 */
final class Numerals {
  /** A number, and the word after it. */
  record Amount(double value, @Nullable String unit) {}

  /** A number whose meaning hangs on the decimal mark. */
  record Doubt(int line, String cell, String digits) {
    /** Both readings, each spelled so that it has no other. */
    String readings() {
      String decimal = Units.plain(Double.parseDouble(digits.replace(',', '.')));
      return digits.replaceAll("[.,]", "") + " or " + unmistakable(decimal);
    }
  }

  private static final int LONGEST = 400;
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?)([.,]?\\d(?:[\\d.,' _]*\\d)?[.,]?)([eE][-+]?\\d+)? *(\\p{L}.*)?");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "(\\d*|[1-9]\\d{0,2}([,' _])\\d{3}(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([.' _])\\d{3}(\\2\\d{3})*)(,\\d*)?");
  private static final Pattern TWO_READINGS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

  private final boolean assumeComma;
  private boolean sawPoint;
  private boolean sawComma;
  private @Nullable Doubt firstDoubt;

  /** Takes the decimal mark to assume where a number has two readings. */
  Numerals(boolean assumeComma) {
    this.assumeComma = assumeComma;
  }

  /** Whether a cell looks like a number, with or without a unit. */
  static boolean isAmount(String cell) {
    Matcher amount = AMOUNT.matcher(normalize(cell));
    return amount.matches() && (amount.group(4) == null || Units.isUnit(amount.group(4)));
  }

  /** A number with a decimal point, spelled so that the point cannot be taken for grouping. */
  static String unmistakable(String number) {
    return TWO_READINGS.matcher(number).matches() ? number + "0" : number;
  }

  Amount read(Row row, int column) {
    String cell = row.cell(column);
    if (cell.length() < 10 && !cell.isEmpty() && cell.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return new Amount(Integer.parseInt(cell), null);
    }
    Matcher amount = AMOUNT.matcher(normalize(cell));
    if (!amount.matches()) {
      throw notANumber(row, column);
    }
    String digits = amount.group(2);
    String exponent = amount.group(3) == null ? "" : amount.group(3);
    boolean comma =
        !row.exact().get(column) && hasDecimalComma(digits, !exponent.isEmpty(), row, column);
    StringBuilder plain = new StringBuilder(amount.group(1));
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == (comma ? ',' : '.') || Character.isDigit(c)) {
        plain.append(c == ',' ? '.' : c);
      }
    }
    return new Amount(Double.parseDouble(plain + exponent), amount.group(4));
  }

  private boolean hasDecimalComma(String digits, boolean scaled, Row row, int column) {
    boolean point = WITH_POINT.matcher(digits).matches();
    boolean comma = WITH_COMMA.matcher(digits).matches();
    if (!point && !comma) {
      throw notANumber(row, column);
    } else if (point && comma && scaled) {
      return digits.contains(",");
    } else if (point && comma) {
      if (firstDoubt == null && (digits.contains(",") || digits.contains("."))) {
        firstDoubt = new Doubt(row.line(), row.cell(column), digits);
      }
      return assumeComma;
    }
    sawPoint |= point;
    sawComma |= comma;
    return comma;
  }

  /** Whether numbers were read with a decimal point that the others show to have a comma. */
  boolean assumedWrongly() {
    return firstDoubt != null && sawComma && !sawPoint && !assumeComma;
  }

  /** The first number with two readings, unless the others decide between them. */
  Optional<Doubt> doubt() {
    return sawPoint == sawComma ? Optional.ofNullable(firstDoubt) : Optional.empty();
  }

  /** Whether the table has both decimal marks. */
  boolean isMixed() {
    return sawPoint && sawComma;
  }

  private static Unreadable notANumber(Row row, int column) {
    return new Unreadable(
        row.line(), quote(row.cell(column)) + " in column " + (column + 1) + " is not a number.");
  }

  /** Turns the blanks, minus signs and apostrophes of typesetting, and all digits, into ASCII. */
  private static String normalize(String cell) {
    if (cell.length() > LONGEST) {
      return "";
    } else if (cell.chars().allMatch(c -> c < 0x80)) {
      return cell;
    }
    StringBuilder plain = new StringBuilder();
    for (int c : cell.codePoints().toArray()) {
      // A superscript is no digit: 10³ must not become 103.
      boolean raised = Character.getType(c) == Character.OTHER_NUMBER;
      String text =
          Character.isDigit(c) ? Integer.toString(Character.digit(c, 10)) : Character.toString(c);
      plain.append(raised ? text : Normalizer.normalize(text, Normalizer.Form.NFKC));
    }
    return plain.toString().replace('−', '-').replace('’', '\'');
  }
}
