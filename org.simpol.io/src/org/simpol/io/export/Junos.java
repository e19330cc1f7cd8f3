package org.simpol.io.export;

import java.util.ArrayList;
import java.util.List;
import org.simpol.io.export.SrPolicy.Segment;

/**
 * SR-MPLS policies for Junos, as {@code set} commands: a coloured source-routing path with weighted
 * primary segment lists. A commit takes removal and addition as one step.
 */
final class Junos extends Dialect {
  private static final String SET = "set protocols source-packet-routing ";
  private static final String DELETE = "delete protocols source-packet-routing ";
  private static final int PRIMARY_PATHS = 8;
  private static final int USUAL_DEPTH = 5;
  private static final int GREATEST_DEPTH = 16;

  @Override
  String extension() {
    return ".set";
  }

  @Override
  String comment() {
    return "#";
  }

  @Override
  String loading() {
    return "In configuration mode: load set FILE, then commit.";
  }

  @Override
  String steering() {
    return "A BGP route enters a policy when its next hop is the policy's end point and it has"
        + " the community color:0:COLOUR. The BGP family needs extended-nexthop-color.";
  }

  @Override
  List<String> commands(List<SrPolicy> before, List<SrPolicy> after) {
    List<String> lines = new ArrayList<>();
    for (SrPolicy policy : before) {
      lines.add(DELETE + "source-routing-path " + name(policy));
      for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
        lines.add(DELETE + "segment-list " + name(policy, tunnel));
      }
    }
    after.forEach(policy -> add(policy, lines));
    return lines;
  }

  private void add(SrPolicy policy, List<String> lines) {
    requireAtMost(PRIMARY_PATHS, policy);
    needs.require(
        policy.depth() <= GREATEST_DEPTH,
        "Demands with more than the " + GREATEST_DEPTH + " segments that Junos takes",
        policy.demand());
    lines.add(caption(policy));
    for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
      String list = SET + "segment-list " + name(policy, tunnel);
      // Without this, the first hop must be an address and not a label.
      lines.add(list + " inherit-label-nexthops");
      int hop = 0;
      for (Segment segment : policy.tunnels().get(tunnel).segments()) {
        hop++;
        lines.add("%s hop%s label %s".formatted(list, hop, needs.label(segment)));
      }
    }
    String path = SET + "source-routing-path " + name(policy);
    lines.add(path + " to " + needs.address(policy.tail()));
    lines.add(path + " color " + policy.colour());
    for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
      int weight = policy.tunnels().get(tunnel).weight();
      lines.add("%s primary %s weight %s".formatted(path, name(policy, tunnel), weight));
    }
  }

  @Override
  List<String> warnings(List<SrPolicy> policies) {
    int depth = policies.stream().mapToInt(SrPolicy::depth).max().orElse(0);
    return depth <= USUAL_DEPTH
        ? List.of()
        : List.of(
            "Junos takes %s segments unless maximum-segment-list-depth is raised; this plan needs %s."
                .formatted(USUAL_DEPTH, depth));
  }
}
