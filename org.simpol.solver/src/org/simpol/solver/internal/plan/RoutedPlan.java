package org.simpol.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.simpol.solver.AddedDelay;
import org.simpol.solver.Changes;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Ending;
import org.simpol.solver.Hop;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.Timeline;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Loads;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.matrices.PlanTimeline;
import org.simpol.solver.internal.optimum.Optimum;
import org.simpol.solver.internal.optimum.Proof;

/** A plan as a view of the solver's arrays: path objects are made when they are asked for. */
public final class RoutedPlan implements Plan {
  private final Instance instance;
  private final Policy policy;
  private final Optimum optimum;
  private final Routing routing;
  private final Loads allLoads;
  private final double[] loads;
  private final int pathCount;
  private final Bounds bounds;
  private final Optional<Changes> changes;
  private final double[] igpLoads;
  private final History history;

  /** Takes over the routing, which nobody may change afterwards. */
  RoutedPlan(
      Instance instance,
      Policy policy,
      Optimum optimum,
      Routing routing,
      Bounds bounds,
      Optional<Changes> changes,
      History history) {
    this.instance = instance;
    this.policy = policy;
    this.optimum = optimum;
    this.routing = routing;
    this.bounds = bounds;
    this.changes = changes;
    this.history = history;
    allLoads = Loads.of(instance, routing);
    loads = allLoads.peaks();
    Loads onIgp = Loads.of(instance.on(instance.graph, routing.withPaths()), routing);
    igpLoads = new double[loads.length];
    Arrays.setAll(igpLoads, c -> onIgp.of(c, allLoads.busiestMatrix(c)));
    pathCount = routing.pathCount();
  }

  /** The problem as arrays. */
  public Instance instance() {
    return instance;
  }

  /** The plan's pieces, to be read only. */
  public Routing routing() {
    return routing;
  }

  /** The optimal routing that the plan started from, with its proof. */
  public Optimum origin() {
    return optimum;
  }

  @Override
  public Problem problem() {
    return instance.problem;
  }

  @Override
  public Policy policy() {
    return policy;
  }

  @Override
  public double optimum() {
    return optimum.provenValue();
  }

  @Override
  public boolean isOptimumProven() {
    return optimum.isProven();
  }

  @Override
  public double congestion() {
    return instance.graph.congestion(loads);
  }

  @Override
  public double bandwidth() {
    return Arrays.stream(loads).sum();
  }

  @Override
  public int pathCount() {
    return pathCount;
  }

  @Override
  public int pathCount(Demand demand) {
    return routing.of(demand.index()).length;
  }

  @Override
  public int pathLowerBound() {
    return bounds.paths();
  }

  @Override
  public List<RoutedPath> paths(Demand demand) {
    List<RoutedPath> paths = new ArrayList<>(pathCount(demand));
    for (PathFlow piece : routing.of(demand.index())) {
      Hop[] hops = new Hop[piece.route().length];
      Arrays.setAll(hops, i -> instance.graph.hop(piece.route()[i]));
      paths.add(new RoutedPath(piece.flow(), List.of(hops)));
    }
    paths.sort((a, b) -> Double.compare(b.flow(), a.flow()));
    return Collections.unmodifiableList(paths);
  }

  @Override
  public List<Demand> demandsOn(Channel channel) {
    return problem().demands().stream().filter(demand -> crosses(demand, channel)).toList();
  }

  private boolean crosses(Demand demand, Channel channel) {
    if (followsIgp(demand)) {
      return instance.igpSpread(demand.index()).shareOn(instance.graph, channel.index()) > 0;
    }
    for (PathFlow piece : routing.of(demand.index())) {
      if (instance.graph.crossings(piece.route(), channel.index()) > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double load(Channel channel) {
    return loads[channel.index()];
  }

  @Override
  public double igpLoad(Channel channel) {
    return igpLoads[channel.index()];
  }

  @Override
  public Optional<Changes> changes() {
    return changes;
  }

  @Override
  public Optional<Timeline> timeline() {
    return problem().matrices().isEmpty()
        ? Optional.empty()
        : Optional.of(new PlanTimeline(allLoads, RowPrices.of(instance, optimum), bounds.mean()));
  }

  @Override
  public Optional<AddedDelay> worstAddedDelay() {
    return AddedDelays.worst(instance, routing);
  }

  @Override
  public boolean isReplay() {
    return history.isReplay();
  }

  @Override
  public double price(Channel channel) {
    return optimum.prices()[channel.index()];
  }

  @Override
  public List<Channel> bottleneck() {
    return Proof.bottleneck(instance, optimum.prices());
  }

  @Override
  public List<Step> steps() {
    return history.steps();
  }

  @Override
  public Ending ending() {
    return history.ending();
  }

  @Override
  public double optimumSeconds() {
    return history.optimumSeconds();
  }

  @Override
  public double pathSeconds() {
    return history.pathSeconds();
  }

  /** The lower bounds on paths and on the mean congestion. */
  record Bounds(int paths, double mean) {}

  /** How a plan came about. */
  record History(
      List<Step> steps,
      Ending ending,
      double optimumSeconds,
      double pathSeconds,
      boolean isReplay) {}
}
