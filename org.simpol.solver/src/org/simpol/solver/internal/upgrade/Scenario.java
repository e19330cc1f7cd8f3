package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Catalog;
import org.simpol.solver.Demand;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Link;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Problem;
import org.simpol.solver.Survive;
import org.simpol.solver.internal.failures.Outage;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.ShortestRouting;
import org.simpol.solver.internal.run.Control;

/** The whole network or one failure of it, with every link that could be bought. */
final class Scenario {
  /** None for the whole network. */
  final @Nullable FailureCase failure;

  final Instance instance;

  /** The routing that was tried last, from which the next try starts. */
  @Nullable Routing routing;

  /** By link: the capacities that are known to be enough. */
  double @Nullable [] enough;

  /** By link: the capacities that the last routing would need, whether or not it fitted. */
  double[] used = {};

  private final Map<Integer, Scenario> byMatrix = new HashMap<>();

  private Scenario(@Nullable FailureCase failure, Instance instance) {
    this.failure = failure;
    this.instance = instance;
  }

  /** The whole network, then the failures to survive. Refuses a demand that can have no route. */
  static List<Scenario> all(Catalog catalog, Instance everything, Survive survive, Control control)
      throws NoPlanException {
    Problem problem = everything.problem;
    List<Link> links = catalog.network().links();
    Graph possible =
        everything.graph.without(
            problem.channels().stream()
                .filter(
                    channel -> {
                      Link link = links.get(channel.link().index());
                      return catalog.isPlanned(link) && catalog.offers(link).isEmpty();
                    })
                .toList());
    Instance whole = everything.on(possible, new BitSet());
    Routing direct = ShortestRouting.ofAll(whole, possible.uniform(1), control);
    List<Scenario> all = new ArrayList<>(List.of(new Scenario(null, whole)));
    if (survive == Survive.NOTHING) {
      return all;
    }
    for (Outage outage : Outage.all(problem, survive == Survive.NODES)) {
      Graph rest = possible.without(outage.channels(problem));
      Instance damaged = whole.on(rest, new BitSet());
      BitSet cutOff = mend(damaged, direct.copy(), rest.uniform(1));
      List<Demand> leftOut = cutOff.stream().mapToObj(problem.demands()::get).toList();
      all.add(
          new Scenario(
              new FailureCase(outage.name(), outage.kind(), outage.links(), leftOut),
              leftOut.isEmpty() ? damaged : damaged.on(rest, cutOff)));
      if (control.shouldStop()) {
        throw Upgrades.stopped();
      }
    }
    return all;
  }

  /** This scenario under one of its matrices alone, which asks less than all of them together. */
  Scenario inMatrix(int matrix) {
    return instance.matrixCount == 1
        ? this
        : byMatrix.computeIfAbsent(matrix, m -> new Scenario(failure, instance.inMatrix(m)));
  }

  /** Frees what was kept for a matrix; true if that included a routing. */
  boolean forgetMatrix(int matrix) {
    Scenario part = byMatrix.remove(matrix);
    return part != null && part.routing != null;
  }

  /**
   * Makes a routing one of this instance: each demand that is broken or not routed moves whole to
   * its shortest route. Returns those that have none.
   */
  static BitSet mend(Instance instance, Routing routing, double[] lengths) {
    BitSet cutOff = new BitSet();
    for (int demand = 0; demand < instance.demandCount; demand++) {
      if (!instance.isRouted(demand)) {
        routing.set(demand);
      }
    }
    Router router = new Router(instance);
    for (int[] group : instance.groups) {
      boolean grown = false;
      for (int demand : group) {
        if (!isIntact(instance, routing.of(demand))) {
          if (!grown) {
            router.grow(group, lengths);
            grown = true;
          }
          int[] route = router.find(demand);
          if (route == null) {
            cutOff.set(demand);
          } else {
            routing.set(demand, new PathFlow(route, instance.size[demand]));
          }
        }
      }
    }
    return cutOff;
  }

  private static boolean isIntact(Instance instance, PathFlow[] paths) {
    for (PathFlow path : paths) {
      if (instance.graph.isBroken(path.route())) {
        return false;
      }
    }
    return paths.length > 0;
  }

  /** Whether it is known, without any work, that these capacities by link are enough. */
  boolean isKnownToFit(double[] capacities) {
    for (int l = 0; enough != null && l < capacities.length; l++) {
      if (enough[l] > capacities[l]) {
        return false;
      }
    }
    return enough != null;
  }
}
