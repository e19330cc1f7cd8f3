package org.simpol.solver.internal.paths;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Router;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Finds moves for one demand at a time, and keeps the one that lowers a packing's penalty most. A
 * piece can be rerouted, give flow to a sibling, split in two, or be dissolved. A demand can leave
 * the IGP, or go back to it or to its start. No move breaks β or a rule.
 */
final class Moves {

  /** A piece may pass the ceiling of a channel by this factor, until it has given flow away. */
  private static final double OVERSIZE = 2;

  /** What a hop costs, against the same flow as excess: enough to keep routes off scarce links. */
  private static final double THRIFT = 0.02;

  private static final double PRICE_FIRST = 1e3;

  private final Instance instance;
  private final Graph graph;
  private final StartRouting start;
  private final DemandMinimums needs;
  private final Packing packing;
  private final SplittableRandom random;
  private final Router router;
  private final Change change;
  private final double[] lengths;
  private final double[] noise;
  private final double[] prices;
  private double pieceShare;
  private long work;
  private double bestCost;
  private int bestDemand;
  private PathFlow @Nullable [] bestPieces;

  /**
   * Moves in this packing.
   *
   * @param prices lengths under which every route has to be a shortest one; all zero for any route
   */
  Moves(
      Instance instance,
      Packing packing,
      DemandMinimums needs,
      double[] prices,
      SplittableRandom random) {
    this.instance = instance;
    this.needs = needs;
    start = packing.scope().start();
    graph = instance.graph;
    this.packing = packing;
    this.prices = prices;
    this.random = random;
    router = new Router(instance);
    change = new Change(instance, packing);
    lengths = new double[graph.channelCount];
    noise = random.doubles(2L * graph.channelCount, 0.5, 1.5).toArray();
  }

  void aimAt(Allowance allowance) {
    pieceShare = Math.min(allowance.beta(), OVERSIZE * allowance.utilization());
  }

  /** What all moves so far have cost to find, the same on any machine. */
  long work() {
    return work + 8 * router.work();
  }

  /** Forgets the best move. */
  void clear() {
    bestCost = -1e-6;
    bestPieces = null;
    work += 20;
  }

  int demand() {
    return bestDemand;
  }

  /** The pieces of the best move since {@link #clear}; null if none lowers the penalty. */
  PathFlow @Nullable [] pieces() {
    return bestPieces;
  }

  /** Tries the moves of a demand against a broken limit, on which this piece weighs. */
  void tryAgainst(int limit, int demand, int index) {
    PathFlow[] pieces = packing.routing().of(demand);
    boolean isKept = start.keeps(demand, pieces);
    if (!isKept && !start.mustChange(demand)) {
      offer(demand, start.paths(demand), packing.cost(packing.changes, -1));
    }
    // Any other move of a demand that is still on its start is a change.
    double surcharge = isKept ? packing.cost(packing.changes, 1) : 0;
    bestCost -= surcharge;
    if (pieces.length == 0) {
      leaveIgp(demand);
    } else if (limit != packing.changes) {
      if (start.mayUseIgp(demand) && (start.mustChange(demand) || start.paths(demand).length > 0)) {
        offer(demand, Routing.UNROUTED, 0);
      }
      if (limit != packing.count) {
        relieve(limit, demand, index);
      } else if (pieces.length > needs.pieces(demand)) {
        dissolve(demand, index);
      }
    }
    bestCost += surcharge;
  }

  /** Tries these pieces in place of all that a demand has, at an extra cost. */
  private void offer(int demand, PathFlow[] pieces, double extra) {
    change.clear(demand);
    change.add(demand, packing.routing().of(demand), -1);
    change.add(demand, pieces, 1);
    work += 60L * packing.slots;
    double cost = change.cost(1) + extra;
    if (cost < bestCost) {
      keep(demand, pieces, cost);
    }
  }

  /**
   * Tries as few equal tunnels as the demand needs, each on the route that is best after the
   * others.
   */
  private void leaveIgp(int demand) {
    PathFlow[] pieces = new PathFlow[needs.pieces(demand)];
    double pieceCost = packing.cost(packing.count, pieces.length);
    change.clear(demand);
    change.add(demand, Routing.UNROUTED, -1);
    work += 30L * packing.slots;
    if (change.cost(1) + pieceCost >= bestCost) {
      return;
    }
    double flow = instance.size[demand] / pieces.length;
    for (int i = 0; i < pieces.length; i++) {
      int[] route = cheapestRoute(demand, flow);
      if (route == null) {
        return;
      }
      change.add(route, flow);
      pieces[i] = new PathFlow(route, flow);
    }
    double cost = change.cost(1) + pieceCost;
    if (cost < bestCost) {
      keep(demand, pieces, cost);
    }
  }

  /** Tries to take a piece, or a part of it, off a broken limit. */
  private void relieve(int limit, int demand, int index) {
    PathFlow[] pieces = packing.routing().of(demand);
    PathFlow piece = pieces[index];
    double before = bestCost;
    for (int tries = Math.min(pieces.length - 1, 4), other = random.nextInt(pieces.length);
        tries > 0;
        other++) {
      if (other % pieces.length != index) {
        shift(demand, pieces, index, other % pieces.length, 0);
        tries--;
      }
    }
    if (bestCost < before) {
      return;
    }
    change.clear(demand);
    change.add(piece.route(), -piece.flow());
    double mostSaved = -change.cost(1);
    int[] route = cheapestRoute(demand, piece.flow());
    if (route != null) {
      change.add(route, piece.flow());
      double cost = change.cost(1);
      if (cost < bestCost) {
        keep(demand, with(pieces, index, new PathFlow(route, piece.flow())), cost);
      }
    }
    double pieceCost = packing.cost(packing.count, 1);
    if (pieceCost - mostSaved < bestCost) {
      double ratio = limit < packing.bandwidth ? change.ratio(limit) : 1;
      split(demand, pieces, index, -packing.room(limit) / ratio, pieceCost);
    }
  }

  /** Reroutes a piece round a channel, whatever that costs. */
  void evict(int channel, int demand, int index) {
    PathFlow[] pieces = packing.routing().of(demand);
    if (pieces.length == 0) {
      pieces = new PathFlow[] {new PathFlow(new int[0], instance.size[demand])};
    }
    PathFlow piece = pieces[index];
    change.clear(demand);
    change.add(piece.route(), -piece.flow());
    setLengths(piece.flow());
    lengths[channel] = Double.POSITIVE_INFINITY;
    int[] route = router.shortest(demand, lengths);
    if (route != null) {
      keep(
          demand, with(pieces, index, new PathFlow(route, piece.flow())), Double.NEGATIVE_INFINITY);
    }
  }

  private void split(int demand, PathFlow[] pieces, int index, double excess, double pieceCost) {
    PathFlow piece = pieces[index];
    double part = excess < piece.flow() ? excess : piece.flow() * random.nextDouble(0.1, 0.9);
    change.clear(demand);
    change.add(piece.route(), -part);
    int[] route = cheapestRoute(demand, part);
    if (route != null) {
      PathFlow[] more = Arrays.copyOf(pieces, pieces.length + 1);
      more[pieces.length] = new PathFlow(route, 0);
      shift(demand, more, index, pieces.length, pieceCost);
    }
  }

  /** Tries the best amount to pass from one piece to another, which may be new at a cost. */
  private void shift(int demand, PathFlow[] pieces, int from, int to, double pieceCost) {
    PathFlow giver = pieces[from];
    PathFlow taker = pieces[to];
    double headroom = headroom(taker);
    if (headroom <= giver.flow() * Tolerance.NOISE) {
      return;
    }
    boolean canTakeAll = giver.flow() <= headroom;
    double bonus =
        !canTakeAll ? 0 : taker.flow() == 0 ? pieceCost : -packing.cost(packing.count, -1);
    change.clear(demand);
    change.add(giver.route(), -1);
    change.add(taker.route(), 1);
    work += 10L * (giver.route().length + taker.route().length);
    double amount = change.bestTimes(canTakeAll ? giver.flow() : headroom, bonus);
    boolean takesAll = amount == giver.flow();
    double cost = change.cost(amount) + pieceCost - (takesAll ? bonus : 0);
    if (cost < bestCost) {
      PathFlow[] next = with(pieces, to, new PathFlow(taker.route(), taker.flow() + amount));
      next[from] = new PathFlow(giver.route(), giver.flow() - amount);
      keep(demand, takesAll ? without(next, from) : next, cost);
    }
  }

  private double headroom(PathFlow piece) {
    return pieceShare * graph.narrowest(piece.route()) * (1 + Tolerance.NOISE) - piece.flow();
  }

  /**
   * Tries to do without a piece: its flow joins a sibling on a new route, or is poured over all.
   */
  private void dissolve(int demand, int index) {
    PathFlow[] pieces = packing.routing().of(demand);
    PathFlow gone = pieces[index];
    PathFlow[] rest = without(pieces, index);
    pour(demand, gone, rest);
    // Some siblings share the flow equally, each on the route that is best after the one before.
    int sharing = Math.min(rest.length, random.nextInt(4) == 0 ? 1 + random.nextInt(8) : 1);
    int first = random.nextInt(rest.length);
    change.clear(demand);
    change.add(gone.route(), -gone.flow());
    double flow = gone.flow();
    for (int i = 0; i < sharing; i++) {
      PathFlow sibling = rest[(first + i) % rest.length];
      change.add(sibling.route(), -sibling.flow());
      flow += sibling.flow();
    }
    for (int i = 0; i < sharing; i++) {
      int[] route = cheapestRoute(demand, flow / sharing);
      if (route == null) {
        return;
      }
      change.add(route, flow / sharing);
      rest[(first + i) % rest.length] = new PathFlow(route, flow / sharing);
    }
    keepIfBest(demand, rest);
  }

  private void pour(int demand, PathFlow gone, PathFlow[] rest) {
    PathFlow[] filled = rest.clone();
    change.clear(demand);
    change.add(gone.route(), -gone.flow());
    double left = gone.flow();
    int first = random.nextInt(rest.length);
    for (int i = 0; i < rest.length && left > 0; i++) {
      int place = (first + i) % rest.length;
      double amount = Math.min(left, headroom(rest[place]));
      if (amount > 0) {
        change.add(rest[place].route(), amount);
        filled[place] = new PathFlow(rest[place].route(), rest[place].flow() + amount);
        left -= amount;
      }
    }
    work += 10L * rest.length;
    if (left == 0) {
      keepIfBest(demand, filled);
    }
  }

  /** Keeps the change at hand, which saves one piece, if it is the best. */
  private void keepIfBest(int demand, PathFlow[] pieces) {
    double cost = change.cost(1) + packing.cost(packing.count, -1);
    if (cost < bestCost) {
      keep(demand, pieces, cost);
    }
  }

  private void keep(int demand, PathFlow[] pieces, double cost) {
    bestDemand = demand;
    bestPieces = pieces;
    bestCost = cost;
    work += 10L * pieces.length;
  }

  /** The route on which a flow adds the least penalty, on top of the change at hand. */
  private int @Nullable [] cheapestRoute(int demand, double flow) {
    setLengths(flow);
    return router.shortest(demand, lengths);
  }

  private void setLengths(double flow) {
    int limit = packing.bandwidth;
    boolean isHopScarce = packing.room(limit) - change.amount(limit) < flow * graph.nodeCount;
    double perHop = isHopScarce ? flow * packing.slope(limit) : 0;
    double narrowest = flow / pieceShare * (1 - Tolerance.NOISE);
    int offset = random.nextInt(lengths.length);
    double steepest = 0;
    for (int c = 0; c < lengths.length; c++) {
      double slope = 0;
      double added = 0;
      for (int slot = c * packing.slots; slot < (c + 1) * packing.slots; slot++) {
        double use = packing.used(slot) + change.amount(slot);
        double after = packing.penalty(slot, use + flow * change.ratio(slot));
        added += after == 0 ? 0 : after - packing.penalty(slot, use);
        slope = packing.slope(slot) > slope ? packing.slope(slot) : slope;
      }
      double thrift = THRIFT * flow * slope * noise[offset + c];
      steepest = added > steepest ? added : steepest;
      lengths[c] =
          graph.capacity[c] < narrowest ? Double.POSITIVE_INFINITY : added + thrift + perHop;
    }
    for (int c = 0; c < prices.length; c++) {
      lengths[c] += PRICE_FIRST * steepest * prices[c];
    }
    work += packing.bandwidth;
  }

  private static PathFlow[] with(PathFlow[] pieces, int index, PathFlow replacement) {
    PathFlow[] changed = pieces.clone();
    changed[index] = replacement;
    return changed;
  }

  private static PathFlow[] without(PathFlow[] pieces, int index) {
    PathFlow[] rest = Arrays.copyOf(pieces, pieces.length - 1);
    if (index < rest.length) {
      rest[index] = pieces[rest.length];
    }
    return rest;
  }
}
