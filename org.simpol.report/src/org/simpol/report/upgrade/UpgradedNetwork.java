package org.simpol.report.upgrade;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;
import org.simpol.solver.Purchase;
import org.simpol.solver.Upgrade;

/** The upgraded network with nothing down, and the purchases marked on it. */
record UpgradedNetwork(Upgrade upgrade) implements MapState {
  @Override
  public Problem problem() {
    return upgrade.plan().problem();
  }

  @Override
  public Caption caption() {
    return new Caption(
        problem().name() + ", upgraded",
        "Cost %s; congestion %s with nothing down"
            .formatted(
                UpgradeReport.cost(upgrade.cost()), Figures.percent(upgrade.plan().congestion())));
  }

  @Override
  public double load(Channel channel) {
    return upgrade.plan().load(channel);
  }

  @Override
  public List<Mark> marks() {
    Map<String, String> labels =
        upgrade.purchases().stream()
            .collect(groupingBy(each -> each.link().name(), mapping(this::label, joining(" "))));
    return problem().links().stream()
        .flatMap(
            link ->
                Optional.ofNullable(labels.get(link.name())).map(l -> new Mark(link, l)).stream())
        .toList();
  }

  @Override
  public Optional<Plan> routing() {
    return Optional.of(upgrade.plan());
  }

  private String label(Purchase purchase) {
    String size = Figures.rate(problem().hasUnits(), purchase.offer().size());
    return "+" + (purchase.count() == 1 ? "" : Figures.count(purchase.count()) + " × ") + size;
  }
}
