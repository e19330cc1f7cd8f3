package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;
import org.simpol.solver.internal.run.Control;

/**
 * Improves a routing step by step: it aims a little beyond the best routing so far, has {@link
 * Repair} meet that aim, and aims again. Two searches with different seeds run side by side, and
 * after each round both go on from the better result. Rounds are counted in work, not in time, so
 * the result is the same on any machine.
 */
public final class PathSearch {
  private static final int SEARCHES = 2;
  private static final long LEAST_ROUND = 300_000;

  /** How much of the gap to the optimum each of the searches aims to close at once. */
  private static final double[] STRIDES = {0.25, 0.01};

  /** A value this close to the optimum is not worth lowering. */
  private static final double CLOSE_ENOUGH = 1e-4;

  private final Instance instance;
  private final Policy policy;
  private final Optimum optimum;
  private final Control control;

  /** A search under a policy's objective and β. */
  public PathSearch(Instance instance, Policy policy, Optimum optimum, Control control) {
    this.instance = instance;
    this.policy = policy;
    this.optimum = optimum;
    this.control = control;
  }

  /** A routing of as few pieces as can be found, from one that is within the allowance. */
  public Routing fewestPieces(Routing start, Allowance allowance, Needs needs, Effort effort) {
    int least = needs.pathCount();
    Goal goal =
        new Goal() {
          @Override
          public double score(Packing packing) {
            return packing.used(packing.count);
          }

          @Override
          public boolean isMet(double score) {
            return score <= least;
          }

          @Override
          public void aimBelow(double score, Repair repair, int search) {
            repair.aimAt(allowance, (int) score - 1);
          }
        };
    Routing found = search(start, start.pathCount(), goal, needs, pricesToHeed(allowance), effort);
    return allowance.admits(instance.graph, found) ? found : start;
  }

  /** A routing of no more pieces whose objective is as low as can be found. */
  public Routing lowestValue(Routing start, Needs needs, Effort effort) {
    Goal goal =
        new Descent(
            policy.objective(),
            optimum.value(),
            value -> Allowance.upTo(policy, value),
            start.pathCount());
    double value = start.value(instance.graph, policy.objective());
    Routing found = search(start, value, goal, needs, new double[0], effort);
    return Allowance.upTo(policy, value).admits(instance.graph, found) ? found : start;
  }

  /**
   * A routing of no more pieces and no more congestion whose bandwidth is as low as can be found.
   * This undoes detours that make room for each other, which no single move can.
   */
  public Routing leastBandwidth(Routing start, Effort effort) {
    Allowance reached = Allowance.upTo(policy, start.congestion(instance.graph));
    Allowance atStart = reached.withBandwidth(start.bandwidth());
    Needs needs = new Needs(instance, atStart, control);
    Goal goal =
        new Descent(
            Objective.BANDWIDTH,
            needs.bandwidth(instance),
            reached::withBandwidth,
            start.pathCount());
    Routing found = search(start, start.bandwidth(), goal, needs, pricesToHeed(reached), effort);
    return atStart.admits(instance.graph, found) ? found : start;
  }

  /**
   * With no room above the optimum, only the routes that are shortest at its prices can be used.
   */
  private double[] pricesToHeed(Allowance allowance) {
    double most =
        policy.objective() == Objective.CONGESTION
            ? allowance.utilization()
            : allowance.bandwidth();
    if (!optimum.isProven() || most > optimum.value() * (1 + 2 * Tolerance.SLACK)) {
      return new double[0];
    }
    double[] prices = Proof.lengths(policy.objective(), optimum.prices());
    double highest = Arrays.stream(prices).max().orElseThrow();
    return Arrays.stream(prices).map(price -> price / highest).toArray();
  }

  private Routing search(
      Routing start, double score, Goal goal, Needs needs, double[] prices, Effort effort) {
    if (goal.isMet(score) || control.shouldStop()) {
      return start;
    }
    Search[] searches = new Search[SEARCHES];
    Best best = new Best(start, score);
    control.forEach(
        SEARCHES,
        i ->
            searches[i] =
                new Search(
                    new Repair(instance, start, needs, prices, i),
                    goal,
                    i,
                    new Best(start, score)));
    long round = Math.max(LEAST_ROUND, 10L * instance.demandCount);
    long idle = 0;
    for (long spent = 0;
        effort.allows(spent, idle) && !goal.isMet(best.score) && !control.shouldStop();
        spent += round) {
      Best shared = best;
      control.forEach(SEARCHES, i -> searches[i].run(shared, round));
      for (Search search : searches) {
        best = search.best.score < best.score ? search.best : best;
      }
      idle = best == shared ? idle + round : 0;
    }
    return best.routing;
  }

  /** What a search lowers. */
  private interface Goal {
    double score(Packing packing);

    /** Whether nothing lower is possible, or of use. */
    boolean isMet(double score);

    /** Sets the next limits for one of the searches. */
    void aimBelow(double score, Repair repair, int search);
  }

  /** Lowers congestion or bandwidth towards a bound, in strides, with at most so many pieces. */
  private record Descent(
      Objective measure, double least, DoubleFunction<Allowance> allowance, int pieces)
      implements Goal {
    @Override
    public double score(Packing packing) {
      return measure == Objective.CONGESTION
          ? packing.congestion()
          : packing.used(packing.bandwidth);
    }

    @Override
    public boolean isMet(double score) {
      return score <= least * (1 + CLOSE_ENOUGH);
    }

    @Override
    public void aimBelow(double score, Repair repair, int search) {
      repair.aimAt(allowance.apply(score - STRIDES[search] * (score - least)), pieces);
    }
  }

  private record Best(Routing routing, double score) {}

  /** One of the searches. */
  private static final class Search {
    private final Repair repair;
    private final Goal goal;
    private final int index;
    private Best best;

    Search(Repair repair, Goal goal, int index, Best start) {
      this.repair = repair;
      this.goal = goal;
      this.index = index;
      best = start;
      goal.aimBelow(best.score, repair, index);
    }

    void run(Best shared, long work) {
      if (shared.score < best.score) {
        best = shared;
        repair.continueFrom(best.routing);
        goal.aimBelow(best.score, repair, index);
      }
      long until = repair.work() + work;
      while (!goal.isMet(best.score) && repair.run(until)) {
        best = new Best(repair.packing().routing().copy(), goal.score(repair.packing()));
        goal.aimBelow(best.score, repair, index);
      }
    }
  }
}
