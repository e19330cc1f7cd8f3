package org.simpol.report.text;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;
import static org.simpol.report.text.Table.line;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.simpol.solver.Baseline;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Method;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/** A plan on one screen, or with every path. */
public final class PlanText {
  private static final int BOTTLENECK_ROWS = 5;
  private static final int PATH_ROWS = 6;

  private final Plan plan;
  private final Problem problem;
  private final Writer out;
  private final Routes routes;
  private final boolean everything;

  private PlanText(Plan plan, boolean everything, Writer out) {
    this.plan = plan;
    this.problem = plan.problem();
    this.out = out;
    this.routes = new Routes(problem);
    this.everything = everything;
  }

  /** Writes the result; with {@code everything}, the whole bottleneck and every path. */
  public static void write(Plan plan, List<Baseline> baselines, boolean everything, Writer out)
      throws IOException {
    PlanText text = new PlanText(plan, everything, out);
    heading(plan.problem(), plan.policy(), out);
    text.result();
    if (!plan.problem().demands().isEmpty()) {
      text.comparison(baselines);
      text.bottleneck();
      text.paths();
    }
  }

  static void heading(Problem problem, Policy policy, Writer out) throws IOException {
    line(out, problem.name() + ": " + Summary.size(problem));
    boolean named = !policy.name().equals(Policy.DEFAULT.name());
    line(out, "Policy" + (named ? " " + policy.name() : "") + ": " + Summary.policy(policy));
    line(out, "");
  }

  private void result() throws IOException {
    if (Summary.byBandwidth(plan)) {
      line(out, "Bandwidth   " + Summary.objective(plan));
      line(out, "Congestion  " + percent(plan.congestion()));
    } else {
      line(out, "Congestion  " + Summary.objective(plan));
    }
    line(out, "Paths       " + Summary.paths(plan));
    if (plan.policy().method() == Method.PAPER) {
      line(out, "Steps       " + Summary.steps(plan));
    }
  }

  private void comparison(List<Baseline> baselines) throws IOException {
    Table table = new Table("Routing", ">Congestion", ">Paths", ">Bandwidth", "");
    table.row(
        "This plan", percent(plan.congestion()), count(plan.pathCount()), rate(plan.bandwidth()));
    for (Baseline baseline : baselines) {
      table.row(
          Summary.name(baseline),
          percent(baseline.congestion()),
          count(baseline.pathCount()),
          rate(baseline.bandwidth()),
          Summary.comparison(plan, baseline));
    }
    line(out, "");
    table.writeTo(out);
  }

  private void bottleneck() throws IOException {
    List<Channel> bottleneck = Summary.bottleneck(plan);
    line(out, "");
    if (bottleneck.isEmpty()) {
      line(out, "Bottleneck: none. More capacity would not lower the optimum.");
      return;
    }
    line(
        out,
        plan.isOptimumProven()
            ? "Bottleneck: no upgrade lowers the optimum unless it includes one of these links"
            : "Bottleneck, as far as it is known");
    Table table = new Table("Link", ">Load", ">Capacity", ">Utilization");
    int shown = everything ? bottleneck.size() : rowsFor(bottleneck.size(), BOTTLENECK_ROWS);
    for (Channel channel : bottleneck.subList(0, shown)) {
      table.row(
          routes.channel(channel),
          rate(plan.load(channel)),
          rate(channel.capacity()),
          percent(plan.utilization(channel)));
    }
    table.writeTo(out);
    more(bottleneck.size() - shown);
  }

  private void paths() throws IOException {
    List<Demand> demands = everything ? problem.demands() : Summary.splitDemands(plan);
    line(out, "");
    if (demands.isEmpty()) {
      line(out, "No demand splits. --paths lists every path.");
      return;
    }
    line(
        out,
        everything
            ? "Paths"
            : "Split demands: " + count(demands.size()) + ". --paths lists every path.");
    Table table = new Table("Demand", ">Flow", ">Share", "Route");
    int shown = 0;
    for (; shown < demands.size() && fits(table, demands.get(shown)); shown++) {
      addPaths(table, demands.get(shown));
    }
    table.writeTo(out);
    more(demands.size() - shown);
  }

  private boolean fits(Table table, Demand demand) {
    return everything || table.size() == 0 || table.size() + plan.pathCount(demand) <= PATH_ROWS;
  }

  private void addPaths(Table table, Demand demand) {
    List<RoutedPath> paths = plan.paths(demand);
    int shown = everything ? paths.size() : rowsFor(paths.size(), PATH_ROWS);
    for (int i = 0; i < shown; i++) {
      RoutedPath path = paths.get(i);
      table.row(
          i == 0 ? demand.name() : "",
          rate(path.flow()),
          percent(path.flow() / demand.size()),
          everything ? routes.whole(path) : routes.brief(path, paths));
    }
    if (shown < paths.size()) {
      table.row("", "", "", "and " + count(paths.size() - shown, "more path"));
    }
  }

  /** How many of so many items to list, when the last line may have to say "and n more". */
  static int rowsFor(int items, int lines) {
    return items <= lines ? items : lines - 1;
  }

  private void more(int left) throws IOException {
    if (left > 0) {
      line(out, "  and " + count(left) + " more");
    }
  }

  private String rate(double value) {
    return Figures.rate(problem, value);
  }
}
