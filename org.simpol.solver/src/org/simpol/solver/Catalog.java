package org.simpol.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A network, and what can be bought for it. If no link has an offer, each link that is built can be
 * bought again at its own capacity for a cost of 1.
 */
public final class Catalog {
  private final Problem network;
  private final List<List<Offer>> offers;
  private final BitSet planned;
  private final boolean hasOwnOffers;

  private Catalog(Builder builder) {
    network = builder.network;
    planned = (BitSet) builder.planned.clone();
    hasOwnOffers = builder.offers.stream().anyMatch(ofLink -> !ofLink.isEmpty());
    offers =
        network.links().stream()
            .map(
                link ->
                    hasOwnOffers || planned.get(link.index())
                        ? List.copyOf(builder.offers.get(link.index()))
                        : List.of(new Offer(link.capacity(), 1)))
            .toList();
  }

  /** Starts a catalog for a network that has all links, the planned ones too. */
  public static Builder builder(Problem network) {
    return new Builder(network);
  }

  /** The network with all its links. The capacity that it gives a planned link means nothing. */
  public Problem network() {
    return network;
  }

  /** What can be bought for a link. */
  public List<Offer> offers(Link link) {
    return offers.get(link.index());
  }

  /** False if no offer was given, so that each link is on offer at its own capacity. */
  public boolean hasOwnOffers() {
    return hasOwnOffers;
  }

  /** Whether the link exists only if something is bought for it. */
  public boolean isPlanned(Link link) {
    return planned.get(link.index());
  }

  /** The capacity that a link has today; 0 if it is planned. */
  public double installed(Link link) {
    return isPlanned(link) ? 0 : link.capacity();
  }

  /** Collects offers. A link of another network is an IllegalArgumentException. */
  public static final class Builder {
    private final Problem network;
    private final List<List<Offer>> offers = new ArrayList<>();
    private final BitSet planned = new BitSet();

    private Builder(Problem network) {
      this.network = network;
      network.links().forEach(link -> offers.add(new ArrayList<>()));
    }

    /** Offers more capacity for a link, in any whole count. */
    public Builder offer(Link link, double size, double cost) {
      offers.get(indexOf(link)).add(new Offer(size, cost));
      return this;
    }

    /** Says that a link is not built yet. */
    public Builder planned(Link link) {
      planned.set(indexOf(link));
      return this;
    }

    /** The catalog as it stands. */
    public Catalog build() {
      return new Catalog(this);
    }

    private int indexOf(Link link) {
      if (link.index() >= offers.size() || !network.links().get(link.index()).equals(link)) {
        throw new IllegalArgumentException(link.name() + " is a link of another network");
      }
      return link.index();
    }
  }
}
