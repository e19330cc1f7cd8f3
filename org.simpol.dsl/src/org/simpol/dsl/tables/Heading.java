package org.simpol.dsl.tables;

import static org.simpol.dsl.files.Message.quote;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.simpol.dsl.model.Units;

/** What the heading of a column says that it holds. The first meaning that fits is taken. */
enum Heading {
  FROM(
      "(node )?(from|source|src|origin|orig|ingress|sender|start|head ?end|a ?end|von|quelle|de|origine|origen|desde)( (node|router|site|city|pop|name|id))*"),
  TO(
      "(node )?(to|target|tgt|destination|dest|dst|egress|receiver|sink|end|tail ?end|[bz] ?end|nach|ziel|vers|destino|hasta)( (node|router|site|city|pop|name|id))*"),
  MAX_HOPS("(max|maximum) ?(hops|hop count)|hop limit"),
  MAX_DELAY("(max|maximum) ?(delay|latency)( .*)?|(delay|latency) (limit|bound)( .*)?"),
  /** A rule that only a statement can hold. Passing over it would plan another problem. */
  RULE("via|waypoints?|avoid( .*)?"),
  UNIT("units?"),
  NAME("((demand|flow|service|tunnel|lsp) ?)?(name|id|label)"),
  SIZE(
      "(.* )?(size|traffic|bandwidth|bw|rate|bitrate|volume|load|throughput|verkehr|bandbreite|trafic|debit|trafico)( .*)?"),
  /** The size, unless another column has a better claim. */
  MAYBE_SIZE("(.* )?(demands?|value|amount|flow|capacity|weight|quantity)( .*)?"),
  OTHER(".*");

  /** A word that follows a number, as in "the 100 Gbps backbone", says nothing of the cells. */
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\d]|\\d[ -])[\\p{L}µ]++(/s(ec)?\\b)?");

  private static final Pattern NO_RATE =
      Pattern.compile(
          "(?i)%|\\b([kmg]?pps|packets?|erl|erlangs?|percent|thousands?|millions?|[kmgt]?bytes?|[kmgt]?octets?|[kmgt]o/s|[kmgt]ib\\w*|p(bps|bit))\\b|[x×*] ?10+\\b|\\b1?000s\\b");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
  private final Pattern words;

  Heading(String words) {
    this.words = Pattern.compile(words);
  }

  static Heading of(String cell) {
    String plain =
        Normalizer.normalize(cell.substring(0, Math.min(cell.length(), 200)), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d]+", " ")
            .strip();
    Heading heading =
        Arrays.stream(values())
            .filter(kind -> kind.words.matcher(plain).matches())
            .findFirst()
            .orElse(OTHER);
    boolean vague = heading == MAYBE_SIZE || heading == OTHER;
    return vague && !unitsIn(cell, Units.RATE, false).isEmpty() ? SIZE : heading;
  }

  /**
   * The unit that a heading or a title names, as in "Rate (Gbps)" or "delay_ms".
   *
   * @param brief whether a bare "k" or "G" counts, as it does in a heading but not in a sentence
   */
  static Optional<String> unitIn(String text, Units units, boolean brief, int line) {
    List<String> found = unitsIn(text, units, brief);
    if (found.stream().map(unit -> units.toBase(1, unit)).distinct().count() > 1) {
      throw new Unreadable(
          line, quote(text) + " names more than one unit. Keep the one that the numbers have.");
    }
    if (units == Units.RATE) {
      Optional<String> bytes =
          words(text).stream()
              .filter(word -> word.length() > 1 && Units.countsBytes(word))
              .findFirst();
      if (bytes.isPresent()) {
        throw new Unreadable(line, units.refusal(bytes.get()));
      } else if (brief && NO_RATE.matcher(text.replace('_', ' ')).find()) {
        throw new Unreadable(
            line,
            quote(text)
                + " is not a rate in bits a second. Convert the numbers, and name the unit as in: size (Mbps).");
      }
    }
    return found.stream().findFirst();
  }

  private static List<String> unitsIn(String text, Units units, boolean brief) {
    return words(text).stream()
        .filter(word -> units.has(word) && (brief || word.length() > 2))
        .toList();
  }

  private static List<String> words(String text) {
    String parted = text.replaceAll("(?<=\\p{Ll}{2})(?=[KMGT](b|B))", " ");
    return WORD.matcher(parted)
        .results()
        .map(MatchResult::group)
        .map(word -> word.replace("/sec", "/s"))
        .toList();
  }
}
