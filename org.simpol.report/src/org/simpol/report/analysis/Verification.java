package org.simpol.report.analysis;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.nio.file.Path;
import java.util.List;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.report.KeyFigure;
import org.simpol.report.Note;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.json.ClaimReader;
import org.simpol.report.json.PlanFile;
import org.simpol.solver.ClaimDetails;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.Planner;
import org.simpol.solver.Problem;
import org.simpol.solver.Start;

/** Checks a saved plan and its proof, trusting none of its figures. */
public final class Verification {
  private Verification() {}

  /** Says what has been confirmed of a sound plan. The faults of any other are bad input. */
  public static Report of(Problem stated, Path file) throws BadInputException {
    ClaimReader.Claim read = ClaimReader.read(PlanFile.read(file), stated);
    Problem problem = read.problem();
    PlanClaim claim = read.plan();
    List<String> faults = Planner.verify(problem, claim, read.details());
    if (!faults.isEmpty()) {
      throw new BadInputException(faults.stream().map(f -> Message.error(file, 0, f)).toList());
    }
    ObjectiveWords measure = ObjectiveWords.of(problem, claim.policy());
    String routes =
        "%s carried whole on %s; congestion %s%s"
            .formatted(
                count(problem.demands().size(), "demand"),
                count(claim.pathCount(), Phrases.pathNoun(claim.policy()))
                    + (claim.paths().contains(List.of()) ? " and the IGP" : ""),
                percent(claim.congestion()),
                measure.hardCapacities()
                    ? ", bandwidth " + measure.format().apply(claim.bandwidth())
                    : "");
    String proof =
        "the link prices rule out %s below %s"
            .formatted(
                Phrases.word(claim.policy().objective()), measure.format().apply(claim.optimum()));
    String early = "Planning stopped early, so the optimum may lie above that.";
    Report.Builder report =
        Report.of(problem.name(), "verification")
            .about("the plan is sound.")
            .figure(KeyFigure.of("Policy", Phrases.policy(claim.policy()), ""))
            .figure(KeyFigure.of("Routes", routes, ""))
            .figure(KeyFigure.of("Proof", proof, ""));
    ClaimDetails details = read.details();
    if (!problem.matrices().isEmpty()) {
      String mean = "mean congestion " + percent(details.meanCongestion());
      report.figure(KeyFigure.of("Matrices", count(problem.matrices().size()), mean));
    }
    if (claim.policy().start().kind() != Start.Kind.NONE) {
      String changes =
          "%s; the change prices rule out fewer than %s"
              .formatted(count(details.changeCount(), "demand"), count(details.changeLowerBound()));
      report.figure(KeyFigure.of("Changes", changes, ""));
    }
    return (claim.isOptimumProven() ? report : report.note(Note.Kind.WARNING, early)).build();
  }
}
