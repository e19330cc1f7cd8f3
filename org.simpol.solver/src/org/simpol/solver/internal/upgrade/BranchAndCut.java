package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut over some of the modules, with the others fixed. It takes the open node of least
 * bound and dives from it. A whole point goes to the {@link Incumbent}, which accepts it or returns
 * inequalities. The search can be paused and taken up again.
 */
final class BranchAndCut {
  private static final double WHOLE = 1e-6;

  /** A dive rounds up from this fraction on, as more capacity is more often enough. */
  private static final double UP = 0.3;

  private static final int BATCH = 20;
  private static final int MOST_OPEN = 500_000;

  private final Modules modules;
  private final Feasibility feasibility;
  private final Incumbent incumbent;
  private final Budget budget;
  private final int[] fixed;
  private final int[] free;
  private final int[] place;
  private final int[] most;
  private final double fixedCost;
  private final DualSimplex lp;
  private final CutPool pool;
  private final PseudoCosts pseudoCosts;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

  /** How many inequalities of the shared pool the own pool has seen. */
  private int adopted;

  private double lastScan;

  /** Only purchases cheaper than this are looked for. */
  private double toBeat;

  /** A limit on a variable, on top of others. */
  private record Limit(@Nullable Limit parent, int variable, int lower, int upper) {}

  /** A part of the search, made by moving a variable a distance up or down; −1 for none. */
  private record Node(@Nullable Limit limits, double bound, int variable, double distance) {}

  /** A search that changes only these modules of a purchase. */
  BranchAndCut(
      Modules modules,
      Feasibility feasibility,
      Incumbent incumbent,
      Budget budget,
      int[] purchase,
      int[] free) {
    this.modules = modules;
    this.feasibility = feasibility;
    this.incumbent = incumbent;
    this.budget = budget;
    this.free = free;
    fixed = purchase.clone();
    place = new int[modules.count];
    Arrays.fill(place, -1);
    for (int j = 0; j < free.length; j++) {
      place[free[j]] = j;
      fixed[free[j]] = 0;
    }
    fixedCost = modules.cost(fixed);
    most = Arrays.stream(free).map(m -> modules.most[m]).toArray();
    lp =
        new DualSimplex(
            Arrays.stream(free).mapToDouble(m -> modules.cost[m]).toArray(), most, budget);
    pool = new CutPool(budget);
    pseudoCosts = new PseudoCosts(free.length);
    toBeat = Double.POSITIVE_INFINITY;
    open.add(new Node(null, 0, -1, 0));
  }

  /** No purchase in this search that is cheaper than the one to beat costs less than this. */
  double bound() {
    return open.isEmpty() ? toBeat : Math.min(toBeat, modules.roundUp(open.peek().bound()));
  }

  boolean isExhausted() {
    return open.isEmpty() || !canImprove(open.peek().bound());
  }

  /**
   * Adds inequalities at the root until they stop raising the bound, and returns the fractional
   * purchase there.
   */
  double[] tightenRoot(boolean withPrices, int rounds, double until) {
    apply(null);
    double bound = 0;
    List<Double> history = new ArrayList<>();
    while (relax(true) && !budget.hasPassed(until) && history.size() < rounds) {
      bound = Math.max(bound, fixedCost + lp.bound());
      history.add(bound);
      int round = history.size();
      if (!canImprove(bound) || (round > 15 && bound < history.get(round - 11) * 1.0003)) {
        break;
      }
      double[] point = purchaseAt(lp.point);
      List<Inequality> cuts = new ArrayList<>(feasibility.cutsets(point, 50));
      if (withPrices && (cuts.size() < 5 || round % 5 == 0)) {
        cuts.addAll(feasibility.separate(point, 8, until));
      }
      if (!(cuts.size() < 10 && addGomoryCuts()) && cuts.isEmpty()) {
        break;
      }
      use(cuts);
    }
    if (open.size() == 1 && open.peek().limits() == null) {
      open.add(new Node(null, Math.max(bound, open.remove().bound()), -1, 0));
    }
    return purchaseAt(lp.point);
  }

  /** Rounds up one variable after another, the nearest first, and returns the whole point. */
  int[] dive(double hasteFrom) {
    apply(null);
    double beat = toBeat;
    toBeat = Double.POSITIVE_INFINITY;
    for (int step = 1; relax(true) && !budget.hasPassed(hasteFrom); step++) {
      int nearest = -1;
      for (int j : fractional()) {
        nearest = nearest < 0 || lp.point[j] % 1 > lp.point[nearest] % 1 ? j : nearest;
      }
      if (nearest >= 0) {
        lp.lower[nearest] = (int) Math.ceil(lp.point[nearest]);
        use(step % 4 == 0 ? feasibility.cutsets(purchaseAt(lp.point), BATCH) : List.of());
      } else {
        Feasibility.Shortage shortage = incumbent.offer(roundedUp());
        if (shortage == null || shortage.cuts().isEmpty()) {
          break;
        }
        use(shortage.cuts());
      }
    }
    toBeat = beat;
    return roundedUp();
  }

  /** Looks for cheaper purchases, until so much work is done in all. */
  void search(double until) {
    while (!isExhausted() && !budget.hasPassed(until) && open.size() < MOST_OPEN) {
      Node node = open.remove();
      apply(node.limits());
      while (node != null && !budget.hasPassed(until)) {
        node = visit(node);
      }
      if (node != null) {
        open.add(node);
      }
    }
  }

  /** Allows no more than so many of a free module. */
  void limit(int module, int count) {
    most[place[module]] = count;
  }

  void mustBeat(double cost) {
    toBeat = Math.min(toBeat, cost);
  }

  /** Solves a node whose limits are applied, and returns the node to go on with, if any. */
  private @Nullable Node visit(Node node) {
    budget.spend(1000 + 20.0 * free.length);
    if (!relax(false)) {
      return null;
    }
    double own = fixedCost + lp.bound();
    double bound = Math.max(node.bound(), own);
    pseudoCosts.record(node.variable(), node.distance(), bound - node.bound());
    if (!canImprove(bound)) {
      return null;
    }
    Limit limits = fixByReducedCost(node.limits(), own);
    int[] fractional = fractional();
    if (fractional.length > 0) {
      int j = pseudoCosts.choose(fractional, lp);
      return branch(limits, bound, j, (int) lp.point[j], lp.point[j] % 1);
    }
    int[] purchase = roundedUp();
    Feasibility.Shortage shortage = incumbent.offer(purchase);
    if (shortage == null) {
      toBeat = Math.min(toBeat, modules.cost(incumbent.latest()));
    }
    if (budget.control().shouldStop() || (shortage != null && use(shortage.cuts()))) {
      return new Node(limits, bound, -1, 0);
    }
    // Nothing cuts this point off, so split the node around it.
    for (int j = 0; j < free.length && canImprove(bound); j++) {
      int count = purchase[free[j]];
      if (count < lp.upper[j] || (shortage == null && count > lp.lower[j])) {
        return branch(limits, bound, j, Math.min(count, lp.upper[j] - 1), 0);
      }
    }
    return null;
  }

  private Node branch(@Nullable Limit limits, double bound, int j, int floor, double fraction) {
    int recorded = fraction > 0 ? j : -1;
    Node down = new Node(new Limit(limits, j, 0, floor), bound, recorded, -fraction);
    Node up = new Node(new Limit(limits, j, floor + 1, most[j]), bound, recorded, 1 - fraction);
    boolean goUp = fraction > UP;
    open.add(goUp ? down : up);
    if (goUp) {
      lp.lower[j] = floor + 1;
    } else {
      lp.upper[j] = floor;
    }
    return goUp ? up : down;
  }

  private @Nullable Limit fixByReducedCost(@Nullable Limit start, double bound) {
    Limit limits = start;
    double room = cutoff() - bound;
    for (int j = 0; j < free.length; j++) {
      double reach = lp.lower[j] + Math.floor(room / lp.reducedCost[j] + WHOLE);
      if (lp.reducedCost[j] > 0
          && reach < Math.min(lp.upper[j], lp.lower[j] + 3)
          && reach >= lp.point[j] - WHOLE) {
        lp.upper[j] = (int) reach;
        limits = new Limit(limits, j, 0, lp.upper[j]);
      }
    }
    return limits;
  }

  /** The highest cost that would be an improvement. */
  private double cutoff() {
    return Math.min(toBeat - modules.costStep * (1 - 1e-6), toBeat * (1 - 1e-6));
  }

  private boolean canImprove(double bound) {
    return bound <= cutoff() && toBeat > 0;
  }

  private void apply(@Nullable Limit limits) {
    Arrays.fill(lp.lower, 0);
    System.arraycopy(most, 0, lp.upper, 0, most.length);
    for (Limit limit = limits; limit != null; limit = limit.parent()) {
      lp.lower[limit.variable()] = Math.max(lp.lower[limit.variable()], limit.lower());
      lp.upper[limit.variable()] = Math.min(lp.upper[limit.variable()], limit.upper());
    }
  }

  /**
   * Solves the LP. The pool is consulted when that is due, or needed. False if it is infeasible.
   */
  private boolean relax(boolean withPool) {
    List<Inequality> shared = feasibility.pool.all();
    for (; adopted < shared.size(); adopted++) {
      budget.spend(5 + 1.5 * shared.get(adopted).index.length);
      Inequality cut = shared.get(adopted).given(fixed, place);
      if (cut != null) {
        pool.add(cut);
      }
    }
    lp.dropSlackRows();
    for (int round = 0; lp.solve(cutoff() - fixedCost); round++) {
      boolean due = withPool || budget.spent() > lastScan + 2.0 * pool.entries();
      if (round > 100 + free.length
          || !(due || fractional().length == 0)
          || !canImprove(fixedCost + lp.bound())) {
        return true;
      }
      List<Inequality> violated = pool.violated(lp.point, BATCH);
      lastScan = budget.spent();
      if (violated.isEmpty() || budget.control().shouldStop()) {
        return true;
      }
      lp.dropSlackRows();
      lp.add(violated);
    }
    return false;
  }

  /** Adds inequalities over all modules; true if one cuts off the LP's point. */
  private boolean use(List<Inequality> cuts) {
    boolean cutsOff = false;
    for (Inequality whole : cuts) {
      Inequality cut = whole.given(fixed, place);
      if (cut != null) {
        cut = cut.deepestRounding(lp.point);
        cutsOff |= cut.depth(lp.point) > 0;
        pool.add(cut);
        lp.add(List.of(cut));
      }
    }
    return cutsOff;
  }

  private boolean addGomoryCuts() {
    CutPool found = new CutPool(budget);
    for (int j : fractional()) {
      for (int sign = -1; sign <= 1; sign += 2) {
        Inequality cut = lp.gomoryCut(j, sign);
        if (cut != null && cut.depth(lp.point) > 0.01) {
          found.add(cut);
        }
      }
    }
    List<Inequality> cuts = found.violated(lp.point, 10);
    cuts.forEach(free.length == modules.count ? feasibility.pool::add : pool::add);
    lp.add(cuts);
    return !cuts.isEmpty();
  }

  private int[] fractional() {
    return IntStream.range(0, free.length)
        .filter(j -> Math.abs(lp.point[j] - Math.rint(lp.point[j])) > WHOLE)
        .filter(j -> lp.point[j] > lp.lower[j] && lp.point[j] < lp.upper[j])
        .toArray();
  }

  private double[] purchaseAt(double[] point) {
    double[] purchase = Modules.asPoint(fixed);
    for (int j = 0; j < free.length; j++) {
      purchase[free[j]] = Math.max(lp.lower[j], Math.min(lp.upper[j], point[j]));
    }
    return purchase;
  }

  private int[] roundedUp() {
    return Arrays.stream(purchaseAt(lp.point)).mapToInt(x -> (int) Math.ceil(x - WHOLE)).toArray();
  }
}
