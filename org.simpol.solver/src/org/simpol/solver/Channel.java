package org.simpol.solver;

/**
 * One capacity that traffic draws on: a direction of a duplex link, a one-way link, or a shared
 * link as a whole.
 *
 * @param index its place in {@link Problem#channels()}
 */
public record Channel(int index, Link link, Node from, Node to) {
  /** The capacity of the link. */
  public double capacity() {
    return link.capacity();
  }
}
