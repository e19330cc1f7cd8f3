package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The pieces of every demand. A demand's array is replaced, never written to, so that a copy of a
 * routing shares them all.
 */
public final class Routing {
  /** No pieces: the demand follows the IGP, or is not routed. */
  public static final PathFlow[] UNROUTED = {};

  private final PathFlow[][] pieces;

  /** A routing that carries nothing yet. */
  public Routing(int demandCount) {
    pieces = new PathFlow[demandCount][];
    Arrays.fill(pieces, UNROUTED);
  }

  private Routing(PathFlow[][] pieces) {
    this.pieces = pieces;
  }

  /** A routing that changes apart from this one. */
  public Routing copy() {
    return new Routing(pieces.clone());
  }

  /** The pieces of a demand. */
  public PathFlow[] of(int demand) {
    return pieces[demand];
  }

  /** Replaces the pieces of a demand. */
  public void set(int demand, PathFlow... replacement) {
    pieces[demand] = replacement;
  }

  /** Replaces the pieces of a demand, scaled to add up to its size. */
  public void setScaled(int demand, List<PathFlow> shares, double size) {
    double sum = 0;
    for (PathFlow share : shares) {
      sum += share.flow();
    }
    PathFlow[] scaled = new PathFlow[shares.size()];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = new PathFlow(shares.get(i).route(), shares.get(i).flow() / sum * size);
    }
    pieces[demand] = scaled;
  }

  /** Replaces one piece of a demand. */
  public void replace(int demand, int index, PathFlow replacement) {
    PathFlow[] changed = pieces[demand].clone();
    changed[index] = replacement;
    pieces[demand] = changed;
  }

  /** The route that carries most of a demand. */
  public int[] mainRoute(int demand) {
    PathFlow largest = pieces[demand][0];
    for (PathFlow piece : pieces[demand]) {
      if (piece.flow() > largest.flow()) {
        largest = piece;
      }
    }
    return largest.route();
  }

  /** The number of all pieces. */
  public int pathCount() {
    int count = 0;
    for (PathFlow[] ofDemand : pieces) {
      count += ofDemand.length;
    }
    return count;
  }

  /** The demands that have a piece. */
  public BitSet withPaths() {
    BitSet demands = new BitSet();
    for (int demand = 0; demand < pieces.length; demand++) {
      demands.set(demand, pieces[demand].length > 0);
    }
    return demands;
  }

  /** The load of each channel, as if all peaks came at once and nothing followed the IGP. */
  public double[] loads(Graph graph) {
    double[] loads = new double[graph.channelCount];
    for (PathFlow[] ofDemand : pieces) {
      for (PathFlow piece : ofDemand) {
        graph.add(piece.route(), piece.flow(), loads);
      }
    }
    return loads;
  }

  /** The highest utilization. */
  public double congestion(Graph graph) {
    return graph.congestion(loads(graph));
  }

  /** The sum of all loads. */
  public double bandwidth() {
    double sum = 0;
    for (PathFlow[] ofDemand : pieces) {
      for (PathFlow piece : ofDemand) {
        sum += piece.flow() * piece.route().length;
      }
    }
    return sum;
  }
}
