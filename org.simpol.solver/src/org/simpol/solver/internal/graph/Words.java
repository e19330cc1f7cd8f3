package org.simpol.solver.internal.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;

/** Numbers and names as the solver's messages write them. */
public final class Words {
  private static final int MOST_NAMES = 8;

  private Words() {}

  /** A number to so many significant digits, with no exponent and no trailing zeros. */
  public static String number(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : String.valueOf(value);
  }

  /** A count with its noun, which takes an s for any but one. */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A channel by its link's name and, if the link has two, its direction; or by that alone. */
  public static String channel(Channel channel) {
    Link link = channel.link();
    if (link.kind() != LinkKind.DUPLEX) {
      return link.name();
    }
    String way = channel.from().name() + " -> " + channel.to().name();
    boolean isNamedByEnds = link.name().equals(link.from().name() + "--" + link.to().name());
    return isNamedByEnds ? way : link.name() + " (" + way + ")";
  }

  /** The first few channels, and the number of the others. */
  public static String channels(List<Channel> channels) {
    return some(channels.stream().map(Words::channel).toList(), MOST_NAMES);
  }

  /** The first few names, and the number of the others. */
  public static String some(List<String> names, int most) {
    String first = String.join(", ", names.subList(0, Math.min(most, names.size())));
    return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
  }
}
