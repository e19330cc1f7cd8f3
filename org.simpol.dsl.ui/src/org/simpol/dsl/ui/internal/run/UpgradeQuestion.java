package org.simpol.dsl.ui.internal.run;

import java.time.Duration;
import java.util.OptionalDouble;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.model.ValidNetwork;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.upgrade.UpgradeReport;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Progress;
import org.simpol.solver.Survive;
import org.simpol.solver.Upgrade;
import org.simpol.solver.compile.ProblemCompiler;

/**
 * Asks what to buy. The policy gives the rules.
 *
 * @param seconds how long to search; without it, as long as the policy or the solver says
 */
record UpgradeQuestion(double ceiling, double growth, Survive survive, OptionalDouble seconds)
    implements Question.Work {
  Question question() {
    return new Question(Question.UPGRADE, "Finding the cheapest upgrade of", this);
  }

  @Override
  public Question.Answer run(ValidNetwork network, Analysis.Input input, Progress progress)
      throws NoPlanException {
    Policy policy = input.policy().withCeiling(ceiling).withGrowth(growth);
    if (seconds.isPresent()) {
      policy =
          policy.withTimeLimit(Duration.ofMillis((long) Math.ceil(1000 * seconds.getAsDouble())));
    }
    Upgrade upgrade = Planner.upgrade(ProblemCompiler.catalog(network), policy, survive, progress);
    return new Question.Answer(UpgradeReport.of(upgrade), UpgradeReport.capacities(upgrade));
  }
}
