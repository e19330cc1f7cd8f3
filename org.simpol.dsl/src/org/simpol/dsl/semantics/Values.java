package org.simpol.dsl.semantics;

import static org.simpol.model.files.Message.quote;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.Percentage;
import org.simpol.dsl.netplan.Quantity;
import org.simpol.dsl.netplan.StatedUnits;
import org.simpol.dsl.syntax.Syntax;
import org.simpol.model.IpAddress;
import org.simpol.model.Spelling;
import org.simpol.model.Units;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Works out the quantities, names and places of one file, and reports what is wrong with them. */
final class Values {
  private record BareRate(double value, Supplier<Place> place) {}

  private final Path file;
  private final Messages messages;
  private final List<BareRate> bareRates = new ArrayList<>();
  private final DefaultUnits defaults;
  private boolean someRateHasUnit;

  Values(Path file, List<StatedUnits> statements, Messages messages) {
    this.file = file;
    this.messages = messages;
    List<String> names = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    for (StatedUnits statement : statements) {
      names.addAll(statement.getNames());
      for (int i = 0; i < statement.getNames().size(); i++) {
        places.add(Syntax.place(file, statement, "names", i));
      }
    }
    defaults = DefaultUnits.of(names, places::get, messages);
  }

  DefaultUnits defaults() {
    return defaults;
  }

  Place place(EObject element) {
    return Syntax.place(file, element);
  }

  Place place(EObject element, String feature, int index) {
    return Syntax.place(file, element, feature, index);
  }

  /** What to mark if the value of an option is wrong: its quantity, or else all of it. */
  Place placeOfValue(EObject option) {
    return place(
        option.eContents().stream().filter(Quantity.class::isInstance).findFirst().orElse(option));
  }

  /** The place of a statement with those of its name and options. Reports a repeated option. */
  Place statement(EObject statement, List<? extends EObject> options) {
    Map<String, Place> parts = new HashMap<>(Map.of("name", place(statement, "name", 0)));
    for (EObject option : options) {
      String keywords = Syntax.keywords(option);
      if (parts.putIfAbsent(keywords, placeOfValue(option)) != null && !Syntax.addsUp(option)) {
        messages.error(
            MessageCodes.REPEATED_OPTION,
            place(option),
            "'" + keywords + "' is given twice. Keep one.",
            "");
      }
    }
    Place whole = place(statement);
    return new Place(
        file, whole.line(), whole.column(), whole.offset(), whole.length(), Map.copyOf(parts));
  }

  /** A quantity in its base unit; NaN if a syntax error has left it out. */
  double of(@Nullable Quantity quantity) {
    return quantity == null
        ? Double.NaN
        : of(
            Syntax.unitsOf(quantity.eContainingFeature().getName()),
            quantity.getValue(),
            quantity.getUnit(),
            () -> place(quantity, "unit", 0));
  }

  /** The place is that of the unit, or of the number if there is none. */
  double of(Units units, double value, @Nullable String unit, Supplier<Place> place) {
    if (unit == null) {
      if (units == Units.RATE && value != 0 && defaults.rate() == null) {
        bareRates.add(new BareRate(value, place));
      }
      return units.toBase(value, defaults.of(units));
    } else if (units == Units.RATE && defaults.none()) {
      messages.error(
          MessageCodes.MIXED_UNITS,
          place.get(),
          "This rate has a unit, but the file says: units none.",
          "");
    } else if (units.has(unit)) {
      someRateHasUnit |= units == Units.RATE;
      return units.toBase(value, unit);
    } else {
      boolean bytes = units == Units.RATE && Units.countsBytes(unit);
      Optional<String> meant = bytes ? Optional.empty() : Spelling.closest(unit, units.names());
      messages.error(
          MessageCodes.UNKNOWN_UNIT,
          place.get(),
          units.refusal(unit),
          meant.stream().toArray(String[]::new));
    }
    return value;
  }

  /** A share. Without its sign, 1.3 or 80 could be meant in more than one way. */
  double of(Percentage share) {
    double value = share.getValue();
    if (!share.isSigned()) {
      String percent = Units.plain(value <= 1 ? scaled(value, 2) : value) + "%";
      messages.error(
          MessageCodes.UNKNOWN_UNIT,
          place(share),
          "Write this as a percentage, as in 80%.",
          percent);
    }
    return scaled(value, -2);
  }

  private static double scaled(double value, int digits) {
    return BigDecimal.valueOf(value).movePointRight(digits).doubleValue();
  }

  /** A number that is not whole becomes -1, which every check of such numbers refuses. */
  static int whole(double value) {
    return value == (int) value ? (int) value : -1;
  }

  Optional<IpAddress> address(@Nullable String text, EObject option) {
    Optional<IpAddress> address = Optional.ofNullable(text).flatMap(IpAddress::parse);
    messages.require(
        address.isPresent(),
        place(option),
        quote(String.valueOf(text))
            + " is no IP address or prefix, such as 10.255.0.1, fd00::1 or fc00:0:1::/48.");
    return address;
  }

  /** Call this when all quantities have been worked out. */
  void checkUnitsNotMixed() {
    for (BareRate rate : someRateHasUnit ? bareRates : List.<BareRate>of()) {
      String number = Units.plain(rate.value());
      messages.warning(
          MessageCodes.MIXED_UNITS,
          rate.place().get(),
          quote(number) + " has no unit, though other rates do. It counts as " + number + " Mbps.",
          number + " Mbps",
          number + " Gbps");
    }
  }
}
