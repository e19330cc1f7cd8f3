package org.simpol.report.analysis;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.simpol.report.text.Figures;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;

/**
 * How reports speak of an objective.
 *
 * @param below what no routing does, in a sentence that ends with the optimum
 * @param hardCapacities whether the objective keeps every link within its capacity
 */
record ObjectiveWords(
    String name,
    ToDoubleFunction<Plan> reached,
    DoubleFunction<String> format,
    String below,
    boolean hardCapacities) {

  static ObjectiveWords of(Plan plan) {
    return of(plan.problem(), plan.policy());
  }

  static ObjectiveWords of(Problem problem, Policy policy) {
    return switch (policy.objective()) {
      case CONGESTION ->
          new ObjectiveWords(
              "Congestion", Plan::congestion, Figures::percent, "has congestion below", false);
      case BANDWIDTH ->
          new ObjectiveWords(
              "Bandwidth",
              Plan::bandwidth,
              rate -> Figures.rate(problem, rate),
              "uses less bandwidth than",
              true);
    };
  }
}
