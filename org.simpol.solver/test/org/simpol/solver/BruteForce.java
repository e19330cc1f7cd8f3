package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.run.Control;

/** Exact answers for tiny networks, from programs with a variable for every allowed route. */
final class BruteForce {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private BruteForce() {}

  /** The optimum of an objective. */
  static double optimum(Problem problem, Objective objective) {
    try (Solver solver = Solver.glop("", Control.unlimited())) {
      MPSolver model = solver.model();
      boolean isMinCon = objective == Objective.CONGESTION;
      MPVariable congestion = model.makeNumVar(0, isMinCon ? INFINITY : 1, "");
      model.objective().setCoefficient(congestion, isMinCon ? 1 : 0);
      for (Flow flow : flows(problem, model, congestion)) {
        model.objective().setCoefficient(flow.variable, isMinCon ? 0 : flow.route.size());
      }
      assertThat(solver.solveToOptimum()).isTrue();
      return model.objective().value();
    }
  }

  /** The fewest paths of any routing within a policy and the tolerance that plans promise. */
  static int fewestPaths(Problem problem, Policy policy) {
    double most = policy.alpha() * optimum(problem, policy.objective()) * (1 + 1e-6);
    boolean isMinCon = policy.objective() == Objective.CONGESTION;
    try (Solver solver = Solver.scip("numerics/feastol = 1e-9", Control.unlimited())) {
      MPSolver model = solver.model();
      MPVariable congestion = model.makeNumVar(0, isMinCon ? most : 1, "");
      MPConstraint bandwidth = model.makeConstraint(0, isMinCon ? INFINITY : most);
      for (Flow flow : flows(problem, model, congestion)) {
        bandwidth.setCoefficient(flow.variable, flow.route.size());
        double narrowest =
            flow.route.stream().mapToDouble(hop -> hop.channel().capacity()).min().orElseThrow();
        double perPath = Math.min(flow.demand.size(), policy.beta().orElse(INFINITY) * narrowest);
        MPVariable paths = model.makeIntVar(0, INFINITY, "");
        model.objective().setCoefficient(paths, 1);
        MPConstraint carried = model.makeConstraint(0, INFINITY);
        carried.setCoefficient(paths, perPath);
        carried.setCoefficient(flow.variable, -1);
      }
      assertThat(solver.solveToOptimum()).isTrue();
      return (int) Math.round(model.objective().value());
    }
  }

  /** The lower bound that a plan's prices prove. */
  static double boundOfPrices(Plan plan) {
    boolean isMinCon = plan.policy().objective() == Objective.CONGESTION;
    double paid = 0;
    for (Demand demand : plan.problem().demands()) {
      double distance = INFINITY;
      for (List<Hop> route : AllRoutes.of(plan.problem(), demand)) {
        double price = route.stream().mapToDouble(hop -> plan.price(hop.channel())).sum();
        distance = Math.min(distance, isMinCon ? price : price + route.size());
      }
      paid += demand.size() * distance;
    }
    double worth =
        plan.problem().channels().stream().mapToDouble(c -> plan.price(c) * c.capacity()).sum();
    return isMinCon ? paid / worth : paid - worth;
  }

  private static List<Flow> flows(Problem problem, MPSolver model, MPVariable congestion) {
    List<MPConstraint> capacities = new ArrayList<>();
    for (Channel channel : problem.channels()) {
      capacities.add(model.makeConstraint(-INFINITY, 0));
      capacities.get(channel.index()).setCoefficient(congestion, -channel.capacity());
    }
    List<Flow> flows = new ArrayList<>();
    for (Demand demand : problem.demands()) {
      MPConstraint whole = model.makeConstraint(demand.size(), demand.size());
      for (List<Hop> route : AllRoutes.of(problem, demand)) {
        MPVariable variable = model.makeNumVar(0, INFINITY, "");
        whole.setCoefficient(variable, 1);
        for (Hop hop : route) {
          MPConstraint capacity = capacities.get(hop.channel().index());
          capacity.setCoefficient(variable, capacity.getCoefficient(variable) + 1);
        }
        flows.add(new Flow(demand, route, variable));
      }
    }
    return flows;
  }

  private record Flow(Demand demand, List<Hop> route, MPVariable variable) {}
}
