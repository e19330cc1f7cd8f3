package org.simpol.dsl.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.solver.Channel;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** A state of the network, with what a what-if has taken down . */
record Overlay(MapState state, TakenDown outage, Problem whole) implements MapState {
  static MapState of(MapState state, TakenDown outage, Problem whole) {
    return outage.isEmpty() ? state : new Overlay(state, outage, whole);
  }

  @Override
  public Problem problem() {
    return state.problem();
  }

  @Override
  public Caption caption() {
    Caption own = state.caption();
    return new Caption("What-if: without " + outage.describe(), own.detail());
  }

  @Override
  public double load(Channel channel) {
    return state.load(channel);
  }

  @Override
  public List<Channel> bottleneck() {
    return state.bottleneck();
  }

  @Override
  public List<Link> down() {
    return Stream.concat(state.down().stream(), outage.linksIn(whole).stream()).toList();
  }

  @Override
  public List<Node> downNodes() {
    return Stream.concat(
            state.downNodes().stream(),
            problem().nodes().stream().filter(node -> outage.nodes().contains(node.name())))
        .toList();
  }

  @Override
  public List<Mark> marks() {
    return state.marks();
  }

  @Override
  public Optional<Plan> routing() {
    return state.routing();
  }
}
