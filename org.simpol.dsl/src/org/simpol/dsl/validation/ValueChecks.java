package org.simpol.dsl.validation;

import static org.simpol.dsl.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.Spelling;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.netplan.Alpha;
import org.simpol.dsl.netplan.Beta;
import org.simpol.dsl.netplan.Capacity;
import org.simpol.dsl.netplan.Delay;
import org.simpol.dsl.netplan.Demand;
import org.simpol.dsl.netplan.Link;
import org.simpol.dsl.netplan.MaxDelay;
import org.simpol.dsl.netplan.MaxHops;
import org.simpol.dsl.netplan.Metric;
import org.simpol.dsl.netplan.NetplanPackage.Literals;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.netplan.Policy;
import org.simpol.dsl.netplan.Quantity;
import org.simpol.dsl.netplan.Shared;
import org.simpol.dsl.netplan.TimeLimit;
import org.simpol.dsl.syntax.PlainDemand;

/** What can be seen in one statement: its options, numbers and units. */
final class ValueChecks {
  /** The options that may stand only once in a statement. The others add up. */
  private static final Map<EClass, String> SINGLE =
      Map.of(
          Literals.CAPACITY, "capacity",
          Literals.DELAY, "delay",
          Literals.METRIC, "metric",
          Literals.SHARED, "shared",
          Literals.MAX_HOPS, "max hops",
          Literals.MAX_DELAY, "max delay",
          Literals.MINIMIZE, "minimize",
          Literals.ALPHA, "alpha",
          Literals.BETA, "beta",
          Literals.TIME_LIMIT, "time limit");

  private record BareRate(double value, Supplier<Place> place) {}

  private final Path file;
  private final Issues issues;
  private final List<BareRate> bareRates = new ArrayList<>();
  private boolean someRateHasUnit;

  ValueChecks(Path file, Issues issues) {
    this.file = file;
    this.issues = issues;
  }

  void checkAll(Network network, List<PlainDemand> plainDemands) {
    network.eAllContents().forEachRemaining(this::check);
    for (PlainDemand demand : plainDemands) {
      checkUnit(Units.RATE, demand.value(), demand.unit(), () -> Place.line(file, demand.line()));
    }
    checkUnitsNotMixed();
  }

  private void check(EObject element) {
    if (element instanceof Quantity quantity) {
      checkUnit(
          Units.of(quantity),
          quantity.getValue(),
          quantity.getUnit(),
          () -> Place.of(file, quantity, Literals.QUANTITY__UNIT, 0));
      checkAmount(quantity);
    } else if (element instanceof Link link) {
      checkOnce(link.getOptions());
      checkHasCapacity(link);
    } else if (element instanceof Demand demand) {
      checkOnce(demand.getRules());
    } else if (element instanceof Policy policy) {
      checkOnce(policy.getSettings());
    } else if (element instanceof Shared shared) {
      checkSharedGoesBothWays(shared);
    } else {
      checkNumber(element);
    }
  }

  private void checkOnce(List<? extends EObject> options) {
    Set<EClass> seen = new HashSet<>();
    for (EObject option : options) {
      if (SINGLE.containsKey(option.eClass()) && !seen.add(option.eClass())) {
        issues.error(
            IssueCodes.REPEATED_OPTION,
            Place.of(file, option),
            "'" + SINGLE.get(option.eClass()) + "' is given twice. Keep one.",
            "");
      }
    }
  }

  private void checkHasCapacity(Link link) {
    if (link.getOptions().stream().noneMatch(Capacity.class::isInstance)) {
      issues.error(
          IssueCodes.MISSING_CAPACITY,
          Place.of(file, link),
          "This link needs a capacity, as in: capacity 10 Gbps.");
    }
  }

  private void checkSharedGoesBothWays(Shared shared) {
    if (((Link) shared.eContainer()).isOneWay()) {
      issues.error(
          IssueCodes.SHARED_ONE_WAY,
          Place.of(file, shared),
          "A one-way link has no second direction to share with. Write -- or leave out 'shared'.",
          "");
    }
  }

  /** The place is that of the unit, or of the number if there is none. */
  private void checkUnit(Units units, double value, @Nullable String unit, Supplier<Place> place) {
    if (unit == null) {
      if (units == Units.RATE && value != 0) {
        bareRates.add(new BareRate(value, place));
      }
    } else if (units.has(unit)) {
      someRateHasUnit |= units == Units.RATE;
    } else {
      boolean bytes = units == Units.RATE && Units.countsBytes(unit);
      Optional<String> meant = bytes ? Optional.empty() : Spelling.closest(unit, units.names());
      issues.error(
          IssueCodes.UNKNOWN_UNIT,
          place.get(),
          units.refusal(unit),
          meant.stream().toArray(String[]::new));
    }
  }

  private void checkUnitsNotMixed() {
    for (BareRate rate : someRateHasUnit ? bareRates : List.<BareRate>of()) {
      String number = Units.plain(rate.value());
      issues.warning(
          IssueCodes.MIXED_UNITS,
          rate.place().get(),
          quote(number) + " has no unit, though other rates do. It counts as " + number + " Mbps.",
          number + " Mbps",
          number + " Gbps");
    }
  }

  private void checkAmount(Quantity quantity) {
    double value = Units.valueOf(quantity);
    EObject owner = quantity.eContainer();
    if (Double.isNaN(value) && quantity.getUnit() != null) {
      return;
    }
    if (owner instanceof Capacity) {
      require(value > 0, quantity, "A capacity must be above 0.");
      require(
          !(value > 0) || (value >= Limits.LEAST_RATE && value <= Limits.MOST_RATE),
          quantity,
          "A capacity must be from 1e-12 to 1e18 Mbps.");
    } else if (owner instanceof Delay || owner instanceof MaxDelay) {
      require(!(value < 0), quantity, "A delay cannot be negative.");
      require(value < Double.POSITIVE_INFINITY, quantity, "This delay is too large.");
    } else if (owner instanceof TimeLimit) {
      require(value > 0, quantity, "A time limit must be above 0.");
    }
  }

  private void checkNumber(EObject option) {
    if (option instanceof Metric metric) {
      require(
          metric.getValue() >= 0 && Double.isFinite(metric.getValue()),
          metric,
          "A metric must be 0 or more.");
    } else if (option instanceof MaxHops hops) {
      require(
          hops.getValue() >= 1 && hops.getValue() == Math.rint(hops.getValue()),
          hops,
          "'max hops' takes a whole number of at least 1.");
    } else if (option instanceof Alpha alpha) {
      require(
          alpha.getValue() >= 1,
          alpha,
          "alpha must be at least 1. It is a factor on the optimum: 1.1 accepts 10% more.");
    } else if (option instanceof Beta beta) {
      require(
          beta.getValue() > 0 && beta.getValue() <= 1,
          beta,
          "beta must be above 0 and at most 1. It is a share: with 0.25 a path takes at most a"
              + " quarter of any link.");
    }
  }

  private void require(boolean holds, EObject element, String complaint) {
    if (!holds) {
      issues.error(IssueCodes.OUT_OF_RANGE, Place.of(file, element), complaint);
    }
  }
}
