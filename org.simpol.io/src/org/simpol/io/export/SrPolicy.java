package org.simpol.io.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.model.IpAddress;
import org.simpol.model.NodeSpec;

/**
 * The tunnels of one demand. As in RFC 9256, head end, colour and end point identify it.
 *
 * @param colour from {@link #colourOf}
 */
public record SrPolicy(
    String demand, NodeSpec head, NodeSpec tail, int colour, List<Tunnel> tunnels) {
  /** The distance between two demands' colours, which leaves room for a number for each tunnel. */
  static final int COLOUR_STEP = 100;

  /** The colour of the demand that has this place, from 0, among those with the same ends. */
  public static int colourOf(int rank) {
    return COLOUR_STEP * (rank + 1);
  }

  /** A segment list, and its part of the policy's traffic. */
  public record Tunnel(int weight, List<Segment> segments) {}

  /** A stretch of a tunnel: over one link if there is an adjacency, else as the IGP goes. */
  public record Segment(NodeSpec from, NodeSpec to, @Nullable Adjacency adjacency) {}

  /**
   * One direction of a link.
   *
   * @param label what the router at its start calls it
   * @param neighbour the address at its far end
   */
  public record Adjacency(String link, @Nullable Integer label, @Nullable IpAddress neighbour) {}

  /** What tells it from the other policies of a network. */
  public List<Object> key() {
    return List.of(head.name(), tail.name(), colour);
  }

  /** False if a tunnel has no segments, as when its route is gone. It can then only be removed. */
  public boolean isComplete() {
    return tunnels.stream().noneMatch(tunnel -> tunnel.segments().isEmpty());
  }

  public int totalWeight() {
    return tunnels.stream().mapToInt(Tunnel::weight).sum();
  }

  /** The length of its longest segment list. */
  public int depth() {
    return tunnels.stream().mapToInt(tunnel -> tunnel.segments().size()).max().orElse(0);
  }
}
