package org.simpol.io.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.simpol.io.export.SrPolicy.Adjacency;
import org.simpol.io.export.SrPolicy.Segment;
import org.simpol.io.export.SrPolicy.Tunnel;
import org.simpol.model.IpAddress;
import org.simpol.model.NodeSpec;

/**
 * SRv6 for Linux, as shell scripts of {@code ip} commands. A policy is a weighted group of next
 * hops that encapsulate. The routers on the way get the segments (RFC 8986) within their locators.
 * Ids and segments depend on no order, so that a later export finds them again.
 */
final class LinuxSrv6 extends Dialect {
  /** Routes need a device, though these send nothing through it. */
  private static final List<String> PREAMBLE =
      List.of(
          "set -eu",
          "ip link show dev simpol0 >/dev/null 2>&1 || ip link add name simpol0 type dummy",
          "ip link set dev simpol0 up");

  /** Above the ids that the kernel and FRR hand out. */
  private static final long FIRST_ID = 1_000_000_000;

  private static final int IDS_PER_TAIL = 10_000;
  private static final int LAST_SID = 299_999;

  // Places within a locator.
  private static final long END = 0xe_0000_0000_0001L;
  private static final long END_DX4 = 0xe_0000_0000_0004L;
  private static final long END_DT6 = 0xe_0000_0000_0006L;
  private static final long END_X = 0xe_000a_0000_0000L;

  @Override
  String extension() {
    return ".sh";
  }

  @Override
  String comment() {
    return "#";
  }

  @Override
  String loading() {
    return "As root: sh FILE. Run the files in the folder 'first' before any other.";
  }

  @Override
  String steering() {
    return "Forwarded traffic enters a policy by a route to its group of next hops:"
        + " ip route add PREFIX nhid ID.";
  }

  @Override
  String steering(SrPolicy policy) {
    return "IPv%s routes with nhid %s"
        .formatted(needs.address(policy.tail()).isV6() ? 6 : 4, id(policy));
  }

  /** The id of a policy's group. Those of its tunnels follow. */
  long id(SrPolicy policy) {
    int sid = needs.sid(policy.tail());
    needs.require(sid <= LAST_SID, "Nodes with a 'sid' above " + LAST_SID, policy.tail().name());
    needs.require(
        policy.colour() < IDS_PER_TAIL,
        "Demands after the 99th between the same two nodes",
        policy.demand());
    return FIRST_ID + (long) sid * IDS_PER_TAIL + policy.colour();
  }

  @Override
  List<String> commands(List<SrPolicy> before, List<SrPolicy> after) {
    List<String> lines = new ArrayList<>(PREAMBLE);
    Set<Long> spare = new LinkedHashSet<>();
    for (SrPolicy policy : before) {
      for (int place = 0; place <= policy.tunnels().size(); place++) {
        spare.add(id(policy) + place);
      }
    }
    // A group is replaced in place, because deleting it would delete the routes that use it.
    for (SrPolicy policy : after) {
      requireAtMost(SrPolicy.COLOUR_STEP - 1, policy);
      lines.add(caption(policy));
      long id = id(policy);
      StringJoiner group = new StringJoiner("/", "ip nexthop replace id " + id + " group ", "");
      spare.remove(id);
      for (Tunnel tunnel : policy.tunnels()) {
        id++;
        lines.add(
            "ip -6 nexthop replace id %s encap seg6 mode encap segs %s dev simpol0"
                .formatted(
                    id, String.join(",", sids(policy, tunnel).stream().map(Sid::text).toList())));
        group.add(id + "," + tunnel.weight());
        spare.remove(id);
      }
      lines.add(group.toString());
    }
    spare.forEach(id -> lines.add("ip nexthop delete id " + id));
    return lines;
  }

  @Override
  Map<NodeSpec, Set<String>> groundwork(List<SrPolicy> policies) {
    Map<NodeSpec, Set<String>> commands = new LinkedHashMap<>();
    Map<String, String> actions = new LinkedHashMap<>();
    for (SrPolicy policy : policies) {
      for (Tunnel tunnel : policy.tunnels()) {
        for (Sid sid : sids(policy, tunnel)) {
          needs.require(
              sid.owner().locator() == null
                  || actions
                      .computeIfAbsent(sid.text(), first -> sid.action())
                      .equals(sid.action()),
              "Nodes with two neighbours whose addresses give the same segment",
              sid.owner().name());
          commands
              .computeIfAbsent(sid.owner(), first -> new LinkedHashSet<>(PREAMBLE))
              .add(
                  "ip -6 route replace %s/128 encap seg6local action %s dev simpol0"
                      .formatted(sid.text(), sid.action()));
        }
      }
    }
    return commands;
  }

  private record Sid(NodeSpec owner, String text, String action) {}

  /** The last segment unwraps the packet. It does the work of a node segment, too. */
  private List<Sid> sids(SrPolicy policy, Tunnel tunnel) {
    List<Sid> sids = new ArrayList<>();
    for (Segment segment : tunnel.segments()) {
      Adjacency adjacency = segment.adjacency();
      if (adjacency != null) {
        String neighbour = needs.neighbour(adjacency).toString();
        sids.add(
            sid(segment.from(), END_X + SafeNames.checksum(neighbour), "End.X nh6 " + neighbour));
      } else if (!segment.to().equals(policy.tail())) {
        sids.add(sid(segment.to(), END, "End"));
      }
    }
    IpAddress end = needs.address(policy.tail());
    sids.add(
        end.isV6()
            ? sid(policy.tail(), END_DT6, "End.DT6 table main")
            : sid(policy.tail(), END_DX4, "End.DX4 nh4 0.0.0.0"));
    return sids;
  }

  private Sid sid(NodeSpec owner, long place, String action) {
    return new Sid(owner, needs.locator(owner).plus(place).toString(), action);
  }
}
