package org.simpol.dsl.semantics;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.simpol.dsl.netplan.Addresses;
import org.simpol.dsl.netplan.Capacity;
import org.simpol.dsl.netplan.Delay;
import org.simpol.dsl.netplan.Labels;
import org.simpol.dsl.netplan.Link;
import org.simpol.dsl.netplan.Metric;
import org.simpol.dsl.netplan.Offer;
import org.simpol.dsl.netplan.Planned;
import org.simpol.dsl.netplan.Shared;
import org.simpol.dsl.netplan.Tags;
import org.simpol.dsl.netplan.Upgrade;
import org.simpol.model.Duplexity;
import org.simpol.model.IpAddress;
import org.simpol.model.LinkSpec;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;

/** What each option says about a link. */
final class LinkOptions extends Meaning<LinkSpec.Builder> {
  private final LinkSpec.Builder link;
  private final Values values;
  private final Messages messages;

  LinkOptions(LinkSpec.Builder link, Values values, Messages messages) {
    this.link = link;
    this.values = values;
    this.messages = messages;
  }

  @Override
  public LinkSpec.Builder caseCapacity(Capacity option) {
    return link.capacity(values.of(option.getRate()));
  }

  @Override
  public LinkSpec.Builder caseDelay(Delay option) {
    return link.delay(values.of(option.getDelay()));
  }

  @Override
  public LinkSpec.Builder caseMetric(Metric option) {
    return link.metric(option.getValue());
  }

  @Override
  public LinkSpec.Builder caseShared(Shared option) {
    if (((Link) option.eContainer()).isOneWay()) {
      messages.error(
          MessageCodes.SHARED_ONE_WAY,
          values.place(option),
          "A one-way link has no second direction to share with. Write -- or leave out 'shared'.",
          "");
    }
    return link.kind(Duplexity.SHARED);
  }

  @Override
  public LinkSpec.Builder caseTags(Tags option) {
    return link.tags(option.getTags().stream().filter(Objects::nonNull).toList());
  }

  @Override
  public LinkSpec.Builder casePlanned(Planned option) {
    return link.planned();
  }

  @Override
  public LinkSpec.Builder caseUpgrade(Upgrade option) {
    for (Offer offer : option.getOffers()) {
      link.offer(
          new LinkSpec.Offer(values.of(offer.getRate()), offer.getCost(), values.place(offer)));
    }
    return link;
  }

  @Override
  public LinkSpec.Builder caseLabels(Labels option) {
    return link.labels(option.getValues().stream().map(Values::whole).toList());
  }

  @Override
  public LinkSpec.Builder caseAddresses(Addresses option) {
    List<Optional<IpAddress>> ends =
        option.getValues().stream().map(text -> values.address(text, option)).toList();
    return ends.contains(Optional.empty())
        ? link
        : link.addresses(ends.stream().flatMap(Optional::stream).toList());
  }
}
