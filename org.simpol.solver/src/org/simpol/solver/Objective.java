package org.simpol.solver;

/** What a plan minimizes before it minimizes paths. */
public enum Objective {
  /** The highest utilization of any link: the paper's MinCon. */
  CONGESTION,
  /** The sum of all link loads, within hard capacities: the paper's MinBan. */
  BANDWIDTH
}
