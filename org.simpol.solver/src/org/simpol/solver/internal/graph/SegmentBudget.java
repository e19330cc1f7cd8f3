package org.simpol.solver.internal.graph;

/**
 * Follows the shortest segment list of a route that grows hop by hop. A state is one number: the
 * segments so far, and the node at which the last one began, if that can still grow. Without a
 * limit on segments there is only one state.
 */
final class SegmentBudget {
  private final Instance instance;
  private final int most;

  /** Stands for the anchor where the next hop needs a new segment. */
  private final int closed;

  SegmentBudget(Instance instance) {
    this.instance = instance;
    most = instance.maxSegments;
    closed = instance.graph.nodeCount;
  }

  boolean isLimited() {
    return most != Instance.ANY_SEGMENTS;
  }

  /** The state of the empty route. */
  int start() {
    return closed;
  }

  /** The state after one more hop. */
  int after(int state, int hop) {
    int anchor = state % (closed + 1);
    if (!isLimited() || (anchor != closed && instance.igp().continues(anchor, hop))) {
      return state;
    }
    int tail = instance.graph.tail[hop];
    return state - anchor + closed + 1 + (instance.igp().continues(tail, hop) ? tail : closed);
  }

  boolean allows(int state) {
    return state / (closed + 1) <= most;
  }

  boolean allows(int[] route) {
    return !isLimited() || route.length <= most || instance.igp().segmentCount(route) <= most;
  }

  /** Whether, at one node, no way on needs more segments in the first state than in the second. */
  boolean isNoWorse(int state, int other) {
    int anchor = other % (closed + 1);
    return state == other || state < (anchor == closed ? other : other - anchor);
  }
}
