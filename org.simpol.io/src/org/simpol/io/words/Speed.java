package org.simpol.io.words;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The speed of a link as people write it: "10Gbps", "100GE", "400ZR", "OC-192c", "4 x 10G", "10
 * Gbps x 4" or "100G + 10G". A range, a bound or a choice of speeds is none.
 *
 * @param value in Mbps, or a bare number if there is no unit
 * @param isAll whether every number of the text went into it
 */
public record Speed(double value, boolean hasUnit, boolean isAll) {
  private static final BigDecimal OC_1 = new BigDecimal("51.84");
  private static final String NUMBER = "\\d{1,3}(?:,\\d{3})+(?![\\d,])|\\d{1,15}(?:[.,]\\d{1,9})?";
  private static final Pattern BARE_BUNDLE =
      Pattern.compile("(" + NUMBER + ") ?[x*] ?(" + NUMBER + ")");
  private static final Pattern ONE =
      Pattern.compile(
          "(?<![\\d.,])(?<number>"
              + NUMBER
              + ")[ -]?(?<unit>(?i:(?:kilo|mega|giga|tera|[kmgt])? ?(?:bps|b(?:its?)?(?: ?/ ?| per )"
              + "s(?:ec(?:ond)?)?)|(?:kilo|mega|giga|tera|[kmgt])bits?|g(?:ig|b)?e|gigs?|gbase\\S*)"
              + "|[kKMGT]b?|g)(?![\\p{L}&&[^x]]|/s)"
              + "|(?i:(?<![a-wyz])(?<carrier>oc|stm|sts)[- ]?(?<level>\\d{1,4})c?(?![a-wyz\\d]))"
              + "|(?<![\\p{L}&&[^x]]|\\d[ -]?(?=[Gg]))"
              + "(?<named>[ET][13]|DS-?[13]|GigE|GbE|GE|FE|(?i:(?:fast|gigabit) ?ethernet))"
              + "(?![\\p{L}\\d&&[^x]]|/\\d)");
  private static final Pattern TIMES =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d.,])(\\d{1,3}) ?(?:[x*](?!\\p{L})|(?:parallel )?(?:links|members|lambdas"
              + "|waves|wavelengths|circuits|ports|channels|lines|fib(?:er|re)s)\\b)"
              + "|(?<!\\p{L})[x*] ?(\\d{1,3})(?![\\d.,])|\\b(dual|double|twin|two|triple|three|quad|four)\\b");
  private static final Pattern VAGUE =
      Pattern.compile("(?i)[<>≤≥]|\\d ?(-|–|to|or|/) ?#|\\b(up to|less than|more than|n ?[x*])");
  private static final Map<String, String> NAMED =
      Map.of("E1", "2.048", "E3", "34.368", "T1", "1.544", "T3", "44.736", "FE", "100");

  public static Optional<Speed> in(String label) {
    String text = Normalizer.normalize(label, Normalizer.Form.NFKC).replace('×', 'x').strip();
    text = text.replaceAll("(?i)(?<=\\d00) ?ZR\\b", "G");
    if (text.length() > 200) {
      return Optional.empty();
    }
    Matcher bare = BARE_BUNDLE.matcher(text.replace('X', 'x'));
    if (bare.matches()) {
      double product = number(bare.group(1)).multiply(number(bare.group(2))).doubleValue();
      return Optional.of(new Speed(product, false, true));
    }
    BigDecimal sum = BigDecimal.ZERO;
    boolean isAll = true;
    for (String term : text.replaceAll("(?<=[\\d ])X|X(?=[\\d ])", "x").split("\\+(?= ?\\w)", -1)) {
      List<BigDecimal> speeds = speedsIn(term);
      String rest = ONE.matcher(term).replaceAll(" # ").replaceAll(" +", " ");
      List<Integer> counts = TIMES.matcher(rest).results().map(m -> count(m.group())).toList();
      if (speeds.size() != 1 || counts.size() > 1 || VAGUE.matcher(rest).find()) {
        return Optional.empty();
      }
      sum =
          sum.add(speeds.get(0).multiply(BigDecimal.valueOf(counts.isEmpty() ? 1 : counts.get(0))));
      isAll &= !TIMES.matcher(rest).replaceAll("").matches(".*(\\d|- ?#).*");
    }
    return sum.signum() > 0
        ? Optional.of(new Speed(sum.doubleValue(), true, isAll))
        : Optional.empty();
  }

  /** The different speeds in a text; "OC12/STM4" has one. */
  private static List<BigDecimal> speedsIn(String term) {
    Matcher one = ONE.matcher(term);
    return one.results().map(found -> mbps(one).stripTrailingZeros()).distinct().toList();
  }

  private static BigDecimal mbps(Matcher one) {
    if (one.group("carrier") != null) {
      int level = Integer.parseInt(one.group("level"));
      return OC_1.multiply(
          BigDecimal.valueOf(one.group("carrier").equalsIgnoreCase("stm") ? 3L * level : level));
    } else if (one.group("named") != null) {
      String name = one.group("named").toUpperCase(Locale.ROOT).replaceAll("DS-?", "T");
      return new BigDecimal(NAMED.getOrDefault(name.startsWith("F") ? "FE" : name, "1000"));
    }
    String unit = one.group("unit").strip();
    if (UnitWords.ofHeading(unit).refusal() != null) {
      return BigDecimal.ZERO;
    }
    int thousands = "bkmgt".indexOf(Character.toLowerCase(unit.charAt(0))) - 2;
    return number(one.group("number")).movePointRight(3 * thousands);
  }

  private static BigDecimal number(String digits) {
    return new BigDecimal(
        digits.matches("[1-9]\\d{0,2}(,\\d{3})+") || digits.indexOf(',') != digits.lastIndexOf(',')
            ? digits.replace(",", "")
            : digits.replace(',', '.'));
  }

  private static int count(String text) {
    String digits = text.replaceAll("\\D", "");
    if (!digits.isEmpty()) {
      return Integer.parseInt(digits);
    }
    return text.matches("(?i)quad|four") ? 4 : text.matches("(?i)triple|three") ? 3 : 2;
  }
}
