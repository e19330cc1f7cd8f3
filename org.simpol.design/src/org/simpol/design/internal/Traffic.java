package org.simpol.design.internal;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.result.Demand;
import org.simpol.report.result.RoutedPath;
import org.simpol.report.sirius.Results;

/** How much of a demand passes a node or a link. */
record Traffic(Demand demand, double flow) {

  /** The demands that use a node or a link, those with the most traffic there first. */
  static List<Traffic> at(EObject place) {
    return Results.of(place).getDemands().stream()
        .map(demand -> new Traffic(demand, through(place, demand)))
        .filter(traffic -> traffic.flow() > 0)
        .sorted(comparingDouble(Traffic::flow).reversed())
        .toList();
  }

  /** The flow of a demand through a node or a link. Each crossing of a link counts. */
  static double through(EObject place, Demand demand) {
    double flow = 0;
    for (RoutedPath path : demand.getPaths()) {
      long crossings = path.getHops().stream().filter(hop -> hop.getLink() == place).count();
      flow += path.getFlow() * (Results.nodes(path).contains(place) ? 1 : crossings);
    }
    return flow;
  }
}
