package org.simpol.io.words;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character entities, in which GML writes all that is not ASCII: by number, or by HTML's name. */
public final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|([A-Za-z]{2,8}));");

  /** The name of an accented letter is the letter and one of these. */
  private static final Map<String, String> ACCENTS =
      pairs(
          "grave \u0300 acute \u0301 circ \u0302 tilde \u0303 macr \u0304 breve \u0306 dot \u0307"
              + " uml \u0308 ring \u030a dblac \u030b caron \u030c cedil \u0327 ogon \u0328");

  private static final Map<String, String> SIGNS =
      pairs(
          "amp & quot \" lt < gt > apos ' nbsp \u00a0 szlig ß aelig æ AElig Æ oslash ø Oslash Ø eth ð"
              + " ETH Ð thorn þ THORN Þ oelig œ OElig Œ lstrok ł Lstrok Ł dstrok đ Dstrok Đ imath ı"
              + " times × micro µ middot · deg ° ordm º ordf ª sect § copy © reg ® ndash – mdash —"
              + " lsquo ‘ rsquo ’ ldquo “ rdquo ” laquo « raquo » acute ´ iexcl ¡ iquest ¿ euro €");

  private Entities() {}

  /** The text with its entities resolved. One that is unknown stays as written. */
  public static String resolve(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  /** The text with HTML's names turned into numbers, which XML knows without a DTD. */
  public static String numbered(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            entity -> {
              String character = entity.group(3) == null ? "" : character(entity);
              return character.length() == 1 ? "&#" + (int) character.charAt(0) + ";" : "$0";
            });
  }

  private static String character(MatchResult entity) {
    String name = entity.group(3);
    if (name == null) {
      boolean decimal = entity.group(1) != null;
      return Character.toString(Integer.parseInt(entity.group(decimal ? 1 : 2), decimal ? 10 : 16));
    }
    String accent = ACCENTS.get(name.substring(1));
    return accent == null
        ? SIGNS.getOrDefault(name, entity.group())
        : Normalizer.normalize(name.charAt(0) + accent, Normalizer.Form.NFC);
  }

  private static Map<String, String> pairs(String text) {
    String[] words = text.split(" ", -1);
    Map<String, String> pairs = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      pairs.put(words[i], words[i + 1]);
    }
    return Map.copyOf(pairs);
  }
}
