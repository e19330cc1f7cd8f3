package org.simpol.report;

import org.simpol.solver.LinkKind;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Start;

/**
 * A large network to check by hand: the sites A to I in a ring, each a star of eight routers around
 * its router 0, and joined to the next by the routers 0 and by the routers 1. Links within a site
 * and from A0 to B0 have 10 Gbps, the others 8.
 *
 * <p>E7 sends 9 Gbps to E0 on its only link, which is the bottleneck. The IGP takes 4 and 8 Gbps
 * from A0 to B0 directly, at 120%; a tunnel takes the 4 through A1 and B1.
 */
public final class Ring {
  public static final Policy LIVE = Policy.DEFAULT.withAlpha(1).withStart(Start.IGP);

  private Ring() {}

  /** {@code others} is the number of tiny demands from H2 to H3 that come after the three. */
  public static Problem problem(boolean withSites, int others) {
    Problem.Builder network = Problem.builder("Ring");
    Node[][] routers = new Node[9][8];
    for (int site = 0; site < routers.length; site++) {
      String name = Character.toString('A' + site);
      for (int i = 0; i < routers[site].length; i++) {
        routers[site][i] = network.node(name + i);
        if (withSites) {
          network.site(routers[site][i], name);
        }
        if (i > 0) {
          join(network, routers[site][0], routers[site][i], 10_000);
        }
      }
    }
    for (int site = 0; site < routers.length; site++) {
      for (int i = 0; i < 2; i++) {
        join(
            network,
            routers[site][i],
            routers[(site + 1) % routers.length][i],
            site + i == 0 ? 10_000 : 8_000);
      }
    }
    network.demand("moved", routers[0][0], routers[1][0], 4_000);
    network.demand("big", routers[0][0], routers[1][0], 8_000);
    network.demand("access", routers[4][7], routers[4][0], 9_000);
    for (int i = 0; i < others; i++) {
      network.demand("tiny" + i, routers[7][2], routers[7][3], 1);
    }
    return network.build();
  }

  public static Plan plan(Problem problem) throws NoPlanException {
    return Planner.plan(problem, LIVE, Progress.NONE);
  }

  private static void join(Problem.Builder network, Node from, Node to, double capacity) {
    network.link(from.name() + to.name(), from, to, LinkKind.DUPLEX, capacity);
  }
}
