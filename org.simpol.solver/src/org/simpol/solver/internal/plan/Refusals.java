package org.simpol.solver.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simpol.solver.Channel;
import org.simpol.solver.Length;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Start;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.run.Control;

/** The reasons why a policy gets no plan, in a planner's words. */
final class Refusals {
  private Refusals() {}

  /** Refuses settings that cannot work together. */
  static void requireSupported(Problem problem, Policy policy) throws NoPlanException {
    if (policy.start().kind() == Start.Kind.PLAN && policy.start().routing().isEmpty()) {
      throw unsupported(
          "the plan to start from, " + policy.start().file().orElse("") + ", has not been read");
    }
    if (!problem.hasDelays()
        && (policy.maxStretch().isPresent() || policy.shortestBy() == Length.DELAY)) {
      throw unsupported(
          (policy.maxStretch().isPresent() ? "max stretch" : "shortest by delay")
              + " needs delays, and no link has one");
    }
    Map<String, Boolean> uses = new LinkedHashMap<>();
    uses.put("a start routing", policy.start().kind() != Start.Kind.NONE);
    uses.put("several matrices", problem.matrices().size() > 1);
    uses.put("max segments", policy.maxSegments().isPresent());
    for (Map.Entry<String, Boolean> use : uses.entrySet()) {
      if (use.getValue() && !Phases.of(policy, Control.unlimited()).servesLiveNetworks()) {
        throw unsupported(
            "the paper's method cannot plan with " + use.getKey() + ". Use the fast method");
      }
    }
    uses.put("a ceiling", policy.ceiling().isPresent());
    for (Map.Entry<String, Boolean> use : uses.entrySet()) {
      if (use.getValue() && Measure.of(policy.objective()).hasHardCapacities) {
        throw unsupported(
            "minimize bandwidth cannot plan with "
                + use.getKey()
                + ", which works against a limit on congestion. Minimize congestion instead");
      }
    }
  }

  private static NoPlanException unsupported(String message) {
    return new NoPlanException(NoPlanException.Reason.UNSUPPORTED, message);
  }

  /** Refuses a ceiling below the optimum. */
  static void requireWithinCeiling(Instance instance, Policy policy, Optimum optimum)
      throws NoPlanException {
    double ceiling = policy.ceiling().orElse(Double.POSITIVE_INFINITY);
    if (optimum.value() <= ceiling * (1 + Tolerance.GAP)) {
      return;
    }
    if (!optimum.isProven() && optimum.bound() <= ceiling) {
      throw new NoPlanException(
          NoPlanException.Reason.STOPPED,
          "planning stopped at %s, before it found a routing within the ceiling of %s"
              .formatted(percent(optimum.value(), ceiling), percent(ceiling, 0)));
    }
    List<Channel> bottleneck = Proof.bottleneck(instance, optimum.prices());
    throw new NoPlanException(
        NoPlanException.Reason.TOO_LITTLE_CAPACITY,
        "no routing stays within the ceiling of %s: the optimum is %s%s, and the bottleneck is %s"
            .formatted(
                percent(ceiling, 0),
                optimum.isProven() ? "" : "at least ",
                percent(optimum.provenValue(), ceiling),
                Words.channels(bottleneck)),
        bottleneck,
        optimum.provenValue() / ceiling);
  }

  /** Refuses a limit that the best routing within the limit on segments misses. */
  static void requireReached(Instance instance, Optimum reached, Allowance allowance)
      throws NoPlanException {
    double limit = allowance.utilization();
    if (reached.value() > limit * (1 + 4 * Tolerance.SLACK)) {
      throw new NoPlanException(
          NoPlanException.Reason.STOPPED,
          "with max segments %s the lowest congestion found is %s, above the limit of %s. Allow more segments, or more congestion"
              .formatted(
                  instance.maxSegments,
                  percent(reached.value(), limit),
                  percent(limit, reached.value())));
    }
  }

  /** A share in percent, with enough digits to tell it from another. */
  private static String percent(double share, double other) {
    int digits = 4 + (int) Math.max(0, -Math.log10(Math.abs(other / share - 1)) - 2);
    return Words.number(100 * share, digits) + "%";
  }
}
