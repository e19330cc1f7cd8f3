package org.simpol.io.words;

import static org.simpol.model.files.Message.quote;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a heading, a key or a title says of the unit of rates, wherever in it and however spelt.
 *
 * @param rate as the language spells it, if the text names one
 * @param doubt why the unit has two readings; one that the user states decides
 * @param refusal why the numbers are no rate in bits a second
 * @param rest the text without its units
 */
public record UnitWords(
    @Nullable String rate, @Nullable String doubt, @Nullable String refusal, String rest) {
  private static final String SECOND = "(?:seconde?s?|sekunde|segundo|se[ck]|s)(?:\\^?[-−]1)?";
  private static final String PER = " ?(?:/|per|pro|par|por|p|[·.-])? ?";
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:(?<prefix>kilo|m[eé]ga|giga|tera|peta|[kmgtp])(?<binary>i|[ie]bi)?"
              + "(?:[ -](?=b[iyp/]))?)?(?<thing>bits?|bytes?|octets?|b|o(?=/s))(?:(?<second>"
              + PER
              + SECOND
              + ")|(?<period> ?(?:/|per ) ?(?:\\d+ ?)?"
              + "(?:min|minutes?|h|hr|hour|d|day|week|month|year|interval|sample)))?(?!\\p{L})");

  /** A letter is a unit only in brackets or at the very end: "t1" and "m2" are names. */
  private static final Pattern LETTER =
      Pattern.compile(
          "[(\\[] ?(?:in )?([kKmMgGtT]) ?[)\\]]|(?<=\\p{L}{2} )([kKmMgG])$"
              + "|(?i)(?<!\\p{L})(gig|meg)a?s?(?!\\p{L})");

  private static final Pattern BOUNDARY =
      Pattern.compile(
          "[\\s_]+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll})|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}{3})");
  private static final Pattern HINT = Pattern.compile("(?i)bps|bit|b/s|byte");
  private static final Pattern GLUED =
      Pattern.compile("(?i)(?<!\\p{L})(\\p{L}{2,}?)([kmgt]?)(bps|bits?|bytes|octets)\\b");
  private static final Pattern NO_RATE =
      Pattern.compile(
          "(?i)(?<!9\\d ?(th)? ?)%(?!-?t?ile)|\\blog ?\\d*\\b|\\b([kmg]?pps|packets?|pkts?|frames|erl|erlangs?|percent|pct|[kmg]?baud"
              + "|hundreds?|thousands?|millions?|billions?|tsd|tausend|mio|milliers)\\b"
              + "|[x×*/] ?1[0,. ]*0\\b|\\b1?000'?s\\b|'000|\\b10 ?\\^ ?\\d|\\b1e\\d");

  /** A speed such as "100 Gbps" tells of the links, or scales the numbers. It is no unit. */
  private static final Pattern SPEED_BEFORE =
      Pattern.compile(
          "(?<![\\p{L}\\d:./-])(1|0?[.,]0*1|2[.,]5|10|25|40|[1248]00|155|622|1[,. ]?000)[ -]?$");

  private static final Pattern COUNTED =
      Pattern.compile(
          "(?i)\\b(week|day|hour|month|year|quarter|matrix|tm|scenario|case|phase|step|slot|sample"
              + "|run|class|link|option|upgrade|module|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov"
              + "|dec)\\p{L}* \\d+ ?$");

  private static final Pattern DELAY =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:(?:(n|u|μ|m)|(nano|micro|milli)[ -]?)?(?:seconds?|secs?|s)"
              + "|(nano|micro|milli)s?)(?!\\p{L})");

  /** For a heading or a key, in which every word counts. */
  public static UnitWords ofHeading(String heading) {
    return scan(heading, true);
  }

  /** For a sentence, in which a letter is a letter and "the 100 Gbps core" names no unit. */
  public static UnitWords ofSentence(String sentence) {
    return scan(sentence, false);
  }

  /** For a cell, in which even a single letter may be a unit. */
  public static UnitWords ofCell(String cell) {
    return ofHeading(cell.length() == 1 ? "(" + cell + ")" : cell);
  }

  /** A quick test that every sentence with a rate's unit in it passes. */
  public static boolean mayNameUnit(String text) {
    return HINT.matcher(text).find();
  }

  /** The unit of rates that a cell such as "Gbit/s" or "in Mbps" consists of. */
  public static Optional<String> whole(String cell) {
    UnitWords units = ofCell(cell);
    return units.refusal == null && units.isAll()
        ? Optional.ofNullable(units.rate)
        : Optional.empty();
  }

  /** The unit of delays that a text names, as the language spells it. */
  public static Optional<String> delayIn(String text) {
    Matcher unit = DELAY.matcher(spaced(text).replaceAll("(?<=\\p{L})['’]s\\b", ""));
    if (!unit.find()) {
      return Optional.empty();
    }
    String word = unit.group().toLowerCase(Locale.ROOT);
    return Optional.of(
        word.matches("(u|μ|micro).*") ? "us" : word.startsWith("s") ? "s" : word.charAt(0) + "s");
  }

  /** Whether the text says anything of a unit, be it one that cannot be used. */
  public boolean isPresent() {
    return rate != null || doubt != null || refusal != null;
  }

  /** Whether the text is a unit and nothing else. */
  public boolean isAll() {
    return isPresent() && rest.matches("(?i)[\\W_]*((in|en)[\\W_]+)?");
  }

  private static UnitWords scan(String original, boolean heading) {
    if (original
        .chars()
        .noneMatch(c -> c == '%' || (Character.isLetter(c) && c != 'T' && c != 'Z'))) {
      return new UnitWords(null, null, null, original);
    }
    String text = unglued(spaced(original));
    Set<String> rates = new LinkedHashSet<>();
    String doubt = null;
    String speed = null;
    String refusal = null;
    StringBuilder rest = new StringBuilder();
    Matcher unit = RATE.matcher(text);
    while (unit.find()) {
      String before = text.substring(0, unit.start());
      if (unit.group().equalsIgnoreCase("b")
          || (!heading && isFigureOfSpeech(unit.group(), before))) {
        continue;
      } else if (SPEED_BEFORE.matcher(before).find() && !COUNTED.matcher(before).find()) {
        speed = unit.group();
      } else if (objection(unit) != null) {
        refusal = objection(unit);
      } else if (unit.group().matches("[kmgt]b")) {
        doubt = quote(unit.group()) + " could count bits or bytes.";
      } else {
        rates.add(spelling(unit.group("prefix")));
      }
      unit.appendReplacement(rest, " ");
    }
    String left = unit.appendTail(rest).toString();
    Matcher letter = LETTER.matcher(left);
    if (heading && rates.isEmpty() && letter.find()) {
      rates.add(spelling(letter.group().replaceAll("in |[^\\p{L}]", "")));
      left = letter.replaceFirst(" ");
    }
    boolean scaled =
        !heading && rates.isEmpty() && text.matches("(?i).*\\b(of|x) 1\\d* ?\\p{L}+.*");
    // "Traffic (10G waves)" and "capacity (STM-1)" count such things.
    boolean counted =
        heading
            && left.matches(
                "(?i).*([(\\[]|\\b(in|of) ).*(\\b\\d+ ?[gm]b?e?\\b|\\b(stm|oc)[- ]?\\d|\\b(e1|t1)s?\\b).*");
    if (rates.isEmpty() && (counted || (speed != null && (heading || scaled)))) {
      doubt = "It is not clear whether " + quote(original) + " names the unit of the numbers.";
    } else if (rates.size() > 1) {
      doubt = quote(original) + " names more than one unit.";
    }
    if (refusal == null && isScaledOrNoRate(left, heading || !rates.isEmpty(), heading)) {
      refusal =
          quote(original)
              + " is not a rate in bits a second. Convert the numbers, and name the unit as in:"
              + " size (Mbps).";
    }
    return new UnitWords(rates.size() == 1 ? rates.iterator().next() : null, doubt, refusal, left);
  }

  /** "A bit" and "our terabit core" name no unit; "in gigabits" does. */
  private static boolean isFigureOfSpeech(String word, String before) {
    return word.matches("(?i)bits?")
        || (word.matches("(?i)\\p{L}{4}[ -]?bit") && !before.matches("(?is)|.*(\\bin |[(\\[:] ?)"));
  }

  private static boolean isScaledOrNoRate(String text, boolean namesUnit, boolean heading) {
    Matcher word = NO_RATE.matcher(text);
    return heading
        ? word.find()
        : word.results()
            .map(found -> found.group().toLowerCase(Locale.ROOT))
            .anyMatch(found -> namesUnit ? !found.equals("%") : text.contains("in " + found));
  }

  private static @Nullable String objection(Matcher unit) {
    String thing = unit.group("thing");
    boolean bytes =
        thing.matches("(?i)by.*|o.*") || (thing.equals("B") && !unit.group().endsWith("BPS"));
    if (bytes) {
      return quote(unit.group())
          + " counts bytes, and rates count bits. Use bps, kbps, Mbps, Gbps or Tbps.";
    }
    boolean odd =
        unit.group("period") != null
            || unit.group("binary") != null
            || spelling(unit.group("prefix")).equals("Pbps");
    return odd
        ? quote(unit.group()) + " is not a unit of rate. Use bps, kbps, Mbps, Gbps or Tbps."
        : null;
  }

  private static String spelling(@Nullable String prefix) {
    String letter = prefix == null ? "" : prefix.substring(0, 1).toUpperCase(Locale.ROOT);
    return (letter.equals("K") ? "k" : letter) + "bps";
  }

  /** Parts "avgMbps" and "rate_gbit_s" into words, but neither "kBps" nor "GbE". */
  private static String spaced(String text) {
    String plain =
        Normalizer.normalize(text.substring(0, Math.min(text.length(), 400)), Normalizer.Form.NFKC);
    return BOUNDARY
        .matcher(plain)
        .replaceAll(" ")
        .replace("Гбит", "Gbit")
        .replace("Мбит", "Mbit")
        .replace("кбит", "kbit")
        .replace("Кбит", "kbit")
        .replace("bit/с", "bit/s")
        .strip();
  }

  /** Parts "trafficgbps". The known word before the unit shows that "outbps" has no tera in it. */
  private static String unglued(String text) {
    return GLUED
        .matcher(text)
        .replaceAll(
            word -> {
              String stem = word.group(1);
              if (RATE.matcher(word.group()).matches()) {
                return word.group();
              } else if (Role.isWord(stem + word.group(2))) {
                return "$1$2 $3";
              }
              return !word.group(3).matches("(?i)bits?") || Role.isWord(stem)
                  ? "$1 $2$3"
                  : word.group();
            });
  }
}
