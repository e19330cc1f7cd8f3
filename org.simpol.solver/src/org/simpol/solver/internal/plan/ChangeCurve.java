package org.simpol.solver.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Policy;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.run.Control;

/**
 * Congestion against tunnels, or against changes to an earlier plan: from the start routing as it
 * is down to the optimum. Each new point halves the widest gap, and gaps count by the ratio of
 * their ends, so that the first few tunnels get most points.
 */
final class ChangeCurve {
  private static final int MOST_POINTS = 22;

  /** The share of one plan's effort that a point between the ends gets. */
  private static final double PER_POINT = 0.04;

  /** Limits this close together are not worth telling apart. */
  private static final double CLOSE = 1.002;

  private final Pipeline pipeline;
  private final Policy policy;
  private final Instance instance;
  private final Effort effort;

  /** By the α that was asked for. */
  private final TreeMap<Double, PathLayout> points = new TreeMap<>();

  /** The least α that is worth trying. */
  private double lowest = 1;

  private ChangeCurve(Pipeline pipeline, Policy policy, Effort effort) {
    this.pipeline = pipeline;
    this.policy = policy;
    instance = pipeline.instance();
    this.effort = effort;
  }

  /** The layouts up to an α, by rising α. */
  static List<PathLayout> of(Pipeline pipeline, Policy policy, double mostAlpha, Effort effort)
      throws NoPlanException {
    ChangeCurve curve = new ChangeCurve(pipeline, policy, effort);
    Routing start = pipeline.inheritance().start().routing();
    double atStart = Loads.of(pipeline.instance(), start).worst() / pipeline.optimum().value();
    double top = atStart > 1 ? Math.min(mostAlpha, atStart) : 1;
    curve.add(top, 1);
    if (top > 1 && !curve.addIfReached(1, 1)) {
      curve.addLowestWithinSegments(top);
    }
    Control control = pipeline.control();
    for (double next = curve.nextAlpha();
        next > 0 && curve.points.size() < MOST_POINTS && !control.shouldStop();
        next = curve.nextAlpha()) {
      control.report(
          "Trying alpha " + Words.number(next, 4), 0.6 + 0.3 * curve.points.size() / MOST_POINTS);
      if (!curve.addIfReached(next, PER_POINT)) {
        break;
      }
    }
    return List.copyOf(curve.points.values());
  }

  /** Where the limit on segments keeps the optimum out of reach, the curve starts above it. */
  private void addLowestWithinSegments(double top) throws NoPlanException {
    try {
      lowest = pipeline.leastAlpha();
    } catch (NoPlanException e) {
      requireOutOfReach(e);
    }
    if (lowest > 1 && lowest < top) {
      addIfReached(lowest, 1);
    }
  }

  private static void requireOutOfReach(NoPlanException e) throws NoPlanException {
    if (e.reason() != NoPlanException.Reason.STOPPED) {
      throw e;
    }
  }

  private boolean addIfReached(double alpha, double share) throws NoPlanException {
    try {
      add(alpha, share);
      return true;
    } catch (NoPlanException e) {
      requireOutOfReach(e);
      return false;
    }
  }

  private void add(double alpha, double share) throws NoPlanException {
    Effort own = effort.times(share);
    points.put(
        alpha,
        pipeline.lowered(
            pipeline.layOut(policy.withAlpha(alpha), null, own, own), effort.times(PER_POINT)));
  }

  /** The middle of the widest gap; 0 if none is left. */
  private double nextAlpha() {
    double next = 0;
    double widest = 0;
    Map.Entry<Double, PathLayout> lower = null;
    for (Map.Entry<Double, PathLayout> point : points.entrySet()) {
      double low = lower == null ? lowest : lower.getKey();
      double high =
          Math.min(
              point.getKey(),
              Loads.of(instance, point.getValue().routing()).worst() / pipeline.optimum().value());
      int fewer = count(point.getValue());
      int more = lower == null ? Integer.MAX_VALUE : count(lower.getValue());
      double width = Math.log((more + 1.0) / (fewer + 1.0)) * Math.sqrt(Math.log(high / low));
      if (more > fewer + 1 && high > low * CLOSE && width > widest) {
        widest = width;
        next = Math.sqrt(low * high);
      }
      lower = point;
    }
    return next;
  }

  private int count(PathLayout layout) {
    return policy.start().kind() == Start.Kind.IGP
        ? layout.routing().pathCount()
        : layout.scope().start().changed(layout.routing()).cardinality();
  }
}
