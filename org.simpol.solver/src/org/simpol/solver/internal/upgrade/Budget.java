package org.simpol.solver.internal.upgrade;

import org.simpol.solver.internal.run.Control;

/** Counts work in steps of an inner loop, so that the search ends alike on every machine. */
final class Budget {
  private Control control;
  private final double limit;
  private double spent;

  Budget(double limit, Control control) {
    this.limit = limit;
    this.control = control;
  }

  void spend(double steps) {
    spent += steps;
  }

  double limit() {
    return limit;
  }

  double spent() {
    return spent;
  }

  /** Whether the work is done, or a time limit or cancel has come. */
  boolean isSpent() {
    return hasPassed(limit);
  }

  /** Whether so much work is done, or a time limit or cancel has come. */
  boolean hasPassed(double steps) {
    return spent >= steps || control.shouldStop();
  }

  /** Lets another control say stop from now on. */
  void continueWith(Control next) {
    control = next;
  }

  Control control() {
    return control;
  }
}
