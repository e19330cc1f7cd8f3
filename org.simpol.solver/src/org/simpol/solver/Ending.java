package org.simpol.solver;

/** Why a computation ended. */
public enum Ending {
  /** It did all the work that it set out to do. */
  FINISHED,
  /** The policy's time limit cut it short. */
  TIME_LIMIT,
  /** The user cut it short. */
  CANCELLED
}
