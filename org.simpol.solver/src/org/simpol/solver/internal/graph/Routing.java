package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.simpol.solver.Objective;

/**
 * The pieces of every demand. A demand's array is replaced, never written to, so that a copy of a
 * routing shares them all.
 */
public final class Routing {
  private static final Piece[] UNROUTED = {};

  private final Piece[][] pieces;

  /** A routing that carries nothing yet. */
  public Routing(int demandCount) {
    pieces = new Piece[demandCount][];
    Arrays.fill(pieces, UNROUTED);
  }

  private Routing(Piece[][] pieces) {
    this.pieces = pieces;
  }

  /** A routing that changes apart from this one. */
  public Routing copy() {
    return new Routing(pieces.clone());
  }

  /** The pieces of a demand. */
  public Piece[] of(int demand) {
    return pieces[demand];
  }

  /** Replaces the pieces of a demand. */
  public void set(int demand, Piece... replacement) {
    pieces[demand] = replacement;
  }

  /** Replaces the pieces of a demand, scaled to add up to its size. */
  public void setScaled(int demand, List<Piece> shares, double size) {
    double sum = 0;
    for (Piece share : shares) {
      sum += share.flow();
    }
    Piece[] scaled = new Piece[shares.size()];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = new Piece(shares.get(i).route(), shares.get(i).flow() / sum * size);
    }
    pieces[demand] = scaled;
  }

  /** Replaces one piece of a demand. */
  public void replace(int demand, int index, Piece replacement) {
    Piece[] changed = pieces[demand].clone();
    changed[index] = replacement;
    pieces[demand] = changed;
  }

  /** The route that carries most of a demand. */
  public int[] mainRoute(int demand) {
    Piece largest = pieces[demand][0];
    for (Piece piece : pieces[demand]) {
      if (piece.flow() > largest.flow()) {
        largest = piece;
      }
    }
    return largest.route();
  }

  /** The number of all pieces. */
  public int pathCount() {
    int count = 0;
    for (Piece[] ofDemand : pieces) {
      count += ofDemand.length;
    }
    return count;
  }

  /** The load of each channel. */
  public double[] loads(Graph graph) {
    double[] loads = new double[graph.channelCount];
    for (Piece[] ofDemand : pieces) {
      for (Piece piece : ofDemand) {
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
    for (Piece[] ofDemand : pieces) {
      for (Piece piece : ofDemand) {
        sum += piece.flow() * piece.route().length;
      }
    }
    return sum;
  }

  /** What an objective makes of this routing. */
  public double value(Graph graph, Objective objective) {
    return objective == Objective.CONGESTION ? congestion(graph) : bandwidth();
  }
}
