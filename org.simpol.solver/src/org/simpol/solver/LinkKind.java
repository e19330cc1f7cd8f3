package org.simpol.solver;

/** How the two directions of a link draw on its capacity. */
public enum LinkKind {
  /** Each direction has the whole capacity. */
  DUPLEX,
  /** Traffic flows one way only. */
  ONE_WAY,
  /** Both directions draw on one capacity: the paper's undirected link. */
  SHARED
}
