package org.simpol.solver.internal.plan;

import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.master.RowPrices;
import org.simpol.solver.internal.paths.Allowance;
import org.simpol.solver.internal.paths.PathBounds;
import org.simpol.solver.internal.run.Control;
import org.simpol.solver.internal.start.ChangeBound;

/** The lower bounds that some prices prove for all routings on top of a start. */
record StartBounds(Instance instance, ChangeBound bound, Allowance allowance, Control control) {
  /** Works them out from the prices alone. */
  static StartBounds of(
      Instance instance,
      StartRouting start,
      Allowance allowance,
      RowPrices prices,
      Control control) {
    ChangeBound bound = new ChangeBound(instance, start, allowance.utilization(), prices, control);
    return new StartBounds(instance, bound, allowance, control);
  }

  /** The fewest demands that change. */
  int changes() {
    return bound.changes();
  }

  /** The fewest tunnels: those of the demands that cannot follow the IGP, or have to leave it. */
  int paths() {
    double[] pieces = PathBounds.of(instance, allowance, control);
    return bound.fromIgp().least(demand -> pieces[demand]);
  }
}
