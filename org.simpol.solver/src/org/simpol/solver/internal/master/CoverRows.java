package org.simpol.solver.internal.master;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.simpol.solver.Price;

/** An LP's rows for {@link StartOverloads}: the demands off their start relieve each one wholly. */
final class CoverRows {
  /** What an overload costs while no column relieves it: more than the one change that could. */
  private static final double UNRELIEVED = 2;

  private final StartOverloads overloads;
  private final Map<Price, MPConstraint> rows = new LinkedHashMap<>();

  /** Rows for these overloads, in an LP in which some demands rest on a way off their start. */
  CoverRows(StartOverloads overloads, int demandCount, IntPredicate hasLeft, MPSolver model) {
    this.overloads = overloads;
    int[] left = IntStream.range(0, demandCount).filter(hasLeft).toArray();
    for (Price cell : overloads.worthPricing()) {
      double relieved =
          IntStream.of(left).mapToDouble(demand -> overloads.relief(cell, demand)).sum();
      MPConstraint row = model.makeConstraint(1 - relieved, MPSolver.infinity());
      MPVariable lack = model.makeNumVar(0, MPSolver.infinity(), "");
      row.setCoefficient(lack, 1);
      model.objective().setCoefficient(lack, UNRELIEVED);
      rows.put(cell, row);
    }
  }

  /** Enters a variable, a unit of which takes this share of a demand off its start. */
  void enter(int demand, MPVariable variable, double share) {
    rows.forEach(
        (cell, row) -> {
          double relief = share * overloads.relief(cell, demand);
          if (relief != 0) {
            row.setCoefficient(variable, relief);
          }
        });
  }

  /** The solution's duals. */
  List<Price> prices() {
    return rows.entrySet().stream()
        .filter(row -> row.getValue().dualValue() > 1e-9)
        .map(
            row ->
                new Price(
                    row.getKey().matrix(), row.getKey().channel(), row.getValue().dualValue()))
        .toList();
  }
}
