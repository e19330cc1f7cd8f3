package org.simpol.model;

/** How the two directions of a link relate. */
public enum Duplexity {
  /** Each direction has the full capacity. */
  DUPLEX,
  ONE_WAY,
  /** Both directions draw on one capacity. */
  SHARED;

  /** What stands between the two ends of such a link. */
  public String arrow() {
    return this == ONE_WAY ? "->" : "--";
  }
}
