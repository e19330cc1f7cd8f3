package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.simpol.solver.internal.failures.Outage;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.run.Control;

/** The search agrees with trying every purchase, each by an LP over all routes. */
class UpgradeProperties {
  @Property(tries = 150, seed = "15")
  void theCostIsTheLeastOfAllPurchases(@ForAll long seed, @ForAll Survive survive)
      throws NoPlanException {
    Random random = new Random(seed);
    Problem drawn = RandomProblem.withPlainRates(seed, 4).demands(6).ruledDemands(2).build();
    Catalog catalog = catalog(withMatrices(drawn, random.nextInt(4), random), random);
    Policy policy = Policy.DEFAULT.withCeiling(random.nextBoolean() ? 1 : 0.75);
    Trial trial = new Trial(catalog, policy.ceiling().orElseThrow(), survive);

    if (!trial.isEnough(link -> catalog.offers(link).isEmpty() ? catalog.installed(link) : 1e4)) {
      assertThatThrownBy(() -> Planner.upgrade(catalog, policy, survive, Progress.NONE))
          .hasMessageContaining("no offer");
      return;
    }
    Upgrade upgrade = Planner.upgrade(catalog, policy, survive, Progress.NONE);

    assertThat(upgrade.isCheapest()).isTrue();
    assertThat(trial.worst(upgrade::capacity))
        .isCloseTo(upgrade.after().orElseThrow().worst(), within(1e-5));
    assertThat(trial.isEnough(upgrade::capacity)).isTrue();
    double[] installed =
        catalog.network().links().stream().mapToDouble(catalog::installed).toArray();
    assertThat(trial.anyIsEnough(0, installed, upgrade.cost() - 1)).isFalse();
    for (Purchase purchase : upgrade.purchases()) {
      Set<Link> down =
          Set.copyOf(
              purchase.need().orElseThrow().failure().map(FailureCase::links).orElse(List.of()));
      ToDoubleFunction<Link> fewer =
          link ->
              upgrade.capacity(link) - (link.equals(purchase.link()) ? purchase.offer().size() : 0);
      assertThat(trial.congestion(fewer, down)).isGreaterThan(trial.ceiling);
    }
  }

  /** The demands that have a route, in so many random matrices. */
  private static Problem withMatrices(Problem drawn, int count, Random random) {
    Problem.Builder builder = Problem.builder("random");
    drawn.nodes().forEach(node -> builder.node(node.name()));
    for (Link l : drawn.links()) {
      builder.link(l.name(), l.from(), l.to(), l.kind(), l.capacity(), l.delay(), l.metric());
    }
    builder.matrices(List.of("a", "b", "c").subList(0, count < 2 ? 0 : count));
    for (Demand d : drawn.demands()) {
      if (!AllRoutes.of(drawn, d).isEmpty()) {
        double[] sizes = random.ints(count, 0, 25).asDoubleStream().toArray();
        if (count < 2) {
          builder.demand(d.name(), d.from(), d.to(), d.size(), d.rules());
        } else {
          sizes[random.nextInt(count)]++;
          builder.varyingDemand(d.name(), d.from(), d.to(), sizes, d.rules());
        }
      }
    }
    builder.riskGroup("duct", List.of(drawn.links().get(0), drawn.links().get(2)));
    return builder.build();
  }

  /** Five offers at whole costs. Some links are planned, unless a demand has a waypoint. */
  private static Catalog catalog(Problem problem, Random random) {
    Catalog.Builder catalog = Catalog.builder(problem);
    List<Link> links = new ArrayList<>(problem.links());
    Collections.shuffle(links, random);
    boolean anyWaypoint = problem.demands().stream().anyMatch(d -> !d.rules().via().isEmpty());
    for (int i = 0; i < 5; i++) {
      Link link = links.get(i % 4);
      catalog.offer(link, 10 * random.nextInt(2, 7), random.nextInt(3, 12));
      if (random.nextInt(3) == 0 && !anyWaypoint) {
        catalog.planned(link);
      }
    }
    return catalog.build();
  }

  private record Trial(Catalog catalog, double ceiling, Survive survive) {
    /** Tries every way to spend some money on the offers from one on, but for mere subsets. */
    boolean anyIsEnough(int first, double[] capacities, double money) {
      List<Purchase> offers = new ArrayList<>();
      for (Link link : catalog.network().links()) {
        catalog
            .offers(link)
            .forEach(offer -> offers.add(new Purchase(link, offer, 1, Optional.empty())));
      }
      if (money < 0 || first == offers.size()) {
        return money >= 0
            && offers.stream().allMatch(each -> each.cost() > money)
            && isEnough(link -> capacities[link.index()]);
      }
      Purchase one = offers.get(first);
      double[] more = capacities.clone();
      more[one.link().index()] += one.offer().size();
      return anyIsEnough(first, more, money - one.cost())
          || anyIsEnough(first + 1, capacities, money);
    }

    boolean isEnough(ToDoubleFunction<Link> capacity) {
      return failures().stream().allMatch(down -> congestion(capacity, down) <= ceiling + 1e-7);
    }

    double worst(ToDoubleFunction<Link> capacity) {
      return failures().stream()
          .mapToDouble(down -> congestion(capacity, down))
          .max()
          .orElseThrow();
    }

    double congestion(ToDoubleFunction<Link> capacity, Set<Link> down) {
      Problem network = catalog.network();
      Problem left =
          network.withCapacities(link -> down.contains(link) ? 0 : capacity.applyAsDouble(link));
      return left.demands().size() < network.without(down).demands().size()
          ? Double.POSITIVE_INFINITY
          : leastWorst(left);
    }

    /** The LP over each route's share of its demand, with a row for each channel and matrix. */
    private static double leastWorst(Problem problem) {
      try (Solver solver = Solver.glop("", Control.unlimited())) {
        MPSolver model = solver.model();
        MPVariable worst = model.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        model.objective().setCoefficient(worst, 1);
        int matrices = Math.max(1, problem.matrices().size());
        MPConstraint[][] rows = new MPConstraint[problem.channels().size()][matrices];
        for (Channel channel : problem.channels()) {
          for (int m = 0; m < matrices; m++) {
            rows[channel.index()][m] = model.makeConstraint(Double.NEGATIVE_INFINITY, 0);
            rows[channel.index()][m].setCoefficient(worst, -channel.capacity());
          }
        }
        for (Demand demand : problem.demands()) {
          MPConstraint whole = model.makeConstraint(1, 1);
          for (List<Hop> route : AllRoutes.of(problem, demand)) {
            MPVariable share = model.makeNumVar(0, 1, "");
            whole.setCoefficient(share, 1);
            for (Hop hop : route) {
              for (int m = 0; m < matrices; m++) {
                MPConstraint row = rows[hop.channel().index()][m];
                row.setCoefficient(share, row.getCoefficient(share) + problem.size(demand, m));
              }
            }
          }
        }
        assertThat(solver.solveToOptimum()).isTrue();
        return model.objective().value();
      }
    }

    private List<Set<Link>> failures() {
      List<Set<Link>> failures = new ArrayList<>(List.of(Set.of()));
      if (survive != Survive.NOTHING) {
        Outage.all(catalog.network(), survive == Survive.NODES)
            .forEach(outage -> failures.add(Set.copyOf(outage.links())));
      }
      return failures;
    }
  }
}
