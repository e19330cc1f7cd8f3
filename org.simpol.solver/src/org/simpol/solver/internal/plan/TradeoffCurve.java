package org.simpol.solver.internal.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Start;
import org.simpol.solver.Tradeoff;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.run.Control;

/**
 * Walks α upwards from 1, each search going on from the one before, until every demand has as few
 * paths as any α allows. With a start routing the {@link ChangeCurve} picks the points. Each is
 * then labelled with the α that it really needs.
 */
public final class TradeoffCurve {
  private static final double[] ALPHAS = {
    1, 1.001, 1.003, 1.01, 1.02, 1.035, 1.05, 1.075, 1.1, 1.15, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3,
    4, 6, 10, 30, 1e3, 1e6, 1e12
  };

  /** The share of one plan's effort that a point between the ends gets. */
  private static final double PER_POINT = 0.15;

  private TradeoffCurve() {}

  /** The curve for a policy. Its α plays no part, and a ceiling is where the curve ends. */
  public static Tradeoff of(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    Pipeline pipeline = Pipeline.solve(problem, policy, progress);
    Refusals.requireWithinCeiling(pipeline.instance(), policy, pipeline.optimum());
    double ceiling = policy.ceiling().orElse(Double.POSITIVE_INFINITY);
    double mostAlpha =
        Math.max(1, Math.min(ALPHAS[ALPHAS.length - 1], ceiling / pipeline.optimum().value()));
    Effort effort =
        Effort.of(pipeline.instance(), policy.timeLimit().isEmpty() ? policy : Policy.DEFAULT);
    List<PathLayout> points =
        policy.start().kind() == Start.Kind.NONE
            ? walk(pipeline, policy, mostAlpha, effort)
            : ChangeCurve.of(pipeline, policy, mostAlpha, effort);
    return new Tradeoff(front(points, pipeline, policy), pipeline.control().ending());
  }

  private static List<PathLayout> walk(
      Pipeline pipeline, Policy policy, double mostAlpha, Effort effort) throws NoPlanException {
    Control control = pipeline.control();
    int fewest = pipeline.fewestPossible(pipeline.allowance(policy.withAlpha(mostAlpha)));
    double least = pipeline.leastAlpha();
    List<PathLayout> points = new ArrayList<>();
    Routing routing = null;
    double alpha = 0;
    for (int i = 0;
        alpha < mostAlpha
            && (routing == null || (routing.pathCount() > fewest && !control.shouldStop()));
        i++) {
      alpha = Math.min(mostAlpha, least * ALPHAS[i]);
      control.report("Trying alpha " + Words.number(alpha, 6), 0.6 + 0.3 * i / ALPHAS.length);
      Effort share = effort.times(i == 0 ? 1 : PER_POINT);
      PathLayout found = pipeline.layOut(policy.withAlpha(alpha), routing, share, share);
      if (found.routing().pathCount() <= fewest) {
        found = pipeline.layOut(policy.withAlpha(alpha), found.routing(), effort, effort);
      }
      if (routing == null || found.routing().pathCount() <= routing.pathCount()) {
        routing = found.routing();
        points.add(found);
      }
    }
    return points;
  }

  /** The plans that no other beats in both α and count. */
  private static List<Plan> front(List<PathLayout> points, Pipeline pipeline, Policy policy) {
    ToIntFunction<Plan> count =
        plan ->
            policy.start().kind() == Start.Kind.PLAN
                ? plan.changes().orElseThrow().count()
                : plan.pathCount();
    List<Plan> plans = new ArrayList<>();
    for (PathLayout layout : points) {
      Loads loads = Loads.of(pipeline.instance(), layout.routing());
      double value = Measure.of(policy.objective()).of(loads.worst(), layout.routing().bandwidth());
      double forMean =
          layout.meanBound() > 0 && policy.start().kind() == Start.Kind.NONE
              ? alphaFor(loads.mean(), 1.01 * layout.meanBound())
              : 1;
      double alpha = Math.max(alphaFor(value, pipeline.optimum().value()), forMean);
      Plan plan = pipeline.finish(layout.atMost(loads.worst()), policy.withAlpha(alpha));
      int own = count.applyAsInt(plan);
      if (plans.stream()
          .noneMatch(other -> other.policy().alpha() <= alpha && count.applyAsInt(other) <= own)) {
        plans.removeIf(other -> other.policy().alpha() >= alpha && count.applyAsInt(other) >= own);
        plans.add(plan);
      }
    }
    plans.sort(Comparator.comparingDouble(plan -> plan.policy().alpha()));
    return plans;
  }

  /** The α that allows a value, rounded up to a number that one would type. */
  private static double alphaFor(double value, double optimum) {
    double excess = value / (optimum * (1 + Tolerance.FOR_WHOLE_DEMANDS + 2 * Tolerance.SLACK)) - 1;
    if (!(excess > 0)) {
      return 1;
    }
    BigDecimal rounded =
        new BigDecimal(excess).setScale(excess < 0.1 ? 4 : 3, RoundingMode.CEILING);
    return rounded.add(BigDecimal.ONE).doubleValue();
  }
}
