package org.simpol.solver.internal.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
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

  /** A channel by its link's name, with its direction if the link has two. */
  public static String channel(Channel channel) {
    Link link = channel.link();
    return link.kind() == LinkKind.DUPLEX
        ? "%s (%s -> %s)".formatted(link.name(), channel.from().name(), channel.to().name())
        : link.name();
  }

  /** The first few channels, and the number of the others. */
  public static String channels(List<Channel> channels) {
    String first =
        channels.stream().limit(MOST_NAMES).map(Words::channel).collect(Collectors.joining(", "));
    int rest = channels.size() - MOST_NAMES;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }
}
