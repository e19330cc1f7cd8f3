package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.model.IpAddress;

/** One direction of a link in FRR's database, for IPv4, IPv6 or both. */
final class FrrEdge {
  /** The attributes that are read. */
  static final Set<String> USED =
      Set.of(
          "local-address",
          "remote-address",
          "local-address-v6",
          "remote-address-v6",
          "local-identifier",
          "remote-identifier",
          "max-link-bandwidth",
          "delay",
          "admin-group",
          "srlgs");

  /** FRR keeps a bandwidth in 32 bits, which gives 12,499,999,744 bytes a second for 100 Gbps. */
  private static final int DIGITS = 6;

  final Element attributes;
  final int line;
  final String from;
  final @Nullable String to;
  final @Nullable IpAddress local;
  final @Nullable IpAddress local6;
  final double metric;

  /** In Mbps. */
  final double capacity;

  /** In milliseconds. */
  final double delay;

  final List<String> tags;
  final List<String> risks;

  /** The adjacency label, if there is one. */
  final List<Integer> label;

  FrrEdge(Element edge) {
    attributes = edge.child("edge-attributes");
    line = edge.line();
    from = edge.required("local-vertex-id");
    to = edge.value("remote-vertex-id");
    local = address(attributes, "local-address");
    local6 = address(attributes, "local-address-v6");
    metric = Numbers.whole(edge.required("metric"), "'metric'", line);
    double bytes = attributes.number("max-link-bandwidth");
    capacity = bytes == 0 ? Draft.UNKNOWN : Numbers.round(bytes * 8 / 1e6, DIGITS);
    delay = attributes.number("delay") / 1000;
    long groups = (long) attributes.number("admin-group");
    tags =
        IntStream.range(0, Integer.SIZE)
            .filter(bit -> (groups >> bit & 1) == 1)
            .mapToObj(bit -> "group-" + bit)
            .toList();
    risks =
        attributes.children("srlgs").stream()
            .map(group -> "srlg-" + group.required("srlg"))
            .toList();
    // A backup label follows the primary one.
    label =
        edge.children("segment-routing").stream()
            .limit(1)
            .filter(segment -> segment.value("adj-sid") != null)
            .map(segment -> Numbers.whole(segment.required("adj-sid"), "'adj-sid'", line))
            .toList();
  }

  static @Nullable IpAddress address(Element owner, String key) {
    String text = owner.value(key);
    return text == null ? null : address(text, key, owner.line());
  }

  static IpAddress address(String text, String key, int line) {
    return IpAddress.parse(text)
        .orElseThrow(
            () ->
                new Malformed(
                    line, "Expected an address for '" + key + "' but found " + quote(text) + "."));
  }

  boolean isOnlyIpv6() {
    return local == null && local6 != null;
  }

  /** What identifies its interface in the whole network. */
  String near() {
    String address = attributes.value("local-address", "local-address-v6");
    return address != null ? address : from + "#" + attributes.required("local-identifier");
  }

  /** The same for the interface at its far end, if it says which that is. */
  @Nullable String far() {
    if (local != null || local6 != null) {
      return attributes.value(local != null ? "remote-address" : "remote-address-v6");
    }
    String identifier = attributes.value("remote-identifier");
    return identifier == null ? null : to + "#" + identifier;
  }
}
