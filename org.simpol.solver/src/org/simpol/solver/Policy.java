package org.simpol.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** What to plan for, and how. Start from {@link #DEFAULT} and change what differs. */
public final class Policy {
  /** Least congestion, α = 1, no β, no time limit, the fast method. */
  public static final Policy DEFAULT =
      new Policy(
          "default",
          Objective.CONGESTION,
          1,
          OptionalDouble.empty(),
          Optional.empty(),
          Method.FAST);

  private final String name;
  private final Objective objective;
  private final double alpha;
  private final OptionalDouble beta;
  private final Optional<Duration> timeLimit;
  private final Method method;

  private Policy(
      String name,
      Objective objective,
      double alpha,
      OptionalDouble beta,
      Optional<Duration> timeLimit,
      Method method) {
    this.name = name;
    this.objective = objective;
    this.alpha = alpha;
    this.beta = beta;
    this.timeLimit = timeLimit;
    this.method = method;
  }

  /** The name in the file, or "default". */
  public String name() {
    return name;
  }

  /** What is minimized. */
  public Objective objective() {
    return objective;
  }

  /** The factor above the optimum that is accepted to save paths. */
  public double alpha() {
    return alpha;
  }

  /** The largest share of any link's capacity that one path may carry. */
  public OptionalDouble beta() {
    return beta;
  }

  /** When planning stops at the latest. The search for fewer paths may use the time it is given. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** How the plan is computed. */
  public Method method() {
    return method;
  }

  /** This policy under another name. */
  public Policy withName(String value) {
    return new Policy(value, objective, alpha, beta, timeLimit, method);
  }

  /** This policy with another objective. */
  public Policy withObjective(Objective value) {
    return new Policy(name, value, alpha, beta, timeLimit, method);
  }

  /** This policy with another α, which must be finite and at least 1. */
  public Policy withAlpha(double value) {
    if (!(value >= 1) || Double.isInfinite(value)) {
      throw new IllegalArgumentException("alpha must be at least 1, not " + value);
    }
    return new Policy(name, objective, value, beta, timeLimit, method);
  }

  /** This policy with a β, which must lie in (0, 1]. */
  public Policy withBeta(double value) {
    if (!(value > 0 && value <= 1)) {
      throw new IllegalArgumentException("beta must be above 0 and at most 1, not " + value);
    }
    return new Policy(name, objective, alpha, OptionalDouble.of(value), timeLimit, method);
  }

  /** This policy with a time limit, which must be positive. */
  public Policy withTimeLimit(Duration value) {
    if (value.isNegative() || value.isZero()) {
      throw new IllegalArgumentException("the time limit must be above 0");
    }
    return new Policy(name, objective, alpha, beta, Optional.of(value), method);
  }

  /** This policy with another method. */
  public Policy withMethod(Method value) {
    return new Policy(name, objective, alpha, beta, timeLimit, value);
  }
}
