package org.simpol.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * A plan under every single failure.
 *
 * @param failures worst first: by traffic cut off, then for a plan on top of the IGP by congestion
 *     at once, then by congestion after re-planning, then by traffic lost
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

  /** For each channel in their order, the most that it would have to carry to lose nothing. */
  public List<WorstLoad> neededLoads() {
    return WorstLoad.of(plan, failures, Failure::neededLoad);
  }

  /**
   * The most that a channel carries right after any failure.
   *
   * @param cause empty if no failure raises the planned load
   */
  public record WorstLoad(Channel channel, double load, Optional<Failure> cause) {
    /**
     * For each channel in their order, the highest of its planned load and those after the
     * failures.
     */
    public static List<WorstLoad> of(
        Plan plan, List<Failure> failures, ToDoubleBiFunction<Failure, Channel> loadAfter) {
      List<WorstLoad> loads = new ArrayList<>();
      for (Channel channel : plan.problem().channels()) {
        WorstLoad worst = new WorstLoad(channel, plan.load(channel), Optional.empty());
        for (Failure failure : failures) {
          double load = loadAfter.applyAsDouble(failure, channel);
          if (load > worst.load * (1 + Tolerance.NOISE)) {
            worst = new WorstLoad(channel, load, Optional.of(failure));
          }
        }
        loads.add(worst);
      }
      return List.copyOf(loads);
    }

    /** The load as a share of the capacity. */
    public double utilization() {
      return load / channel.capacity();
    }
  }
}
