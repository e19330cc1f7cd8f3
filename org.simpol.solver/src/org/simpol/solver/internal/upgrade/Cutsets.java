package org.simpol.solver.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.simpol.solver.Demand;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Tolerance;

/**
 * Cutset inequalities: the links out of a set of nodes must carry the traffic that leaves it, in
 * whole modules, and also with the largest of them down. Sets grow from each node in turn, by the
 * neighbour that leaves the least room.
 */
final class Cutsets {
  /** One call grows sets from as many nodes as this much work allows. */
  private static final double WORK = 4e6;

  private final Modules modules;
  private final Instance instance;
  private final Budget budget;
  private final double scale;
  private final int nodeCount;
  private final int[] from;
  private final int[] to;
  private final LinkKind[] kind;
  private final boolean anyShared;

  /** By source and target. */
  private final double[][] traffic;

  private final double[] sent;
  private final double[] received;
  private final double noise;
  private final double[] largestModule;
  private final long[] keys;

  /** By link: the failures that take it down. */
  private final List<List<FailureCase>> failures = new ArrayList<>();

  private final Random random = new Random(1);
  private int nextSeed;

  /** For the traffic of one matrix, and the failures among these scenarios. */
  Cutsets(
      Modules modules, Instance instance, List<Scenario> scenarios, double ceiling, Budget budget) {
    this.modules = modules;
    this.budget = budget;
    this.instance = instance;
    scale = (1 - Tolerance.SLACK) / ceiling;
    nodeCount = instance.graph.nodeCount;
    List<Link> links = instance.problem.links();
    from = links.stream().mapToInt(link -> link.from().index()).toArray();
    to = links.stream().mapToInt(link -> link.to().index()).toArray();
    kind = links.stream().map(Link::kind).toArray(LinkKind[]::new);
    anyShared = Arrays.asList(kind).contains(LinkKind.SHARED);
    traffic = new double[nodeCount][nodeCount];
    sent = new double[nodeCount];
    received = new double[nodeCount];
    for (int d = 0; d < instance.demandCount; d++) {
      traffic[instance.source[d]][instance.target[d]] += scale * instance.size[d];
      sent[instance.source[d]] += scale * instance.size[d];
      received[instance.target[d]] += scale * instance.size[d];
    }
    noise = 1e-13 * Arrays.stream(sent).sum();
    largestModule = new double[links.size()];
    for (int m = 0; m < modules.count; m++) {
      largestModule[modules.link[m]] = Math.max(largestModule[modules.link[m]], modules.size[m]);
    }
    keys = random.longs(nodeCount).toArray();
    links.forEach(link -> failures.add(new ArrayList<>()));
    for (Scenario scenario : scenarios) {
      FailureCase failure = scenario.failure;
      if (failure != null) {
        failure.links().forEach(link -> failures.get(link.index()).add(failure));
      }
    }
  }

  /** Inequalities that a point violates. */
  List<Inequality> violated(double[] point, int most) {
    boolean whole = Arrays.stream(point).allMatch(count -> count == Math.rint(count));
    Pass pass = new Pass(point, whole);
    double end = budget.spent() + WORK;
    for (int i = 0; i < nodeCount; i++) {
      boolean grow = budget.spent() < end;
      pass.growFrom(grow ? nextSeed++ % nodeCount : (nextSeed + i) % nodeCount, grow);
    }
    if (!whole) {
      pass.connect();
    }
    return CutPool.deepest(List.copyOf(pass.found.all()), point, most);
  }

  /** The sets for one point. */
  private final class Pass {
    private final double[] point;
    private final boolean whole;
    private final double[] capacities;
    private final CutPool found = new CutPool(budget);
    private final Set<Long> seen = new HashSet<>();
    private final boolean[] inside = new boolean[nodeCount];
    private final int[] crossing = new int[from.length];
    private int crossingCount;

    Pass(double[] point, boolean whole) {
      this.point = point;
      this.whole = whole;
      capacities = modules.capacities(point);
    }

    void growFrom(int seed, boolean grow) {
      Arrays.fill(inside, false);
      // By node outside: what its joining would add to the traffic out of the set, and into it.
      double[] moreOut = sent.clone();
      double[] moreIn = received.clone();
      double out = 0;
      double in = 0;
      long key = 0;
      int node = seed;
      for (int size = 1; node >= 0 && size < nodeCount && size <= 0.7 * nodeCount + 1; size++) {
        inside[node] = true;
        key ^= keys[node];
        if (!seen.add(key)) {
          return;
        }
        out += moreOut[node];
        in += moreIn[node];
        for (int other = 0; other < nodeCount; other++) {
          double between = traffic[node][other] + traffic[other][node];
          moreOut[other] -= between;
          moreIn[other] -= between;
        }
        double[] moreCapacity = findCrossing();
        tryDirection(1, 0, out);
        tryDirection(0, 1, in);
        if (anyShared) {
          tryDirection(1, 1, out + in);
        }
        node = grow ? tightestNeighbour(moreCapacity, out, in, moreOut, moreIn) : -1;
        budget.spend(150 + 4.0 * nodeCount + 5.0 * from.length);
      }
    }

    /** Lists the links that cross, and returns by node what its joining adds to their capacity. */
    private double[] findCrossing() {
      double[] more = new double[nodeCount];
      crossingCount = 0;
      for (int l = 0; l < from.length; l++) {
        double capacity = kind[l] == LinkKind.DUPLEX ? capacities[l] : capacities[l] / 2;
        if (inside[from[l]] != inside[to[l]]) {
          crossing[crossingCount++] = l;
          capacity = -capacity;
        }
        more[from[l]] += capacity;
        more[to[l]] += capacity;
      }
      return more;
    }

    private int tightestNeighbour(
        double[] moreCapacity, double out, double in, double[] moreOut, double[] moreIn) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < crossingCount; i++) {
        int l = crossing[i];
        int node = inside[from[l]] ? to[l] : from[l];
        double room = moreCapacity[node] - Math.max(out + moreOut[node], in + moreIn[node]);
        room += 0.3 * largestModule[l] * random.nextDouble();
        if (room < least) {
          least = room;
          best = node;
        }
      }
      return best;
    }

    /** A link's weight if traffic out of the set and into it pays these prices, of 0 or 1. */
    private int weight(int l, int out, int in) {
      return switch (kind[l]) {
        case DUPLEX -> out + in;
        case SHARED -> 1;
        case ONE_WAY -> inside[from[l]] ? out : in;
      };
    }

    private void tryDirection(int out, int in, double need) {
      double room = -need;
      double rounding = 0;
      int widest = -1;
      for (int i = 0; i < crossingCount; i++) {
        int l = crossing[i];
        int weight = weight(l, out, in);
        room += weight * capacities[l];
        rounding = Math.max(rounding, whole ? 0 : weight * largestModule[l]);
        if (weight > 0 && (widest < 0 || capacities[l] > capacities[widest])) {
          widest = l;
        }
      }
      budget.spend(8.0 * crossingCount);
      if (room < rounding) {
        add(out, in, need, List.of());
      }
      for (FailureCase failure : widest < 0 ? List.<FailureCase>of() : failures.get(widest)) {
        double left = room;
        for (Link link : failure.links()) {
          int l = link.index();
          left -= inside[from[l]] == inside[to[l]] ? 0 : weight(l, out, in) * capacities[l];
        }
        if (left < rounding) {
          add(out, in, need - leftOut(failure, out, in), failure.links());
        }
      }
    }

    private double leftOut(FailureCase failure, int out, int in) {
      double sum = 0;
      for (Demand demand : failure.leftOut()) {
        int d = demand.index();
        if (inside[instance.source[d]] != inside[instance.target[d]]) {
          sum += scale * instance.size[d] * (inside[instance.source[d]] ? out : in);
        }
        budget.spend(5);
      }
      return sum;
    }

    private void add(int out, int in, double need, List<Link> down) {
      // Traffic is added and taken away as the set grows, which leaves some noise.
      if (need > noise) {
        double[] weights = new double[from.length];
        for (int i = 0; i < crossingCount; i++) {
          weights[crossing[i]] = weight(crossing[i], out, in);
        }
        down.forEach(link -> weights[link.index()] = 0);
        Inequality cut = Inequality.ofLinks(modules, weights, need - noise);
        budget.spend(400 + 10.0 * modules.count + 40.0 * crossingCount);
        if (cut != null) {
          keepIfViolated(cut.deepestRounding(point));
        }
      }
    }

    private void keepIfViolated(Inequality cut) {
      if (cut.depth(point) > 0) {
        found.add(cut);
      }
    }

    /**
     * Partition inequalities: parts of the network that exchange traffic, and have no link between
     * them yet, need a tree of new links. The parts merge along the links that are bought most.
     */
    void connect() {
      double[] bought = new double[from.length];
      for (int m = 0; m < modules.count; m++) {
        bought[modules.link[m]] += point[m];
      }
      int[] part = IntStream.range(0, nodeCount).toArray();
      int[] talkers = part.clone();
      int needed = 0;
      for (int d = 0; d < instance.demandCount; d++) {
        needed +=
            instance.size[d] > 0 && merge(talkers, instance.source[d], instance.target[d]) ? 1 : 0;
      }
      Comparator<Integer> order =
          Comparator.comparingDouble(
              l -> modules.installed[l] > 0 ? -Double.MAX_VALUE : -bought[l]);
      for (int l : IntStream.range(0, from.length).boxed().sorted(order).toList()) {
        if (root(part, from[l]) != root(part, to[l])) {
          if (modules.installed[l] == 0) {
            double[] values = new double[modules.count];
            Arrays.setAll(
                values,
                m -> root(part, from[modules.link[m]]) == root(part, to[modules.link[m]]) ? 0 : 1);
            Inequality cut = Inequality.of(values, needed);
            if (cut != null) {
              keepIfViolated(cut);
            }
            budget.spend(20.0 * modules.count);
          }
          merge(part, from[l], to[l]);
          needed -= merge(talkers, from[l], to[l]) ? 0 : 1;
        }
      }
    }
  }

  private static boolean merge(int[] parents, int a, int b) {
    int first = root(parents, a);
    int second = root(parents, b);
    parents[first] = second;
    return first != second;
  }

  private static int root(int[] parents, int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
