package org.simpol.solver;

import java.util.List;
import java.util.Optional;

/**
 * What a saved plan with matrices or a start routing says beyond its {@link PlanClaim}.
 *
 * @param congestions one for each matrix; empty without matrices, and so are the prices
 * @param prices those that prove the optimum over the matrices
 * @param changePrices those that prove the lower bound on changes
 * @param overloadPrices the rest of that proof
 */
public record ClaimDetails(
    List<Double> congestions,
    double meanCongestion,
    List<Price> prices,
    int changeCount,
    int changeLowerBound,
    List<Price> changePrices,
    List<Price> overloadPrices) {
  /** For a plan with neither. */
  public static final ClaimDetails NONE =
      new ClaimDetails(List.of(), 0, List.of(), 0, 0, List.of(), List.of());

  /** What a plan says. */
  public static ClaimDetails of(Plan plan) {
    Optional<CongestionSeries> series = plan.timeline().map(Timeline::congestion);
    return new ClaimDetails(
        series.map(CongestionSeries::values).orElse(List.of()),
        series.map(CongestionSeries::mean).orElse(0.0),
        plan.timeline().map(Timeline::prices).orElse(List.of()),
        plan.changes().map(Changes::count).orElse(0),
        plan.changes().map(Changes::lowerBound).orElse(0),
        plan.changes().map(Changes::prices).orElse(List.of()),
        plan.changes().map(Changes::overloadPrices).orElse(List.of()));
  }
}
