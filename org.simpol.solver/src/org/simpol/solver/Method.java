package org.simpol.solver;

/** How a plan is computed. Both reach the same optimum. */
public enum Method {
  /** Column generation, then a local search for fewer paths. */
  FAST,
  /** The paper as written: edge-demand LP, decomposition, route-demand LP, integer program. */
  PAPER
}
