package org.simpol.solver.internal.failures;

import java.util.List;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.Link;
import org.simpol.solver.internal.graph.Instance;

/** One failure, worked out. */
record FailureResult(Instance instance, Outage outage, Aftermath aftermath, double optimum)
    implements Failure {

  @Override
  public String name() {
    return outage.name();
  }

  @Override
  public Kind kind() {
    return outage.kind();
  }

  @Override
  public List<Link> links() {
    return outage.links();
  }

  @Override
  public List<Demand> disconnected() {
    return aftermath.disconnected().stream().mapToObj(instance.problem.demands()::get).toList();
  }

  /** The traffic of the disconnected demands. */
  double trafficCutOff() {
    return aftermath.disconnected().stream().mapToDouble(demand -> instance.size[demand]).sum();
  }

  @Override
  public int brokenPaths() {
    return aftermath.brokenPaths();
  }

  @Override
  public int rerouteFailures() {
    return aftermath.failedPaths();
  }

  @Override
  public double lostTraffic() {
    return aftermath.lostTraffic();
  }

  @Override
  public double load(Channel channel) {
    return aftermath.loads()[channel.index()];
  }

  @Override
  public double neededLoad(Channel channel) {
    return aftermath.needed()[channel.index()];
  }

  @Override
  public double neededCongestion() {
    return instance.graph.congestion(aftermath.needed());
  }

  @Override
  public int worstMatrix() {
    return aftermath.worstMatrix();
  }

  @Override
  public double congestion() {
    return instance.graph.congestion(aftermath.loads());
  }
}
