package org.simpol.solver.internal.upgrade;

import java.util.Arrays;
import java.util.Random;
import org.simpol.solver.Channel;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Router;

/**
 * Dynamic slope scaling (Kim and Pardalos): route everything on the cheapest routes, charge each
 * link what its modules then cost for each unit of its load, and repeat. Traffic gathers where
 * large modules pay, which a dive in the LP is slow to see. It knows no failures.
 */
final class SlopeScaling {
  private static final int ROUNDS = 40;

  private final Instance instance;
  private final Modules modules;
  private final double ceiling;
  private final Budget budget;

  SlopeScaling(Instance instance, Modules modules, double ceiling, Budget budget) {
    this.instance = instance;
    this.modules = modules;
    this.ceiling = ceiling;
    this.budget = budget;
  }

  /** By channel: its part of the least that a unit of capacity on its link costs. */
  double[] unitCosts() {
    return instance.problem.channels().stream()
        .mapToDouble(
            channel -> {
              int link = channel.link().index();
              int best = modules.first[link];
              return modules.hasOffer(link)
                  ? modules.cost[best]
                      / modules.size[best]
                      / instance.problem.channels(channel.link()).size()
                  : 0;
            })
        .toArray();
  }

  /** The cheapest purchase found. It may overload links that have no offer. */
  int[] run(double until) {
    Random random = new Random(1);
    double[] floor = unitCosts();
    double usual = Arrays.stream(floor).average().orElse(0) + Double.MIN_NORMAL;
    double[] lengths = Arrays.stream(floor).map(cost -> cost > 0 ? cost : usual).toArray();
    int[] best = modules.most;
    for (int round = 0; round == 0 || (round < ROUNDS && !budget.hasPassed(until)); round++) {
      double[] needs = needs(lengths);
      int[] purchase = modules.cover(needs);
      best = modules.cost(purchase) < modules.cost(best) ? purchase : best;
      double[] paid = new double[needs.length];
      for (int m = 0; m < modules.count; m++) {
        paid[modules.link[m]] += purchase[m] * modules.cost[m];
      }
      for (Channel channel : instance.problem.channels()) {
        int c = channel.index();
        int l = channel.link().index();
        if (needs[l] > 0) {
          double slope = paid[l] / needs[l] / instance.problem.channels(channel.link()).size();
          boolean stuck = !modules.hasOffer(l) && needs[l] > modules.installed[l];
          double pace = 0.1 + 0.4 * random.nextDouble();
          lengths[c] += pace * ((stuck ? 3 * lengths[c] : slope) - lengths[c]);
        }
      }
    }
    return best;
  }

  /** By link: the capacity that shortest routes need. */
  private double[] needs(double[] lengths) {
    Router router = new Router(instance);
    double[] loads = new double[lengths.length];
    for (int[] group : instance.groups) {
      router.grow(group, lengths);
      for (int demand : group) {
        instance.graph.add(router.route(demand), instance.size[demand], loads);
      }
      budget.spend(OverflowDescent.treeWork(instance.graph) + 50.0 * group.length);
    }
    budget.spend(20.0 * router.work() + 300.0 * modules.count);
    return Feasibility.needs(instance.problem, loads, ceiling);
  }
}
