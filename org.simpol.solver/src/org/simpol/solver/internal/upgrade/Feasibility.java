package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Channel;
import org.simpol.solver.Problem;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Whether a purchase is enough in every scenario, and if not, inequalities that say why. It asks
 * the cheapest witness first: the last routing that fitted, cutsets, the descent, and last the LP.
 * Cutsets and the descent see one matrix at a time, so with several only the LP can say yes.
 */
final class Feasibility {
  private static final int SWEEPS = 60;
  private static final int FRACTIONAL_SWEEPS = 20;
  private static final int MOST_MATRICES = 6;

  /** Routings are kept for scenarios until they hold so many demands in all. */
  private static final int KEPT_DEMANDS = 3_000_000;

  final CutPool pool;
  private final Modules modules;
  private final double ceiling;
  private final Budget budget;
  private final Scenario whole;
  private final List<Channel> channels;
  private final PriceCuts priceCuts;
  private final Map<Integer, Cutsets> cutsets = new HashMap<>();

  /** Those that failed last come first. */
  private final List<Scenario> scenarios;

  /** The matrices that had a price last. */
  private final List<Integer> matrices = new ArrayList<>();

  private long keptDemands;

  /**
   * Why a purchase is not enough.
   *
   * @param scenario none if a cutset says so
   * @param cuts may be none if the purchase misses by very little
   */
  record Shortage(@Nullable Scenario scenario, int matrix, List<Inequality> cuts) {}

  /** For these scenarios, of which the first is the whole network. */
  Feasibility(Modules modules, List<Scenario> scenarios, double ceiling, Budget budget) {
    this.modules = modules;
    this.scenarios = new ArrayList<>(scenarios);
    this.ceiling = ceiling;
    this.budget = budget;
    whole = scenarios.get(0);
    channels = whole.instance.problem.channels();
    pool = new CutPool(budget);
    priceCuts = new PriceCuts(modules, ceiling, budget);
    matrices.add(busiestMatrix(whole.instance));
  }

  /** What a purchase lacks; nothing if it is enough. */
  @Nullable Shortage check(int[] counts) {
    double[] point = Modules.asPoint(counts);
    List<Inequality> cuts = cutsets(point, 10);
    if (!cuts.isEmpty()) {
      return new Shortage(null, 0, cuts);
    }
    // With several matrices, let every scenario have its cheap say before the first LP.
    for (boolean exact : isOneMatrix() ? List.of(true) : List.of(false, true)) {
      for (int i = 0; i < scenarios.size(); i++) {
        Shortage shortage = check(scenarios.get(i), point, exact);
        if (shortage != null) {
          scenarios.add(0, scenarios.remove(i));
          return shortage;
        }
      }
    }
    return null;
  }

  /** What a point lacks in one scenario. Unless it is exact, a close case passes. */
  @Nullable Shortage check(Scenario scenario, double[] point, boolean exact) {
    double[] capacities = modules.capacities(point);
    budget.spend(3.0 * capacities.length);
    if (scenario.isKnownToFit(capacities)) {
      return null;
    }
    int sweeps = exact && isOneMatrix() ? SWEEPS : FRACTIONAL_SWEEPS;
    for (int matrix : matrices) {
      List<Inequality> cuts = descend(scenario, matrix, point, sweeps);
      if (!cuts.isEmpty()) {
        return shortage(scenario, matrix, cuts);
      }
    }
    return exact && !scenario.isKnownToFit(capacities) ? askOracle(scenario, point) : null;
  }

  /** Adds the inequalities of these prices by channel, for the whole network. */
  void tryPrices(double[] prices) {
    Instance traffic = whole.inMatrix(matrices.get(0)).instance;
    priceCuts.of(traffic, prices, new double[modules.count]).forEach(pool::add);
  }

  /** Cutsets that a point violates. */
  List<Inequality> cutsets(double[] point, int most) {
    List<Inequality> cuts = new ArrayList<>();
    for (int matrix : matrices) {
      Instance traffic = whole.inMatrix(matrix).instance;
      cuts.addAll(
          cutsets
              .computeIfAbsent(
                  matrix, m -> new Cutsets(modules, traffic, scenarios, ceiling, budget))
              .violated(point, most));
    }
    cuts.forEach(pool::add);
    return cuts;
  }

  /** Inequalities from prices that a fractional point violates, from at most so many scenarios. */
  List<Inequality> separate(double[] point, int most, double until) {
    List<Inequality> cuts = new ArrayList<>();
    List<Scenario> violated = new ArrayList<>();
    List<Scenario> passed = new ArrayList<>();
    while (!scenarios.isEmpty() && violated.size() < most && !budget.hasPassed(until)) {
      Scenario scenario = scenarios.remove(0);
      Shortage shortage = check(scenario, point, false);
      (shortage == null ? passed : violated).add(scenario);
      cuts.addAll(shortage == null ? List.of() : shortage.cuts());
    }
    scenarios.addAll(0, violated);
    scenarios.addAll(passed);
    return cuts;
  }

  /** By link: capacities that are enough for all scenarios, right after a check has passed. */
  double[] enough() {
    double[] most = new double[modules.installed.length];
    for (Scenario scenario : scenarios) {
      double[] enough = Objects.requireNonNull(scenario.enough);
      Arrays.setAll(most, l -> Math.max(most[l], enough[l]));
    }
    return most;
  }

  private boolean isOneMatrix() {
    return whole.instance.matrixCount == 1;
  }

  /** Tries one matrix, and returns the inequalities that show that it does not fit, if any. */
  private List<Inequality> descend(Scenario scenario, int matrix, double[] point, int sweeps) {
    Scenario part = scenario.inMatrix(matrix);
    double[] capacities = modules.capacities(point);
    if (part.isKnownToFit(capacities)) {
      return List.of();
    }
    double[] limits =
        channels.stream().mapToDouble(each -> ceiling * capacities[each.link().index()]).toArray();
    Routing routing = part.routing;
    if (routing == null) {
      routing = firstRouting(part.instance, whole.inMatrix(matrix).routing, capacities);
    }
    OverflowDescent descent = new OverflowDescent(part.instance, routing, limits, budget);
    boolean fits = descent.run(sweeps);
    keep(part, routing, !fits);
    scenario.used = needs(descent.loads);
    if (fits) {
      remember(part, descent.loads, capacities);
      return List.of();
    }
    return priceCuts.of(part.instance, descent.prices, point);
  }

  private @Nullable Shortage askOracle(Scenario scenario, double[] point) {
    Instance instance = scenario.instance;
    double[] capacities = modules.capacities(point);
    Routing start = scenario.routing == null ? whole.routing : scenario.routing;
    Oracle.Answer answer =
        Oracle.ask(scenario, capacities, start, ceiling, budget.control().forSubtask());
    double size = 1e4 * instance.demandCount + 300.0 * channels.size() * channels.size();
    budget.spend(
        1e6 + size * (isOneMatrix() ? 1 : 3) + 50.0 * instance.demandCount * instance.matrixCount);
    if (Double.isFinite(answer.congestion())) {
      keep(scenario, answer.routing(), true);
    }
    scenario.used = needs(answer.loads());
    if (answer.congestion() <= ceiling * (1 + Tolerance.SLACK)) {
      remember(scenario, answer.loads(), capacities);
      return null;
    }
    prefer(answer.matrices());
    List<Inequality> cuts = priceCuts.of(instance, answer, capacities, point);
    return shortage(scenario, matrices.get(0), cuts);
  }

  private void prefer(List<Integer> priced) {
    List<Integer> first = priced.stream().limit(MOST_MATRICES / 2).toList();
    matrices.removeAll(first);
    matrices.addAll(0, first);
    while (matrices.size() > MOST_MATRICES) {
      int last = matrices.remove(matrices.size() - 1);
      cutsets.remove(last);
      for (Scenario scenario : scenarios) {
        keptDemands -= scenario.forgetMatrix(last) ? whole.instance.demandCount : 0;
      }
    }
  }

  private Shortage shortage(Scenario scenario, int matrix, List<Inequality> cuts) {
    cuts.forEach(pool::add);
    return new Shortage(scenario, matrix, cuts);
  }

  private void remember(Scenario scenario, double[] loads, double[] capacities) {
    double[] needs = needs(loads);
    Arrays.setAll(needs, l -> Math.min(needs[l], capacities[l]));
    scenario.enough = needs;
  }

  private double[] needs(double[] loads) {
    return needs(whole.instance.problem, loads, ceiling);
  }

  /** By link: the capacity that these loads by channel need. */
  static double[] needs(Problem problem, double[] loads, double ceiling) {
    double[] needs = new double[problem.links().size()];
    for (Channel channel : problem.channels()) {
      int l = channel.link().index();
      needs[l] = Math.max(needs[l], loads[channel.index()] / ceiling * (1 - Tolerance.NOISE));
    }
    return needs;
  }

  /** The whole network's routing, if it has one, with what is missing on wide routes. */
  private Routing firstRouting(Instance instance, @Nullable Routing start, double[] capacities) {
    Routing routing = start == null ? new Routing(instance.demandCount) : start.copy();
    double small = 0.01 * Arrays.stream(capacities).average().orElse(0) + Double.MIN_NORMAL;
    double[] lengths =
        channels.stream()
            .mapToDouble(each -> small / (capacities[each.link().index()] + small))
            .toArray();
    Scenario.mend(instance, routing, lengths);
    budget.spend(30.0 * instance.demandCount);
    return routing;
  }

  private void keep(Scenario scenario, Routing routing, boolean isCritical) {
    if (scenario.routing != null) {
      scenario.routing = routing;
    } else if (keptDemands < (isCritical ? 2L : 1L) * KEPT_DEMANDS) {
      keptDemands += scenario.instance.demandCount;
      scenario.routing = routing;
    }
  }

  private static int busiestMatrix(Instance instance) {
    double[] totals = new double[instance.matrixCount];
    for (int demand = 0; demand < instance.demandCount; demand++) {
      for (int matrix = 0; matrix < totals.length; matrix++) {
        totals[matrix] += instance.size[demand] * instance.ratios(demand)[matrix];
      }
    }
    int busiest = 0;
    for (int matrix = 1; matrix < totals.length; matrix++) {
      busiest = totals[matrix] > totals[busiest] ? matrix : busiest;
    }
    return busiest;
  }
}
