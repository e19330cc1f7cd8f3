package org.simpol.report.export;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.report.Phrases;
import org.simpol.report.json.PlanFile;
import org.simpol.report.text.Figures;
import org.simpol.solver.Demand;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.SavedRouting.Entry;
import org.simpol.solver.SavedRouting.Route;

/** What shows that the network to export to is no longer the one that was planned. */
final class PlanDrift {
  private static final int NAMED = 8;

  private PlanDrift() {}

  /**
   * A sentence for each sign.
   *
   * @param plan the saved routing, laid on the network
   * @param today the routing of that, with the segments that it needs there
   */
  static List<String> of(
      PlanFile file, Policy policy, SavedRouting saved, Plan plan, SavedRouting today)
      throws BadInputException {
    List<String> signs = new ArrayList<>();
    if (Math.abs(plan.congestion() - file.congestion()) > 1e-4 * file.congestion()) {
      signs.add(
          "The plan was saved with a congestion of %s, and has %s here: the network or its traffic is not the one that was planned."
              .formatted(Figures.percent(file.congestion()), Figures.percent(plan.congestion())));
    }
    // Of a routing that is laid as it is, only the demands that may not stay count as changes.
    add(
        signs,
        "The plan breaks the rules that the network has for %s. Plan again with --from.",
        plan.changes().orElseThrow().list().stream()
            .flatMap(change -> change.demand().stream())
            .map(Demand::name));
    Set<List<Object>> lists =
        saved.demands().stream()
            .flatMap(entry -> entry.paths().stream())
            .filter(route -> !route.segments().isEmpty())
            .map(PlanDrift::list)
            .collect(toSet());
    add(
        signs,
        "The network's metrics or links are not those that were planned, so the files have other segments than the plan for %s.",
        with(today, route -> !lists.isEmpty() && !lists.contains(list(route))));
    int most = policy.maxSegments().orElse(Integer.MAX_VALUE);
    add(
        signs,
        "The tunnels of %s now need more than the plan's max segments "
            + most
            + ". Plan again with --from.",
        with(today, route -> route.segments().size() > most));
    return signs;
  }

  private static List<Object> list(Route route) {
    return List.of(route.links(), route.segments());
  }

  private static Stream<String> with(SavedRouting routing, Predicate<Route> kind) {
    return routing.demands().stream()
        .filter(entry -> entry.paths().stream().anyMatch(kind))
        .map(Entry::name);
  }

  private static void add(List<String> signs, String sentence, Stream<String> demands) {
    List<String> names = demands.map(Message::quote).toList();
    if (!names.isEmpty()) {
      signs.add(sentence.formatted(Phrases.some(names, NAMED)));
    }
  }
}
