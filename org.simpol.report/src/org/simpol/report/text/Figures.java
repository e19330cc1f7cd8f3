package org.simpol.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.simpol.model.Rounding;
import org.simpol.model.Spelling;
import org.simpol.model.Units;
import org.simpol.solver.Problem;

/** Numbers as a planner reads them, the same in every report and every locale. */
public final class Figures {

  private Figures() {}

  /** "2.5 Gbps", or the bare number if the problem has no units. */
  public static String rate(Problem problem, double rate) {
    return rate(problem.hasUnits(), rate);
  }

  /** The same for a rate that is in Mbps if it has units. */
  public static String rate(boolean hasUnits, double rate) {
    return Rounding.rate(hasUnits, rate);
  }

  /** "54.3%": one decimal, or two significant digits for less than 1%. */
  public static String percent(double share) {
    if (!Double.isFinite(share)) {
      return "-";
    }
    BigDecimal value = BigDecimal.valueOf(share).movePointRight(2);
    return Rounding.grouped(
            share > 1e-9 && share < 0.01
                ? value.round(new MathContext(2))
                : value.setScale(1, RoundingMode.HALF_UP))
        + "%";
  }

  /** "0.1235", "12.35" or "9,953,280": four significant digits, and all before the point. */
  public static String number(double value) {
    return Rounding.number(value);
  }

  /** "0.25" or "12000": every digit, as one would type the number. */
  public static String exact(double value) {
    return Units.plain(value);
  }

  /** "2.45": a ratio to three digits. */
  public static String factor(double ratio) {
    return Rounding.significant(ratio, 3);
  }

  /** An α with three digits of its excess over 1, rounded up so that it still allows its plan. */
  public static String alpha(double alpha) {
    BigDecimal excess = BigDecimal.valueOf(alpha).setScale(12, RoundingMode.HALF_UP);
    excess = excess.subtract(BigDecimal.ONE).round(new MathContext(3, RoundingMode.CEILING));
    return excess.add(BigDecimal.ONE).stripTrailingZeros().toPlainString();
  }

  /** "95,750". */
  public static String count(long count) {
    return Spelling.count(count);
  }

  /** "1 path" or "2 paths". */
  public static String count(long count, String noun) {
    return Spelling.count(count, noun);
  }
}
