package org.simpol.solver;

import java.util.List;

/** What one failure does to a plan. Not for clients to implement. */
public interface Failure {
  /** What can fail. */
  enum Kind {
    /** A link, in both directions. */
    LINK,
    /** All links of a risk group. */
    RISK_GROUP,
    /** A node with all its links. */
    NODE
  }

  /** The name of the link, risk group or node. */
  String name();

  /** What fails. */
  Kind kind();

  /** The links that are down. */
  List<Link> links();

  /** The demands left without any route that obeys their rules. */
  List<Demand> disconnected();

  /** The number of the plan's paths that cross a link that is down. */
  int brokenPaths();

  /** The number of broken paths that have a route left, but none with room to take them whole. */
  int rerouteFailures();

  /** The traffic of the reroute failures and of the disconnected demands. */
  double lostTraffic();

  /** The traffic on a channel once the broken paths have rerouted. */
  double load(Channel channel);

  /** The highest utilization once the broken paths have rerouted. */
  double congestion();

  /** The lowest congestion that planning anew reaches for the demands that are still connected. */
  double optimum();
}
