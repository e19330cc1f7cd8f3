package org.simpol.solver;

/** Follows a computation and can stop it. Both methods are called from any thread. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = new Progress() {};

  /**
   * Says what is going on.
   *
   * @param activity a short phrase for the user
   * @param fraction a rough share of the whole job that is done, from 0 to 1
   */
  default void report(String activity, double fraction) {}

  /** Polled often. Once true, the computation returns the best valid result that it has. */
  default boolean isCancelled() {
    return false;
  }
}
