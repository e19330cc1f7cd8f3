package org.simpol.solver;

import java.util.List;
import java.util.Optional;

/**
 * A plan under every single failure.
 *
 * @param failures worst first: by traffic cut off, then by congestion after re-planning, then by
 *     traffic lost
 * @param total the number of failures to try; more than are listed if the sweep was cut short
 * @param worstLoads one for each of the problem's channels, in their order
 * @param seconds the time that the sweep took, without the plan's own
 */
public record FailureReport(
    Plan plan,
    List<Failure> failures,
    int total,
    List<WorstLoad> worstLoads,
    Ending ending,
    double seconds) {
  /** Copies the lists. */
  public FailureReport {
    failures = List.copyOf(failures);
    worstLoads = List.copyOf(worstLoads);
  }

  /**
   * The most that a channel carries right after any failure.
   *
   * @param cause empty if no failure raises the planned load
   */
  public record WorstLoad(Channel channel, double load, Optional<Failure> cause) {
    /** The load as a share of the capacity. */
    public double utilization() {
      return load / channel.capacity();
    }
  }
}
