package org.simpol.report.sirius;

import java.util.List;
import java.util.Locale;
import org.simpol.report.diagram.Layout;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.result.LinkKind;
import org.simpol.report.result.Objective;
import org.simpol.report.result.Result;
import org.simpol.report.result.ResultFactory;
import org.simpol.report.text.Summary;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.RoutedPath;

/** Copies a plan into the result model. Nodes, channels and demands keep their indexes. */
final class ResultBuilder {
  private static final ResultFactory FACTORY = ResultFactory.eINSTANCE;

  /** In pixels: what a link needs for its labels, and how far a map may grow to give it that. */
  private static final double ROOMY_LINK = 100;

  private static final double LARGEST_MAP = 1300;

  private final Plan plan;
  private final Layout layout;
  private final double stretch;
  private final Result result = FACTORY.createResult();

  private ResultBuilder(Plan plan) {
    this.plan = plan;
    this.layout = Layout.of(plan.problem());
    this.stretch = stretch(layout, plan.problem().channels());
  }

  /** Sirius zooms its labels with the map, so zooming in makes no room for them. */
  private static double stretch(Layout layout, List<Channel> channels) {
    double shortest =
        channels.stream()
            .mapToDouble(it -> layout.position(it.from()).distanceTo(layout.position(it.to())))
            .filter(length -> length > 0)
            .min()
            .orElse(ROOMY_LINK);
    double side = Math.max(layout.bounds().width(), layout.bounds().height());
    return Math.max(1, Math.min(ROOMY_LINK / shortest, LARGEST_MAP / side));
  }

  static Result build(Plan plan) {
    return new ResultBuilder(plan).build();
  }

  private Result build() {
    result.setNetwork(storable(plan.problem().name()));
    result.setUnits(plan.problem().hasUnits());
    addPolicy(plan.policy());
    addSummary();
    for (UtilizationBand band : UtilizationBand.values()) {
      addBand(band);
    }
    plan.problem().nodes().forEach(this::addNode);
    plan.problem().channels().forEach(this::addLink);
    plan.bottleneck()
        .forEach(channel -> result.getLinks().get(channel.index()).setBottleneck(true));
    plan.problem().demands().forEach(this::addDemand);
    return result;
  }

  private void addPolicy(Policy policy) {
    var copy = FACTORY.createPolicy();
    copy.setName(storable(policy.name()));
    copy.setObjective(
        switch (policy.objective()) {
          case CONGESTION -> Objective.CONGESTION;
          case BANDWIDTH -> Objective.BANDWIDTH;
        });
    copy.setMethod(policy.method().name().toLowerCase(Locale.ROOT));
    copy.setAlpha(policy.alpha());
    policy.beta().ifPresent(copy::setBeta);
    policy.timeLimit().ifPresent(limit -> copy.setTimeLimit(limit.toMillis() / 1e3));
    result.setPolicy(copy);
  }

  private void addSummary() {
    var summary = FACTORY.createSummary();
    summary.setOptimum(plan.optimum());
    summary.setOptimumProven(plan.isOptimumProven());
    summary.setCongestion(plan.congestion());
    summary.setBandwidth(plan.bandwidth());
    summary.setPathCount(plan.pathCount());
    summary.setPathLowerBound(plan.pathLowerBound());
    summary.setText(
        "%s: %s. Paths: %s."
            .formatted(
                result.getPolicy().getObjective() == Objective.BANDWIDTH
                    ? "Bandwidth"
                    : "Congestion",
                Summary.objective(plan),
                Summary.paths(plan)));
    result.setSummary(summary);
  }

  private void addBand(UtilizationBand band) {
    var copy = FACTORY.createBand();
    copy.setLabel(band.label());
    copy.setColor(band.color().hex());
    copy.setWidth(band.width());
    result.getScale().add(copy);
  }

  private void addNode(Node node) {
    var copy = FACTORY.createNode();
    copy.setName(storable(node.name()));
    copy.setX(Math.rint(stretch * layout.position(node).x()));
    copy.setY(Math.rint(stretch * layout.position(node).y()));
    result.getNodes().add(copy);
  }

  private void addLink(Channel channel) {
    var link = FACTORY.createLink();
    link.setName(storable(channel.link().name()));
    link.setKind(
        switch (channel.link().kind()) {
          case DUPLEX -> LinkKind.DUPLEX;
          case ONE_WAY -> LinkKind.ONE_WAY;
          case SHARED -> LinkKind.SHARED;
        });
    link.setFrom(result.getNodes().get(channel.from().index()));
    link.setTo(result.getNodes().get(channel.to().index()));
    link.setCapacity(channel.capacity());
    link.setLoad(plan.load(channel));
    link.setUtilization(plan.utilization(channel));
    link.setPrice(plan.price(channel));
    link.setLane(layout.lane(channel));
    link.setBand(result.getScale().get(UtilizationBand.of(link.getUtilization()).ordinal()));
    result.getLinks().add(link);
  }

  private void addDemand(Demand demand) {
    var copy = FACTORY.createDemand();
    copy.setName(storable(demand.name()));
    copy.setFrom(result.getNodes().get(demand.from().index()));
    copy.setTo(result.getNodes().get(demand.to().index()));
    copy.setSize(demand.size());
    for (RoutedPath path : plan.paths(demand)) {
      var route = FACTORY.createRoutedPath();
      route.setFlow(path.flow());
      for (Hop hop : path.hops()) {
        var crossing = FACTORY.createHop();
        crossing.setLink(result.getLinks().get(hop.channel().index()));
        crossing.setBackwards(hop.from().index() != hop.channel().from().index());
        route.getHops().add(crossing);
      }
      copy.getPaths().add(route);
    }
    result.getDemands().add(copy);
  }

  /** Replaces the characters that XML cannot hold. */
  private static String storable(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?");
  }
}
