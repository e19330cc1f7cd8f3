package org.simpol.report.upgrade;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.simpol.report.KeyFigure;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.RouteNames;
import org.simpol.report.analysis.PlanDetails;
import org.simpol.report.analysis.PlanTables;
import org.simpol.report.json.UpgradeJson;
import org.simpol.report.text.Figures;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Method;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Purchase;
import org.simpol.solver.Start;
import org.simpol.solver.Upgrade;

/** What to buy, for every medium. */
public final class UpgradeReport {
  /** Enough for any price, and few enough to hide the errors of a sum. */
  private static final MathContext COST_DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  private UpgradeReport() {}

  public static Report of(Upgrade upgrade) {
    Problem network = upgrade.catalog().network();
    Report.Builder report =
        Report.of(network.name(), "upgrade")
            .about(Phrases.size(network.withGrowth(upgrade.policy().growth())))
            .about(question(upgrade))
            .figure(cost(upgrade))
            .map(new UpgradedNetwork(upgrade))
            .details(subject -> PlanDetails.of(upgrade.plan(), subject))
            .json(out -> UpgradeJson.write(upgrade, out));
    addCongestion(report, upgrade);
    addNotes(report, upgrade);
    UpgradeTables.addTo(report, upgrade);
    return report.table(PlanTables.links(upgrade.plan())).build();
  }

  /** The new capacity of each link that has a purchase, by the link's name. */
  public static Map<String, Double> capacities(Upgrade upgrade) {
    Map<String, Double> capacities = new LinkedHashMap<>();
    for (Purchase purchase : upgrade.purchases()) {
      capacities.put(purchase.link().name(), upgrade.capacity(purchase.link()));
    }
    return capacities;
  }

  /** "477,990" or "12.5". */
  static String cost(double cost) {
    BigDecimal rounded = new BigDecimal(cost, COST_DIGITS).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  private static KeyFigure cost(Upgrade upgrade) {
    if (upgrade.purchases().isEmpty()) {
      return KeyFigure.of("Cost", "0", "nothing needs to be bought");
    }
    String links = "for " + Figures.count(capacities(upgrade).size(), "link");
    BigDecimal bound =
        new BigDecimal(upgrade.costLowerBound(), COST_DIGITS)
            .round(new MathContext(8, RoundingMode.FLOOR));
    return KeyFigure.runOn(
        "Cost",
        cost(upgrade.cost()),
        upgrade.isCheapest()
            ? links + ", the cheapest possible"
            : "%s; no purchase can cost less than %s, a gap of %s"
                .formatted(links, cost(bound.doubleValue()), Figures.percent(upgrade.gap())));
  }

  static String name(FailureCase failure) {
    return RouteNames.failure(failure.kind(), failure.name(), failure.links());
  }

  private static String question(Upgrade upgrade) {
    Policy policy = upgrade.policy();
    List<String> parts = new ArrayList<>();
    parts.add("Ceiling " + Phrases.exactPercent(policy.ceiling().orElseThrow()));
    if (policy.growth() != 0) {
      parts.add("growth " + Phrases.exactPercent(policy.growth()));
    }
    policy.maxStretch().ifPresent(most -> parts.add("max stretch " + Figures.exact(most)));
    String failures = Figures.count(upgrade.failures().size(), "failure");
    parts.add(
        switch (upgrade.survive()) {
          case NOTHING -> "no failures";
          case LINKS -> "with any link or risk group down (" + failures + ")";
          case NODES -> "with any link, risk group or node down (" + failures + ")";
        });
    return String.join(", ", parts);
  }

  private static void addCongestion(Report.Builder report, Upgrade upgrade) {
    upgrade.before().ifPresent(today -> report.figure(congestion("Before", today)));
    upgrade.after().ifPresent(upgraded -> report.figure(congestion("After", upgraded)));
  }

  private static KeyFigure congestion(String label, Upgrade.Congestion congestion) {
    boolean connected = Double.isFinite(congestion.worst());
    String value = connected ? Figures.percent(congestion.worst()) : "No route";
    String what = connected ? "at best" : "for some demands";
    return KeyFigure.runOn(
        label,
        value,
        congestion
            .worstFailure()
            .map(
                failure ->
                    "%s with %s down; %s with nothing down"
                        .formatted(what, name(failure), Figures.percent(congestion.whole())))
            .orElse(connected ? "congestion " + what : what));
  }

  private static void addNotes(Report.Builder report, Upgrade upgrade) {
    upgrade.catalog().network().notes().forEach(note -> report.note(Note.Kind.ASSUMPTION, note));
    if (!upgrade.catalog().hasOwnOffers()) {
      report.note(
          Note.Kind.ASSUMPTION,
          "No link has an offer, so each can be bought again at its own capacity for a cost of 1.");
    }
    List<String> unused = settingsForPlans(upgrade.policy());
    if (!unused.isEmpty()) {
      report.note(
          Note.Kind.WARNING,
          "The purchase brings the least possible congestion within the ceiling, and so does not"
              + " depend on the policy's "
              + String.join(", ", unused)
              + ". Plan the upgraded network to see what the whole policy reaches.");
    }
    long cutting = upgrade.failures().stream().filter(each -> !each.leftOut().isEmpty()).count();
    if (cutting > 0) {
      report.note(
          Note.Kind.WARNING,
          "In %s no purchase could keep every demand connected. Those demands are left out there."
              .formatted(Figures.count(cutting, "failure")));
    }
    Phrases.cutShort(upgrade.ending())
        .filter(cause -> !upgrade.isCheapest())
        .ifPresent(
            cause ->
                report.note(
                    Note.Kind.WARNING, cause + " the search. This is the best purchase so far."));
    if (upgrade.after().isEmpty()) {
      report.note(
          Note.Kind.WARNING,
          "You stopped the check. The search found routes that fit, but the upgraded network was"
              + " not planned apart from it.");
    }
    if (!upgrade.isCheapest() && upgrade.policy().timeLimit().isEmpty()) {
      report.note(Note.Kind.HINT, "With --time-limit the search goes on for as long as you say.");
    }
  }

  private static List<String> settingsForPlans(Policy policy) {
    Map<String, Boolean> isSet = new LinkedHashMap<>();
    isSet.put("minimize bandwidth", policy.objective() != Objective.CONGESTION);
    isSet.put("method", policy.method() != Method.FAST);
    isSet.put("start from", !policy.start().equals(Start.NONE));
    isSet.put("beta", policy.beta().isPresent());
    isSet.put("max segments", policy.maxSegments().isPresent());
    return isSet.keySet().stream().filter(isSet::get).map(word -> "'" + word + "'").toList();
  }
}
