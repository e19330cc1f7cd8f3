package org.simpol.solver.internal.graph;

import org.simpol.solver.Objective;

/** All that the phases need to know of an objective. None of them asks which one it is. */
public enum Measure {
  CONGESTION(0, false) {
    @Override
    public double of(double congestion, double bandwidth) {
      return congestion;
    }

    @Override
    public double bound(double paid, double worth) {
      return worth > 0 ? paid / worth : 0;
    }
  },
  BANDWIDTH(1, true) {
    @Override
    public double of(double congestion, double bandwidth) {
      return bandwidth;
    }

    @Override
    public double bound(double paid, double worth) {
      return paid - worth;
    }
  };

  /** What a unit of flow adds with each hop. */
  public final double hopCost;

  /** Whether capacities are limits; if not, their use is what is measured. */
  public final boolean hasHardCapacities;

  Measure(double hopCost, boolean hasHardCapacities) {
    this.hopCost = hopCost;
    this.hasHardCapacities = hasHardCapacities;
  }

  /** The measure of an objective. */
  public static Measure of(Objective objective) {
    return switch (objective) {
      case CONGESTION -> CONGESTION;
      case BANDWIDTH -> BANDWIDTH;
    };
  }

  /** The value of a routing with these figures. */
  public abstract double of(double congestion, double bandwidth);

  /** The value of a routing. */
  public double of(Graph graph, Routing routing) {
    return of(routing.congestion(graph), hopCost > 0 ? routing.bandwidth() : 0);
  }

  /** What prices prove, given what all demands pay at them, and what all capacities are worth. */
  public abstract double bound(double paid, double worth);

  /** The highest utilization that a routing of this value may have. */
  public double utilizationAt(double value) {
    return hasHardCapacities ? 1 : value;
  }
}
