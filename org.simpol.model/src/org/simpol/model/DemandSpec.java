package org.simpol.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.Place;

/**
 * Traffic in one direction, from a statement, a table or an imported file.
 *
 * @param name as written, if any
 * @param from an index into {@link Topology#nodes()}, as is {@code to}; -1 for an unknown node
 * @param size in Mbps; the largest of {@code sizes} if there are any
 * @param sizes one for each of the network's matrices; null for the same size in all
 * @param clauses the rules one by one as a statement has them, so that an error can mark one
 */
public record DemandSpec(
    @Nullable String name,
    int from,
    int to,
    double size,
    double @Nullable [] sizes,
    RouteRules rules,
    Place place,
    List<Clause> clauses) {

  /** One rule as written: by itself, and together with those before it. */
  public record Clause(RouteRules alone, RouteRules soFar, Place place) {}

  public DemandSpec(
      @Nullable String name, int from, int to, double size, RouteRules rules, Place place) {
    this(name, from, to, size, null, rules, place, List.of());
  }

  /** Traffic with a size for each matrix. The array is kept, not copied. */
  public DemandSpec(
      @Nullable String name, int from, int to, double[] sizes, RouteRules rules, Place place) {
    this(name, from, to, peak(sizes), sizes, rules, place, List.of());
  }

  /** A negative size stands for all, so that the checks see it. */
  private static double peak(double[] sizes) {
    DoubleSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    return range.getMin() < 0 ? range.getMin() : range.getMax();
  }

  /** The demand that returns, where traffic runs both ways. */
  public DemandSpec reversed() {
    return new DemandSpec(
        name == null ? null : name + " (return)",
        to,
        from,
        size,
        sizes,
        rules.reversed(),
        place,
        clauses.stream()
            .map(rule -> new Clause(rule.alone().reversed(), rule.soFar().reversed(), rule.place()))
            .toList());
  }

  /** The name as written, or else one made from the ends, which others may share. */
  public String label(Topology topology) {
    return name != null ? name : topology.nodeName(from) + "->" + topology.nodeName(to);
  }
}
