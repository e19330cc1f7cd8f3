package org.simpol.solver;

/**
 * One crossing of a link. On a shared link it may run against its channel's direction.
 *
 * @param index its place in {@link Problem#hops()}
 */
public record Hop(int index, Channel channel, Node from, Node to) {
  /** The link that is crossed. */
  public Link link() {
    return channel.link();
  }
}
