package org.simpol.solver.internal.paths;

import java.util.SplittableRandom;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;

/**
 * The breakout method (Morris, 1993) on a {@link Packing}: pick a broken limit, try a few of the
 * demands that weigh on it, and make the best move if it lowers the penalty. If none does, the
 * limit's weight rises, until the excess is pushed somewhere that has room for it.
 */
final class Repair {
  private static final int SAMPLE = 3;

  /** The share of dead ends at which a random piece is thrown off the channel, to break cycles. */
  private static final double EVICTIONS = 0.02;

  private final Instance instance;
  private final Packing packing;
  private final SplittableRandom random;
  private final LimitUsers users;
  private final Moves moves;
  private long confirmingWork;

  /** A search from this routing, which it does not change. */
  Repair(
      Instance instance,
      Scope scope,
      Routing start,
      DemandMinimums needs,
      double[] prices,
      long seed) {
    this.instance = instance;
    packing = new Packing(instance, scope, start.copy());
    random = new SplittableRandom(seed);
    users = new LimitUsers(instance, packing, needs);
    moves = new Moves(instance, packing, needs, prices, random);
  }

  Packing packing() {
    return packing;
  }

  /** The work done so far, the same on any machine. */
  long work() {
    return moves.work() + confirmingWork;
  }

  /** Sets the limits to meet. */
  void aimAt(Allowance allowance, int pieces, int changes) {
    packing.aimAt(allowance, pieces, changes);
    moves.aimAt(allowance);
  }

  /** Goes on from another routing. The weights stay. */
  void continueFrom(Routing routing) {
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (routing.of(demand) != packing.routing().of(demand)) {
        set(demand, routing.of(demand));
      }
    }
  }

  /**
   * Searches until all limits hold, which gives true, or until {@link #work} has reached a value.
   */
  boolean run(long until) {
    while (packing.brokenCount() > 0 || !confirm()) {
      if (work() >= until) {
        return false;
      }
      step(packing.broken(random.nextInt(packing.brokenCount())));
    }
    return true;
  }

  private boolean confirm() {
    confirmingWork += packing.confirmingWork();
    return packing.confirm();
  }

  private void step(int limit) {
    moves.clear();
    for (int drawn = 0; drawn < SAMPLE; drawn++) {
      int demand = users.draw(limit, drawn, random);
      if (demand < 0) {
        break;
      }
      int from = random.nextInt(Math.max(1, packing.routing().of(demand).length));
      moves.tryAgainst(limit, demand, users.blamedPiece(limit, demand, from));
    }
    if (moves.pieces() == null) {
      packing.raise(limit);
      if (limit < packing.bandwidth && random.nextDouble() < EVICTIONS) {
        int demand = users.draw(limit, 0, random);
        if (demand >= 0) {
          moves.evict(limit / packing.slots, demand, users.blamedPiece(limit, demand, 0));
        }
      }
    }
    PathFlow[] pieces = moves.pieces();
    if (pieces != null) {
      set(moves.demand(), pieces);
    }
  }

  private void set(int demand, PathFlow[] pieces) {
    PathFlow[] before = packing.routing().of(demand);
    packing.set(demand, pieces);
    users.enter(demand, before);
  }
}
