package org.simpol.io.export;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Turns names into words that every router's syntax and every file system takes as they are. A name
 * that has to change gains a checksum, so that it gives the same word in every export.
 */
final class SafeNames {
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)\\d)(\\..*)?");
  private static final int SUFFIX = "-123abc".length();
  private static final int COMMENT = 60;

  private final int longest;
  private final Map<String, String> owners = new HashMap<>();

  SafeNames(int longest) {
    this.longest = longest;
  }

  /** The word for a name. No other name gets it, in either case of its letters. */
  String of(String name) {
    String plain = ascii(name).replaceAll("[^\\w.-]+", "-").replaceAll("^[_.-]+|[.-]+$", "");
    boolean stays =
        plain.equals(name)
            && !name.isEmpty()
            && name.length() <= longest
            && !DEVICE.matcher(name).matches();
    if (stays && claim(name, name)) {
      return name;
    }
    String stem = plain.replace('.', '-').substring(0, Math.min(plain.length(), longest - SUFFIX));
    for (long sum = checksum(name); ; sum++) {
      String word = "%s-%06x".formatted(stem.isEmpty() ? "node" : stem, sum & 0xffffff);
      if (claim(word, name)) {
        return word;
      }
    }
  }

  private boolean claim(String word, String name) {
    return owners.computeIfAbsent(word.toLowerCase(Locale.ROOT), free -> name).equals(name);
  }

  /** A name for a comment: one line, without what a shell or a router's prompt would act on. */
  static String remark(String name) {
    String text = ascii(name).replaceAll("[^\\w .,:/>+=@()-]", "_");
    return text.length() <= COMMENT ? text : text.substring(0, COMMENT) + "...";
  }

  static long checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return sum.getValue();
  }

  private static String ascii(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }
}
