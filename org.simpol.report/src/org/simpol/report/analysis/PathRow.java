package org.simpol.report.analysis;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.simpol.solver.Demand;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;

/** A path as a row of a table, with the other paths of its demand. */
public record PathRow(Demand demand, List<RoutedPath> siblings, int index) {
  /** The paths of these demands. A row is made when it is read, so a million take little room. */
  public static List<PathRow> of(Plan plan, List<Demand> demands) {
    int[] owners =
        demands.stream()
            .flatMapToInt(d -> IntStream.range(0, plan.pathCount(d)).map(path -> d.index()))
            .toArray();
    return new AbstractList<>() {
      @Override
      public PathRow get(int row) {
        int first = row;
        while (first > 0 && owners[first - 1] == owners[row]) {
          first--;
        }
        Demand demand = plan.problem().demands().get(owners[row]);
        return new PathRow(demand, plan.paths(demand), row - first);
      }

      @Override
      public int size() {
        return owners.length;
      }
    };
  }

  public RoutedPath path() {
    return siblings.get(index);
  }

  public double flow() {
    return path().flow();
  }

  public double share() {
    return flow() / demand.size();
  }
}
