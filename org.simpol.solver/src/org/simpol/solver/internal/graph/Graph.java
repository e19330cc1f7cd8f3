package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.Hop;
import org.simpol.solver.Problem;

/**
 * The topology as arrays. Hops and channels keep their indices in the {@link Problem}; a route is
 * an array of hops, and lengths are given by channel. Nobody writes to the arrays.
 */
public final class Graph {
  public final int nodeCount;
  public final int channelCount;

  /** By hop. */
  public final int[] tail;

  /** By hop. */
  public final int[] head;

  /** By hop. */
  public final int[] channel;

  /** By channel. */
  public final double[] capacity;

  /** By channel, in milliseconds. */
  public final double[] delay;

  /** The usable hops by their tail, leading to their head. */
  public final Adjacency leaving;

  /** The usable hops by their head, leading back to their tail. */
  public final Adjacency entering;

  private final List<Hop> hops;
  private final boolean[] down;

  /** The whole topology of a problem. */
  public Graph(Problem problem) {
    nodeCount = problem.nodes().size();
    channelCount = problem.channels().size();
    hops = problem.hops();
    tail = new int[hops.size()];
    head = new int[hops.size()];
    channel = new int[hops.size()];
    capacity = new double[channelCount];
    delay = new double[channelCount];
    for (Hop hop : hops) {
      tail[hop.index()] = hop.from().index();
      head[hop.index()] = hop.to().index();
      channel[hop.index()] = hop.channel().index();
      capacity[hop.channel().index()] = hop.channel().capacity();
      delay[hop.channel().index()] = hop.link().delay();
    }
    down = new boolean[channelCount];
    leaving = adjacency(tail, head);
    entering = adjacency(head, tail);
  }

  private Graph(Graph whole, boolean[] down, double[] capacity) {
    nodeCount = whole.nodeCount;
    channelCount = whole.channelCount;
    hops = whole.hops;
    tail = whole.tail;
    head = whole.head;
    channel = whole.channel;
    delay = whole.delay;
    this.capacity = capacity;
    this.down = down;
    leaving = adjacency(tail, head);
    entering = adjacency(head, tail);
  }

  /** This graph with some channels down. All indices stay. */
  public Graph without(List<Channel> channels) {
    boolean[] nowDown = down.clone();
    channels.forEach(failed -> nowDown[failed.index()] = true);
    return new Graph(this, nowDown, capacity);
  }

  /** This graph with other capacities by link. One of capacity 0 is down. All indices stay. */
  public Graph withCapacities(double[] byLink) {
    boolean[] nowDown = down.clone();
    double[] capacities = new double[channelCount];
    // Formulas divide by a capacity even where nothing flows.
    double least = Arrays.stream(byLink).filter(each -> each > 0).min().orElse(1);
    for (Hop hop : hops) {
      double value = byLink[hop.link().index()];
      nowDown[hop.channel().index()] |= value == 0;
      capacities[hop.channel().index()] = Math.max(least, value);
    }
    return new Graph(this, nowDown, capacities);
  }

  /** The hop of this index. */
  public Hop hop(int index) {
    return hops.get(index);
  }

  /** Whether a route crosses a channel that is down. */
  public boolean isBroken(int[] route) {
    for (int hop : route) {
      if (down[channel[hop]]) {
        return true;
      }
    }
    return false;
  }

  /** The sum of a route's lengths. */
  public double length(int[] route, double[] lengths) {
    double sum = 0;
    for (int hop : route) {
      sum += lengths[channel[hop]];
    }
    return sum;
  }

  /** The route to a node in a tree that has the last hop to each. */
  public int[] routeBack(int root, int node, int[] lastHops) {
    int count = 0;
    for (int at = node; at != root; at = tail[lastHops[at]]) {
      count++;
    }
    int[] route = new int[count];
    for (int at = node; at != root; at = tail[lastHops[at]]) {
      route[--count] = lastHops[at];
    }
    return route;
  }

  /** The smallest capacity on a route. */
  public double narrowest(int[] route) {
    double least = Double.POSITIVE_INFINITY;
    for (int hop : route) {
      least = Math.min(least, capacity[channel[hop]]);
    }
    return least;
  }

  /** How often a route crosses a channel. */
  public int crossings(int[] route, int crossed) {
    int count = 0;
    for (int hop : route) {
      count += channel[hop] == crossed ? 1 : 0;
    }
    return count;
  }

  /** The channels that one route crosses beyond those of another. */
  public int[] channelsBeyond(int[] route, int[] other) {
    int[] left = new int[route.length];
    int size = 0;
    for (int hop : route) {
      left[size++] = channel[hop];
    }
    for (int hop : other) {
      for (int i = 0; i < size; i++) {
        if (left[i] == channel[hop]) {
          left[i] = left[--size];
          break;
        }
      }
    }
    return Arrays.copyOf(left, size);
  }

  /** Each capacity times a factor. */
  public double[] capacities(double factor) {
    double[] scaled = new double[channelCount];
    for (int c = 0; c < channelCount; c++) {
      scaled[c] = factor * capacity[c];
    }
    return scaled;
  }

  /** Adds a flow, which may be negative, to the loads along a route. */
  public void add(int[] route, double flow, double[] loads) {
    for (int hop : route) {
      loads[channel[hop]] += flow;
    }
  }

  /** The highest utilization under these loads. */
  public double congestion(double[] loads) {
    double highest = 0;
    for (int c = 0; c < channelCount; c++) {
      highest = Math.max(highest, loads[c] / capacity[c]);
    }
    return highest;
  }

  /** The same value for each channel. */
  public double[] uniform(double value) {
    double[] values = new double[channelCount];
    Arrays.fill(values, value);
    return values;
  }

  private Adjacency adjacency(int[] near, int[] far) {
    int[] first = new int[nodeCount + 1];
    for (int hop = 0; hop < near.length; hop++) {
      if (isUsable(hop)) {
        first[near[hop] + 1]++;
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    int count = first[nodeCount];
    Adjacency adjacency = new Adjacency(first, new int[count], new int[count], new int[count]);
    int[] next = first.clone();
    for (int hop = 0; hop < near.length; hop++) {
      if (isUsable(hop)) {
        int slot = next[near[hop]]++;
        adjacency.hop[slot] = hop;
        adjacency.neighbour[slot] = far[hop];
        adjacency.channel[slot] = channel[hop];
      }
    }
    return adjacency;
  }

  private boolean isUsable(int hop) {
    return tail[hop] != head[hop] && !down[channel[hop]];
  }

  /** Node v owns the slots from first[v] up to first[v + 1] of the other arrays. */
  public record Adjacency(int[] first, int[] hop, int[] neighbour, int[] channel) {}
}
