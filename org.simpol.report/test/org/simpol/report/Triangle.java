package org.simpol.report;

import java.util.List;
import org.simpol.solver.Baseline;
import org.simpol.solver.FailureReport;
import org.simpol.solver.LinkKind;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Tradeoff;

/**
 * A network to check by hand. 12 Gbps go from A to B: 8 on the direct link of 10 Gbps and 4 through
 * C on links of 5 Gbps, for a congestion of 80%. A second demand sends 1 Gbps from B to a stub, D.
 */
public final class Triangle {
  private Triangle() {}

  public static Problem named(String network, String a, String b, String c) {
    Problem.Builder builder = Problem.builder(network);
    Node first = builder.node(a, 0, 0);
    Node second = builder.node(b, 400, 0);
    Node third = builder.node(c, 200, 200);
    Node stub = builder.node("D", 600, 0);
    builder.link("direct", first, second, LinkKind.DUPLEX, 10_000);
    builder.link("up", first, third, LinkKind.ONE_WAY, 5_000);
    builder.link("down", second, third, LinkKind.SHARED, 5_000);
    builder.link("stub", second, stub, LinkKind.ONE_WAY, 10_000);
    builder.demand("big", first, second, 12_000);
    builder.demand("small", second, stub, 1_000);
    return builder.build();
  }

  public static Problem problem() {
    return named("Triangle", "A", "B", "C");
  }

  public static Plan plan(Problem problem) throws NoPlanException {
    return Planner.plan(problem, Policy.DEFAULT, Progress.NONE);
  }

  public static Tradeoff tradeoff() throws NoPlanException {
    return Planner.tradeoff(problem(), Policy.DEFAULT, Progress.NONE);
  }

  public static FailureReport failures() throws NoPlanException {
    return Planner.failures(plan(problem()), false, Progress.NONE);
  }

  public static List<Baseline> baselines(Problem problem) {
    return List.of(Planner.minimumHop(problem), Planner.ecmp(problem));
  }
}
