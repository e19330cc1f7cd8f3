package org.simpol.solver.internal.optimum;

import org.simpol.solver.internal.graph.PathFlow;

/** A piece that could take another route. */
final class RouteOffer {
  final int demand;
  final int[] route;
  final int[] other;
  final double flow;

  /** Whether the demand has more pieces. */
  final boolean isPart;

  /** Equal within an {@link Exchange}, but for the sign that tells the side. */
  final long signature;

  /** The flow that its exchange has decided to move. */
  double moved;

  RouteOffer(int demand, PathFlow piece, int[] other, boolean isPart, long signature) {
    this.demand = demand;
    route = piece.route();
    this.other = other;
    flow = piece.flow();
    this.isPart = isPart;
    this.signature = signature;
  }

  boolean isOnSecond() {
    return signature < 0;
  }

  int[] first() {
    return isOnSecond() ? other : route;
  }

  int[] second() {
    return isOnSecond() ? route : other;
  }
}
