package org.simpol.report.text;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;
import static org.simpol.report.text.Table.line;

import java.io.IOException;
import java.io.Writer;
import org.simpol.solver.Objective;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.Problem;

/** What has been confirmed of a saved plan in which the checker found no fault. */
public final class VerdictText {
  private VerdictText() {}

  public static void write(Problem problem, PlanClaim claim, Writer out) throws IOException {
    boolean byBandwidth = claim.policy().objective() == Objective.BANDWIDTH;
    String bound =
        byBandwidth
            ? "bandwidth below " + Figures.rate(problem, claim.optimum())
            : "congestion below " + percent(claim.optimum());
    String bandwidth = byBandwidth ? ", bandwidth " + Figures.rate(problem, claim.bandwidth()) : "";
    line(out, "The plan is sound for " + problem.name() + ".");
    line(out, "Policy      " + Summary.policy(claim.policy()));
    line(
        out,
        "Routes      %s carried whole on %s; congestion %s%s"
            .formatted(
                count(problem.demands().size(), "demand"),
                count(claim.pathCount(), "path"),
                percent(claim.congestion()),
                bandwidth));
    line(out, "Proof       the link prices rule out " + bound);
    if (!claim.isOptimumProven()) {
      line(out, "            Planning stopped early, so the optimum may lie above that.");
    }
  }
}
