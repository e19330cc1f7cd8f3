package org.simpol.solver;

import java.util.Collections;
import java.util.List;

/**
 * The congestion of one way to route, matrix by matrix.
 *
 * @param values one for each of {@link Problem#matrices()}
 */
public record CongestionSeries(Kind kind, List<Double> values) {
  /** The ways to route. */
  public enum Kind {
    /** The plan. */
    PLAN,
    /** The IGP alone. */
    IGP,
    /** The optimum for each pair's peak, as if all peaks came at once. */
    PEAKS,
    /** Each matrix's own optimum, which would need new paths every time. */
    REPLANNED
  }

  /** Copies the list. */
  public CongestionSeries {
    values = List.copyOf(values);
  }

  /** The highest value. */
  public double worst() {
    return Collections.max(values);
  }

  /** The least value that 95% of the matrices stay within. */
  public double percentile95() {
    return values.stream().sorted().toList().get((95 * values.size() + 99) / 100 - 1);
  }

  /** The mean. */
  public double mean() {
    return values.stream().mapToDouble(Double::doubleValue).sum() / values.size();
  }
}
