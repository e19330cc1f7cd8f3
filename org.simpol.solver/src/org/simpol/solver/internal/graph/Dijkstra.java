package org.simpol.solver.internal.graph;

import java.util.Arrays;

/**
 * Dijkstra's algorithm on an indexed binary heap, in O(m log n). An infinite length closes a
 * channel. One object serves one thread and holds the result of its last search.
 */
public final class Dijkstra {
  private static final int NO_TARGET = -1;

  private final Graph graph;
  private final int[] first;
  private final int[] hops;
  private final int[] neighbours;
  private final int[] channels;
  private final double[] distance;
  private final int[] parentHop;
  private final int[] settled;
  private final int[] heap;
  private final double[] heapKey;
  private final int[] heapSlot;
  private int settledCount;
  private int root;

  /** Searches along the hops. */
  public Dijkstra(Graph graph) {
    this(graph, graph.leaving);
  }

  /** Searches along this adjacency; only distances make sense against the hops' direction. */
  public Dijkstra(Graph graph, Graph.Adjacency adjacency) {
    this.graph = graph;
    first = adjacency.first();
    hops = adjacency.hop();
    neighbours = adjacency.neighbour();
    channels = adjacency.channel();
    distance = new double[graph.nodeCount];
    parentHop = new int[graph.nodeCount];
    settled = new int[graph.nodeCount];
    heap = new int[graph.nodeCount];
    heapKey = new double[graph.nodeCount];
    heapSlot = new int[graph.nodeCount];
  }

  /** Finds the shortest routes from a node to all others. */
  public void grow(int source, double[] lengths) {
    search(source, NO_TARGET, lengths, Double.POSITIVE_INFINITY);
  }

  /** Finds the shortest routes from all nodes at once, each of which starts at a distance. */
  void growFromAll(double[] starts, double[] lengths) {
    System.arraycopy(starts, 0, distance, 0, distance.length);
    int size = 0;
    for (int node = 0; node < starts.length; node++) {
      if (starts[node] < Double.POSITIVE_INFINITY) {
        siftUp(node, starts[node], size++);
      }
    }
    settle(size, NO_TARGET, lengths, Double.POSITIVE_INFINITY);
  }

  /** Finds the shortest route to one node; false if none is shorter than the cutoff. */
  public boolean search(int source, int target, double[] lengths, double cutoff) {
    Arrays.fill(distance, cutoff);
    root = source;
    distance[source] = 0;
    heap[0] = source;
    return settle(1, target, lengths, cutoff);
  }

  private boolean settle(int queued, int target, double[] lengths, double cutoff) {
    settledCount = 0;
    int size = queued;
    while (size > 0) {
      int node = heap[0];
      settled[settledCount++] = node;
      if (node == target) {
        return true;
      }
      size--;
      siftDown(heap[size], heapKey[size], size);
      double here = distance[node];
      for (int slot = first[node], end = first[node + 1]; slot < end; slot++) {
        int next = neighbours[slot];
        double there = here + lengths[channels[slot]];
        double known = distance[next];
        if (there < known) {
          distance[next] = there;
          parentHop[next] = hops[slot];
          siftUp(next, there, known == cutoff ? size++ : heapSlot[next]);
        }
      }
    }
    return false;
  }

  /** The distance of a node; after {@link #grow}, infinite if it is out of reach. */
  public double distance(int node) {
    return distance[node];
  }

  /** The route to a node that was reached. */
  public int[] route(int node) {
    return graph.routeBack(root, node, parentHop);
  }

  /** The length of the route to a node that was reached, under other lengths. */
  public double length(int node, double[] lengths) {
    double sum = 0;
    for (int at = node; at != root; at = graph.tail[parentHop[at]]) {
      sum += lengths[graph.channel[parentHop[at]]];
    }
    return sum;
  }

  /** The last hop of the route to a node that was reached, and is not the source. */
  public int lastHop(int node) {
    return parentHop[node];
  }

  /** How many nodes the last search settled. */
  public int settledCount() {
    return settledCount;
  }

  /** The settled nodes, nearest first. */
  public int settled(int rank) {
    return settled[rank];
  }

  private void siftUp(int node, double key, int from) {
    int slot = from;
    while (slot > 0) {
      int parent = (slot - 1) >> 1;
      if (heapKey[parent] <= key) {
        break;
      }
      place(heap[parent], heapKey[parent], slot);
      slot = parent;
    }
    place(node, key, slot);
  }

  private void siftDown(int node, double key, int size) {
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && heapKey[child + 1] < heapKey[child]) {
        child++;
      }
      if (key <= heapKey[child]) {
        break;
      }
      place(heap[child], heapKey[child], slot);
      slot = child;
    }
    place(node, key, slot);
  }

  private void place(int node, double key, int slot) {
    heap[slot] = node;
    heapKey[slot] = key;
    heapSlot[node] = slot;
  }
}
