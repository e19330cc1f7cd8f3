package org.simpol.dsl.semantics;

import static org.simpol.model.files.Message.quote;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.simpol.model.Units;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/**
 * The units of the numbers that have none, as a file or a table statement gives them.
 *
 * @param rate null where none is stated, as is {@code delay}
 * @param none whether the rates are plain numbers, in no unit at all
 */
public record DefaultUnits(@Nullable String rate, @Nullable String delay, boolean none) {
  /** The word that stands for plain numbers. */
  public static final String PLAIN = "none";

  /** Reads a list such as "Gbps, us", in which each unit shows what it is for. */
  static DefaultUnits of(List<String> names, IntFunction<Place> place, Messages messages) {
    String rate = null;
    String delay = null;
    for (int i = 0; i < names.size(); i++) {
      String name = Objects.requireNonNullElse(names.get(i), "");
      boolean isRate = Units.RATE.has(name) || name.equals(PLAIN);
      if (!isRate && !Units.DELAY.has(name)) {
        String advice = " is no unit of rate, such as Gbps, and none of delay, such as us.";
        messages.error(
            MessageCodes.UNKNOWN_UNIT,
            place.apply(i),
            Units.countsBytes(name) ? Units.RATE.refusal(name) : quote(name) + advice);
      } else if ((isRate ? rate : delay) != null) {
        messages.error(
            MessageCodes.REPEATED_OPTION,
            place.apply(i),
            "The unit of " + (isRate ? "rates" : "delays") + " is given twice. Keep one.");
      } else if (isRate) {
        rate = name;
      } else {
        delay = name;
      }
    }
    return new DefaultUnits(PLAIN.equals(rate) ? null : rate, delay, PLAIN.equals(rate));
  }

  @Nullable String of(Units quantity) {
    return switch (quantity) {
      case RATE -> rate;
      case DELAY -> delay;
      case TIME -> null;
    };
  }
}
