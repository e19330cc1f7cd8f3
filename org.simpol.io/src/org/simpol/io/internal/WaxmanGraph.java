package org.simpol.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.simpol.model.LinkSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.NodeSpec;
import org.simpol.model.files.Place;

/**
 * A Waxman topology grown as BRITE grows it. Nodes lie at random in a square, and each in turn
 * links to two earlier ones; the first two choose last, among all. A node at distance d is chosen
 * with a chance in proportion to α·exp(−d / βL), with L the square's diagonal and β = 0.2. The
 * paper's α = 0.15 cancels out, since the number of links is fixed. Takes O(n²).
 */
public final class WaxmanGraph {
  private static final int SIDE = 1000;
  private static final double REACH = 0.2 * SIDE * Math.sqrt(2);
  private static final int LINKS_PER_NODE = 2;
  private static final int SMALLEST_CAPACITY = 50;
  private static final int LARGEST_CAPACITY = 200;

  private final Random random;
  private final double[] x;
  private final double[] y;
  private final BitSet[] neighbours;

  public WaxmanGraph(int nodes, Random random) {
    this.random = random;
    x = new double[nodes];
    y = new double[nodes];
    neighbours = new BitSet[nodes];
    for (int node = 0; node < nodes; node++) {
      x[node] = random.nextInt(SIDE);
      y[node] = random.nextInt(SIDE);
      neighbours[node] = new BitSet();
    }
  }

  /** Adds the nodes and links, and returns each node's attached capacity relative to the mean. */
  public double[] addTo(NetworkBuilder network, Place place) {
    int nodes = x.length;
    for (int node = 0; node < nodes; node++) {
      network.add(NodeSpec.builder("n" + node, place).at(x[node], y[node]).build());
    }
    double[] attached = new double[nodes];
    for (int turn = 0; turn < nodes; turn++) {
      int node = (turn + LINKS_PER_NODE) % nodes;
      int candidates = node < LINKS_PER_NODE ? nodes : node;
      for (int link = 0; link < LINKS_PER_NODE; link++) {
        int other = choose(node, candidates);
        // In a tiny network the first two may have met everyone; then another node takes the turn.
        while (other < 0) {
          node = (node + 1) % nodes;
          other = choose(node, nodes);
        }
        int capacity = SMALLEST_CAPACITY + random.nextInt(LARGEST_CAPACITY - SMALLEST_CAPACITY + 1);
        network.add(LinkSpec.builder(null, node, other, place).capacity(capacity).build());
        neighbours[node].set(other);
        neighbours[other].set(node);
        attached[node] += capacity;
        attached[other] += capacity;
      }
    }
    double mean = Arrays.stream(attached).sum() / nodes;
    return Arrays.stream(attached).map(capacity -> capacity / mean).toArray();
  }

  /** One of the first so many nodes that is no neighbour yet, or -1 if there is none. */
  private int choose(int node, int candidates) {
    int chosen = -1;
    double total = 0;
    for (int other = 0; other < candidates; other++) {
      if (other != node && !neighbours[node].get(other)) {
        double dx = x[node] - x[other];
        double dy = y[node] - y[other];
        double weight = StrictMath.exp(-Math.sqrt(dx * dx + dy * dy) / REACH);
        total += weight;
        if (random.nextDouble() * total <= weight) {
          chosen = other;
        }
      }
    }
    return chosen;
  }
}
