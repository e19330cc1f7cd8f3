package org.simpol.dsl.ui.internal.results;

import java.util.Optional;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Start;

/**
 * What to run.
 *
 * @param policy its name; without one, or where the file has none of that name, the file's first
 * @param start takes the place of the policy's own
 */
public record Request(
    Source source,
    Question question,
    Optional<String> policy,
    Optional<Start> start,
    TakenDown outage) {

  /** A plan of the file as it stands. */
  public static Request of(Source source) {
    return new Request(source, Question.PLAN, Optional.empty(), Optional.empty(), TakenDown.NONE);
  }

  public Request asking(Question value) {
    return new Request(source, value, policy, start, outage);
  }

  public Request withPolicy(String name) {
    return new Request(source, question, Optional.of(name), start, outage);
  }

  public Request withStart(Optional<Start> value) {
    return new Request(source, question, policy, value, outage);
  }

  public Request withOutage(TakenDown value) {
    return new Request(source, question, policy, start, value);
  }

  /** Without those parts of the outage that an edit has removed from the network. */
  public Request fittedTo(Problem problem) {
    return withOutage(outage.within(problem));
  }

  public Policy policyIn(Problem problem) {
    Policy stated =
        problem.policies().stream()
            .filter(each -> policy.equals(Optional.of(each.name())))
            .findFirst()
            .orElse(problem.policies().get(0));
    return start.map(stated::withStart).orElse(stated);
  }

  /** "Planning europe.netplan". */
  public String activity() {
    return question.activity() + " " + source.name();
  }
}
