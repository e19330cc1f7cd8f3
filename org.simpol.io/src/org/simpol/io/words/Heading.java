package org.simpol.io.words;

import static org.simpol.model.files.Message.quote;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The heading of a column or the key of an attribute, taken apart: "Source Device", "srcnode" and
 * "A-End" are the same side, and "Traffic p95 Gbps" is a size with a unit.
 *
 * @param words without the unit, in small letters, with a blank between each two
 */
public record Heading(String text, String words, Role role, Side side, UnitWords units) {
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  private static final Pattern NUMBERS = Pattern.compile("(\\d[-\\d :./+TZ]*)?");
  private static final Pattern FROM =
      words(
          "from|source|sources|src|origins?|orig|originating|ingress|senders?|sending|sends?|head"
              + "|headend|aend|von|quelle?|origine|origen|desde|origem|depart|sorgente|van|bron"
              + "|zrodło|zdroj|fran|kalla|источник|откуда|源(节点|端)?|送信元");
  private static final Pattern TO =
      words(
          "to|targets?|tgt|destinations?|dest|dst|egress|receivers?|receiving|receives?|sink|tail"
              + "|tailend|[bz]end|nach|ziel|vers|destino|hasta|terminating|senke|arrivee"
              + "|destinazione|naar|bestemming|doel|cel|cil|till|назначение|получатель|куда"
              + "|(目的|宿)(节点|端|地)?|宛先");

  /** These name a side only beside a word for a place: "Node A", "local router", "site 2". */
  private static final Pattern FIRST = words("a|u|1|de|start|local|near|left|first");

  private static final Pattern SECOND =
      words("b|z|v|2|remote|rem|nbr|peer|neighbou?r|far|right|second|ende");
  private static final Pattern STATISTIC =
      words(
          "totals?|sum|summe|gesamt|all|avg|average|mean|median|max|maximum|min|minimum|peak"
              + "|p ?9\\d|9\\d ?th|percentile");
  private static final Pattern BACKWARD =
      words(
          "reverse|rev|back|backward|bwd|return|[bz] ?(to |2 )?a|(dst|dest|target) (to )?(src|source)");
  private static final Pattern DIRECTED =
      words("forward|fwd|inbound|outbound|out|rx|tx|uplink|downlink|(up|down)(stream|load)|egress");

  /** What a rate's heading may say besides, and still be the plain rate of its row. */
  private static final Pattern HARMLESS =
      words(
          "in|en|of|the|de|du|and|at|for|th|ile|tile|bh|busy|busiest|hour|off|offered|measured|observed"
              + "|estimated|est|expected|forecast(ed)?|projected|planned|actual|current|requested|required"
              + "|carried|data|bit|ip|net|network|od|matrix|link|edge|port|line|if|interface|circuit|trunk"
              + "|physical|nominal|aggregated?|bundle|lag|member|raw|high|te|base(line)?|per direction"
              + "|[abz] (to )?[abz]|ab|ba|az|za|[abz]|\\d+");

  /** Which end of a link or a demand a heading speaks of. */
  public enum Side {
    FROM,
    TO,
    NEITHER
  }

  public static Heading of(String text) {
    UnitWords units = UnitWords.ofHeading(text);
    // A week of traffic has two thousand such headings.
    if (NUMBERS.matcher(text).matches()) {
      return new Heading(text, text, Role.OTHER, Side.NEITHER, units);
    }
    String words = split(units.rest());
    Role role = Role.of(words);
    boolean rate = units.rate() != null || units.doubt() != null;
    if (rate && role == Role.UNIT && !words.matches("units?( in)?")) {
      role = Role.of(words.replaceAll("\\bunits?\\b", ""));
    }
    if (role == Role.DIRECTION && !words.matches("\\w+ (direction|dir)")) {
      // "Capacity per direction" is a capacity, and "traffic direction" a direction.
      role =
          Arrays.stream(words.split(" ", -1))
              .map(Role::of)
              .filter(Role::isRate)
              .findFirst()
              .orElse(role);
    }
    if (rate && !isMeasure(role)) {
      role = Role.RATE;
    }
    return new Heading(
        text, words, role, text.equalsIgnoreCase("à") ? Side.TO : side(words), units);
  }

  /** Whether one of the words, or a run of them, matches a regular expression. */
  public boolean has(String regex) {
    return PATTERNS.computeIfAbsent(regex, Heading::words).matcher(words).find();
  }

  /** Whether the heading is the one that the user named, in any letter case and spacing. */
  public boolean isCalled(String name) {
    return text.replaceAll("[\\s_]+", " ")
        .equalsIgnoreCase(name.strip().replaceAll("[\\s_]+", " "));
  }

  /**
   * The words of a rate's heading that are not understood, such as "per user" or "each way". Any of
   * them could change what the numbers mean. One word beside a unit, as in "Menge (Gbps)", is taken
   * for the name of the rate.
   */
  private String strangeWords() {
    String rest = words;
    for (Pattern known : List.of(STATISTIC, BACKWARD, DIRECTED, HARMLESS, FROM, TO)) {
      rest = known.matcher(rest).replaceAll(" ");
    }
    List<String> all =
        Arrays.stream(rest.split(" +", -1))
            .filter(word -> !word.isEmpty() && !Times.isPeriod(word))
            .toList();
    List<String> strange = all.stream().filter(word -> !Role.namesRate(word)).toList();
    if (strange.contains("per")) {
      return words.substring(Math.max(0, (" " + words).indexOf(" per ")));
    }
    return all.size() == 1 && strange.size() == 1 && !Role.of(words).isRate()
        ? ""
        : String.join(" ", strange);
  }

  /** The warning that a rate's heading needs, if it has words that are not understood. */
  public Optional<String> doubt(String thing) {
    return Optional.of(strangeWords())
        .filter(strange -> !strange.isEmpty())
        .map(
            strange ->
                "Taking %s as the plain %s, without regard to %s."
                    .formatted(quote(text), thing, quote(strange)));
  }

  /** Whether it names a figure of other figures, such as their sum or their peak. */
  public boolean isStatistic() {
    return STATISTIC.matcher(words).find();
  }

  /** Whether it is for the direction from the second end to the first. */
  public boolean isBackward() {
    return BACKWARD.matcher(words).find();
  }

  /** Whether it is for one direction only. */
  public boolean isDirected() {
    return isBackward() || DIRECTED.matcher(words).find();
  }

  private static boolean isMeasure(Role role) {
    return switch (role) {
      case SIZE, CAPACITY, UPGRADE, FIGURE, PRICE, METRIC, REMARK -> true;
      default -> false;
    };
  }

  private static Side side(String words) {
    boolean from = FROM.matcher(words).find();
    if (from != TO.matcher(words).find()) {
      return from ? Side.FROM : Side.TO;
    }
    boolean first = FIRST.matcher(words).find();
    boolean second = SECOND.matcher(words).find();
    String rest =
        SECOND
            .matcher(FIRST.matcher(words).replaceAll(""))
            .replaceAll("")
            .replaceAll("\\b(end|side|point|system|object|extremite|extremo|seite|endpunkt)\\b", "")
            .strip();
    boolean place =
        switch (Role.of(rest)) {
          case NODE, SITE, NAME, PORT, ADDRESS, ADJACENCY, SID, X, Y -> true;
          default -> rest.isEmpty() && !words.matches("\\d*");
        };
    if (from || !place || (first && second)) {
      return Side.NEITHER;
    }
    return first
        ? Side.FROM
        : second || words.matches("(end|extremite)\\b.*") ? Side.TO : Side.NEITHER;
  }

  private static String split(String text) {
    String plain =
        Normalizer.normalize(text.replace("œ", "oe"), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace("PoP", "Pop")
            .replaceAll("(?<=[QC])oS", "os")
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})", " ")
            .toLowerCase(Locale.ROOT);
    return Arrays.stream(plain.split("[^\\p{L}\\d]+"))
        .filter(word -> !word.isEmpty())
        .map(Heading::unglued)
        .collect(Collectors.joining(" "));
  }

  /** Parts "srcnode", "linkspeed" and "nodea", which are made of two known words. */
  private static String unglued(String word) {
    if (word.length() < 5 || word.length() > 24 || Role.isWord(word)) {
      return word;
    }
    for (int cut = 1; cut < word.length(); cut++) {
      String head = word.substring(0, cut);
      String tail = word.substring(cut);
      boolean lettered = head.matches("[abz]") || tail.matches("[abz]");
      if (lettered
          ? (head + " " + tail).matches("(. )?(node|site|router|device|end)( .)?")
          : cut > 1 && tail.length() > 1 && Role.isWord(head) && Role.isWord(tail)) {
        return head + " " + tail;
      }
    }
    return word;
  }

  /** Finds whole words, in any script. */
  private static Pattern words(String regex) {
    return Pattern.compile("\\b(?:" + regex + ")\\b", Pattern.UNICODE_CHARACTER_CLASS);
  }
}
