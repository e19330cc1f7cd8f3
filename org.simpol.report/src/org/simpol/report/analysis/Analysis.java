package org.simpol.report.analysis;

import java.nio.file.Path;
import java.util.List;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Report;
import org.simpol.report.json.PlanFile;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Start;

/** A question about a network, as the command line and the workbench both run it. */
public interface Analysis {
  Choice PLAN =
      new Choice("plan", "Plan", "Planning", "SimPol routes the traffic.", PlanAnalysis.PLAIN);

  /** What the workbench offers, in the order of its menu. */
  List<Choice> CHOICES =
      List.of(
          PLAN,
          new Choice(
              "tradeoff",
              "Trace the Trade-off",
              "Tracing the trade-off of",
              "How many paths does a little more congestion save? SimPol plans for a range of α.",
              new TradeoffAnalysis()),
          new Choice(
              "failures",
              "Try Link Failures",
              "Trying failures of",
              "What happens to this plan when a link or a risk group fails?",
              new FailureAnalysis(false, Threshold.NONE)),
          new Choice(
              "node-failures",
              "Try Link and Node Failures",
              "Trying failures of",
              "What happens to this plan when a link, a risk group or a node fails?",
              new FailureAnalysis(true, Threshold.NONE)));

  /** Finds the answer. Cancelled, it reports the best that it has. */
  Report run(Input input, Progress progress) throws NoPlanException, BadInputException;

  /**
   * What is asked about.
   *
   * @param readSeconds the time that reading the network took
   */
  record Input(Problem problem, Policy policy, double readSeconds) {
    /** The policy, with the earlier plan that it starts from read from its file. */
    public Policy policyWithStart() throws BadInputException {
      Start start = policy.start();
      return start.routing().isEmpty() && start.file().isPresent()
          ? policy.withStart(
              start.with(PlanFile.read(Path.of(start.file().get())).routingOn(problem)))
          : policy;
    }
  }

  /**
   * An analysis that needs no further settings, with the words that offer it.
   *
   * @param id also the end of the name of an exported file
   * @param activity goes before the name of the file while it runs
   */
  record Choice(String id, String label, String activity, String question, Analysis analysis) {}
}
