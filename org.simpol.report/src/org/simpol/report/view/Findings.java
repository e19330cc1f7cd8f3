package org.simpol.report.view;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simpol.report.text.FailureSummary;
import org.simpol.report.text.Figures;
import org.simpol.report.text.Summary;
import org.simpol.report.text.TradeoffText;
import org.simpol.solver.Baseline;
import org.simpol.solver.Channel;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.Objective;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Tradeoff;

/**
 * All that one run found.
 *
 * @param plan the plan on show: of a trade-off, one of its points
 */
public record Findings(
    Plan plan,
    List<Baseline> baselines,
    Optional<Tradeoff> tradeoff,
    Optional<FailureReport> failures) {

  /** A figure in large type, under its label and over a note that explains it. */
  public record KeyFigure(String label, String value, String note) {}

  /** A way to route, as a row of the comparison. */
  public record Routing(
      String name, double congestion, long paths, double bandwidth, String note) {}

  public static Findings of(Plan plan, List<Baseline> baselines) {
    return new Findings(plan, baselines, Optional.empty(), Optional.empty());
  }

  /** A trade-off, showing the plan at the optimum. */
  public static Findings of(Tradeoff tradeoff, List<Baseline> baselines) {
    return new Findings(
        tradeoff.points().get(0), baselines, Optional.of(tradeoff), Optional.empty());
  }

  public static Findings of(FailureReport report, List<Baseline> baselines) {
    return new Findings(report.plan(), baselines, Optional.empty(), Optional.of(report));
  }

  /** The same trade-off, showing another of its points. */
  public Findings showing(Plan point) {
    return new Findings(point, baselines, tradeoff, failures);
  }

  /** "Policy balanced: minimize congestion, alpha 1.1". */
  public String policy() {
    Policy policy = plan.policy();
    if (tradeoff.isPresent()) {
      policy = policy.withAlpha(Double.parseDouble(Figures.alpha(policy.alpha())));
    }
    boolean named = !policy.name().equals(Policy.DEFAULT.name());
    return "Policy" + (named ? " " + policy.name() : "") + ": " + Summary.policy(policy);
  }

  /** Whole sentences on what the planner must not overlook. */
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(
            failures.map(FailureSummary::warnings).orElseGet(() -> Summary.warnings(plan)));
    tradeoff.map(TradeoffText::warnings).ifPresent(warnings::addAll);
    return warnings;
  }

  /** The four figures that answer the run's question. */
  public List<KeyFigure> keyFigures() {
    List<KeyFigure> figures = new ArrayList<>();
    boolean byBandwidth = plan.policy().objective() == Objective.BANDWIDTH;
    figures.add(split(byBandwidth ? "Bandwidth" : "Congestion", Summary.objective(plan), ", "));
    if (failures.isPresent()) {
      figures.addAll(keyFigures(failures.get()));
      return figures;
    }
    figures.add(split("Paths", Summary.paths(plan), " "));
    int split = Summary.splitDemands(plan).size();
    String rest = split == 0 ? "every demand takes one path" : "the others take one path each";
    figures.add(
        new KeyFigure(
            "Split demands",
            count(split),
            split > 0 && split == plan.problem().demands().size() ? "every demand splits" : rest));
    long limiting = plan.bottleneck().stream().map(Channel::link).distinct().count();
    figures.add(
        limiting == 0
            ? new KeyFigure("Bottleneck", "none", "more capacity would not lower the optimum")
            : new KeyFigure(
                "Bottleneck", count(limiting, "link"), "where an upgrade has to start"));
    return figures;
  }

  /** This plan, then the simpler ways to route the same traffic. */
  public List<Routing> routings() {
    List<Routing> routings = new ArrayList<>();
    routings.add(
        new Routing("This plan", plan.congestion(), plan.pathCount(), plan.bandwidth(), ""));
    for (Baseline baseline : baselines) {
      routings.add(
          new Routing(
              Summary.name(baseline),
              baseline.congestion(),
              baseline.pathCount(),
              baseline.bandwidth(),
              Summary.comparison(plan, baseline)));
    }
    return routings;
  }

  private static List<KeyFigure> keyFigures(FailureReport report) {
    List<Failure> all = report.failures();
    double worst = all.stream().mapToDouble(Failure::optimum).max().orElse(Double.NaN);
    long stuck = all.stream().mapToLong(Failure::rerouteFailures).sum();
    long broken = all.stream().mapToLong(Failure::brokenPaths).sum();
    long cutting = all.stream().filter(failure -> !failure.disconnected().isEmpty()).count();
    String replanned = FailureSummary.replanned(report);
    return List.of(
        new KeyFigure(
            "Worst after re-planning",
            percent(worst),
            replanned.substring(replanned.indexOf(", ") + 1).strip()),
        new KeyFigure("Reroute failures", count(stuck), "among " + count(broken, "broken path")),
        new KeyFigure(
            "Failures that cut demands off",
            count(cutting),
            "tried: " + FailureSummary.tried(report)));
  }

  /** Takes the figure that one of {@link Summary}'s phrases starts with, and leaves a note. */
  private static KeyFigure split(String label, String phrase, String separator) {
    String[] parts = phrase.split(separator, 2);
    return new KeyFigure(label, parts[0], parts[1]);
  }
}
