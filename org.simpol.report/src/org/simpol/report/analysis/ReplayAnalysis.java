package org.simpol.report.analysis;

import java.nio.file.Path;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.json.PlanFile;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Progress;
import org.simpol.solver.SavedRouting;

/**
 * Lays a saved plan, unchanged, under the network's traffic. Nothing is planned, so the input's
 * policy has no say.
 *
 * @param settings the growth of the traffic, and the time limit for its optimum
 */
public record ReplayAnalysis(Path planJson, Policy settings, Threshold threshold)
    implements Analysis {
  /** The traffic as it is, and no check. */
  public ReplayAnalysis(Path planJson) {
    this(planJson, Policy.DEFAULT, Threshold.NONE);
  }

  @Override
  public Report run(Input input, Progress progress) throws NoPlanException, BadInputException {
    SavedRouting saved = PlanFile.read(planJson).routingOn(input.problem());
    Plan plan = Planner.replay(input.problem(), saved, settings, progress);
    double growth = settings.growth();
    String what =
        "Replay of %s, unchanged%s"
            .formatted(
                planJson.getFileName(),
                growth == 0 ? "" : ", growth " + Phrases.exactPercent(growth));
    Report.Builder report = PlanSummary.start(plan, "replay", what);
    return new PlanAnalysis(false, threshold).complete(report, plan, input, progress);
  }
}
