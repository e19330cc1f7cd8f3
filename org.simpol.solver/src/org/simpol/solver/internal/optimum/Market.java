package org.simpol.solver.internal.optimum;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Trades flow within all exchanges of a round, by coordinate descent. They lie in flat arrays, in
 * the random order of their visits, because memory is what the descent waits for.
 */
final class Market {
  /** Over-relaxation: steps this much longer than Newton's settle sooner. */
  private static final double OVER = 1.7;

  private static final int PASSES = 20;

  private final Exchange[] exchanges;
  private final double hopCost;

  /** Exchange e has losing channels from ends[2e], and gaining ones from ends[2e + 1]. */
  private final int[] ends;

  private final int[] channels;
  private final double[] position;
  private final double[] total;

  /** Takes over the array. */
  Market(Exchange[] exchanges, double hopCost, SplittableRandom random) {
    this.exchanges = exchanges;
    this.hopCost = hopCost;
    ends = new int[2 * exchanges.length + 1];
    channels = new int[Arrays.stream(exchanges).mapToInt(each -> each.channels.length).sum()];
    position = new double[exchanges.length];
    total = new double[exchanges.length];
    for (int e = 0; e < exchanges.length; e++) {
      int place = random.nextInt(e, exchanges.length);
      Exchange exchange = exchanges[place];
      exchanges[place] = exchanges[e];
      exchanges[e] = exchange;
      System.arraycopy(exchange.channels, 0, channels, ends[2 * e], exchange.channels.length);
      ends[2 * e + 1] = ends[2 * e] + exchange.losing;
      ends[2 * e + 2] = ends[2 * e] + exchange.channels.length;
      position[e] = exchange.position;
      total[e] = exchange.total;
    }
  }

  /**
   * Brings flows and prices into line. A pass visits the exchanges that moved in the one before.
   */
  void settle(Multipliers multipliers) {
    int[] moving = new int[exchanges.length];
    Arrays.setAll(moving, e -> e);
    int count = moving.length;
    for (int pass = 0; pass < PASSES; pass++) {
      int before = count;
      count = 0;
      for (int i = 0; i < before; i++) {
        if (equalize(moving[i], multipliers.raw, multipliers.slopes)) {
          moving[count++] = moving[i];
        }
      }
      multipliers.findLevel();
    }
  }

  /** Tells the offers what to move, and changes the loads to match. */
  void close(double[] loads) {
    for (int e = 0; e < exchanges.length; e++) {
      exchanges[e].shareOut(position[e], loads);
    }
  }

  /** One Newton step towards equal prices on both sides; false if it is at rest at one end. */
  private boolean equalize(int e, double[] raw, double[] slopes) {
    int first = ends[2 * e];
    int gaining = ends[2 * e + 1];
    int end = ends[2 * e + 2];
    double saving = hopCost * (2 * gaining - first - end);
    double slope = 0;
    boolean allPriced = true;
    for (int i = first; i < end; i++) {
      int c = channels[i];
      if (raw[c] > 0) {
        saving += i < gaining ? raw[c] : -raw[c];
        slope += slopes[c];
      } else {
        allPriced = false;
      }
    }
    double most = saving > 0 ? total[e] - position[e] : -position[e];
    if (saving == 0 || most == 0) {
      return false;
    }
    if (!allPriced) {
      // A channel that gets a price on the way shortens the step.
      double reach = Math.abs(saving) < slope * Math.abs(most) ? saving / slope : most;
      for (int i = first; i < end; i++) {
        int c = channels[i];
        double after = raw[c] + slopes[c] * (i < gaining ? -reach : reach);
        slope += raw[c] <= 0 && after > 0 ? slopes[c] : 0;
      }
    }
    double step = Math.abs(OVER * saving) < slope * Math.abs(most) ? OVER * saving / slope : most;
    position[e] = step != most ? position[e] + step : saving > 0 ? total[e] : 0;
    for (int i = first; i < end; i++) {
      int c = channels[i];
      raw[c] += slopes[c] * (i < gaining ? -step : step);
    }
    return true;
  }
}
