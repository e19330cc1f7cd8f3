package org.simpol.report;

import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Node;

/** What a row of a table or a point of a chart is about, and so what picking it shows. */
public sealed interface Subject {
  Subject NOTHING = new Nothing();

  /** Nothing that a map could show. */
  record Nothing() implements Subject {}

  /** A direction of a link. */
  record OfChannel(Channel channel) implements Subject {}

  /** A demand with its paths. */
  record OfDemand(Demand demand) implements Subject {}

  /** A node with its links. */
  record OfNode(Node node) implements Subject {}

  /** The whole network in another state: after a failure, at another time, or on another plan. */
  record OfState(MapState state) implements Subject {}
}
