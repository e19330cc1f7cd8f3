package org.simpol.solver.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Demand;
import org.simpol.solver.Length;
import org.simpol.solver.Node;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Rules;

/**
 * A graph and the demands to route on it, as arrays by demand index. Nobody writes to them. With
 * several matrices a demand's size is its peak, so code that knows no matrices plans for the peaks.
 */
public final class Instance {
  /** Stands for no limit on segments. */
  public static final int ANY_SEGMENTS = Integer.MAX_VALUE;

  private static final double[] AT_PEAK = {1};

  public final Problem problem;
  public final Graph graph;
  public final int demandCount;
  public final int[] source;
  public final int[] target;
  public final double[] size;

  /** At least one. */
  public final int matrixCount;

  /** The longest segment list that a route may need. */
  public final int maxSegments;

  /** Whether the demand has any rule; a limit on segments is one. */
  public final boolean[] ruled;

  /** The demands to route, in groups of one source: one shortest-path tree serves a group. */
  public final int[][] groups;

  private final Parts parts;
  private final Rules[] rules;

  /** The demands with waypoints that need not pass through their own ends, and so may not. */
  private final BitSet keepOffEnds = new BitSet();

  private volatile @Nullable Spread @Nullable [] igpSpreads;

  /** All of a problem. */
  public Instance(Problem problem) {
    this(Parts.of(problem), null);
  }

  /** An instance of these parts; if it has the graph and limits of another, it shares its rules. */
  private Instance(Parts parts, @Nullable Instance alike) {
    this.parts = parts;
    problem = parts.problem;
    graph = parts.graph;
    source = parts.source;
    target = parts.target;
    size = parts.size;
    demandCount = size.length;
    matrixCount = parts.matrixCount;
    maxSegments = parts.maxSegments;
    groups = groupBy(source);
    if (alike != null) {
      rules = alike.rules;
      ruled = maxSegments == alike.maxSegments ? alike.ruled : all(demandCount);
      keepOffEnds.or(alike.keepOffEnds);
      return;
    }
    boolean stretches = Double.isFinite(parts.maxStretch);
    rules = stretches ? parts.rules.clone() : parts.rules;
    ruled = new boolean[demandCount];
    for (int demand = 0; demand < demandCount; demand++) {
      ruled[demand] =
          maxSegments != ANY_SEGMENTS || (rules[demand] != Rules.NONE && !rules[demand].isEmpty());
    }
    findWhoKeepsOffEnds();
    if (stretches) {
      limitStretch();
    }
  }

  /** A problem with the growth and the limit on stretch of a policy. */
  public static Instance of(Problem problem, Policy policy) {
    Parts parts = Parts.of(problem.withGrowth(policy.growth()));
    parts.maxStretch = policy.maxStretch().orElse(Double.POSITIVE_INFINITY);
    return new Instance(parts, null);
  }

  private static boolean[] all(int count) {
    boolean[] all = new boolean[count];
    Arrays.fill(all, true);
    return all;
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

  private void limitStretch() {
    double[] least = leastDelays();
    for (int demand = 0; demand < demandCount; demand++) {
      Rules own = rules[demand];
      double most = Math.min(own.maxDelay(), parts.maxStretch * least[demand]);
      rules[demand] =
          new Rules(own.maxHops(), most, own.avoidedLinks(), own.avoidedNodes(), own.via());
      ruled[demand] = true;
    }
  }

  /** The delay of each demand's fastest allowed route; infinite without one. */
  public double[] leastDelays() {
    double[] delays = lengths(Length.DELAY);
    double[] least = new double[demandCount];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Router router = new Router(this);
    for (int[] group : groups) {
      router.grow(group, delays);
      for (int demand : group) {
        least[demand] = router.distance(demand);
      }
    }
    return least;
  }

  /** The same demands but the dropped ones, on another graph. All indices stay. */
  public Instance on(Graph rest, BitSet dropped) {
    Parts next = parts.copy();
    next.graph = rest;
    next.dropped = dropped;
    next.igp = rest == graph ? parts.igp : new IgpRoutes(problem, rest);
    return new Instance(next, rest == graph ? this : null);
  }

  /** The same demands and rules on other capacities by link; see {@link Graph#withCapacities}. */
  public Instance withCapacities(double[] byLink) {
    Parts next = parts.copy();
    next.graph = graph.withCapacities(byLink);
    next.igp = new IgpRoutes(problem, next.graph);
    return new Instance(next, this);
  }

  /** One of the matrices by itself, without the demands that are zero there. */
  public Instance inMatrix(int matrix) {
    Parts next = parts.copy();
    next.matrixCount = 1;
    next.size = new double[demandCount];
    next.dropped = (BitSet) parts.dropped.clone();
    for (int demand = 0; demand < demandCount; demand++) {
      next.size[demand] = size[demand] * ratios(demand)[matrix];
      if (next.size[demand] == 0) {
        next.dropped.set(demand);
      }
    }
    return new Instance(next, this);
  }

  /** The same, where every route must have a segment list of at most this length. */
  public Instance withMaxSegments(int most) {
    Parts next = parts.copy();
    next.maxSegments = most;
    return new Instance(next, this);
  }

  /** Whether a demand is among those to route. */
  public boolean isRouted(int demand) {
    return !parts.dropped.get(demand);
  }

  /** A demand's size in each matrix, as a share of its peak. */
  public double[] ratios(int demand) {
    return matrixCount == 1 ? AT_PEAK : parts.ratios[demand];
  }

  /** The rules of a demand, with the limit on stretch as one on delay. */
  public Rules rules(int demand) {
    return rules[demand];
  }

  /** The length of each channel. */
  public double[] lengths(Length length) {
    return problem.channels().stream().mapToDouble(channel -> length.of(channel.link())).toArray();
  }

  /** The IGP on this graph. */
  public IgpRoutes igp() {
    return parts.igp;
  }

  /** How the IGP spreads a demand. */
  public Spread igpSpread(int demand) {
    // Threads that race work out the same values.
    @Nullable Spread[] known = igpSpreads;
    if (known == null) {
      known = new Spread[demandCount];
      igpSpreads = known;
    }
    Spread spread = known[demand];
    if (spread == null) {
      spread = igp().spread(source[demand], target[demand]);
      known[demand] = spread;
    }
    return spread;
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

  /** Whether routes may get more freedom as links fail: with waypoints or a limit on stretch. */
  public boolean rulesFollowGraph() {
    return !keepOffEnds.isEmpty() || Double.isFinite(parts.maxStretch);
  }

  /** The demands to route, in groups of one target. */
  public int[][] groupsByTarget() {
    return groupBy(target);
  }

  private int[][] groupBy(int[] end) {
    BitSet dropped = parts.dropped;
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

  /** What an instance is made from. Its variants share all that they do not replace. */
  private static final class Parts {
    private final Problem problem;
    private final int[] source;
    private final int[] target;
    private final Rules[] rules;
    private Graph graph;
    private IgpRoutes igp;
    private double[] size;
    private int matrixCount = 1;
    private double[][] ratios = {};
    private BitSet dropped = new BitSet();
    private double maxStretch = Double.POSITIVE_INFINITY;
    private int maxSegments = ANY_SEGMENTS;

    private Parts(
        Problem problem,
        int[] source,
        int[] target,
        Rules[] rules,
        double[] size,
        Graph graph,
        IgpRoutes igp) {
      this.problem = problem;
      this.source = source;
      this.target = target;
      this.rules = rules;
      this.size = size;
      this.graph = graph;
      this.igp = igp;
    }

    static Parts of(Problem problem) {
      int count = problem.demands().size();
      Graph graph = new Graph(problem);
      Parts parts =
          new Parts(
              problem,
              new int[count],
              new int[count],
              new Rules[count],
              new double[count],
              graph,
              new IgpRoutes(problem, graph));
      int matrices = problem.matrices().size();
      parts.matrixCount = Math.max(1, matrices);
      parts.ratios = new double[matrices > 1 ? count : 0][matrices];
      for (Demand demand : problem.demands()) {
        int index = demand.index();
        parts.source[index] = demand.from().index();
        parts.target[index] = demand.to().index();
        parts.size[index] = demand.size();
        parts.rules[index] = demand.rules();
        for (int matrix = 0; matrices > 1 && matrix < matrices; matrix++) {
          parts.ratios[index][matrix] = problem.size(demand, matrix) / demand.size();
        }
      }
      return parts;
    }

    Parts copy() {
      Parts copy = new Parts(problem, source, target, rules, size, graph, igp);
      copy.matrixCount = matrixCount;
      copy.ratios = ratios;
      copy.dropped = dropped;
      copy.maxStretch = maxStretch;
      copy.maxSegments = maxSegments;
      return copy;
    }
  }
}
