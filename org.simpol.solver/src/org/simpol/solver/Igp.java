package org.simpol.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.IgpRoutes;
import org.simpol.solver.internal.graph.Spread;

/**
 * What a problem's IGP does: each node splits the traffic for a target equally over the links that
 * start a route of least metric. Any thread may call any method.
 */
public final class Igp {
  private final Problem problem;
  private final IgpRoutes routes;

  Igp(Problem problem) {
    this.problem = problem;
    routes = new IgpRoutes(problem, new Graph(problem));
  }

  /** The hops over which a node sends on; none at the target, or if that is out of reach. */
  public List<Hop> nextHops(Node at, Node target) {
    return Arrays.stream(routes.nextHops(at.index(), target.index()))
        .mapToObj(problem.hops()::get)
        .toList();
  }

  /** The part of the traffic between two nodes on each hop, from the source onwards. */
  public Map<Hop, Double> shares(Node from, Node to) {
    Spread spread = routes.spread(from.index(), to.index());
    Map<Hop, Double> shares = new LinkedHashMap<>();
    for (int i = 0; i < spread.hops().length; i++) {
      shares.put(problem.hops().get(spread.hops()[i]), spread.shares()[i]);
    }
    return Collections.unmodifiableMap(shares);
  }

  /** The shortest segment list that forces exactly this route. It ends where the route does. */
  public List<Segment> segments(List<Hop> route) {
    int[] hops = route.stream().mapToInt(Hop::index).toArray();
    List<Segment> segments = new ArrayList<>();
    for (int at = 0; at < hops.length; ) {
      int covered = routes.nodeSegmentLength(hops, at);
      at += Math.max(1, covered);
      Hop last = route.get(at - 1);
      segments.add(new Segment(last.to(), covered == 0 ? Optional.of(last) : Optional.empty()));
    }
    return List.copyOf(segments);
  }
}
