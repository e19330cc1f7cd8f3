package org.simpol.solver.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Measure;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.run.Control;

/**
 * Finds the optimum where hundreds of links are bottlenecks at once, and the simplex would need as
 * many dense pivots for each new column. It solves the same LP by the method of multipliers
 * (Hestenes, Powell). Each round surveys all demands for shorter routes at the present prices,
 * which also yields a bound, and then trades flow between routes until prices and loads agree.
 *
 * <p>The result is a valid, basic routing, but it is not sure to be proven.
 */
final class Equalizer {
  private static final int MOST_ROUNDS = 80;

  /** Soft prices find the right routes; stiff ones bring the loads level. */
  private static final double FIRST_STIFFNESS = 3;

  private static final double STIFFENING = 1.15;
  private static final double MOST_STIFFNESS = 100;

  /** While the routes still change much, it does not pay to settle the prices on them. */
  private static final int ROUGH_ROUNDS = 5;

  private static final int MOST_UPDATES = 20;
  private static final double MORE_UPDATES = 1.4;

  /** A route that a demand has left is remembered while it is at most this much longer. */
  private static final double NEARLY_AS_SHORT = 1.02;

  /** With so few channels, the simplex closes a gap this near sooner than more rounds would. */
  private static final int SMALL = 600;

  private static final double NEAR = 2e-5;

  /** Offers are grouped in so many parts side by side, on any number of cores. */
  private static final int SHARDS = 2;

  private final Instance instance;
  private final Graph graph;
  private final Measure measure;
  private final Control control;
  private final Multipliers multipliers;
  private final SplittableRandom random = new SplittableRandom(0);
  private final long[] channelHashes;

  /** By demand, a route that it has left or been offered. */
  private final int[] @Nullable [] remembered;

  private final Routing routing;
  private final double[] loads;

  /** By demand, its route unless it is split. It spares the survey two misses of the cache. */
  private final int[] @Nullable [] onlyRoute;

  private Optimum best;

  private Equalizer(Instance instance, Measure measure, Optimum start, Control control) {
    this.instance = instance;
    graph = instance.graph;
    this.measure = measure;
    this.control = control;
    best = start;
    routing = start.routing().copy();
    loads = routing.loads(graph);
    multipliers = new Multipliers(graph, measure, loads, FIRST_STIFFNESS);
    channelHashes = random.longs(graph.channelCount).toArray();
    remembered = new int[instance.demandCount][];
    onlyRoute = new int[instance.demandCount][];
    Arrays.setAll(onlyRoute, d -> routing.of(d).length == 1 ? routing.of(d)[0].route() : null);
  }

  /** Improves routing and bound until they meet, the goal is reached, or the rounds are used up. */
  static Optimum solve(
      Instance instance, Measure measure, Optimum start, double goal, Control control) {
    Optimum found = new Equalizer(instance, measure, start, control).run(goal);
    control.report("Removing needless splits", 0.55);
    Routing basic = Crossover.purify(instance, found, control);
    return new Optimum(basic, measure.of(instance.graph, basic), found.prices(), found.bound());
  }

  private Optimum run(double goal) {
    double stiffness = FIRST_STIFFNESS;
    for (int round = 0; round < MOST_ROUNDS && !isDone(goal); round++) {
      control.report("Levelling the bottlenecks", 0.1 + 0.45 * round / MOST_ROUNDS);
      RouteOffer[][] offers = survey();
      if (isDone(goal)) {
        break;
      }
      Market market = new Market(exchanges(offers), measure.hopCost, random);

      stiffness = Math.min(stiffness * STIFFENING, MOST_STIFFNESS);
      int updates =
          (int) Math.min(MOST_UPDATES, Math.pow(MORE_UPDATES, Math.max(0, round - ROUGH_ROUNDS)));
      for (int update = 0; update < updates && !control.shouldStop(); update++) {
        multipliers.update(stiffness);
        market.settle(multipliers);
      }
      market.close(loads);
      control.forEach(offers.length, g -> carryOut(offers[g]));
      keepIfBest();
    }
    return best;
  }

  private void keepIfBest() {
    double congestion = graph.congestion(loads);
    double value = measure.of(congestion, Arrays.stream(loads).sum());
    if (congestion <= Tolerance.eased(measure.utilizationAt(value))) {
      if (value < best.value()) {
        best = new Optimum(routing.copy(), value, best.prices(), best.bound());
      }
      multipliers.narrowMargin();
    }
  }

  private boolean isDone(double goal) {
    boolean simplexCanFinish =
        graph.channelCount <= SMALL && best.value() < best.bound() * (1 + NEAR);
    return simplexCanFinish || best.isProven() || best.value() <= goal || control.shouldStop();
  }

  /** Takes the bound of the present prices, and makes offers to the demands of each source. */
  private RouteOffer[][] survey() {
    double[] prices = Pricing.withTieBreakers(graph, measure, loads, multipliers.prices());
    double[] lengths = Proof.lengths(measure, prices);
    double[] paid = new double[instance.groups.length];
    RouteOffer[][] offers = new RouteOffer[paid.length][0];
    control.forEach(
        paid.length,
        () -> new Router(instance),
        (router, g) -> {
          if (control.shouldStop()) {
            return;
          }
          router.grow(instance.groups[g], lengths);
          List<RouteOffer> found = new ArrayList<>();
          double sum = 0;
          for (int demand : instance.groups[g]) {
            sum += instance.size[demand] * router.distance(demand);
            addOffers(demand, router, lengths, found);
          }
          paid[g] = sum;
          offers[g] = found.toArray(RouteOffer[]::new);
        });
    double bound = Proof.bound(graph, measure, prices, Arrays.stream(paid).sum());
    if (bound > best.bound() && !control.shouldStop()) {
      best = new Optimum(best.routing(), best.value(), prices, bound);
    }
    return offers;
  }

  private Exchange[] exchanges(RouteOffer[][] offers) {
    Exchange[][] shards = new Exchange[SHARDS][];
    control.forEach(
        SHARDS,
        shard -> {
          Map<Long, Exchange> found = new LinkedHashMap<>();
          for (RouteOffer[] ofGroup : offers) {
            for (RouteOffer offer : ofGroup) {
              long key = Math.abs(offer.signature);
              if (Math.floorMod(key, SHARDS) == shard) {
                found.computeIfAbsent(key, unused -> new Exchange(graph, offer)).add(offer);
              }
            }
          }
          shards[shard] = found.values().toArray(Exchange[]::new);
        });
    return Arrays.stream(shards).flatMap(Arrays::stream).toArray(Exchange[]::new);
  }

  /** Offers each piece the shortest route or, if it is on it, another that may soon be as short. */
  private void addOffers(int demand, Router router, double[] prices, List<RouteOffer> offers) {
    double distance = router.distance(demand);
    int[] only = onlyRoute[demand];
    if (only != null
        && remembered[demand] == null
        && graph.length(only, prices) <= distance * (1 + 1e-13)) {
      return;
    }
    PathFlow[] pieces = routing.of(demand);
    boolean split = pieces.length > 1;
    for (PathFlow piece : pieces) {
      int[] other = remembered[demand];
      if (graph.length(piece.route(), prices) > distance * (1 + 1e-13)) {
        other = router.route(demand);
        remembered[demand] = split ? piece.route() : other;
      } else if (split) {
        other = pieces[pieces[0] == piece ? 1 : 0].route();
      } else if (other != null && graph.length(other, prices) > distance * NEARLY_AS_SHORT) {
        other = null;
        remembered[demand] = null;
      }
      if (other != null) {
        long signature = hash(other) - hash(piece.route());
        if (signature != 0) {
          offers.add(new RouteOffer(demand, piece, other, split, signature));
        }
      }
    }
  }

  private long hash(int[] route) {
    long hash = 0;
    for (int hop : route) {
      hash += channelHashes[graph.channel[hop]];
    }
    return hash;
  }

  private void carryOut(RouteOffer[] offers) {
    for (RouteOffer offer : offers) {
      if (offer.moved > 0) {
        move(offer);
      }
    }
  }

  private void move(RouteOffer offer) {
    List<PathFlow> pieces = new ArrayList<>(2);
    double arriving = offer.moved;
    for (PathFlow piece : routing.of(offer.demand)) {
      if (Arrays.equals(piece.route(), offer.other)) {
        arriving += piece.flow();
      } else if (!Arrays.equals(piece.route(), offer.route)) {
        pieces.add(piece);
      } else if (piece.flow() - offer.moved > 1e-12 * piece.flow()) {
        pieces.add(new PathFlow(piece.route(), piece.flow() - offer.moved));
      }
    }
    pieces.add(new PathFlow(offer.other, arriving));
    routing.set(offer.demand, pieces.toArray(PathFlow[]::new));
    remembered[offer.demand] = offer.route;
    onlyRoute[offer.demand] = pieces.size() == 1 ? offer.other : null;
  }
}
