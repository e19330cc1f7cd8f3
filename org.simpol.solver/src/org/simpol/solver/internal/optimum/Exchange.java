package org.simpol.solver.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simpol.solver.internal.graph.Graph;

/**
 * All pieces that could trade one set of channels for the same other set. Hundreds of demands share
 * such a choice between two stretches of road, and here they count as one variable.
 */
final class Exchange {
  /** Over-relaxation: steps this much longer than Newton's settle sooner. */
  private static final double OVER = 1.5;

  /** The channels that lose flow as the position rises, then those that gain it. */
  private final int[] channels;

  private final int losing;
  private final List<Offer> offers = new ArrayList<>(2);

  /** The flow on the gaining side. */
  private double position;

  private double total;

  /** The exchange that an offer belongs to. */
  Exchange(Graph graph, Offer offer) {
    int[] lost = graph.channelsBeyond(offer.first(), offer.second());
    int[] gained = graph.channelsBeyond(offer.second(), offer.first());
    losing = lost.length;
    channels = Arrays.copyOf(lost, losing + gained.length);
    System.arraycopy(gained, 0, channels, losing, gained.length);
  }

  void add(Offer offer) {
    offers.add(offer);
    total += offer.flow();
    position += offer.isOnSecond() ? offer.flow() : 0;
  }

  /** One Newton step towards equal prices on both sides; false if it is at rest at one end. */
  boolean equalize(Multipliers multipliers) {
    double saving = 0;
    for (int i = 0; i < losing; i++) {
      saving += multipliers.price(channels[i]);
    }
    for (int i = losing; i < channels.length; i++) {
      saving -= multipliers.price(channels[i]);
    }
    double most = saving > 0 ? total - position : -position;
    if (saving == 0 || most == 0) {
      return false;
    }
    double slope = 0;
    for (int i = 0; i < channels.length; i++) {
      slope += multipliers.slope(channels[i], 0);
    }
    double step = Math.abs(saving) < slope * Math.abs(most) ? saving / slope : most;
    // A channel that gets a price on the way shortens the step.
    slope = 0;
    for (int i = 0; i < channels.length; i++) {
      slope += multipliers.slope(channels[i], Math.max(0, i < losing ? -step : step));
    }
    step = Math.abs(OVER * saving) < slope * Math.abs(most) ? OVER * saving / slope : most;
    position = step != most ? position + step : saving > 0 ? total : 0;
    for (int i = 0; i < channels.length; i++) {
      multipliers.add(channels[i], i < losing ? -step : step);
    }
    return true;
  }

  /** Moves the pieces to match the position, with at most one of them split. */
  void carryOut(Mover mover) {
    double left = position;
    // Those that are on the second route come first, so that few pieces move; split ones come last.
    for (int turn = 0; turn < 3; turn++) {
      for (Offer offer : offers) {
        if (turn == (offer.isPart() ? 1 : offer.isOnSecond() ? 0 : 2)) {
          double onSecond =
              left > offer.flow() - total * 1e-13 ? offer.flow() : left < total * 1e-13 ? 0 : left;
          left -= onSecond;
          double moved = offer.isOnSecond() ? offer.flow() - onSecond : onSecond;
          if (moved > 0) {
            mover.move(offer, moved);
          }
        }
      }
    }
  }

  /** Moves flow from an offer's route to its other one. */
  interface Mover {
    void move(Offer offer, double flow);
  }

  /** A piece that could take another route. The signature is equal within an exchange. */
  record Offer(int demand, int[] route, int[] other, double flow, boolean isPart, long signature) {
    boolean isOnSecond() {
      return signature < 0;
    }

    int[] first() {
      return isOnSecond() ? other : route;
    }

    int[] second() {
      return isOnSecond() ? route : other;
    }
  }
}
