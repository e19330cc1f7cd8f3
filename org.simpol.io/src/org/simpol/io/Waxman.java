package org.simpol.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.simpol.io.internal.Numbers;
import org.simpol.io.internal.WaxmanGraph;
import org.simpol.model.DemandSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.RouteRules;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/**
 * A random network to the recipe of the paper's section VI. The same values give the same network
 * on every machine; for one seed and size, the topology is the same whatever the demands.
 *
 * @param demands the number of one-way demands; they come in pairs, equal in both directions, and
 *     no two nodes get a second pair before all have one
 */
public record Waxman(int nodes, int demands, Traffic traffic, long seed) {
  private static final int FEWEST_NODES = 5;
  private static final int SMALLEST_DEMAND = 5;
  private static final int LARGEST_DEMAND = 40;
  private static final int FIXED_DEMAND = 22;
  private static final int GRAVITY_DIGITS = 3;

  /** How large the demands are. */
  public enum Traffic {
    /** Whole numbers drawn evenly from 5 to 40. */
    RANDOM,
    /** All 22. */
    FIXED,
    /** In proportion to the capacity attached to both ends; 22 between two average nodes. */
    GRAVITY
  }

  /** Refuses sizes out of range, with a message for the user. */
  public Waxman {
    requireBetween("nodes", nodes, FEWEST_NODES, Limits.NODES);
    requireBetween("demands", demands, 1, Limits.DEMANDS);
  }

  public ValidNetwork generate() {
    String name = "waxman-n%s-k%s-%s-s%s".formatted(nodes, demands, trafficWord(), seed);
    Place place = Place.line(Path.of(name), 0);
    NetworkBuilder network = new NetworkBuilder(place.file(), new Messages());
    network.withoutUnits();
    // Neighbouring seeds start java.util.Random with nearly the same numbers, unless they are
    // mixed.
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double[] weight = new WaxmanGraph(nodes, random).addTo(network, place);
    int pairs = nodes * (nodes - 1) / 2;
    int left = demands;
    while (left > 0) {
      // Selection sampling (Knuth's algorithm S): one pass over all pairs takes exactly so many.
      int wanted = Math.min(pairs, (left + 1) / 2);
      int unseen = pairs;
      for (int from = 0; from < nodes && wanted > 0; from++) {
        for (int to = from + 1; to < nodes; to++) {
          if (random.nextInt(unseen--) < wanted) {
            wanted--;
            double size = size(weight[from] * weight[to], random);
            network.add(new DemandSpec(null, from, to, size, RouteRules.NONE, place));
            if (left > 1) {
              network.add(new DemandSpec(null, to, from, size, RouteRules.NONE, place));
            }
            left -= 2;
          }
        }
      }
    }
    try {
      return network.build();
    } catch (BadInputException e) {
      throw new IllegalStateException("generated an invalid network", e);
    }
  }

  /** The lines of a comment that says how to make this network again. */
  public List<String> heading() {
    return List.of(
        "A random Waxman network. Its topology and traffic are synthetic. Made by:",
        "simpol generate --nodes %s --demands %s --traffic %s --seed %s"
            .formatted(nodes, demands, trafficWord(), seed));
  }

  private double size(double gravity, Random random) {
    return switch (traffic) {
      case RANDOM -> SMALLEST_DEMAND + random.nextInt(LARGEST_DEMAND - SMALLEST_DEMAND + 1);
      case FIXED -> FIXED_DEMAND;
      case GRAVITY -> Numbers.round(FIXED_DEMAND * gravity, GRAVITY_DIGITS);
    };
  }

  private String trafficWord() {
    return traffic.name().toLowerCase(Locale.ROOT);
  }

  private static void requireBetween(String things, int count, int least, int most) {
    if (count < least || count > most) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "The number of %s must be from %,d to %,d.", things, least, most));
    }
  }
}
