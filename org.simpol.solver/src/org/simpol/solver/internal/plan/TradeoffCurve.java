package org.simpol.solver.internal.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.simpol.solver.Method;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Tradeoff;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.paths.Effort;
import org.simpol.solver.internal.run.Control;

/**
 * Walks α upwards from 1, each search going on from the one before, until every demand has as few
 * paths as any α allows. Each point is then labelled with the α that it really needs.
 */
public final class TradeoffCurve {
  private static final double[] ALPHAS = {
    1, 1.001, 1.003, 1.01, 1.02, 1.035, 1.05, 1.075, 1.1, 1.15, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3,
    4, 6, 10, 30, 1e3, 1e6, 1e12
  };

  /** The share of one plan's effort that a point between the ends gets. */
  private static final double PER_POINT = 0.15;

  private TradeoffCurve() {}

  /** The curve for a policy's objective, β and method; its α plays no part. */
  public static Tradeoff of(Problem problem, Policy policy, Progress progress)
      throws NoPlanException {
    Pipeline pipeline = new Pipeline(problem, policy.withAlpha(1), progress);
    Control control = pipeline.control();
    Graph graph = pipeline.instance().graph;
    Effort effort =
        Effort.of(pipeline.instance(), policy.timeLimit().isEmpty() ? policy : Policy.DEFAULT);
    int fewest = pipeline.fewestPossible(ALPHAS[ALPHAS.length - 1]);
    Deque<Routing> points = new ArrayDeque<>();
    Routing routing = pipeline.start();
    for (int i = 0;
        i < ALPHAS.length && (i == 0 || (routing.pathCount() > fewest && !control.shouldStop()));
        i++) {
      control.report("Trying alpha " + Words.number(ALPHAS[i], 6), 0.6 + 0.3 * i / ALPHAS.length);
      Effort share = effort.times(i == 0 ? 1 : PER_POINT);
      Routing found = pipeline.fewestPaths(routing, ALPHAS[i], share, share);
      if (found.pathCount() <= fewest) {
        found =
            policy.method() == Method.FAST
                ? pipeline.fewestPaths(found, ALPHAS[i], effort, effort)
                : found;
      }
      if (i == 0 || found.pathCount() <= routing.pathCount()) {
        routing = found;
        points.add(found);
      }
    }
    return new Tradeoff(front(points, pipeline, policy, graph), control.ending());
  }

  /** The plans that no other beats in both α and paths. */
  private static List<Plan> front(
      Deque<Routing> points, Pipeline pipeline, Policy policy, Graph graph) {
    Deque<Plan> plans = new ArrayDeque<>();
    for (Routing routing : points) {
      double alpha = alphaFor(routing.value(graph, policy.objective()), pipeline.optimum().value());
      Plan last = plans.peekLast();
      if (last == null || alpha < last.policy().alpha() || routing.pathCount() < last.pathCount()) {
        Plan plan = pipeline.finish(routing, policy.withAlpha(alpha));
        plans.removeIf(
            other -> other.policy().alpha() >= alpha && other.pathCount() >= plan.pathCount());
        if (plans.stream()
            .allMatch(
                other -> other.pathCount() > plan.pathCount() && other.policy().alpha() < alpha)) {
          plans.add(plan);
        }
      }
    }
    return List.copyOf(plans);
  }

  /** The α that allows a value, rounded up to a number that one would type. */
  private static double alphaFor(double value, double optimum) {
    double excess = value / (optimum * (1 + 2 * Tolerance.SLACK)) - 1;
    if (!(excess > 0)) {
      return 1;
    }
    BigDecimal rounded =
        new BigDecimal(excess).setScale(excess < 0.1 ? 4 : 3, RoundingMode.CEILING);
    return rounded.add(BigDecimal.ONE).doubleValue();
  }
}
