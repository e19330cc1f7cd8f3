package org.simpol.dsl.model;

/** How the two directions of a link relate. */
public enum LinkKind {
  /** Each direction has the full capacity. */
  DUPLEX,
  ONE_WAY,
  /** Both directions draw on one capacity. */
  SHARED
}
