package org.simpol.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What to plan for, and how. Start from {@link #DEFAULT} and change what differs. */
public final class Policy {
  /** Least congestion, α = 1, no start routing, no other limit, the fast method. */
  public static final Policy DEFAULT = new Policy(new Settings());

  private final Settings settings;

  private Policy(Settings settings) {
    this.settings = settings;
  }

  /** The name in the file, or "default". */
  public String name() {
    return settings.name;
  }

  /** What is minimized. */
  public Objective objective() {
    return settings.objective;
  }

  /** The factor above the optimum that is accepted to save paths; 1 under a ceiling. */
  public double alpha() {
    return settings.alpha;
  }

  /** The utilization that no link may pass, in place of α. */
  public OptionalDouble ceiling() {
    return settings.ceiling;
  }

  /** The largest share of any link's capacity that one path may carry. */
  public OptionalDouble beta() {
    return settings.beta;
  }

  /** When planning stops at the latest. The search for fewer paths may use the time it is given. */
  public Optional<Duration> timeLimit() {
    return settings.timeLimit;
  }

  /** How the plan is computed. */
  public Method method() {
    return settings.method;
  }

  /** The routing to change as little as possible. */
  public Start start() {
    return settings.start;
  }

  /** The share by which all traffic grows before it is planned: 0.3 for 30%. */
  public double growth() {
    return settings.growth;
  }

  /** What a short path is. Unless it is set: by metric when starting from the IGP, else by hops. */
  public Length shortestBy() {
    return settings.shortestBy.orElse(
        start().kind() == Start.Kind.IGP ? Length.METRIC : Length.HOPS);
  }

  /** How many times its demand's least delay a route may take. */
  public OptionalDouble maxStretch() {
    return settings.maxStretch;
  }

  /** The longest segment list that a path may need. */
  public OptionalInt maxSegments() {
    return settings.maxSegments;
  }

  /** This policy under another name. */
  public Policy withName(String value) {
    return with(next -> next.name = value);
  }

  /** This policy with another objective. */
  public Policy withObjective(Objective value) {
    return with(next -> next.objective = value);
  }

  /** This policy with another α, which must be finite and at least 1, and without a ceiling. */
  public Policy withAlpha(double value) {
    require(value >= 1 && Double.isFinite(value), "alpha must be at least 1, not " + value);
    return with(
        next -> {
          next.alpha = value;
          next.ceiling = OptionalDouble.empty();
        });
  }

  /** This policy with a ceiling above 0 in place of its α: 0.8 for 80%. */
  public Policy withCeiling(double value) {
    require(value > 0 && Double.isFinite(value), "the ceiling must be above 0, not " + value);
    return withAlpha(1).with(next -> next.ceiling = OptionalDouble.of(value));
  }

  /** This policy with a β, which must lie in (0, 1]. */
  public Policy withBeta(double value) {
    require(value > 0 && value <= 1, "beta must be above 0 and at most 1, not " + value);
    return with(next -> next.beta = OptionalDouble.of(value));
  }

  /** This policy with a time limit, which must be positive. */
  public Policy withTimeLimit(Duration value) {
    require(!value.isNegative() && !value.isZero(), "the time limit must be above 0");
    return with(next -> next.timeLimit = Optional.of(value));
  }

  /** This policy with another method. */
  public Policy withMethod(Method value) {
    return with(next -> next.method = value);
  }

  /** This policy with another start routing. */
  public Policy withStart(Start value) {
    return with(next -> next.start = value);
  }

  /** This policy with a growth above −1. */
  public Policy withGrowth(double value) {
    require(value > -1 && Double.isFinite(value), "growth must be above -100%");
    return with(next -> next.growth = value);
  }

  /** This policy with another measure of short paths. */
  public Policy withShortestBy(Length value) {
    return with(next -> next.shortestBy = Optional.of(value));
  }

  /** This policy with a limit on stretch, which must be finite and at least 1. */
  public Policy withMaxStretch(double value) {
    require(value >= 1 && Double.isFinite(value), "max stretch must be at least 1, not " + value);
    return with(next -> next.maxStretch = OptionalDouble.of(value));
  }

  /** This policy with a limit on segments, which must be at least 1. */
  public Policy withMaxSegments(int value) {
    require(value >= 1, "max segments must be at least 1, not " + value);
    return with(next -> next.maxSegments = OptionalInt.of(value));
  }

  private Policy with(Consumer<Settings> change) {
    Settings next = settings.clone();
    change.accept(next);
    return new Policy(next);
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }

  /** The settings with their defaults. Nobody writes to those of a policy. */
  private static final class Settings implements Cloneable {
    private String name = "default";
    private Objective objective = Objective.CONGESTION;
    private double alpha = 1;
    private OptionalDouble ceiling = OptionalDouble.empty();
    private OptionalDouble beta = OptionalDouble.empty();
    private Optional<Duration> timeLimit = Optional.empty();
    private Method method = Method.FAST;
    private Start start = Start.NONE;
    private double growth;
    private Optional<Length> shortestBy = Optional.empty();
    private OptionalDouble maxStretch = OptionalDouble.empty();
    private OptionalInt maxSegments = OptionalInt.empty();

    @Override
    protected Settings clone() {
      try {
        return (Settings) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
