package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Catalog;
import org.simpol.solver.Channel;
import org.simpol.solver.Ending;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Link;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Offer;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Progress;
import org.simpol.solver.Purchase;
import org.simpol.solver.Survive;
import org.simpol.solver.Upgrade;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.run.Control;

/** One upgrade from end to end: the search, what needs each purchase, and the check. */
public final class Upgrades {
  /** The work that a search paces itself for; a step takes about a nanosecond. */
  private static final double WORK = 8e9;

  /** The same with failures, and the most that any search does without a time limit. */
  private static final double MOST_WORK = 3 * WORK;

  /** After a cancel, the reasons and the check may take so many seconds. */
  private static final double GRACE = 2;

  private final Catalog catalog;
  private final Policy policy;
  private final double ceiling;
  private final Control control;

  /** For all but the search itself, to which alone the time limit applies. */
  private final Control untimed;

  private final List<Scenario> scenarios;
  private final Modules modules;
  private final double usualWork;
  private final Budget budget;
  private final Feasibility feasibility;

  private Upgrades(Catalog catalog, Policy policy, Survive survive, Progress progress)
      throws NoPlanException {
    this.catalog = catalog;
    this.policy = policy;
    control = Control.start(progress, policy.timeLimit());
    untimed = Control.start(progress, Optional.empty());
    ceiling = policy.ceiling().orElseThrow();
    Instance instance = Instance.of(catalog.network(), policy);
    scenarios = Scenario.all(catalog, instance, survive, untimed);
    double most = 0;
    for (int d = 0; d < instance.demandCount; d++) {
      most += instance.size[d] * (1 + instance.rules(d).via().size());
    }
    modules = new Modules(catalog, most / ceiling);
    usualWork = survive == Survive.NOTHING ? WORK : MOST_WORK;
    budget =
        new Budget(policy.timeLimit().isPresent() ? Double.POSITIVE_INFINITY : MOST_WORK, untimed);
    feasibility = new Feasibility(modules, scenarios, ceiling, budget);
  }

  /** The cheapest purchase found that brings the optimum within the policy's ceiling. */
  public static Upgrade find(Catalog catalog, Policy policy, Survive survive, Progress progress)
      throws NoPlanException {
    if (policy.ceiling().isEmpty()) {
      throw new NoPlanException(
          NoPlanException.Reason.UNSUPPORTED,
          "an upgrade needs a ceiling, such as 80%: how full may the links be?");
    }
    if (policy.maxStretch().isPresent()
        && catalog.network().links().stream()
            .anyMatch(link -> catalog.isPlanned(link) && !catalog.offers(link).isEmpty())) {
      throw new NoPlanException(
          NoPlanException.Reason.UNSUPPORTED,
          "max stretch cannot go with planned links: buying one would lower the least delays that"
              + " the limit counts from. Give the demands a max delay instead");
    }
    return new Upgrades(catalog, policy, survive, progress).run(survive);
  }

  static NoPlanException stopped() {
    return new NoPlanException(
        NoPlanException.Reason.STOPPED,
        "the search stopped before it found a purchase that is enough");
  }

  private Upgrade run(Survive survive) throws NoPlanException {
    requireEnoughOnOffer();
    Incumbent incumbent = new Incumbent(modules, feasibility, budget);
    budget.continueWith(control);
    Instance whole = scenarios.get(0).instance;
    double bound =
        new UpgradeSearch(whole, ceiling, modules, feasibility, incumbent, budget, usualWork).run();
    double searchSeconds = control.seconds();
    Ending ending = control.ending();

    Control afterwards = untimed.withGrace(GRACE);
    budget.continueWith(afterwards);
    int[] counts = incumbent.counts().clone();
    List<Purchase> purchases = purchases(counts, ending);
    double[] capacities = modules.capacities(counts);

    Optional<Upgrade.Congestion> after =
        UpgradeCheck.of(
            scenarios,
            capacities,
            afterwards,
            done -> control.report("Checking the upgraded network", 0.88 + 0.05 * done));
    if (after.isPresent() && after.get().worst() > ceiling * (1 + Tolerance.PROMISED)) {
      throw new IllegalStateException("the upgraded network is above the ceiling: " + after.get());
    }
    Optional<Upgrade.Congestion> before =
        purchases.isEmpty()
            ? after
            : UpgradeCheck.of(
                scenarios,
                modules.installed,
                afterwards,
                done -> control.report("Planning the network as it is", 0.93 + 0.05 * done));
    Plan plan = plan(capacities, afterwards);
    double cost = purchases.stream().mapToDouble(Purchase::cost).sum();
    return new CheckedUpgrade(
        catalog,
        policy,
        survive,
        purchases,
        bound >= cost * (1 - 1e-12) ? cost : bound,
        Arrays.stream(capacities).boxed().toList(),
        scenarios.stream().map(scenario -> scenario.failure).filter(Objects::nonNull).toList(),
        before,
        after,
        plan,
        afterwards.ending() == Ending.FINISHED ? ending : Ending.CANCELLED,
        searchSeconds,
        control.seconds() - searchSeconds);
  }

  /** Tries the purchase of everything, and names the links without an offer if it is too little. */
  private void requireEnoughOnOffer() throws NoPlanException {
    double[] everything = Modules.asPoint(modules.most);
    for (int i = 0; i < scenarios.size(); i++) {
      Scenario scenario = scenarios.get(i);
      control.report("Looking for a first purchase", 0.1 * i / scenarios.size());
      if (feasibility.check(scenario, everything, true) != null) {
        Oracle.Answer answer =
            Oracle.ask(scenario, modules.capacities(everything), null, 0, untimed.forSubtask());
        if (untimed.shouldStop()) {
          throw stopped();
        }
        throw tooLittleOnOffer(scenario, answer);
      }
    }
  }

  private NoPlanException tooLittleOnOffer(Scenario scenario, Oracle.Answer answer) {
    FailureCase failure = scenario.failure;
    String situation =
        failure == null
            ? ""
            : switch (failure.kind()) {
              case LINK -> "without link " + failure.name() + ", ";
              case RISK_GROUP -> "without risk " + failure.name() + ", ";
              case NODE -> "without node " + failure.name() + ", ";
            };
    List<Channel> cut = answer.bottleneck();
    boolean offered = cut.stream().anyMatch(channel -> modules.hasOffer(channel.link().index()));
    return new NoPlanException(
        NoPlanException.Reason.TOO_LITTLE_CAPACITY,
        "no purchase is enough: %sthe traffic fills %s to %s%%, above the ceiling of %s%%, and %s"
            .formatted(
                situation,
                Words.channels(cut),
                Words.number(100 * answer.congestion(), 6),
                Words.number(100 * ceiling, 6),
                offered
                    ? "a billion of what is on offer would not do. Check the units of the offers"
                    : (cut.size() == 1 ? "this link has" : "these links have")
                        + " no offer. Add an upgrade there, or a planned link around"),
        cut,
        answer.congestion() / ceiling);
  }

  /** Finds what needs each module, and takes out those that nothing needs. */
  private List<Purchase> purchases(int[] counts, Ending ending) {
    control.report("Finding what needs each purchase", 0.85);
    // Who sets a short time limit does not want to wait long for the reasons.
    double until = budget.spent() + (ending == Ending.FINISHED ? usualWork : WORK / 4);
    List<Purchase> purchases = new ArrayList<>();
    for (int m = 0; m < counts.length; m++) {
      Feasibility.Shortage shortage = null;
      while (counts[m] > 0 && shortage == null && !budget.hasPassed(until)) {
        counts[m]--;
        shortage = firstShortage(counts, modules.link[m]);
        counts[m] += shortage == null ? 0 : 1;
      }
      if (counts[m] > 0) {
        Link link = catalog.network().links().get(modules.link[m]);
        Offer offer = new Offer(modules.size[m], modules.cost[m]);
        Optional<Purchase.Need> need =
            Optional.ofNullable(budget.control().shouldStop() ? null : shortage).map(this::need);
        purchases.add(new Purchase(link, offer, counts[m], need));
      }
    }
    return purchases;
  }

  /** Tries the whole network, and then first the failures that put most on a link. */
  private Feasibility.@Nullable Shortage firstShortage(int[] counts, int link) {
    double[] point = Modules.asPoint(counts);
    Scenario whole = scenarios.get(0);
    if (scenarios.size() == 1
        && whole.instance.matrixCount == 1
        && !feasibility.pool.violated(point, 1).isEmpty()) {
      return new Feasibility.Shortage(whole, 0, List.of());
    }
    List<Scenario> order = new ArrayList<>(scenarios);
    order
        .subList(1, order.size())
        .sort(Comparator.comparingDouble(each -> -Objects.requireNonNull(each.enough)[link]));
    for (Scenario scenario : order) {
      Feasibility.Shortage shortage = feasibility.check(scenario, point, true);
      if (shortage != null) {
        return shortage;
      }
    }
    return null;
  }

  private Purchase.Need need(Feasibility.Shortage shortage) {
    List<String> matrices = catalog.network().matrices();
    return new Purchase.Need(
        Optional.ofNullable(Objects.requireNonNull(shortage.scenario()).failure),
        matrices.isEmpty() ? Optional.empty() : Optional.of(matrices.get(shortage.matrix())));
  }

  private Plan plan(double[] capacities, Control afterwards) throws NoPlanException {
    Policy least = Policy.DEFAULT.withName(policy.name()).withGrowth(policy.growth());
    if (policy.maxStretch().isPresent()) {
      least = least.withMaxStretch(policy.maxStretch().getAsDouble());
    }
    control.report("Planning the upgraded network", 0.98);
    Progress silent =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return afterwards.shouldStop();
          }
        };
    return Planner.plan(
        catalog.network().withCapacities(link -> capacities[link.index()]), least, silent);
  }

  private record CheckedUpgrade(
      Catalog catalog,
      Policy policy,
      Survive survive,
      List<Purchase> purchases,
      double costLowerBound,
      List<Double> capacities,
      List<FailureCase> failures,
      Optional<Congestion> before,
      Optional<Congestion> after,
      Plan plan,
      Ending ending,
      double searchSeconds,
      double checkSeconds)
      implements Upgrade {
    private CheckedUpgrade {
      purchases = List.copyOf(purchases);
    }

    @Override
    public double capacity(Link link) {
      return capacities.get(link.index());
    }
  }
}
