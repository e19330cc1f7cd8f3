package org.simpol.solver.internal.start;

import java.util.List;
import org.simpol.solver.Hop;
import org.simpol.solver.Igp;
import org.simpol.solver.SavedRouting.Step;

/** A segment list as it was saved, which a change of metrics or links can lead astray. */
final class SavedSegments {
  private SavedSegments() {}

  /** Whether the list still forces exactly the route. It need not be the shortest that does. */
  static boolean force(List<Step> saved, List<Hop> route, Igp igp) {
    int at = 0;
    for (Step step : saved) {
      int start = at;
      at++;
      while (step.link().isEmpty()
          && at < route.size()
          && !route.get(at - 1).to().name().equals(step.node())) {
        at++;
      }
      if (at > route.size() || !forces(step, route.subList(start, at), igp)) {
        return false;
      }
    }
    return at == route.size();
  }

  private static boolean forces(Step step, List<Hop> part, Igp igp) {
    return step.link().isPresent()
        ? step.link().get().equals(part.get(0).link().name())
        : igp.segments(part).stream().map(Step::of).toList().equals(List.of(step));
  }
}
