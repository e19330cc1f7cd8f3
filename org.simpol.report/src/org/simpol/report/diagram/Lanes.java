package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simpol.solver.Channel;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Problem;

/** Keeps the channels between two nodes apart: shared ones in the middle, others to their right. */
final class Lanes {

  private record Ends(int low, int high) {}

  private Lanes() {}

  /** The lane of each channel; see {@link Layout#lane}. */
  static double[] of(Problem problem) {
    Map<Ends, List<Channel>> bundles = new HashMap<>();
    for (Channel channel : problem.channels()) {
      int from = channel.from().index();
      int to = channel.to().index();
      Ends ends = new Ends(Math.min(from, to), Math.max(from, to));
      bundles.computeIfAbsent(ends, key -> new ArrayList<>()).add(channel);
    }
    double[] lanes = new double[problem.channels().size()];
    for (List<Channel> bundle : bundles.values()) {
      if (bundle.size() > 1) {
        assign(bundle, lanes);
      }
    }
    return lanes;
  }

  private static void assign(List<Channel> bundle, double[] lanes) {
    long shared = bundle.stream().filter(Lanes::isShared).count();
    double middle = (1 - shared) / 2.0;
    double forward = (1 + shared) / 2.0;
    double backward = forward;
    for (Channel channel : bundle) {
      boolean isForward = channel.from().index() < channel.to().index();
      if (isShared(channel)) {
        lanes[channel.index()] = isForward ? middle : -middle;
        middle++;
      } else {
        lanes[channel.index()] = isForward ? forward++ : backward++;
      }
    }
  }

  private static boolean isShared(Channel channel) {
    return channel.link().kind() == LinkKind.SHARED;
  }
}
