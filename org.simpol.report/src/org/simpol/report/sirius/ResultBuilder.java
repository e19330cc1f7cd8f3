package org.simpol.report.sirius;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.report.MapState;
import org.simpol.report.Phrases;
import org.simpol.report.Subject;
import org.simpol.report.analysis.PlanSummary;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Layout;
import org.simpol.report.diagram.LinkBundle;
import org.simpol.report.diagram.MapView;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Scene;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.result.LinkKind;
import org.simpol.report.result.Objective;
import org.simpol.report.result.Result;
import org.simpol.report.result.ResultFactory;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.Start;

/** Copies a plan into the result model. Nodes and channels keep their indexes. */
final class ResultBuilder {
  private static final ResultFactory FACTORY = ResultFactory.eINSTANCE;

  /** In pixels: what a link needs for its labels, and how far a map may grow to give it that. */
  private static final double ROOMY_LINK = 100;

  private static final double LARGEST_MAP = 1300;

  private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private final Plan plan;
  private final Layout layout;
  private final double stretch;
  private final double[] lanes;
  private final boolean live;
  private final Result result = FACTORY.createResult();

  private ResultBuilder(Plan plan) {
    this.plan = plan;
    layout = Layout.of(plan.problem());
    live = Scene.hasIgpDemands(plan);
    lanes = new double[plan.problem().channels().size()];
    double shortest = Double.POSITIVE_INFINITY;
    for (LinkBundle bundle : layout.whole().bundles(plan.problem())) {
      lanes[bundle.channels().get(0).index()] = bundle.lane();
      shortest = Math.min(shortest, bundle.from().at().distanceTo(bundle.to().at()));
    }
    // Sirius zooms its labels with the map, so zooming in makes no room for them.
    Bounds bounds = layout.whole().bounds();
    double side = Math.max(bounds.width(), bounds.height());
    stretch = Math.max(1, Math.min(ROOMY_LINK / shortest, LARGEST_MAP / side));
  }

  /** The result with the demands that pass a test. */
  static Result build(Plan plan, Predicate<Demand> included) {
    return new ResultBuilder(plan).build(included);
  }

  private Result build(Predicate<Demand> included) {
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
    plan.problem().demands().stream().filter(included).forEach(this::addDemand);
    result.setOmittedDemands(plan.problem().demands().size() - result.getDemands().size());
    addAreas();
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
    policy.ceiling().ifPresent(copy::setCeiling);
    if (policy.start().kind() != Start.Kind.NONE) {
      copy.setStart(Phrases.word(policy.start().kind()));
    }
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
    plan.changes()
        .ifPresent(
            changes -> {
              summary.setChangeCount(changes.count());
              summary.setChangeLowerBound(changes.lowerBound());
              summary.setCongestionBefore(changes.congestionBefore());
            });
    summary.setText(
        Stream.of(PlanSummary.objective(plan), PlanSummary.paths(plan))
            .map(figure -> figure.label() + ": " + figure.phrase() + ".")
            .collect(joining(" ")));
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
    Point at = layout.whole().places().get(node.index()).at();
    plan.problem().site(node).map(ResultBuilder::storable).ifPresent(copy::setSite);
    copy.setX(Math.rint(stretch * at.x()));
    copy.setY(Math.rint(stretch * at.y()));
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
    link.setLane(lanes[channel.index()]);
    link.setIgpLoad(live ? plan.igpLoad(channel) : null);
    plan.changes().ifPresent(changes -> link.setLoadBefore(changes.loadBefore(channel)));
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
      path.hops().forEach(hop -> route.getHops().add(crossing(hop, null)));
      copy.getPaths().add(route);
    }
    if (live) {
      var igp = FACTORY.createRoutedPath();
      igp.setFlow(plan.followsIgp(demand) ? demand.size() : 0);
      plan.problem()
          .igp()
          .shares(demand.from(), demand.to())
          .forEach((hop, share) -> igp.getHops().add(crossing(hop, share)));
      copy.setIgp(igp);
    }
    result.getDemands().add(copy);
  }

  private org.simpol.report.result.Hop crossing(Hop hop, @Nullable Double share) {
    var crossing = FACTORY.createHop();
    crossing.setLink(result.getLinks().get(hop.channel().index()));
    crossing.setBackwards(hop.from().index() != hop.channel().from().index());
    crossing.setShare(share);
    return crossing;
  }

  private void addAreas() {
    MapState state = new MapState.Planned(plan);
    MapView opening = layout.opening(layout.overviews(state));
    List<MapView> views = new ArrayList<>(List.of(opening));
    if (opening.kind() == MapView.Kind.SITES) {
      layout.siteNames().forEach(name -> layout.site(name).ifPresent(views::add));
    }
    if (opening.kind() != MapView.Kind.WHOLE) {
      Scene scene = Scene.of(state, Subject.NOTHING);
      views.forEach(view -> result.getAreas().add(AreaBuilder.build(view, scene, result)));
    }
  }

  /** Replaces the characters that XML cannot hold. */
  static String storable(String name) {
    return UNSTORABLE.matcher(name).replaceAll("?");
  }
}
