package org.simpol.dsl.ui.internal.results;

import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.report.diagram.Layout;
import org.simpol.report.view.Findings;
import org.simpol.solver.Plan;
import org.simpol.solver.Problem;

/** A finished run, with all that the views need of it worked out beforehand. */
public record Result(Request request, Findings findings, Layout layout, Reading reading) {

  public Source source() {
    return request.source();
  }

  public Plan plan() {
    return findings.plan();
  }

  public Problem problem() {
    return findings.plan().problem();
  }

  /** The same trade-off, showing another of its points. */
  public Result showing(Plan point) {
    return new Result(request, findings.showing(point), layout, reading);
  }
}
