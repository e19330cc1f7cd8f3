package org.simpol.dsl.ui.internal.results;

import java.nio.file.Path;
import java.util.Map;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Report;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.ReplayAnalysis;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Progress;

/**
 * What a run asks of a file: any analysis of the reports, or one that needs more than a problem.
 */
public record Question(String id, String activity, Work work) {
  public static final Question PLAN = of(Analysis.PLAN);
  public static final String UPGRADE = "upgrade";

  /** Finds the answer, in the background. */
  public interface Work {
    Answer run(ValidNetwork network, Analysis.Input input, Progress progress)
        throws NoPlanException, BadInputException;
  }

  /**
   * What a run has found.
   *
   * @param capacities those that it proposes, by the name of the link
   */
  public record Answer(Report report, Map<String, Double> capacities) {}

  /** Shows a saved plan, unchanged, under the network's traffic. */
  public record Replay(Path plan) implements Work {
    public Question question() {
      return new Question("replay", "Replaying " + plan.getFileName() + " on", this);
    }

    @Override
    public Answer run(ValidNetwork network, Analysis.Input input, Progress progress)
        throws NoPlanException, BadInputException {
      return new Answer(new ReplayAnalysis(plan).run(input, progress), Map.of());
    }
  }

  public static Question of(Analysis.Choice choice) {
    return new Question(
        choice.id(),
        choice.activity(),
        (network, input, progress) -> new Answer(choice.analysis().run(input, progress), Map.of()));
  }

  public boolean isPlan() {
    return id.equals(PLAN.id);
  }
}
