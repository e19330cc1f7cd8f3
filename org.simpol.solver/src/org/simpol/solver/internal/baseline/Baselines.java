package org.simpol.solver.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.simpol.solver.Baseline;
import org.simpol.solver.Demand;
import org.simpol.solver.Link;
import org.simpol.solver.Problem;
import org.simpol.solver.Rules;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.ShortestRouting;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.Splitting;
import org.simpol.solver.internal.run.Control;

/**
 * The baselines that are routings of their own: minimum hop, and the paper's two ways to meet β.
 */
public final class Baselines {
  /** Theorem 4.1's graph is left out of the comparison beyond this many channels. */
  private static final int MOST_PARALLEL_CHANNELS = 20_000;

  private Baselines() {}

  /** Each demand that has a route whole on one of fewest hops. */
  public static Baseline minimumHop(Instance instance, Control control) {
    Routing routing = ShortestRouting.of(instance, instance.graph.uniform(1), control);
    return of(Baseline.Kind.MINIMUM_HOP, instance, routing, routing.pathCount());
  }

  /** An optimal routing, with each path that breaks β split into as many as it takes. */
  public static Baseline splitAfterwards(Instance instance, Routing optimal, double beta) {
    double paths = Splitting.count(instance, optimal, beta);
    return of(Baseline.Kind.SPLIT_AFTERWARDS, instance, optimal, paths);
  }

  /**
   * Theorem 4.1's graph, unless it is too large: each link becomes t = ⌈1/β⌉ parallel ones with a
   * t-th of its capacity. The demands keep their rules.
   */
  public static Optional<Problem> withParallelEdges(Problem problem, double beta) {
    double copies = Allowance.piecesFor(1, beta);
    if (copies * problem.channels().size() > MOST_PARALLEL_CHANNELS) {
      return Optional.empty();
    }
    Problem.Builder split = Problem.builder(problem.name());
    problem.nodes().forEach(node -> split.node(node.name(), node.x(), node.y()));
    List<List<Link>> parts = new ArrayList<>();
    for (Link link : problem.links()) {
      List<Link> ofLink = new ArrayList<>();
      while (ofLink.size() < copies) {
        ofLink.add(
            split.link(
                link.name(),
                link.from(),
                link.to(),
                link.kind(),
                link.capacity() / copies,
                link.delay(),
                link.metric()));
      }
      parts.add(ofLink);
    }
    for (Demand demand : problem.demands()) {
      Rules rules = demand.rules();
      if (!rules.avoidedLinks().isEmpty()) {
        Set<Link> avoided = new HashSet<>();
        rules.avoidedLinks().forEach(link -> avoided.addAll(parts.get(link.index())));
        rules = rules.withAvoidedLinks(avoided);
      }
      split.demand(demand.name(), demand.from(), demand.to(), demand.size(), rules);
    }
    return Optional.of(split.build());
  }

  /**
   * An optimal routing on Theorem 4.1's graph. Above a congestion of 1 an edge carries more than β
   * allows, so its paths may still have to be split.
   */
  public static Baseline onParallelEdges(Instance split, Routing optimal, double beta) {
    double paths = Splitting.count(split, optimal, beta * Allowance.piecesFor(1, beta));
    return of(Baseline.Kind.PARALLEL_EDGES, split, optimal, paths);
  }

  private static Baseline of(Baseline.Kind kind, Instance instance, Routing routing, double paths) {
    Loads loads = new Loads(instance);
    for (int demand = 0; demand < instance.demandCount; demand++) {
      for (PathFlow path : routing.of(demand)) {
        loads.add(demand, path.route(), path.flow());
      }
    }
    return new Baseline(kind, loads.worst(), Arrays.stream(loads.peaks()).sum(), (long) paths);
  }
}
