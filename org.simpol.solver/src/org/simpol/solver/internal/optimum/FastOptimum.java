package org.simpol.solver.internal.optimum;

import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.Length;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Shortener;
import org.simpol.solver.internal.graph.ShortestRouting;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.run.Control;

/** The proven optimum by the fast method: a balanced routing, then column generation. */
public final class FastOptimum {
  private FastOptimum() {}

  /** Solves MinCon or MinBan. If the control says stop, the result is valid but may be unproven. */
  public static Optimum of(Instance instance, Measure measure, Control control)
      throws NoPlanException {
    return switch (measure) {
      case CONGESTION -> leastCongestion(instance, 0, control);
      case BANDWIDTH -> leastBandwidth(instance, control);
    };
  }

  /** Lowers the congestion until it is proven optimal or at most the goal. */
  public static Optimum leastCongestion(Instance instance, double goal, Control control)
      throws NoPlanException {
    control.report("Balancing the load", 0);
    double[] lengths = Balancer.inverseCapacities(instance.graph);
    Routing routing = ShortestRouting.ofAll(instance, lengths, control);
    Balancer balancer = new Balancer(instance, routing, control);
    balancer.balance(goal);
    Optimum start = Optimum.unproven(instance.graph, Measure.CONGESTION, routing);
    return balancer.isWide() && start.value() > goal
        ? ColumnGeneration.solveWide(instance, Measure.CONGESTION, start, goal, control)
        : ColumnGeneration.solve(instance, Measure.CONGESTION, start, goal, control);
  }

  private static Optimum leastBandwidth(Instance instance, Control control) throws NoPlanException {
    Graph graph = instance.graph;
    Routing direct = ShortestRouting.ofAll(instance, graph.uniform(1), control);
    double least = direct.bandwidth();
    if (direct.congestion(graph) <= 1) {
      return new Optimum(direct, least, graph.uniform(0), least);
    }
    Routing fitting = requireFit(instance, leastCongestion(instance, 1, control));
    new Shortener(
            instance, fitting, new double[] {1}, Double.POSITIVE_INFINITY, Length.HOPS, control)
        .shorten(demand -> true);
    Optimum start = new Optimum(fitting, fitting.bandwidth(), graph.uniform(0), least);
    return ColumnGeneration.solve(instance, Measure.BANDWIDTH, start, 0, control);
  }

  /**
   * The routing of least congestion if it fits the capacities, or else the reason why none does.
   */
  public static Routing requireFit(Instance instance, Optimum congestion) throws NoPlanException {
    if (congestion.value() <= 1 + Tolerance.SLACK) {
      return congestion.routing();
    }
    if (!congestion.isProven() && congestion.bound() <= 1) {
      throw new NoPlanException(
          NoPlanException.Reason.STOPPED,
          "planning stopped before it found a routing that fits the capacities");
    }
    List<Channel> tooSmall = Proof.bottleneck(instance, congestion.prices());
    double factor = congestion.provenValue();
    int digits = 4 + (int) Math.max(0, -Math.log10(factor - 1) - 2);
    throw new NoPlanException(
        NoPlanException.Reason.TOO_LITTLE_CAPACITY,
        "the traffic does not fit: %s %s too small by a factor of %s%s. Add capacity there, or minimize congestion instead"
            .formatted(
                Words.channels(tooSmall),
                tooSmall.size() == 1 ? "is" : "are",
                congestion.isProven() ? "" : "at least ",
                Words.number(factor, digits)),
        tooSmall,
        factor);
  }
}
