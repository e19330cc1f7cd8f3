package org.simpol.io.tables;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.simpol.io.words.Heading;

/** What a cell under "direction", "duplex" or "directed" says of a link or a demand. */
public enum Directions {
  FORWARD("one.?way|uni(.?directional)?|simplex|directed|forward|fwd|-+>|→|a ?(-?>|-|to) ?[bz]"),
  BACKWARD("reverse|backward|<-+|←|[bz] ?(-?>|-|to) ?a"),
  BOTH(
      "both( ways)?|two.?way|bi(.?dir(ectional)?)?|(full.?)?duplex|full|undirected|symmetric(al)?|<-*>|↔|--"),
  /** Both directions share one capacity. */
  SHARED("shared|half(.?duplex)?");

  private static final Set<String> YES =
      Set.of("y", "yes", "true", "1", "1.0", "x", "ja", "oui", "wahr");
  private static final Set<String> NO =
      Set.of("n", "no", "false", "0", "0.0", "nein", "non", "falsch");

  private final String words;

  Directions(String words) {
    this.words = words;
  }

  /** The directions that a cell states. A yes or no answers the heading. */
  public static Optional<Directions> of(Heading heading, String cell) {
    Optional<Boolean> yes = yesOrNo(cell);
    if (yes.isPresent() && !heading.has("direction|dir|richtung|sens")) {
      boolean asksOneWay = heading.has("directed|uni ?directional|one ?way");
      return Optional.of(yes.get() == asksOneWay ? FORWARD : BOTH);
    }
    for (Directions directions : values()) {
      if (cell.toLowerCase(Locale.ROOT).matches(directions.words)) {
        return Optional.of(directions);
      }
    }
    return Optional.empty();
  }

  public static Optional<Boolean> yesOrNo(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    boolean yes = YES.contains(word);
    return yes || NO.contains(word) ? Optional.of(yes) : Optional.empty();
  }

  static boolean isKnown(String cell) {
    return of(Heading.of("directed"), cell).isPresent();
  }
}
