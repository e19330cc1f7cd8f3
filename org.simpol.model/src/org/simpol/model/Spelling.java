package org.simpol.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.simpol.model.files.Message;

/** Finds what a mistyped word was meant to be, and puts counts and lists into words. */
public final class Spelling {
  private static final int LONGEST_NAME = 100;

  private Spelling() {}

  /** The first of the closest candidates, if any is within a slip or two of the word. */
  public static Optional<String> closest(String word, Iterable<String> candidates) {
    String typed = word.toLowerCase(Locale.ROOT);
    int fewest = typed.length() > LONGEST_NAME ? 0 : Math.min(3, (typed.length() + 1) / 3 + 1);
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) < fewest) {
        int slips = slips(typed, candidate.toLowerCase(Locale.ROOT));
        if (slips < fewest) {
          fewest = slips;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The sentence that ends a message, or nothing. */
  public static String didYouMean(Optional<String> suggestion) {
    return suggestion.map(name -> " Did you mean '" + name + "'?").orElse("");
  }

  /** "a, b or c". */
  public static String oneOf(List<String> choices) {
    int last = choices.size() - 1;
    return last < 1
        ? String.join("", choices)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  /** "95,750". */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 link", "1,200 links". */
  public static String count(long number, String thing) {
    return count(number) + " " + thing + (number == 1 ? "" : "s");
  }

  /** The edit distance in which swapping two neighbours counts as one slip. */
  private static int slips(String a, String b) {
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int replaced = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(replaced, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], 1 + slips[i - 2][j - 2]);
        }
      }
    }
    return slips[a.length()][b.length()];
  }

  /** The user's texts in quotes, with commas between; of very many, the first and the last. */
  public static String listed(List<String> texts) {
    List<String> quoted = texts.stream().map(Message::quote).toList();
    return quoted.size() <= 40
        ? String.join(", ", quoted)
        : String.join(", ", quoted.subList(0, 10)) + " ... " + quoted.get(quoted.size() - 1);
  }
}
