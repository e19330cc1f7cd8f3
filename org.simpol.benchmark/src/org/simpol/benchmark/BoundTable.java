package org.simpol.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Progress;

/** How often a plan at α = 1 meets its lower bound on paths, on REPETITA's Topology Zoo. */
final class BoundTable {
  private static final String SECOND_MATRIX = ".0001.demands";

  private BoundTable() {}

  static void print(List<Path> folders, PrintStream out)
      throws IOException, BadInputException, NoPlanException {
    int networks = 0;
    int above = 0;
    int splits = 0;
    List<String> open = new ArrayList<>();
    for (Path traffic : Instances.files(folders)) {
      String name = traffic.toString();
      if (name.endsWith(SECOND_MATRIX)) {
        Path graph = Path.of(name.replace(SECOND_MATRIX, ".graph"));
        Plan plan = Planner.plan(Instances.read(graph, traffic), Policy.DEFAULT, Progress.NONE);
        int gap = plan.pathCount() - plan.pathLowerBound();
        networks++;
        above += gap;
        splits += plan.pathCount() - plan.problem().demands().size();
        if (gap > 0) {
          open.add(plan.problem().name() + " " + gap);
        }
      }
    }
    if (networks > 0) {
      new MarkdownTable(
              out,
              "Plans that meet their lower bound on paths",
              "Networks",
              "Meet the bound",
              "Paths above the bounds",
              "Paths above one a demand")
          .row(networks, networks - open.size(), above, splits);
      out.println("\nAbove their bounds: " + (open.isEmpty() ? "none" : String.join(", ", open)));
    }
  }
}
