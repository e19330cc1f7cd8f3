package org.simpol.solver.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.Tolerance;
import org.simpol.solver.internal.graph.Words;
import org.simpol.solver.internal.run.Control;

/**
 * How many paths each demand needs in any routing within an allowance, even with the network to
 * itself. It needs enough for its size on its widest route, and enough to get out of its source and
 * into its target. Rules could only raise these numbers, and are left out.
 */
public final class PathBounds {
  /** Beyond this many paths, and ten a demand, a β is refused. */
  private static final int ABSURD = 100_000;

  private PathBounds() {}

  /** The least number of paths by demand. */
  public static double[] of(Instance instance, Allowance allowance, Control control) {
    Graph graph = instance.graph;
    double share = allowance.pieceShare();
    double narrowest = Arrays.stream(graph.capacity).min().orElse(0);
    double[] needed = new double[instance.demandCount];
    Arrays.fill(needed, 1);
    control.forEach(
        instance.groups.length,
        () -> new double[graph.nodeCount],
        (widths, g) -> {
          boolean grown = false;
          for (int demand : instance.groups[g]) {
            double size = instance.size[demand];
            if (size > share * narrowest) {
              if (!grown) {
                widest(graph, instance.source[demand], widths);
                grown = true;
              }
              double widest = share * widths[instance.target[demand]];
              if (size > widest && widest > 0) {
                double out =
                    cover(graph, graph.leaving, instance.source[demand], size, widest, allowance);
                double in =
                    cover(graph, graph.entering, instance.target[demand], size, widest, allowance);
                double along = Math.ceil(size / widest * (1 - Tolerance.PROMISED));
                needed[demand] = Math.max(along, Math.max(out, in));
              }
            }
          }
        });
    return needed;
  }

  /** Refuses a number of paths that nobody could set up. */
  public static void requireSane(double paths, Instance instance, Allowance allowance)
      throws NoPlanException {
    long most = ABSURD + 10L * instance.demandCount;
    if (allowance.hasBeta() && paths > most) {
      throw new NoPlanException(
          NoPlanException.Reason.TOO_MANY_PATHS,
          String.format(
              Locale.ROOT,
              "beta %s would need %,.0f paths or more, and the limit for this network is %,d. Choose a larger beta",
              Words.number(allowance.beta(), 6),
              paths,
              most));
    }
  }

  /** The capacity of the widest route from a source to each node. */
  private static void widest(Graph graph, int source, double[] widths) {
    record Reached(int node, double width) {}
    Arrays.fill(widths, 0);
    PriorityQueue<Reached> queue = new PriorityQueue<>((a, b) -> Double.compare(b.width, a.width));
    widths[source] = Double.POSITIVE_INFINITY;
    queue.add(new Reached(source, widths[source]));
    Graph.Adjacency leaving = graph.leaving;
    while (!queue.isEmpty()) {
      Reached at = queue.remove();
      for (int slot = leaving.first()[at.node]; slot < leaving.first()[at.node + 1]; slot++) {
        int next = leaving.neighbour()[slot];
        double width = Math.min(at.width, graph.capacity[leaving.channel()[slot]]);
        if (width > widths[next]) {
          widths[next] = width;
          queue.add(new Reached(next, width));
        }
      }
    }
  }

  /** The fewest pieces that carry a size over the channels at one node: the largest ones first. */
  private static double cover(
      Graph graph, Graph.Adjacency at, int node, double size, double widest, Allowance allowance) {
    record Pieces(double each, double count) {}
    List<Pieces> offers = new ArrayList<>();
    for (int slot = at.first()[node]; slot < at.first()[node + 1]; slot++) {
      double capacity = graph.capacity[at.channel()[slot]];
      double room = Math.min(size, allowance.utilization() * capacity);
      double each = Math.min(widest, allowance.pieceShare() * capacity);
      double whole = Math.floor(room / each);
      offers.add(new Pieces(each, whole));
      offers.add(new Pieces(room - whole * each, 1));
    }
    offers.sort(Comparator.comparingDouble(Pieces::each).reversed());
    double left = size * (1 - Tolerance.PROMISED);
    double count = 0;
    for (Pieces offer : offers) {
      if (left > 0 && offer.each > 0) {
        double taken = Math.min(offer.count, Math.ceil(left / offer.each));
        count += taken;
        left -= taken * offer.each;
      }
    }
    return count;
  }
}
