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

  /** The channels that lose flow as the position rises, then those that gain it. */
  final int[] channels;

  final int losing;

  /** The flow on the gaining side. */
  double position;

  double total;
  private final List<RouteOffer> offers = new ArrayList<>(2);

  /** The exchange that an offer belongs to. */
  Exchange(Graph graph, RouteOffer offer) {
    int[] lost = graph.channelsBeyond(offer.first(), offer.second());
    int[] gained = graph.channelsBeyond(offer.second(), offer.first());
    losing = lost.length;
    channels = Arrays.copyOf(lost, losing + gained.length);
    System.arraycopy(gained, 0, channels, losing, gained.length);
  }

  void add(RouteOffer offer) {
    offers.add(offer);
    total += offer.flow;
    position += offer.isOnSecond() ? offer.flow : 0;
  }

  /** Tells the offers how much to move to reach a position, with at most one of them split. */
  void shareOut(double reached, double[] loads) {
    if (reached == position) {
      return;
    }
    for (int i = 0; i < channels.length; i++) {
      loads[channels[i]] += i < losing ? position - reached : reached - position;
    }
    double left = reached;
    // Those that are on the second route come first, so that few pieces move; split ones come last.
    for (int turn = 0; turn < 3; turn++) {
      for (RouteOffer offer : offers) {
        if (turn == (offer.isPart ? 1 : offer.isOnSecond() ? 0 : 2)) {
          double onSecond =
              left > offer.flow - total * 1e-13 ? offer.flow : left < total * 1e-13 ? 0 : left;
          left -= onSecond;
          offer.moved = offer.isOnSecond() ? offer.flow - onSecond : onSecond;
        }
      }
    }
  }
}
