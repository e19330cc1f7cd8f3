package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.report.text.Figures;
import org.simpol.report.view.Caption;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;

/**
 * What the Routes view shows for a plan and a pick, apart from where on the screen.
 *
 * @param load the traffic on each channel: as planned, or after the picked failure
 * @param inFocus the channels that keep their colour; the others fade
 * @param named the nodes that the pick is about, which are labelled first
 */
record Scene(
    Caption caption,
    ToDoubleFunction<Channel> load,
    Predicate<Channel> inFocus,
    List<Channel> bottleneck,
    List<Link> failed,
    List<RoutedPath> paths,
    List<Node> named) {

  static Scene of(Plan plan, Pick pick) {
    if (pick instanceof Pick.OfDemand picked) {
      return of(plan, picked.demand());
    }
    if (pick instanceof Pick.OfFailure picked) {
      return of(plan, picked.failure());
    }
    if (pick instanceof Pick.OfChannel picked) {
      Channel channel = picked.channel();
      List<Node> ends = List.of(channel.from(), channel.to());
      Caption caption = Caption.of(plan.problem(), channel, plan.load(channel));
      return focused(plan, caption, channel::equals, ends);
    }
    if (pick instanceof Pick.OfNode picked) {
      Node node = picked.node();
      Predicate<Channel> touches = channel -> channel.from() == node || channel.to() == node;
      return focused(plan, Caption.of(plan.problem(), node), touches, List.of(node));
    }
    return new Scene(
        Caption.of(plan),
        plan::load,
        channel -> true,
        plan.bottleneck(),
        List.of(),
        List.of(),
        List.of());
  }

  private static Scene of(Plan plan, Demand demand) {
    List<RoutedPath> paths = plan.paths(demand);
    List<Node> named = new ArrayList<>(List.of(demand.from(), demand.to()));
    paths.forEach(path -> named.addAll(path.nodes()));
    return new Scene(
        Caption.of(plan, demand), plan::load, channel -> false, List.of(), List.of(), paths, named);
  }

  private static Scene of(Plan plan, Failure failure) {
    List<Link> down = failure.links();
    List<Node> ends = down.stream().flatMap(link -> Stream.of(link.from(), link.to())).toList();
    return new Scene(
        Caption.of(plan.problem(), failure),
        failure::load,
        channel -> true,
        List.of(),
        down,
        List.of(),
        ends);
  }

  private static Scene focused(
      Plan plan, Caption caption, Predicate<Channel> inFocus, List<Node> named) {
    return new Scene(caption, plan::load, inFocus, List.of(), List.of(), List.of(), named);
  }

  /** How much of its demand a path carries, in percent. */
  String share(int path) {
    return Figures.percent(
        paths.get(path).flow() / paths.stream().mapToDouble(RoutedPath::flow).sum());
  }

  double utilization(Channel channel) {
    return load.applyAsDouble(channel) / channel.capacity();
  }
}
