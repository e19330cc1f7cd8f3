package org.simpol.report;

import java.util.List;
import java.util.Optional;
import org.simpol.solver.Channel;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** A network under load, as a map draws it. States are values: equal ones look the same. */
public interface MapState {
  Problem problem();

  Caption caption();

  double load(Channel channel);

  default double utilization(Channel channel) {
    return load(channel) / channel.capacity();
  }

  /** The channels to draw as the bottleneck. */
  default List<Channel> bottleneck() {
    return List.of();
  }

  /** The links to draw as failed. */
  default List<Link> down() {
    return List.of();
  }

  /** The nodes to draw as failed. */
  default List<Node> downNodes() {
    return List.of();
  }

  /** The links to point out, each with a short label such as "+2 × 100 Gbps". */
  default List<Mark> marks() {
    return List.of();
  }

  /** The plan whose paths give these loads, if there is one. */
  default Optional<Plan> routing() {
    return Optional.empty();
  }

  /** A label on a link. */
  record Mark(Link link, String label) {}

  /** A plan as it was made. */
  record Planned(Plan plan) implements MapState {
    @Override
    public Problem problem() {
      return plan.problem();
    }

    @Override
    public Caption caption() {
      return Caption.of(plan);
    }

    @Override
    public double load(Channel channel) {
      return plan.load(channel);
    }

    @Override
    public List<Channel> bottleneck() {
      return plan.bottleneck();
    }

    @Override
    public Optional<Plan> routing() {
      return Optional.of(plan);
    }
  }
}
