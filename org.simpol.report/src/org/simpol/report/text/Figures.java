package org.simpol.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.simpol.solver.Problem;

/** Numbers as a planner reads them, the same in every report and every locale. */
public final class Figures {
  private static final List<String> UNITS = List.of("bps", "kbps", "Mbps", "Gbps", "Tbps");
  private static final int MBPS = UNITS.indexOf("Mbps");
  private static final int DIGITS = 4;
  private static final double ROUNDS_TO_THOUSAND = 999.95;

  private Figures() {}

  /** "2.5 Gbps", or the bare number if the problem has no units. */
  public static String rate(Problem problem, double rate) {
    return rate(problem.hasUnits(), rate);
  }

  /** The same for a rate that is in Mbps if it has units. */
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

  /** "54.3%": one decimal, or two significant digits for less than 1%. */
  public static String percent(double share) {
    if (!Double.isFinite(share)) {
      return "-";
    }
    BigDecimal value = BigDecimal.valueOf(share).movePointRight(2);
    return grouped(
            share > 1e-9 && share < 0.01
                ? value.round(new MathContext(2))
                : value.setScale(1, RoundingMode.HALF_UP))
        + "%";
  }

  /** "0.1235", "12.35" or "9,953,280": four significant digits, and all before the point. */
  public static String number(double value) {
    return significant(value, DIGITS);
  }

  /** "0.25" or "12000": every digit, as one would type the number. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** "2.45": a ratio to three digits. */
  public static String factor(double ratio) {
    return significant(ratio, DIGITS - 1);
  }

  /** An α with three digits of its excess over 1, rounded up so that it still allows its plan. */
  public static String alpha(double alpha) {
    BigDecimal excess = BigDecimal.valueOf(alpha).setScale(12, RoundingMode.HALF_UP);
    excess = excess.subtract(BigDecimal.ONE).round(new MathContext(3, RoundingMode.CEILING));
    return excess.add(BigDecimal.ONE).stripTrailingZeros().toPlainString();
  }

  /** "95,750". */
  public static String count(long count) {
    return grouped(BigDecimal.valueOf(count));
  }

  /** "1 path" or "2 paths". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int beforePoint = exact.precision() - exact.scale();
    return grouped(
        exact.round(new MathContext(Math.max(digits, beforePoint))).stripTrailingZeros());
  }

  private static String grouped(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.abs().toPlainString());
    int point = text.indexOf(".");
    for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }
}
