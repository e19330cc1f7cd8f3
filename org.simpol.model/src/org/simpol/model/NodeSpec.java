package org.simpol.model;

import org.jspecify.annotations.Nullable;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/**
 * A node as its file states it. Make one with {@link #builder}.
 *
 * @param x NaN if the node has no position, as is {@code y}
 * @param site the place that it shares with other nodes, such as a city
 * @param address the router's loopback address
 * @param sid the index of its node segment in the block of labels
 * @param srgb the first label of that block
 * @param locator its SRv6 prefix
 */
public record NodeSpec(
    String name,
    double x,
    double y,
    @Nullable String site,
    @Nullable IpAddress address,
    @Nullable Integer sid,
    @Nullable Integer srgb,
    @Nullable IpAddress locator,
    Place place) {
  private static final int LONGEST_LOCATOR = 64;

  public static Builder builder(String name, Place place) {
    return new Builder(name, place);
  }

  public boolean hasPosition() {
    return !Double.isNaN(x);
  }

  /** This node, with what only another account of it knows. */
  NodeSpec completedBy(NodeSpec other) {
    NodeSpec placed = hasPosition() ? this : other;
    return new NodeSpec(
        name,
        placed.x,
        placed.y,
        site != null ? site : other.site,
        address != null ? address : other.address,
        sid != null ? sid : other.sid,
        srgb != null ? srgb : other.srgb,
        locator != null ? locator : other.locator,
        place);
  }

  void check(Messages messages) {
    messages.require(
        site == null || !site.isBlank(), place.part("site"), "The name of a site cannot be empty.");
    messages.require(
        address == null || !address.isPrefix(),
        place.part("address"),
        "A router's address is a single one, as in 10.255.0.1, and no prefix.");
    messages.require(
        sid == null || (sid >= 0 && sid <= Limits.LAST_LABEL),
        place.part("sid"),
        "A sid is a whole number from 0 to 1048575.");
    if (srgb != null) {
      LinkSpec.checkLabel(srgb, place.part("srgb"), messages);
    }
    messages.require(
        locator == null || (locator.isV6() && locator.length() <= LONGEST_LOCATOR),
        place.part("locator"),
        "A locator is an IPv6 prefix of at most 64 bits, as in fc00:0:1::/48.");
  }

  /** Collects what is known of a node. */
  public static final class Builder {
    private final String name;
    private final Place place;
    private double x = Double.NaN;
    private double y = Double.NaN;
    private @Nullable String site;
    private @Nullable IpAddress address;
    private @Nullable Integer sid;
    private @Nullable Integer srgb;
    private @Nullable IpAddress locator;

    private Builder(String name, Place place) {
      this.name = name;
      this.place = place;
    }

    /** Places the node, unless a coordinate is no finite number. */
    public Builder at(double east, double north) {
      if (Double.isFinite(east) && Double.isFinite(north)) {
        x = east;
        y = north;
      }
      return this;
    }

    public Builder site(@Nullable String value) {
      site = value;
      return this;
    }

    public Builder address(@Nullable IpAddress value) {
      address = value;
      return this;
    }

    public Builder sid(@Nullable Integer value) {
      sid = value;
      return this;
    }

    public Builder srgb(@Nullable Integer value) {
      srgb = value;
      return this;
    }

    public Builder locator(@Nullable IpAddress value) {
      locator = value;
      return this;
    }

    public NodeSpec build() {
      return new NodeSpec(name, x, y, site, address, sid, srgb, locator, place);
    }
  }
}
