package org.simpol.io.export;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simpol.io.export.SrPolicy.Adjacency;
import org.simpol.io.export.SrPolicy.Segment;
import org.simpol.model.IpAddress;
import org.simpol.model.NodeSpec;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Message;

/**
 * Gives a dialect the addresses and labels that it asks for, and keeps a list of those that the
 * network lacks. A dialect writes on with a stand-in, so that one pass finds all; its text is then
 * thrown away.
 */
final class Needs {
  /** The first label of the block that IOS XR and FRR use unless they are told otherwise. */
  static final int USUAL_SRGB = 16_000;

  private static final IpAddress STAND_IN = new IpAddress(true, BigInteger.ZERO, 128);

  private final Map<String, Set<String>> faults = new LinkedHashMap<>();
  private final Set<String> withUsualBlock = new LinkedHashSet<>();

  IpAddress address(NodeSpec router) {
    return given(router.address(), STAND_IN, "Nodes without 'address'", router.name());
  }

  int sid(NodeSpec router) {
    return given(router.sid(), 0, "Nodes without 'sid'", router.name());
  }

  IpAddress locator(NodeSpec router) {
    return given(router.locator(), STAND_IN, "Nodes without 'locator'", router.name());
  }

  IpAddress neighbour(Adjacency adjacency) {
    IpAddress address = adjacency.neighbour();
    return given(
        address != null && address.isV6() ? address : null,
        STAND_IN,
        "Links without IPv6 'addresses'",
        adjacency.link());
  }

  /** The MPLS label of a segment, as the router at its start reads it. */
  int label(Segment segment) {
    Adjacency adjacency = segment.adjacency();
    if (adjacency != null) {
      return given(adjacency.label(), 0, "Links without 'labels'", adjacency.link());
    }
    Integer block = segment.from().srgb();
    if (block == null) {
      withUsualBlock.add(segment.from().name());
    }
    int label = (block == null ? USUAL_SRGB : block) + sid(segment.to());
    require(
        label <= Limits.LAST_LABEL,
        "Nodes whose 'sid' is too large for a label",
        segment.to().name());
    return label;
  }

  /** Lists a name under a heading unless something holds of it. */
  void require(boolean holds, String heading, String name) {
    if (!holds) {
      faults.computeIfAbsent(heading, first -> new LinkedHashSet<>()).add(name);
    }
  }

  /** A sentence for each kind of thing that is missing, with all the names. */
  List<String> faults() {
    List<String> sentences = new ArrayList<>();
    faults.forEach(
        (heading, names) ->
            sentences.add(
                names.stream().map(Message::quote).collect(joining(", ", heading + ": ", "."))));
    return sentences;
  }

  /** The routers whose label block was taken to be the usual one. */
  Set<String> withUsualBlock() {
    return withUsualBlock;
  }

  private <T> T given(@Nullable T value, T standIn, String heading, String name) {
    require(value != null, heading, name);
    return value == null ? standIn : value;
  }
}
