package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Length;
import org.simpol.solver.Policy;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Shortener;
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
  private static final int SPARE_PIECES = 5;
  private static final long LEAST_ROUND = 300_000;

  /**
   * So many demands make nearly any sum, and refills get the effort; with fewer, single moves do.
   */
  private static final int RICH = 1000;

  private static final long BRIEF = 2 * LEAST_ROUND;
  private static final long LAST_TRY = 30 * LEAST_ROUND;

  /** A search that gains nothing leaps in so many rounds, and then in one of so many. */
  private static final int LEAP_EVERY = 8;

  /** With more full channels, hardly any swap touches just the two that a join upsets. */
  private static final int MOST_TO_REFILL = 100;

  /** The share of the effort for shortening paths while splits still give them room. */
  private static final double BEFORE_REFILL = 0.04;

  private static final int LAST_SPLITS = 3;

  /** How much of the gap to the optimum each of the searches aims to close at once. */
  private static final double[] STRIDES = {0.25, 0.01};

  /** A value this close to the optimum is not worth lowering. */
  private static final double CLOSE_ENOUGH = 1e-4;

  private final Instance instance;
  private final Policy policy;
  private final Measure measure;
  private final Optimum optimum;
  private final Scope scope;
  private final Control control;

  /** A search under a policy's objective and β. */
  public PathSearch(
      Instance instance, Policy policy, Optimum optimum, Scope scope, Control control) {
    this.scope = scope;
    this.instance = instance;
    this.policy = policy;
    measure = Measure.of(policy.objective());
    this.optimum = optimum;
    this.control = control;
  }

  /**
   * A routing of as few pieces as can be found, but no fewer than a bound, from one within the
   * allowance.
   */
  public Routing fewestPieces(
      Routing start, Allowance allowance, DemandMinimums needs, int least, Effort effort) {
    Goal goal = Count.ofPieces(allowance, least, Leap.NONE);
    Routing found = search(start, start.pathCount(), goal, needs, pricesToHeed(allowance), effort);
    return allowance.admits(instance, found) ? found : start;
  }

  /** The same for one matrix and no start routing, where full channels can be refilled exactly. */
  public Routing fewestFromScratch(
      Routing start, Allowance allowance, DemandMinimums needs, Effort effort) {
    if (start.pathCount() <= needs.pathCount(scope, start)) {
      return start;
    }
    int least = CutBound.of(instance, allowance, needs.pieces(), optimum.prices(), control);
    double[] prices = pricesToHeed(allowance);
    if (prices.length == 0
        || Proof.bottleneck(instance, optimum.prices()).size() > MOST_TO_REFILL) {
      return fewestPieces(start, allowance, needs, least, effort);
    }
    // Whole demands may fit only within the tolerance. Where none is needed, none is used.
    boolean isRich = instance.demandCount >= RICH;
    Routing few =
        fewestPieces(
            start, allowance, needs, least, isRich ? effort.withPatienceUpTo(BRIEF) : effort);
    int open = few.pathCount() - least;
    // Short paths crowd each other, so with many splits to go they would cost some.
    if (open > 0 && open <= LAST_SPLITS && !measure.hasHardCapacities) {
      few = shortWhileSplit(few, allowance, effort.times(BEFORE_REFILL));
    }
    Allowance widest =
        measure.hasHardCapacities
            ? allowance
            : Allowance.upTo(policy, optimum.bound() * (1 + Tolerance.FOR_WHOLE_DEMANDS));
    Goal goal =
        Count.ofPieces(
            widest, least, (best, random) -> ExactRefill.attempt(instance, best, widest, random));
    Routing found =
        search(
            few,
            few.pathCount(),
            goal,
            needs,
            prices,
            isRich ? effort : effort.withPatienceUpTo(LAST_TRY));
    return widest.admits(instance, found) ? found : few;
  }

  /**
   * Once whole demands fill the bottleneck exactly, hardly any can leave it for a shorter route.
   */
  private Routing shortWhileSplit(Routing split, Allowance allowance, Effort effort) {
    Routing routing = split.copy();
    double[] ceiling = {allowance.utilization()};
    new Shortener(instance, routing, ceiling, allowance.beta(), policy.shortestBy(), control)
        .shorten(demand -> true);
    // Among many demands, a search here would take a fifth of the run for a percent or two.
    boolean pays = policy.shortestBy() == Length.HOPS && instance.demandCount < RICH;
    return pays ? leastBandwidth(routing, effort) : routing;
  }

  /** The same for the demands that differ from the scope's start. Those may split a little more. */
  public Routing fewestChanges(
      Routing start, Allowance allowance, DemandMinimums needs, int least, Effort effort) {
    int changes = scope.start().changed(start).cardinality();
    int pieces = start.pathCount() + changes + SPARE_PIECES;
    Goal goal =
        new Count(
            packing -> packing.changes,
            least,
            (repair, most) -> repair.aimAt(allowance, pieces, most),
            Leap.NONE);
    Routing found = search(start, changes, goal, needs, pricesToHeed(allowance), effort);
    return allowance.admits(instance, found) ? found : start;
  }

  /** A routing of no more pieces whose objective is as low as can be found. */
  public Routing lowestValue(Routing start, DemandMinimums needs, Effort effort) {
    Goal goal =
        new Descent(
            measure, optimum.value(), value -> Allowance.upTo(policy, value), start.pathCount());
    double value = measure.of(Loads.of(instance, start).worst(), start.bandwidth());
    Routing found = search(start, value, goal, needs, new double[0], effort);
    return Allowance.upTo(policy, value).admits(instance, found) ? found : start;
  }

  /**
   * A routing of no more pieces and no more congestion whose bandwidth is as low as can be found.
   * This undoes detours that make room for each other, which no single move can.
   */
  public Routing leastBandwidth(Routing start, Effort effort) {
    Allowance reached = Allowance.upTo(policy, start.congestion(instance.graph));
    Allowance atStart = reached.withBandwidth(start.bandwidth());
    DemandMinimums needs = new DemandMinimums(instance, atStart, control);
    Goal goal =
        new Descent(
            Measure.BANDWIDTH,
            needs.bandwidth(instance),
            reached::withBandwidth,
            start.pathCount());
    Routing found = search(start, start.bandwidth(), goal, needs, pricesToHeed(reached), effort);
    return atStart.admits(instance, found) ? found : start;
  }

  /**
   * With no room above the optimum, only the routes that are shortest at its prices can be used.
   */
  private double[] pricesToHeed(Allowance allowance) {
    double most = measure.of(allowance.utilization(), allowance.bandwidth());
    if (!optimum.isProven() || most > optimum.value() * (1 + Tolerance.PROMISED)) {
      return new double[0];
    }
    double[] prices = Proof.lengths(measure, optimum.prices());
    double highest = Arrays.stream(prices).max().orElseThrow();
    return Arrays.stream(prices).map(price -> price / highest).toArray();
  }

  private Routing search(
      Routing start,
      double score,
      Goal goal,
      DemandMinimums needs,
      double[] prices,
      Effort effort) {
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
                    new Repair(instance, scope, start, needs, prices, i),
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

    default Leap leap() {
      return Leap.NONE;
    }
  }

  /** A step that single moves would not make. */
  private interface Leap {
    Leap NONE = (best, random) -> null;

    /** A routing near the next aim, if this try finds one. */
    @Nullable Routing from(Routing best, SplittableRandom random);
  }

  /** Lowers one of the packing's counts towards a bound, by one at a time. */
  private record Count(
      ToIntFunction<Packing> limit, int least, ObjIntConsumer<Repair> aim, Leap leap)
      implements Goal {
    static Count ofPieces(Allowance allowance, int least, Leap leap) {
      return new Count(
          packing -> packing.count,
          least,
          (repair, most) -> repair.aimAt(allowance, most, Integer.MAX_VALUE),
          leap);
    }

    @Override
    public double score(Packing packing) {
      return packing.used(limit.applyAsInt(packing));
    }

    @Override
    public boolean isMet(double score) {
      return score <= least;
    }

    @Override
    public void aimBelow(double score, Repair repair, int search) {
      aim.accept(repair, (int) score - 1);
    }
  }

  /** Lowers congestion or bandwidth towards a bound, in strides, with at most so many pieces. */
  private record Descent(
      Measure measure, double least, DoubleFunction<Allowance> allowance, int pieces)
      implements Goal {
    @Override
    public double score(Packing packing) {
      return measure.of(packing.congestion(), packing.used(packing.bandwidth));
    }

    @Override
    public boolean isMet(double score) {
      return score <= least * (1 + CLOSE_ENOUGH);
    }

    @Override
    public void aimBelow(double score, Repair repair, int search) {
      repair.aimAt(
          allowance.apply(score - STRIDES[search] * (score - least)), pieces, Integer.MAX_VALUE);
    }
  }

  private record Best(Routing routing, double score) {}

  /** One of the searches. */
  private static final class Search {
    private final Repair repair;
    private final Goal goal;
    private final int index;
    private final SplittableRandom random;
    private Best best;
    private int idleRounds;

    Search(Repair repair, Goal goal, int index, Best start) {
      this.repair = repair;
      this.goal = goal;
      this.index = index;
      random = new SplittableRandom(index);
      best = start;
      goal.aimBelow(best.score, repair, index);
    }

    void run(Best shared, long work) {
      if (shared.score < best.score) {
        best = shared;
        repair.continueFrom(best.routing);
        goal.aimBelow(best.score, repair, index);
        idleRounds = 0;
      }
      boolean leaps = idleRounds < LEAP_EVERY || idleRounds % LEAP_EVERY == 0;
      Routing leap = leaps ? goal.leap().from(best.routing, random) : null;
      if (leap != null) {
        repair.continueFrom(leap);
      }
      idleRounds++;
      long until = repair.work() + work;
      while (!goal.isMet(best.score) && repair.run(until)) {
        best = new Best(repair.packing().routing().copy(), goal.score(repair.packing()));
        idleRounds = 0;
        goal.aimBelow(best.score, repair, index);
      }
    }
  }
}
