package org.simpol.solver.internal.upgrade;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.simpol.solver.Catalog;
import org.simpol.solver.Link;
import org.simpol.solver.Offer;

/**
 * The offers as the variables of an integer program. A purchase is an array of counts by module. An
 * offer that others of its link can replace at no higher cost is left out.
 */
final class Modules {
  /** More of one module than anyone buys; it keeps counts within an int. */
  static final int MOST = 1_000_000_000;

  /** A cover of a link gives up on being the cheapest after so many steps. */
  private static final int COVER_STEPS = 2000;

  final int count;

  /** By module. */
  final int[] link;

  /** By module. */
  final double[] size;

  /** By module. */
  final double[] cost;

  /** By module: a count that carries all traffic alone. */
  final int[] most;

  /** Link l owns the modules from first[l] up to first[l + 1], the best value for money first. */
  final int[] first;

  /** By link. */
  final double[] installed;

  /** The cost of any purchase is a multiple of this. */
  final double costStep;

  /** The modules of a catalog, for links that never need more than this capacity. */
  Modules(Catalog catalog, double enough) {
    List<Link> links = catalog.network().links();
    List<Offer> all = new ArrayList<>();
    first = new int[links.size() + 1];
    installed = links.stream().mapToDouble(catalog::installed).toArray();
    for (Link each : links) {
      all.addAll(undominated(catalog.offers(each)));
      first[each.index() + 1] = all.size();
    }
    count = all.size();
    size = all.stream().mapToDouble(Offer::size).toArray();
    cost = all.stream().mapToDouble(Offer::cost).toArray();
    link = new int[count];
    most = new int[count];
    for (int l = 0; l < links.size(); l++) {
      for (int m = first[l]; m < first[l + 1]; m++) {
        link[m] = l;
        most[m] = countFor(enough - installed[l], size[m]);
      }
    }
    costStep = greatestCommonDivisor(cost);
  }

  boolean hasOffer(int ofLink) {
    return first[ofLink] < first[ofLink + 1];
  }

  double cost(int[] counts) {
    double sum = 0;
    for (int m = 0; m < count; m++) {
      sum += counts[m] * cost[m];
    }
    return sum;
  }

  /** The capacity of each link after a purchase, which may be fractional. */
  double[] capacities(double[] counts) {
    double[] capacities = installed.clone();
    for (int m = 0; m < count; m++) {
      capacities[link[m]] += counts[m] * size[m];
    }
    return capacities;
  }

  double[] capacities(int[] counts) {
    return capacities(asPoint(counts));
  }

  static double[] asPoint(int[] counts) {
    return Arrays.stream(counts).asDoubleStream().toArray();
  }

  /** For each link with an offer, the cheapest way to have at least the given capacity. */
  int[] cover(double[] capacities) {
    int[] counts = new int[count];
    for (int l = 0; l < installed.length; l++) {
      List<Offer> offers = new ArrayList<>();
      for (int m = first[l]; m < first[l + 1]; m++) {
        offers.add(new Offer(size[m], cost[m]));
      }
      int[] best = new Cover(offers, capacities[l] - installed[l]).best;
      System.arraycopy(best, 0, counts, first[l], best.length);
    }
    return counts;
  }

  /** A lower bound on cost, raised to the next cost that a purchase can have. */
  double roundUp(double bound) {
    return Math.max(bound, Math.ceil(bound / costStep * (1 - 1e-9) - 1e-6) * costStep);
  }

  private static int countFor(double missing, double size) {
    return (int) Math.max(0, Math.min(MOST, Math.ceil(missing / size)));
  }

  private static List<Offer> undominated(List<Offer> offers) {
    List<Offer> kept = new ArrayList<>(offers);
    kept.sort(
        Comparator.comparingDouble((Offer offer) -> offer.cost() / offer.size())
            .thenComparingDouble(Offer::size));
    // Largest first: one module is easier to install than several that cost the same, but the
    // search would have to try both.
    for (Offer offer :
        offers.stream().sorted(Comparator.comparingDouble(Offer::size).reversed()).toList()) {
      List<Offer> others = new ArrayList<>(kept);
      others.remove(offer);
      if (new Cover(others, offer.size()).least <= offer.cost()) {
        kept = others;
      }
    }
    return kept;
  }

  private static double greatestCommonDivisor(double[] costs) {
    BigDecimal[] exact =
        Arrays.stream(costs).distinct().mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    int scale = Arrays.stream(exact).mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger divisor =
        Arrays.stream(exact)
            .map(value -> value.setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return divisor.signum() == 0 ? 1 : new BigDecimal(divisor, scale).doubleValue();
  }

  /** The covering knapsack of one link, by depth-first search over offers in order of value. */
  private static final class Cover {
    private final List<Offer> offers;
    private final int[] counts;
    private int[] best;
    private double least = Double.POSITIVE_INFINITY;
    private int steps;

    Cover(List<Offer> offers, double missing) {
      this.offers = offers;
      counts = new int[offers.size()];
      best = counts.clone();
      search(0, missing, 0);
    }

    private void search(int index, double missing, double paid) {
      if (missing <= 0 && paid < least) {
        least = paid;
        best = counts.clone();
      }
      if (missing <= 0 || index == counts.length) {
        return;
      }
      Offer offer = offers.get(index);
      for (int n = countFor(missing, offer.size()); n >= 0 && steps++ < COVER_STEPS; n--) {
        if (paid + missing * offer.cost() / offer.size() >= least) {
          break;
        }
        counts[index] = n;
        search(index + 1, missing - n * offer.size(), paid + n * offer.cost());
      }
      counts[index] = 0;
    }
  }
}
