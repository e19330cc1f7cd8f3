package org.simpol.io.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.simpol.model.files.Message;

/** Numbers as programs write them: a decimal point, perhaps an exponent, no grouping. */
public final class Numbers {
  private Numbers() {}

  static double decimal(String text, String what, int line) {
    try {
      // parseDouble alone would also take "NaN", "0x1p3" and "10d".
      if (isPlain(text)) {
        double value = Double.parseDouble(text);
        if (Double.isFinite(value)) {
          return value;
        }
      }
    } catch (NumberFormatException e) {
      throw notA("number", text, what, line);
    }
    throw notA("number", text, what, line);
  }

  static int whole(String text, String what, int line) {
    double value = decimal(text, what, line);
    if (value < 0 || value != (int) value) {
      throw notA("whole number", text, what, line);
    }
    return (int) value;
  }

  /** The value rounded to so many significant digits, so that it reads well in a file. */
  public static double round(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && "+-.eE".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  private static Malformed notA(String kind, String text, String what, int line) {
    return new Malformed(
        line, "Expected a " + kind + " for " + what + " but found " + Message.quote(text) + ".");
  }
}
