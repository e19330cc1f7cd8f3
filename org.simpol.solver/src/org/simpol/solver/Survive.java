package org.simpol.solver;

/** The single failures after which the traffic, planned anew, must still be within the ceiling. */
public enum Survive {
  /** None: only the whole network counts. */
  NOTHING,
  /** Each link and each risk group. */
  LINKS,
  /** Each link, each risk group and each node. */
  NODES
}
