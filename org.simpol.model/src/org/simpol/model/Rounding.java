package org.simpol.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * Numbers rounded for people to read, the same in every locale. {@link Units} spells them in full.
 */
public final class Rounding {
  private static final List<String> UNITS = Units.RATE.names();
  private static final int MBPS = UNITS.indexOf("Mbps");
  private static final int DIGITS = 4;
  private static final double ROUNDS_TO_THOUSAND = 999.95;

  private Rounding() {}

  /** "2.5 Gbps" for a rate in Mbps, or the bare number if it has no units. */
  public static String rate(boolean hasUnits, double rate) {
    if (!hasUnits || rate == 0) {
      return number(rate);
    }
    double value = rate;
    int unit = MBPS;
    for (; value >= ROUNDS_TO_THOUSAND && unit < UNITS.size() - 1; unit++) {
      value /= 1000;
    }
    for (; value * 1000 < ROUNDS_TO_THOUSAND && unit > 0; unit--) {
      value *= 1000;
    }
    return number(value) + " " + UNITS.get(unit);
  }

  /** "0.1235", "12.35" or "9,953,280": four significant digits, and all before the point. */
  public static String number(double value) {
    return significant(value, DIGITS);
  }

  /** So many significant digits, and all before the point. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int beforePoint = exact.precision() - exact.scale();
    return grouped(
        exact.round(new MathContext(Math.max(digits, beforePoint))).stripTrailingZeros());
  }

  /** With commas between the thousands. */
  public static String grouped(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.abs().toPlainString());
    int point = text.indexOf(".");
    for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }
}
