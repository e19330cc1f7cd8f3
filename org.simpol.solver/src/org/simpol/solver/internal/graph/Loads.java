package org.simpol.solver.internal.graph;

import java.util.Arrays;

/**
 * The traffic on each channel in each matrix. A flow is stated at its demand's peak, and shrinks
 * with the demand in the other matrices.
 */
public final class Loads {
  private final Instance instance;
  private final Graph graph;
  private final int matrices;
  private final double[] loads;

  /** No traffic yet. */
  public Loads(Instance instance) {
    this(
        instance,
        new double[Math.multiplyExact(instance.graph.channelCount, instance.matrixCount)]);
  }

  private Loads(Instance instance, double[] loads) {
    this.instance = instance;
    graph = instance.graph;
    matrices = instance.matrixCount;
    this.loads = loads;
  }

  /** The loads of a routing, in which a demand without paths follows the IGP. */
  public static Loads of(Instance instance, Routing routing) {
    Loads loads = new Loads(instance);
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (instance.isRouted(demand)) {
        loads.add(demand, routing.of(demand), 1);
      }
    }
    return loads;
  }

  /** Loads that change apart from these. */
  public Loads copy() {
    return new Loads(instance, loads.clone());
  }

  /** Adds a demand on these paths, or without any on the IGP; with a sign of −1, takes it off. */
  public void add(int demand, PathFlow[] paths, int sign) {
    if (paths.length == 0) {
      add(demand, instance.igpSpread(demand), sign * instance.size[demand]);
    }
    for (PathFlow path : paths) {
      add(demand, path.route(), sign * path.flow());
    }
  }

  /** Adds a flow of a demand, which may be negative, along a route. */
  public void add(int demand, int[] route, double flow) {
    if (matrices == 1) {
      graph.add(route, flow, loads);
      return;
    }
    double[] ratios = instance.ratios(demand);
    for (int hop : route) {
      add(graph.channel[hop], ratios, flow);
    }
  }

  /** Adds a flow of a demand, which may be negative, as it spreads. */
  public void add(int demand, Spread spread, double flow) {
    double[] ratios = instance.ratios(demand);
    for (int i = 0; i < spread.hops().length; i++) {
      add(graph.channel[spread.hops()[i]], ratios, flow * spread.shares()[i]);
    }
  }

  private void add(int channel, double[] ratios, double flow) {
    int offset = channel * matrices;
    for (int matrix = 0; matrix < matrices; matrix++) {
      loads[offset + matrix] += flow * ratios[matrix];
    }
  }

  /** The load of a channel in a matrix. */
  public double of(int channel, int matrix) {
    return loads[channel * matrices + matrix];
  }

  /** That load as a share of the capacity. */
  public double utilization(int channel, int matrix) {
    return of(channel, matrix) / graph.capacity[channel];
  }

  /** Whether a channel can take more flow of a demand, given the highest utilization by matrix. */
  public boolean hasRoom(int channel, int demand, double flow, double[] ceilings) {
    double[] ratios = instance.ratios(demand);
    double capacity = graph.capacity[channel];
    for (int matrix = 0; matrix < matrices; matrix++) {
      double added = flow * ratios[matrix];
      if (added > 0
          && of(channel, matrix) + added > ceilings[matrix] * capacity * (1 + Tolerance.NOISE)) {
        return false;
      }
    }
    return true;
  }

  /** The first matrix in which a channel is fullest. */
  public int busiestMatrix(int channel) {
    int busiest = 0;
    for (int matrix = 1; matrix < matrices; matrix++) {
      busiest = of(channel, matrix) > of(channel, busiest) ? matrix : busiest;
    }
    return busiest;
  }

  /** The highest load of each channel. */
  public double[] peaks() {
    double[] peaks = new double[graph.channelCount];
    Arrays.setAll(peaks, c -> Math.max(0, of(c, busiestMatrix(c))));
    return peaks;
  }

  /** The highest utilization in each matrix. */
  public double[] congestions() {
    double[] highest = new double[matrices];
    for (int c = 0; c < graph.channelCount; c++) {
      for (int matrix = 0; matrix < matrices; matrix++) {
        double utilization = utilization(c, matrix);
        highest[matrix] = utilization > highest[matrix] ? utilization : highest[matrix];
      }
    }
    return highest;
  }

  /** The highest utilization in any matrix. */
  public double worst() {
    return graph.congestion(peaks());
  }

  /** The mean of the matrices' congestions. */
  public double mean() {
    return Arrays.stream(congestions()).sum() / matrices;
  }
}
