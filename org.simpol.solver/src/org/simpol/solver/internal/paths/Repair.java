package org.simpol.solver.internal.paths;

import java.util.SplittableRandom;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Piece;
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
  private final Suspects suspects;
  private final Moves moves;

  /** A search from this routing, which it does not change. */
  Repair(Instance instance, Routing start, Needs needs, double[] prices, long seed) {
    this.instance = instance;
    packing = new Packing(instance, start.copy());
    random = new SplittableRandom(seed);
    suspects = new Suspects(instance, packing, needs);
    moves = new Moves(instance, packing, prices, random);
  }

  Packing packing() {
    return packing;
  }

  /** The work done so far, the same on any machine. */
  long work() {
    return moves.work();
  }

  /** Sets the limits to meet. */
  void aimAt(Allowance allowance, int pieces) {
    packing.aimAt(allowance, pieces);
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
    while (packing.brokenCount() > 0 && work() < until) {
      step(packing.broken(random.nextInt(packing.brokenCount())));
    }
    return packing.brokenCount() == 0;
  }

  private void step(int limit) {
    moves.clear();
    for (int drawn = 0; drawn < SAMPLE; drawn++) {
      int demand = suspects.draw(limit, drawn, random);
      if (demand < 0) {
        break;
      }
      int from = random.nextInt(packing.routing().of(demand).length);
      int index = suspects.blamedPiece(limit, demand, from);
      if (limit == packing.count) {
        moves.dissolve(demand, index);
      } else {
        moves.relieve(limit, demand, index);
      }
    }
    if (!moves.hasMove()) {
      packing.raise(limit);
      if (limit < packing.bandwidth && random.nextDouble() < EVICTIONS) {
        int demand = suspects.draw(limit, 0, random);
        moves.evict(limit, demand, suspects.blamedPiece(limit, demand, 0));
      }
    }
    if (moves.hasMove()) {
      set(moves.demand(), moves.pieces());
    }
  }

  private void set(int demand, Piece[] pieces) {
    Piece[] before = packing.routing().of(demand);
    packing.set(demand, pieces);
    suspects.enter(demand, before);
  }
}
