package org.simpol.solver.internal.paths;

import org.simpol.solver.Policy;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.run.Control;

/**
 * How long a search goes on, in units of work that take a few nanoseconds each.
 *
 * @param patience the work without any gain after which it gives up
 * @param most the work after which it ends in any case
 */
public record Effort(long patience, long most) {
  /** What a second of a time limit buys. A slow or busy machine still has time to spare. */
  private static final double WORK_PER_SECOND = 1e8;

  /** A moment for a small network and a few seconds for a large one, or more under a time limit. */
  public static Effort of(Instance instance, Policy policy) {
    double size = (double) instance.graph.channelCount * instance.graph.channelCount;
    double patience = Math.min(1e8, Math.max(2e6, size * 2000));
    // Among tens of thousands of paths, one fewer is worth less of a wait.
    patience *= Math.max(0.3, Math.min(1, 1e4 / instance.demandCount));
    double most = 3 * patience + 1000.0 * instance.demandCount;
    double seconds = policy.timeLimit().map(Control::inSeconds).orElse(0.0);
    double bought = Math.min(seconds * WORK_PER_SECOND, 100 * patience);
    return new Effort((long) Math.max(patience, bought), (long) Math.max(most, bought));
  }

  /** A share of this effort. */
  public Effort times(double share) {
    return new Effort((long) (patience * share), (long) (most * share));
  }

  /** The same, giving up no later than after so much work without a gain. */
  Effort withPatienceUpTo(long work) {
    return new Effort(Math.min(patience, work), most);
  }

  boolean allows(long spent, long idle) {
    return spent < most && idle < patience;
  }
}
