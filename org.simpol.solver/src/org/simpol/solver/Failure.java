package org.simpol.solver;

import java.util.List;

/**
 * What one failure does to a plan; with matrices, each figure is the worst over them. Where the
 * plan lies on top of the IGP, that converges anew, a demand's surviving tunnels share its traffic,
 * and with none left it follows the IGP. Nothing that has a route is dropped then, so links may be
 * overloaded. Not for clients to implement.
 */
public interface Failure {
  /** What can fail. */
  enum Kind {
    /** A link in both directions, or two opposite one-way links. */
    LINK,
    /** All links of a risk group. */
    RISK_GROUP,
    /** A node with all its links. */
    NODE
  }

  /** The name of the link, of the first of two opposite links, of the risk group or of the node. */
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

  /** The traffic on a channel if nothing that still has a route were dropped. */
  default double neededLoad(Channel channel) {
    return load(channel);
  }

  /** The highest utilization if nothing that still has a route were dropped. */
  default double neededCongestion() {
    return congestion();
  }

  /** The place in {@link Problem#matrices()} of the matrix that needs most; 0 without matrices. */
  default int worstMatrix() {
    return 0;
  }

  /** The lowest congestion that planning anew reaches for the demands that are still connected. */
  double optimum();
}
