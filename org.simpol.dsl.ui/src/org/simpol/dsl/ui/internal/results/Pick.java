package org.simpol.dsl.ui.internal.results;

import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.Node;

/** What is selected in a result. The editor, the tables and the diagram share one pick. */
public sealed interface Pick {

  /** The whole network. */
  Pick NOTHING = new Nothing();

  /** The pick of a table's row. */
  static Pick of(Object row) {
    if (row instanceof Channel channel) {
      return new OfChannel(channel);
    }
    if (row instanceof Demand demand) {
      return new OfDemand(demand);
    }
    return row instanceof Failure failure ? new OfFailure(failure) : NOTHING;
  }

  /** No selection. */
  record Nothing() implements Pick {}

  /** A node. */
  record OfNode(Node node) implements Pick {}

  /** One direction of a link. */
  record OfChannel(Channel channel) implements Pick {}

  /** A demand with its paths. */
  record OfDemand(Demand demand) implements Pick {}

  /** The network after a failure. */
  record OfFailure(Failure failure) implements Pick {}
}
