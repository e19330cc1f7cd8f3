package org.simpol.io.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.simpol.model.files.Message;

/**
 * SR-MPLS policies for FRR's {@code pathd}. A policy there uses one segment list, so each tunnel of
 * a split demand is a policy with a colour of its own.
 */
final class Pathd extends Dialect {
  @Override
  String extension() {
    return ".conf";
  }

  @Override
  String comment() {
    return "!";
  }

  @Override
  String loading() {
    return "With pathd running: vtysh -f FILE.";
  }

  @Override
  String steering() {
    return "A BGP route enters a policy when its next hop is the policy's end point and a route"
        + " map gives it the policy's colour: set sr-te color COLOUR.";
  }

  @Override
  String steering(SrPolicy policy) {
    if (policy.tunnels().size() == 1) {
      return super.steering(policy);
    }
    StringJoiner parts = new StringJoiner(", ", "", ", next hop " + needs.address(policy.tail()));
    for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
      int weight = policy.tunnels().get(tunnel).weight();
      parts.add(
          "colour %s for %s/%s".formatted(policy.colour() + tunnel, weight, policy.totalWeight()));
    }
    return parts.toString();
  }

  @Override
  List<String> commands(List<SrPolicy> before, List<SrPolicy> after) {
    List<String> lines = new ArrayList<>(List.of("segment-routing", " traffic-eng"));
    for (SrPolicy policy : before) {
      for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
        lines.add("  no " + heading(policy, tunnel));
        lines.add("  no segment-list " + name(policy, tunnel));
      }
    }
    for (SrPolicy policy : after) {
      requireAtMost(SrPolicy.COLOUR_STEP - 1, policy);
      lines.add("  " + caption(policy));
      for (int tunnel = 0; tunnel < policy.tunnels().size(); tunnel++) {
        add(policy, tunnel, lines);
      }
    }
    lines.addAll(List.of(" exit", "exit"));
    return lines;
  }

  private void add(SrPolicy policy, int tunnel, List<String> lines) {
    String name = name(policy, tunnel);
    lines.add("  segment-list " + name);
    lines.addAll(indexedLabels(policy.tunnels().get(tunnel)));
    lines.add("  exit");
    lines.add("  " + heading(policy, tunnel));
    lines.add("   name " + name);
    lines.add("   candidate-path preference 100 name simpol explicit segment-list " + name);
    lines.add("  exit");
  }

  private String heading(SrPolicy policy, int tunnel) {
    return "policy color %s endpoint %s"
        .formatted(policy.colour() + tunnel, needs.address(policy.tail()));
  }

  @Override
  List<String> warnings(List<SrPolicy> policies) {
    String split =
        policies.stream()
            .filter(policy -> policy.tunnels().size() > 1)
            .map(policy -> Message.quote(policy.demand()))
            .collect(joining(", "));
    return split.isEmpty()
        ? List.of()
        : List.of(
            "pathd has no weights, so each tunnel of a split demand has a colour of its own. The"
                + " loads are as stated only if you divide the demand's routes among its colours"
                + " by the weights: "
                + split
                + ".");
  }
}
