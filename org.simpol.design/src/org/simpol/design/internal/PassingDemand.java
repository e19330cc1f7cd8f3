package org.simpol.design.internal;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Hop;
import org.simpol.report.result.Node;
import org.simpol.report.sirius.ResultQueries;

/** How much of a demand passes a node or a link. */
record PassingDemand(Demand demand, double flow) {

  /** The demands that use a node or a link, those with the most traffic there first. */
  static List<PassingDemand> at(EObject place) {
    return ResultQueries.of(place).getDemands().stream()
        .map(demand -> new PassingDemand(demand, through(place, demand)))
        .filter(traffic -> traffic.flow() > 0)
        .sorted(comparingDouble(PassingDemand::flow).reversed())
        .toList();
  }

  /** The flow of a demand through a node or a link. Each crossing of a link counts. */
  static double through(EObject place, Demand demand) {
    double flow = 0;
    for (Hop hop : ResultQueries.hops(demand)) {
      // A node counts what arrives, and the source what leaves.
      Node end = place == demand.getFrom() ? ResultQueries.from(hop) : ResultQueries.to(hop);
      if (hop.getLink() == place || end == place) {
        flow += ResultQueries.path(hop).getFlow() * (hop.getShare() == null ? 1 : hop.getShare());
      }
    }
    return flow;
  }
}
