package org.simpol.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.Limits;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/**
 * A link as its file states it. Make one with {@link #builder}.
 *
 * @param name as written; {@link Topology#linkName} has one for every link
 * @param from an index into {@link Topology#nodes()}, as is {@code to}; -1 for an unknown node
 * @param capacity in Mbps; 0 for a planned link
 * @param delay in milliseconds
 * @param metric 1 where none is given
 * @param planned whether the link exists only if it is bought
 * @param labels none, or the adjacency label at {@code from}, and at {@code to} unless one-way
 * @param addresses none, or those of the interfaces at {@code from} and at {@code to}
 */
public record LinkSpec(
    @Nullable String name,
    int from,
    int to,
    Duplexity kind,
    double capacity,
    OptionalDouble delay,
    double metric,
    List<String> tags,
    boolean planned,
    List<Offer> offers,
    List<Integer> labels,
    List<IpAddress> addresses,
    Place place) {

  /** So many Mbps more, which can be bought any number of times. */
  public record Offer(double size, double cost, Place place) {}

  public static Builder builder(@Nullable String name, int from, int to, Place place) {
    return new Builder(name, from, to, place);
  }

  /** This link, built and with another capacity. */
  LinkSpec withCapacity(double mbps) {
    return new LinkSpec(
        name, from, to, kind, mbps, delay, metric, tags, false, offers, labels, addresses, place);
  }

  /** This link in a network that numbers its nodes otherwise. */
  LinkSpec between(int start, int end) {
    return new LinkSpec(
        name, start, end, kind, capacity, delay, metric, tags, planned, offers, labels, addresses,
        place);
  }

  void check(Messages messages) {
    if (planned) {
      messages.require(
          capacity == 0,
          place.part("capacity"),
          "A planned link has no capacity until it is bought. Write: planned upgrade 10 Gbps cost 1.");
      messages.require(
          capacity != 0 || !offers.isEmpty(),
          place.part("planned"),
          "A planned link needs an offer, as in: upgrade 10 Gbps cost 1.");
    } else if (Double.isNaN(capacity)) {
      messages.error(
          MessageCodes.MISSING_CAPACITY,
          place,
          "This link needs a capacity, as in: capacity 10 Gbps.");
    } else {
      checkCapacity(capacity, place.part("capacity"), messages);
    }
    checkDelay(delay.orElse(0), place.part("delay"), messages);
    messages.require(
        metric >= 0 && Double.isFinite(metric),
        place.part("metric"),
        "A metric must be 0 or more.");
    for (Offer offer : offers) {
      checkCapacity(offer.size(), offer.place(), messages);
      messages.require(
          offer.cost() >= 0 && Double.isFinite(offer.cost()),
          offer.place(),
          "A cost must be 0 or more.");
    }
    labels.forEach(label -> checkLabel(label, place.part("labels"), messages));
    messages.require(
        labels.isEmpty() || labels.size() == (kind == Duplexity.ONE_WAY ? 1 : 2),
        place.part("labels"),
        "A link has a label for each direction: two with --, and one with ->.");
    messages.require(
        addresses.isEmpty()
            || (addresses.size() == 2
                && addresses.stream().noneMatch(IpAddress::isPrefix)
                && addresses.get(0).isV6() == addresses.get(1).isV6()),
        place.part("addresses"),
        "A link has two addresses of one family, one for each end, as in: addresses fd00::1, fd00::2.");
  }

  static void checkLabel(int label, Place place, Messages messages) {
    messages.require(
        label >= Limits.FIRST_LABEL && label <= Limits.LAST_LABEL,
        place,
        "A label is a whole number from 16 to 1048575.");
  }

  /** Reports a capacity that is out of range. */
  public static void checkCapacity(double rate, Place place, Messages messages) {
    messages.require(
        rate >= Limits.LEAST_RATE && rate <= Limits.MOST_RATE,
        place,
        rate > 0 ? "A capacity must be from 1e-12 to 1e18 Mbps." : "A capacity must be above 0.");
  }

  /** Reports a delay, or a limit on delay, that is out of range. */
  public static void checkDelay(double delay, Place place, Messages messages) {
    messages.require(
        delay >= 0 && Double.isFinite(delay),
        place,
        delay < 0 ? "A delay cannot be negative." : "This delay is too large.");
  }

  /** Collects what is known of a link. It is duplex unless it is given another kind. */
  public static final class Builder {
    private final @Nullable String name;
    private final int from;
    private final int to;
    private final Place place;
    private final List<String> tags = new ArrayList<>();
    private Duplexity kind = Duplexity.DUPLEX;
    private double capacity = Double.NaN;
    private OptionalDouble delay = OptionalDouble.empty();
    private double metric = 1;
    private boolean planned;
    private final List<Offer> offers = new ArrayList<>();
    private final List<Integer> labels = new ArrayList<>();
    private final List<IpAddress> addresses = new ArrayList<>();

    private Builder(@Nullable String name, int from, int to, Place place) {
      this.name = name;
      this.from = from;
      this.to = to;
      this.place = place;
    }

    public Builder kind(Duplexity value) {
      kind = value;
      return this;
    }

    public Builder capacity(double mbps) {
      capacity = mbps;
      return this;
    }

    public Builder delay(double milliseconds) {
      delay = OptionalDouble.of(milliseconds);
      return this;
    }

    public Builder metric(double value) {
      metric = value;
      return this;
    }

    public Builder tags(List<String> more) {
      tags.addAll(more);
      return this;
    }

    public Builder planned() {
      planned = true;
      return this;
    }

    public Builder offer(double mbps, double cost) {
      return offer(new Offer(mbps, cost, place));
    }

    public Builder offer(Offer offer) {
      offers.add(offer);
      return this;
    }

    public Builder labels(List<Integer> value) {
      labels.addAll(value);
      return this;
    }

    public Builder addresses(List<IpAddress> value) {
      addresses.addAll(value);
      return this;
    }

    public LinkSpec build() {
      return new LinkSpec(
          name,
          from,
          to,
          kind,
          planned && Double.isNaN(capacity) ? 0 : capacity,
          delay,
          metric,
          List.copyOf(tags),
          planned,
          List.copyOf(offers),
          List.copyOf(labels),
          List.copyOf(addresses),
          place);
    }
  }
}
