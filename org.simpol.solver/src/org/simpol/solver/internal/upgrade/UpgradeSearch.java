package org.simpol.solver.internal.upgrade;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Words;

/**
 * The order of the work: a bound from the LP, a first purchase by diving, and then in turns a
 * large-neighbourhood search, which lowers the cost, and the whole tree, which raises the bound.
 */
final class UpgradeSearch {
  /** The work of one neighbourhood, as a share of the usual budget. */
  private static final double STEP = 0.05;

  /** The work on the whole tree for each unit on neighbourhoods, unless a proof is near. */
  private static final double TREE = 0.2;

  /** A step that is forced to change may cost this share of a module more than the incumbent. */
  private static final double LEEWAY = 0.5;

  /** A gap at which a proof is near. */
  private static final double NEAR = 0.01;

  /** Rounds of inequalities at the root of a neighbourhood. */
  private static final int ROUNDS = 3;

  private final Modules modules;
  private final Feasibility feasibility;
  private final Incumbent incumbent;
  private final Budget budget;
  private final double usual;
  private final Random random = new Random(1);
  private final SlopeScaling slopeScaling;
  private final BranchAndCut tree;
  private final Neighbourhoods neighbourhoods;

  /** A search that paces itself for the usual amount of work; a time limit may allow more. */
  UpgradeSearch(
      Instance instance,
      double ceiling,
      Modules modules,
      Feasibility feasibility,
      Incumbent incumbent,
      Budget budget,
      double usual) {
    this.modules = modules;
    this.feasibility = feasibility;
    this.incumbent = incumbent;
    this.budget = budget;
    this.usual = usual;
    slopeScaling = new SlopeScaling(instance, modules, ceiling, budget);
    tree = searchOver(incumbent.counts(), IntStream.range(0, modules.count).toArray());
    neighbourhoods = new Neighbourhoods(modules, instance.problem.links(), instance.graph);
  }

  /** Improves the incumbent, and returns a cost that no purchase that is enough goes below. */
  double run() {
    double start = budget.spent();
    report();
    feasibility.tryPrices(slopeScaling.unitCosts());
    double[] relaxed = tree.tightenRoot(true, Integer.MAX_VALUE, start + 0.2 * usual);
    report();
    if (tree.bound() > 0) {
      incumbent.complete(slopeScaling.run(budget.spent() + 0.05 * usual), budget.spent());
    }
    report();
    incumbent.complete(tree.dive(start + 0.4 * usual), start + 0.5 * usual);
    incumbent.dropModules(start + usual);
    tree.mustBeat(incumbent.cost());
    int[] current = incumbent.counts();
    int idle = 0;
    while (!tree.isExhausted() && !budget.isSpent() && isWorthGoingOn()) {
      report();
      double before = budget.spent();
      double cost = incumbent.cost();
      current = improve(current, relaxed, idle);
      idle = incumbent.cost() < cost ? 0 : idle + 1;
      // The tree gets more of the work the nearer it is to a proof.
      double share = gap() < NEAR && idle > 3 ? 3 : TREE;
      cost = incumbent.cost();
      tree.mustBeat(cost);
      tree.search(Math.min(budget.spent() + share * (budget.spent() - before), budget.limit()));
      current = incumbent.cost() < cost ? incumbent.counts() : current;
    }
    tree.mustBeat(incumbent.cost());
    report();
    return tree.isExhausted() ? incumbent.cost() : tree.bound();
  }

  /** After the usual work, only a time limit or a wide gap that is still closing makes it so. */
  private boolean isWorthGoingOn() {
    return budget.spent() < usual
        || Double.isInfinite(budget.limit())
        || (gap() > NEAR && budget.spent() < 2 * incumbent.foundAt());
  }

  private double gap() {
    return 1 - tree.bound() / incumbent.cost();
  }

  /** One step. After some without success, every other one must do with a module fewer. */
  private int[] improve(int[] current, double[] relaxed, int idle) {
    double until = Math.min(budget.spent() + STEP * usual, budget.limit());
    incumbent.accept(current);
    int[] free = neighbourhoods.next(current, relaxed);
    BranchAndCut step = searchOver(current, free);
    double toBeat = modules.cost(current);
    int[] bought = Arrays.stream(free).filter(m -> current[m] > 0).toArray();
    if (idle > 3 && idle % 2 == 0 && bought.length > 0) {
      int module = bought[random.nextInt(bought.length)];
      step.limit(module, current[module] - 1);
      double moduleCount = Arrays.stream(current).asDoubleStream().sum();
      toBeat = incumbent.cost() * (1 + LEEWAY / moduleCount) + modules.costStep;
    }
    step.mustBeat(toBeat);
    step.tightenRoot(false, ROUNDS, until);
    step.search(until);
    neighbourhoods.adapt(step.isExhausted());
    return incumbent.latest();
  }

  private BranchAndCut searchOver(int[] purchase, int[] free) {
    return new BranchAndCut(modules, feasibility, incumbent, budget, purchase, free);
  }

  private void report() {
    String activity =
        "Cost %s, at least %s"
            .formatted(Words.number(incumbent.cost(), 10), Words.number(tree.bound(), 10));
    budget.control().report(activity, 0.1 + 0.75 * Math.min(1, budget.spent() / usual));
  }
}
