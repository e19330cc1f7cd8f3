package org.simpol.report.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.simpol.io.export.Lab;
import org.simpol.model.NodeSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.report.RouteNames;
import org.simpol.report.text.TextReport;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Igp;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/** Lays a plan's network, IGP and traffic out in a lab. */
final class LabPlan {
  private LabPlan() {}

  /** Fills a lab with all but the tunnels, and returns the maker of their policies. */
  static Policies fill(
      Lab lab, ValidNetwork network, Problem problem, WholeWeights weights, int matrix) {
    List<NodeSpec> routers = network.topology().nodes().stream().map(lab::addRouter).toList();
    for (Link link : problem.links()) {
      if (!isLoop(link)) {
        lab.addLink(link.index(), link.from().index(), link.to().index());
      }
    }
    Igp igp = problem.igp();
    for (Node target : problem.nodes()) {
      for (Node node : problem.nodes()) {
        List<Integer> links =
            igp.nextHops(node, target).stream().map(hop -> hop.link().index()).toList();
        if (!links.isEmpty()) {
          lab.addRoute(node.index(), target.index(), links);
        }
      }
    }
    for (Demand demand : problem.demands()) {
      double size = problem.size(demand, matrix);
      lab.addDemand(demand.index(), demand.from().index(), demand.to().index(), size);
    }
    RouteNames names = new RouteNames(problem);
    Map<Channel, List<Hop>> hops =
        problem.hops().stream().collect(Collectors.groupingBy(Hop::channel));
    for (Channel channel : problem.channels()) {
      if (!isLoop(channel.link())) {
        lab.addGauge(
            TextReport.plain(names.channel(channel)),
            channel.capacity(),
            weights.load(channel, matrix),
            hops.getOrDefault(channel, List.of()).stream()
                .map(hop -> port(hop.from(), hop))
                .toList());
      }
    }
    return new Policies(
        problem, routers, hop -> Lab.adjacency(hop.link().name(), port(hop.to(), hop)));
  }

  private static Lab.Port port(Node node, Hop hop) {
    return new Lab.Port(node.index(), hop.link().index());
  }

  private static boolean isLoop(Link link) {
    return link.from().equals(link.to());
  }
}
