package org.simpol.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.simpol.solver.Catalog;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Offer;
import org.simpol.solver.Problem;
import org.simpol.solver.internal.lp.Solver;
import org.simpol.solver.internal.run.Control;

/**
 * The plain integer program for an upgrade, in SCIP: a count for each offer, and a flow on each hop
 * for each source and failure. Rates are scaled to the mean demand, and the ceiling is 100%.
 */
final class EdgeMip {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Catalog catalog;
  private final Problem network;
  private final MPSolver model;
  private final double unit;
  private final List<List<MPVariable>> counts = new ArrayList<>();

  /** What SCIP reached; the cost is infinite if it found no purchase. */
  record Result(double cost, double bound) {}

  private EdgeMip(Catalog catalog, MPSolver model) {
    this.catalog = catalog;
    this.model = model;
    network = catalog.network();
    unit = network.demands().stream().mapToDouble(Demand::size).average().orElse(1);
    for (Link link : network.links()) {
      List<MPVariable> ofLink = new ArrayList<>();
      for (Offer offer : catalog.offers(link)) {
        MPVariable count = model.makeIntVar(0, INFINITY, "");
        model.objective().setCoefficient(count, offer.cost());
        ofLink.add(count);
      }
      counts.add(ofLink);
    }
  }

  /** Solves to SCIP's usual gap of 0.01%, for at most so many seconds of processor time. */
  static Result solve(Catalog catalog, List<FailureCase> failures, double seconds) {
    String settings = "timing/clocktype = 1\nlimits/time = " + seconds;
    try (Solver solver = Solver.scip(settings, Control.unlimited())) {
      EdgeMip mip = new EdgeMip(catalog, solver.model());
      mip.addFlows(Set.of(), Set.of());
      failures.forEach(each -> mip.addFlows(Set.copyOf(each.links()), Set.copyOf(each.leftOut())));
      MPSolver.ResultStatus status = solver.solve();
      return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE
          ? new Result(mip.model.objective().value(), mip.model.objective().bestBound())
          : new Result(INFINITY, 0);
    }
  }

  private void addFlows(Set<Link> down, Set<Demand> leftOut) {
    List<MPConstraint> capacities = new ArrayList<>();
    for (Channel channel : network.channels()) {
      Link link = channel.link();
      MPConstraint row = model.makeConstraint(-INFINITY, catalog.installed(link) / unit);
      List<Offer> offers = catalog.offers(link);
      for (int i = 0; i < offers.size(); i++) {
        row.setCoefficient(counts.get(link.index()).get(i), -offers.get(i).size() / unit);
      }
      capacities.add(row);
    }
    Map<Integer, List<Demand>> bySource =
        network.demands().stream()
            .filter(demand -> !leftOut.contains(demand))
            .collect(
                Collectors.groupingBy(
                    each -> each.from().index(), TreeMap::new, Collectors.toList()));
    for (List<Demand> demands : bySource.values()) {
      double[] taken = new double[network.nodes().size()];
      for (Demand demand : demands) {
        taken[demand.from().index()] -= demand.size() / unit;
        taken[demand.to().index()] += demand.size() / unit;
      }
      List<MPConstraint> balances = new ArrayList<>();
      for (double amount : taken) {
        balances.add(model.makeConstraint(amount, amount));
      }
      for (Hop hop : network.hops()) {
        if (!down.contains(hop.link()) && !hop.from().equals(hop.to())) {
          MPVariable flow = model.makeNumVar(0, INFINITY, "");
          balances.get(hop.from().index()).setCoefficient(flow, -1);
          balances.get(hop.to().index()).setCoefficient(flow, 1);
          capacities.get(hop.channel().index()).setCoefficient(flow, 1);
        }
      }
    }
  }
}
