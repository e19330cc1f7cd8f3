package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.simpol.solver.Demand;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.Rules;

/** A graph and the demands to route on it, as arrays by demand index. Nobody writes to them. */
public final class Instance {
  public final Problem problem;
  public final Graph graph;
  public final int demandCount;
  public final int[] source;
  public final int[] target;
  public final double[] size;

  /** Whether the demand has any rule. */
  public final boolean[] ruled;

  /** The demands with waypoints that need not pass through their own ends, and so may not. */
  private final BitSet keepOffEnds = new BitSet();

  /** The demands to route, in groups of one source: one shortest-path tree serves a group. */
  public final int[][] groups;

  /** All of a problem. */
  public Instance(Problem problem) {
    this.problem = problem;
    graph = new Graph(problem);
    demandCount = problem.demands().size();
    source = new int[demandCount];
    target = new int[demandCount];
    size = new double[demandCount];
    ruled = new boolean[demandCount];
    for (Demand demand : problem.demands()) {
      source[demand.index()] = demand.from().index();
      target[demand.index()] = demand.to().index();
      size[demand.index()] = demand.size();
      ruled[demand.index()] = demand.rules() != Rules.NONE && !demand.rules().isEmpty();
    }
    groups = groupBy(source, new BitSet());
    findWhoKeepsOffEnds();
  }

  private Instance(Instance whole, Graph graph, BitSet dropped) {
    problem = whole.problem;
    this.graph = graph;
    demandCount = whole.demandCount;
    source = whole.source;
    target = whole.target;
    size = whole.size;
    ruled = whole.ruled;
    groups = dropped.isEmpty() ? whole.groups : groupBy(source, dropped);
    findWhoKeepsOffEnds();
  }

  private void findWhoKeepsOffEnds() {
    RuledSearch search = new RuledSearch(this);
    double[] ones = graph.uniform(1);
    for (int demand = 0; demand < demandCount; demand++) {
      if (ruled[demand] && !rules(demand).via().isEmpty()) {
        keepOffEnds.set(demand);
        keepOffEnds.set(demand, search.shortest(demand, ones, Double.POSITIVE_INFINITY) != null);
      }
    }
  }

  /** The same demands but the dropped ones, on what is left of the graph. All indices stay. */
  public Instance on(Graph rest, BitSet dropped) {
    return new Instance(this, rest, dropped);
  }

  /** The rules of a demand. */
  public Rules rules(int demand) {
    return problem.demands().get(demand).rules();
  }

  /**
   * Whether a demand may enter a node on one of its legs, as far as its own ends go. A path that
   * ran through its target to a waypoint and came back by its source would lower some optima, but
   * nobody would set it up. So a leg passes through neither, unless the rules leave no other route.
   */
  public boolean mayEnter(int demand, int leg, int node) {
    if ((node != source[demand] && node != target[demand]) || !keepOffEnds.get(demand)) {
      return true;
    }
    List<Node> via = rules(demand).via();
    return node == (leg < via.size() ? via.get(leg).index() : target[demand]);
  }

  /** Whether any demand has waypoints, whose routes may get more freedom as links fail. */
  public boolean keepsAnyOffEnds() {
    return !keepOffEnds.isEmpty();
  }

  /** All demands, in groups of one target. */
  public int[][] groupsByTarget() {
    return groupBy(target, new BitSet());
  }

  private int[][] groupBy(int[] end, BitSet dropped) {
    int[] counts = new int[graph.nodeCount];
    for (int d = dropped.nextClearBit(0); d < demandCount; d = dropped.nextClearBit(d + 1)) {
      counts[end[d]]++;
    }
    int[][] byNode = new int[graph.nodeCount][];
    Arrays.setAll(byNode, node -> new int[counts[node]]);
    Arrays.fill(counts, 0);
    for (int d = dropped.nextClearBit(0); d < demandCount; d = dropped.nextClearBit(d + 1)) {
      byNode[end[d]][counts[end[d]]++] = d;
    }
    return Arrays.stream(byNode).filter(group -> group.length > 0).toArray(int[][]::new);
  }
}
