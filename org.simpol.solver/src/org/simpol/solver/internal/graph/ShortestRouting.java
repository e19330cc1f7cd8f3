package org.simpol.solver.internal.graph;

import org.simpol.solver.Demand;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.internal.run.Control;

/** Each demand whole on its shortest allowed route. */
public final class ShortestRouting {
  private ShortestRouting() {}

  /** Routes under these lengths, and refuses a demand that has no route. */
  public static Routing ofAll(Instance instance, double[] lengths, Control control)
      throws NoPlanException {
    Routing routing = of(instance, lengths, control);
    for (int index = 0; index < instance.demandCount; index++) {
      if (routing.of(index).length == 0) {
        Demand demand = instance.problem.demands().get(index);
        throw new NoPlanException(
            NoPlanException.Reason.NO_ROUTE,
            "no route from %s to %s can carry demand %s%s"
                .formatted(
                    demand.from().name(),
                    demand.to().name(),
                    demand.name(),
                    instance.ruled[index] ? " under its rules" : ""));
      }
    }
    return routing;
  }

  /** Routes under these lengths. A demand that has no route is left without pieces. */
  public static Routing of(Instance instance, double[] lengths, Control control) {
    Routing routing = new Routing(instance.demandCount);
    control.forEach(
        instance.groups.length,
        () -> new Router(instance),
        (router, g) -> {
          router.grow(instance.groups[g], lengths);
          for (int demand : instance.groups[g]) {
            int[] route = router.find(demand);
            if (route != null) {
              routing.set(demand, new PathFlow(route, instance.size[demand]));
            }
          }
        });
    return routing;
  }
}
