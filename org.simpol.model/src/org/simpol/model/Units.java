package org.simpol.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.Message;

/** The units of each kind of quantity. A bare number is in the base unit. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and maps are unmodifiable.
public enum Units {
  RATE("Mbps", List.of("bps", "kbps", "Mbps", "Gbps", "Tbps"), rates()),
  DELAY(
      "ms",
      List.of("us", "ms", "s"),
      Map.of("us", .001, "µs", .001, "μs", .001, "ms", 1., "s", 1e3)),
  TIME("s", List.of("ms", "s", "min", "h"), Map.of("ms", .001, "s", 1., "min", 60., "h", 3600.));

  /** A capital B beside small letters, or at the end, means bytes: eight times as much. */
  private static final Pattern BYTES = Pattern.compile("[kKmMgGtT]?i?B(ps|/s|/S|yte.*)?");

  private static final Pattern AMOUNT =
      Pattern.compile("(\\d+\\.?\\d*([eE][-+]?\\d+)?)\\s*(\\S+)?");

  private final String base;
  private final List<String> names;
  private final Map<String, Double> factors;

  Units(String base, List<String> names, Map<String, Double> factors) {
    this.base = base;
    this.names = names;
    this.factors = factors;
  }

  private static Map<String, Double> rates() {
    Map<String, Double> rates = new HashMap<>();
    Map.of("", 1e-6, "k", 1e-3, "m", 1., "g", 1e3, "t", 1e6)
        .forEach(
            (prefix, factor) -> {
              for (String bits : List.of("", "b", "bps", "b/s", "bit", "bits", "bit/s", "bits/s")) {
                rates.put(prefix + bits, factor);
              }
            });
    rates.keySet().removeAll(List.of("", "b"));
    return Map.copyOf(rates);
  }

  /** Reads a rate such as "10G" or "2.5 Gbps" to Mbps. */
  public static OptionalDouble parseRate(String text) {
    Matcher amount = AMOUNT.matcher(text.strip());
    double rate =
        amount.matches()
            ? RATE.toBase(Double.parseDouble(amount.group(1)), amount.group(3))
            : Double.NaN;
    return Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  public static boolean isUnit(String word) {
    return RATE.has(word) || DELAY.has(word) || TIME.has(word);
  }

  public static boolean countsBytes(String word) {
    return word.indexOf('B') >= 0 && BYTES.matcher(word).matches();
  }

  /** A number without exponent or needless zeros, which reads back to the same value. */
  public static String plain(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A rate in the largest unit that keeps it at 1 or more, and reads back to the same value. */
  public static String rate(double mbps) {
    for (int thousands = 2; thousands >= -2 && Double.isFinite(mbps); thousands--) {
      double value = BigDecimal.valueOf(mbps).movePointLeft(3 * thousands).doubleValue();
      String unit = RATE.names.get(thousands + 2);
      if (value >= 1 && RATE.toBase(value, unit) == mbps) {
        return plain(value) + " " + unit;
      }
    }
    return plain(mbps) + " " + RATE.base;
  }

  public String base() {
    return base;
  }

  /** The usual spellings, smallest first. */
  public List<String> names() {
    return names;
  }

  public boolean has(String unit) {
    return factors.containsKey(unit.toLowerCase(Locale.ROOT)) && !countsBytes(unit);
  }

  /** Says why a word is none of these units. */
  public String refusal(String word) {
    String why =
        this == RATE && countsBytes(word)
            ? " counts bytes, and rates count bits."
            : " is not a unit of " + name().toLowerCase(Locale.ROOT) + ".";
    return Message.quote(word) + why + " Use " + Spelling.oneOf(names) + ".";
  }

  /** Converts in decimal, so that 0.3 Tbps is exactly 300000; NaN for an unknown unit. */
  public double toBase(double value, @Nullable String unit) {
    if (unit == null || !Double.isFinite(value)) {
      return value;
    }
    Double factor = factors.get(unit.toLowerCase(Locale.ROOT));
    if (factor == null || countsBytes(unit)) {
      return Double.NaN;
    }
    return factor == 1
        ? value
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }
}
