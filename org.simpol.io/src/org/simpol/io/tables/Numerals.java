package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.io.words.Times;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Units;

/**
 * Reads numbers in any country's spelling. Only the likes of 1,500 and 1.500 have two readings; for
 * them it collects what the table's other numbers show to be its decimal mark.
 */
public final class Numerals {
  /** A number, and the word after it. */
  public record Amount(double value, @Nullable String unit) {
    /** Under the heading Mbps, "2.5K" may be 2.5 kbps, or short for 2,500. */
    public void checkLetter(@Nullable String columnUnit, Row row, int column) {
      if ("k".equalsIgnoreCase(unit) && columnUnit != null && !columnUnit.matches("k?bps")) {
        throw new Unreadable(
            row.line(),
            quote(row.cell(column))
                + " could be in kbps, or thousands of "
                + columnUnit
                + ". Write the number or the unit in full.");
      }
    }

    /** This amount as a delay. Its own unit comes before that of its column. */
    public double inMilliseconds(@Nullable String columnUnit, int line) {
      if (unit == null) {
        return Units.DELAY.toBase(value, columnUnit);
      } else if (unit.equals("ms")) {
        // The usual case, which a long table should not pay the search below for.
        return value;
      }
      return Units.DELAY.toBase(
          value,
          UnitWords.delayIn(unit)
              .filter(found -> unit.matches("\\p{L}+\\.?"))
              .orElseThrow(() -> new Unreadable(line, Units.DELAY.refusal(unit))));
    }
  }

  /** What to say of a number with two readings, and whether that is an error. */
  public record Doubt(int line, String text, boolean stops) {}

  /** A number whose meaning hangs on the decimal mark. */
  private record Unclear(int line, String cell, String digits) {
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
  private @Nullable Unclear firstDoubt;

  /** Takes the decimal mark to assume where a number has two readings. */
  public Numerals(boolean assumeComma) {
    this.assumeComma = assumeComma;
  }

  /** Whether a cell looks like a number, with or without a unit. */
  public static boolean isAmount(String cell) {
    Matcher amount = AMOUNT.matcher(normalize(cell));
    String unit = amount.matches() ? amount.group(4) : "";
    return unit == null
        || (!unit.isEmpty() && (Units.isUnit(unit) || UnitWords.whole(unit).isPresent()));
  }

  /** Whether a cell is a number, whatever word follows it. */
  public static boolean isNumber(String cell) {
    return AMOUNT.matcher(normalize(cell)).matches()
        || cell.equals(Row.NO_RESULT)
        || cell.contains(" (shown ");
  }

  /** A number with a decimal point, spelled so that the point cannot be taken for grouping. */
  static String unmistakable(String number) {
    return TWO_READINGS.matcher(number).matches() ? number + "0" : number;
  }

  public Amount read(Row row, int column) {
    String cell = row.cell(column);
    double quick = quickly(cell, row.exact().get(column));
    if (!Double.isNaN(quick)) {
      return new Amount(quick, null);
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

  /**
   * The value of digits with perhaps a point, which nearly all cells are; NaN for any other. A
   * whole number of up to 15 digits and a power of ten are exact, so their quotient is rounded
   * correctly.
   */
  private double quickly(String cell, boolean exact) {
    int point = cell.indexOf('.');
    long digits = 0;
    double scale = 1;
    if (cell.isEmpty() || cell.length() > 15 || point == 0) {
      return Double.NaN;
    }
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        scale *= point >= 0 && i > point ? 10 : 1;
      } else if (i != point) {
        return Double.NaN;
      }
    }
    if (point > 0 && !exact) {
      boolean twoReadings = scale == 1000 && point <= 3 && cell.charAt(0) != '0';
      if (twoReadings && (assumeComma || firstDoubt == null)) {
        return Double.NaN;
      }
      sawPoint |= !twoReadings;
    }
    return digits / scale;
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
        firstDoubt = new Unclear(row.line(), row.cell(column), digits);
      }
      return assumeComma;
    }
    sawPoint |= point;
    sawComma |= comma;
    return comma;
  }

  /** Whether numbers were read with a decimal point that the others show to have a comma. */
  public boolean assumedWrongly() {
    return firstDoubt != null && sawComma && !sawPoint && !assumeComma;
  }

  /** What to say of the first number with two readings, unless the others decide between them. */
  public Optional<Doubt> doubt(boolean commaSeparated) {
    if (firstDoubt == null || sawPoint != sawComma) {
      return Optional.empty();
    }
    String problem = quote(firstDoubt.cell()) + " could mean " + firstDoubt.readings();
    if (commaSeparated && !sawComma) {
      String taken =
          ". As commas separate the cells, the dot is taken as the decimal mark throughout.";
      return Optional.of(new Doubt(firstDoubt.line(), problem + taken, false));
    }
    String why =
        sawComma ? "the table has both decimal marks" : "no other number shows the decimal mark";
    return Optional.of(
        new Doubt(
            firstDoubt.line(),
            problem + ", and " + why + ". Write it in one of these two ways.",
            true));
  }

  private static Unreadable notANumber(Row row, int column) {
    if (row.cell(column).equals(Row.NO_RESULT)) {
      return row.noResult();
    }
    String what =
        Times.isOnlyTime(row.cell(column))
            ? " is a date or time, not a number."
            : " is not a number.";
    return new Unreadable(
        row.line(), quote(row.cell(column)) + " in column " + (column + 1) + what);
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
