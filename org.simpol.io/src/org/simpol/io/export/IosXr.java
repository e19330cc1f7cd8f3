package org.simpol.io.export;

import java.util.ArrayList;
import java.util.List;
import org.simpol.model.IpAddress;

/**
 * SR-MPLS policies for Cisco IOS XR, after the model Cisco-IOS-XR-infra-xtc-agent-cfg: one
 * candidate path with weighted segment lists. A commit takes removal and addition as one step.
 */
final class IosXr extends Dialect {
  @Override
  String extension() {
    return ".cfg";
  }

  @Override
  String comment() {
    return "!!";
  }

  @Override
  String loading() {
    return "In configuration mode: load FILE, then commit.";
  }

  @Override
  String steering() {
    return "A BGP route enters a policy when its next hop is the policy's end point and it has"
        + " the policy's colour: set extcommunity color, in a route policy.";
  }

  @Override
  List<String> commands(List<SrPolicy> before, List<SrPolicy> after) {
    List<String> lines = new ArrayList<>(List.of("segment-routing", " traffic-eng"));
    for (SrPolicy policy : before) {
      lines.add("  no policy " + name(policy));
      for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
        lines.add("  no segment-list " + name(policy, tunnel));
      }
    }
    after.forEach(policy -> add(policy, lines));
    lines.addAll(List.of(" !", "!", "end"));
    return lines;
  }

  private void add(SrPolicy policy, List<String> lines) {
    lines.add("  " + caption(policy));
    for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
      lines.add("  segment-list " + name(policy, tunnel));
      lines.addAll(indexedLabels(policy.tunnels().get(tunnel)));
      lines.add("  !");
    }
    IpAddress end = needs.address(policy.tail());
    lines.add("  policy " + name(policy));
    lines.add("   color %s end-point ipv%s %s".formatted(policy.colour(), end.isV6() ? 6 : 4, end));
    lines.addAll(List.of("   candidate-paths", "    preference 100"));
    for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
      lines.add("     explicit segment-list " + name(policy, tunnel));
      lines.add("      weight " + policy.tunnels().get(tunnel).weight());
      lines.add("     !");
    }
    lines.addAll(List.of("    !", "   !", "  !"));
  }
}
