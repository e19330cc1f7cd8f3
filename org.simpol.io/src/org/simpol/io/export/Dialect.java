package org.simpol.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.simpol.model.NodeSpec;

/** The configuration language of one kind of router. An object serves one export. */
abstract class Dialect {
  /** Leaves the name of a segment list at most 32 characters. */
  private static final int NODE_NAME = 17;

  final Needs needs = new Needs();
  private final SafeNames names = new SafeNames(NODE_NAME);

  /** The end of a file's name, with its dot. */
  abstract String extension();

  /** What starts a comment line. */
  abstract String comment();

  /** How an operator puts a file into effect. */
  abstract String loading();

  /** How traffic gets into the policies, in general. */
  abstract String steering();

  /** What the traffic of one policy must be given. */
  String steering(SrPolicy policy) {
    return "colour %s, next hop %s".formatted(policy.colour(), needs.address(policy.tail()));
  }

  /**
   * The commands that turn some policies of one head end into others. A policy that is altered is
   * in both lists.
   */
  abstract List<String> commands(List<SrPolicy> before, List<SrPolicy> after);

  /** The commands that other routers must run before these policies carry traffic. */
  Map<NodeSpec, Set<String>> groundwork(List<SrPolicy> policies) {
    return Map.of();
  }

  /** What the operator must know about these policies on this kind of router. */
  List<String> warnings(List<SrPolicy> policies) {
    return List.of();
  }

  /** The name of a policy, which is unique on its head end. */
  final String name(SrPolicy policy) {
    return "simpol-%s-%s".formatted(names.of(policy.tail().name()), policy.colour());
  }

  /** The name of the segment list of a policy's tunnel. */
  final String name(SrPolicy policy, int tunnel) {
    return name(policy) + "-" + (tunnel + 1);
  }

  /** The comment line above a policy. */
  final String caption(SrPolicy policy) {
    return "%s %s: %s".formatted(comment(), SafeNames.remark(policy.demand()), steering(policy));
  }

  /** The lines of a segment list, which IOS XR and FRR spell alike. */
  final List<String> indexedLabels(SrPolicy.Tunnel tunnel) {
    List<String> lines = new ArrayList<>();
    for (SrPolicy.Segment segment : tunnel.segments()) {
      lines.add(
          "   index %s mpls label %s".formatted(10 * (lines.size() + 1), needs.label(segment)));
    }
    return lines;
  }

  /** Refuses a policy with more tunnels than the router takes. */
  final void requireAtMost(int tunnels, SrPolicy policy) {
    needs.require(
        policy.tunnels().size() <= tunnels,
        "Demands with more than the " + tunnels + " tunnels that a policy can have",
        policy.demand());
  }
}
