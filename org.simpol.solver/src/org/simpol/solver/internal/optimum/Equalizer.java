package org.simpol.solver.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Objective;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Piece;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.run.Control;

/**
 * Finds the least congestion where hundreds of links are bottlenecks at once, and the simplex would
 * need as many dense pivots for each new column. It solves the same LP by the method of multipliers
 * (Hestenes, Powell). Each round surveys all demands for shorter routes at the present prices,
 * which also yields a bound, and then trades flow between routes until prices and loads agree.
 *
 * <p>The result is a valid, basic routing, but it is not sure to be proven.
 */
final class Equalizer {
  private static final int MOST_ROUNDS = 60;

  /** Soft prices find the right routes; stiff ones bring the loads level. */
  private static final double FIRST_STIFFNESS = 3;

  private static final double STIFFENING = 1.1;
  private static final double MOST_STIFFNESS = 100;

  /** While the routes still change much, it does not pay to settle the prices on them. */
  private static final int ROUGH_ROUNDS = 6;

  private static final int MOST_UPDATES = 20;
  private static final int PASSES = 20;

  /** Most passes visit only the exchanges that moved in the pass before. */
  private static final int FULL_PASS_EVERY = 10;

  /** A route that a demand has left is remembered while it is at most this much longer. */
  private static final double NEARLY_AS_SHORT = 1.02;

  /** With so few channels, the simplex closes a gap this near sooner than more rounds would. */
  private static final int SMALL = 600;

  private static final double NEAR = 2e-5;

  private final Instance instance;
  private final Graph graph;
  private final Control control;
  private final Multipliers multipliers;
  private final SplittableRandom random = new SplittableRandom(0);
  private final long[] channelHashes;

  /** By demand, a route that it has left or been offered. */
  private final int[] @Nullable [] remembered;

  private final Routing routing;
  private double[] loads;
  private Optimum best;

  private Equalizer(Instance instance, Optimum start, Control control) {
    this.instance = instance;
    graph = instance.graph;
    this.control = control;
    best = start;
    routing = start.routing().copy();
    loads = routing.loads(graph);
    multipliers = new Multipliers(graph, loads, FIRST_STIFFNESS);
    channelHashes = random.longs(graph.channelCount).toArray();
    remembered = new int[instance.demandCount][];
  }

  /** Improves routing and bound until they meet, the goal is reached, or the rounds are used up. */
  static Optimum solve(Instance instance, Optimum start, double goal, Control control) {
    Optimum found = new Equalizer(instance, start, control).run(goal);
    control.report("Removing needless splits", 0.55);
    Routing basic = Purifier.purify(instance, found.routing(), control);
    return new Optimum(basic, basic.congestion(instance.graph), found.prices(), found.bound());
  }

  private Optimum run(double goal) {
    double stiffness = FIRST_STIFFNESS;
    for (int round = 0; round < MOST_ROUNDS && !isDone(goal); round++) {
      control.report("Levelling the bottlenecks", 0.1 + 0.45 * round / MOST_ROUNDS);
      Exchange[] exchanges = survey();
      if (isDone(goal)) {
        break;
      }
      stiffness = Math.min(stiffness * STIFFENING, MOST_STIFFNESS);
      int updates = (int) Math.min(MOST_UPDATES, Math.pow(1.25, Math.max(0, round - ROUGH_ROUNDS)));
      for (int update = 0; update < updates; update++) {
        multipliers.update(stiffness);
        settle(exchanges);
      }
      for (Exchange exchange : exchanges) {
        exchange.carryOut(this::move);
      }
      loads = routing.loads(graph);
      double value = graph.congestion(loads);
      if (value < best.value()) {
        best = new Optimum(routing.copy(), value, best.prices(), best.bound());
      }
    }
    return best;
  }

  private boolean isDone(double goal) {
    boolean simplexCanFinish =
        graph.channelCount <= SMALL && best.value() < best.bound() * (1 + NEAR);
    return simplexCanFinish || best.isProven() || best.value() <= goal || control.shouldStop();
  }

  /** Takes the bound of the present prices, and groups the offers to all demands into exchanges. */
  private Exchange[] survey() {
    double[] prices =
        Pricing.withTieBreakers(graph, Objective.CONGESTION, loads, multipliers.prices());
    double[] paid = new double[instance.groups.length];
    Exchange.Offer[][] offers = new Exchange.Offer[paid.length][0];
    control.forEach(
        paid.length,
        () -> new Router(instance),
        (router, g) -> {
          if (control.shouldStop()) {
            return;
          }
          router.grow(instance.groups[g], prices);
          List<Exchange.Offer> found = new ArrayList<>();
          double sum = 0;
          for (int demand : instance.groups[g]) {
            sum += instance.size[demand] * router.distance(demand);
            addOffers(demand, router, prices, found);
          }
          paid[g] = sum;
          offers[g] = found.toArray(Exchange.Offer[]::new);
        });
    double bound = Proof.bound(graph, Objective.CONGESTION, prices, Arrays.stream(paid).sum());
    if (bound > best.bound() && !control.shouldStop()) {
      best = new Optimum(best.routing(), best.value(), prices, bound);
    }
    Map<Long, Exchange> exchanges = new LinkedHashMap<>();
    for (Exchange.Offer[] ofGroup : offers) {
      for (Exchange.Offer offer : ofGroup) {
        exchanges
            .computeIfAbsent(Math.abs(offer.signature()), unused -> new Exchange(graph, offer))
            .add(offer);
      }
    }
    return exchanges.values().toArray(Exchange[]::new);
  }

  /** Offers each piece the shortest route or, if it is on it, another that may soon be as short. */
  private void addOffers(int demand, Router router, double[] prices, List<Exchange.Offer> offers) {
    double distance = router.distance(demand);
    Piece[] pieces = routing.of(demand);
    boolean split = pieces.length > 1;
    for (Piece piece : pieces) {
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
          offers.add(
              new Exchange.Offer(demand, piece.route(), other, piece.flow(), split, signature));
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

  /** Coordinate descent. The exchanges that move gather at the front, in a new random order. */
  private void settle(Exchange[] all) {
    int moving = 0;
    for (int pass = 0; pass < PASSES && !control.shouldStop(); pass++) {
      int end = pass % FULL_PASS_EVERY == 0 ? all.length : moving;
      moving = 0;
      for (int i = 0; i < end; i++) {
        Exchange exchange = all[i];
        if (exchange.equalize(multipliers)) {
          int place = random.nextInt(moving + 1);
          all[i] = all[moving];
          all[moving++] = all[place];
          all[place] = exchange;
        }
      }
      multipliers.findLevel();
    }
  }

  private void move(Exchange.Offer offer, double flow) {
    List<Piece> pieces = new ArrayList<>(2);
    double arriving = flow;
    for (Piece piece : routing.of(offer.demand())) {
      if (Arrays.equals(piece.route(), offer.other())) {
        arriving += piece.flow();
      } else if (!Arrays.equals(piece.route(), offer.route())) {
        pieces.add(piece);
      } else if (piece.flow() - flow > 1e-12 * piece.flow()) {
        pieces.add(new Piece(piece.route(), piece.flow() - flow));
      }
    }
    pieces.add(new Piece(offer.other(), arriving));
    routing.set(offer.demand(), pieces.toArray(Piece[]::new));
    remembered[offer.demand()] = offer.route();
  }
}
