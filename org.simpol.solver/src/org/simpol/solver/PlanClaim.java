package org.simpol.solver;

import java.util.List;

/**
 * What a saved plan says of itself, for {@link Planner#verify} to check.
 *
 * @param loads one for each of the problem's channels, in their order
 * @param prices likewise
 * @param paths a list for each of the problem's demands, in their order
 */
public record PlanClaim(
    Policy policy,
    double optimum,
    boolean isOptimumProven,
    double congestion,
    double bandwidth,
    int pathCount,
    int pathLowerBound,
    List<Double> loads,
    List<Double> prices,
    List<List<RoutedPath>> paths) {}
