package org.simpol.dsl.ui.internal.results;

import java.util.Map;
import java.util.Optional;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.report.MapState;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;

/**
 * A finished run, with all that the views need of it worked out beforehand.
 *
 * @param capacities those that the run proposes, by the name of the link
 * @param difference from the file's result before
 */
public record Result(
    Request request,
    LoadedFile file,
    Report report,
    Optional<Drawing> drawing,
    Map<String, Double> capacities,
    Optional<Difference> difference) {

  /** Lays the map out and compares, so it is not for the UI thread. */
  public static Result of(
      Request request, LoadedFile file, Question.Answer answer, FileState before) {
    Report found = answer.report();
    TakenDown outage = request.outage();
    Report report =
        found
            .map()
            .filter(map -> !outage.isEmpty())
            .map(map -> outage.warning(file.problem(), map.problem()))
            .map(warning -> found.with(new Note(Note.Kind.WARNING, warning)))
            .orElse(found);
    Optional<Difference> difference =
        before.lastResult().map(last -> Difference.between(last.report(), report));

    Optional<Drawing> drawing =
        report.map().map(map -> before.drawing(Overlay.of(map, outage, file.problem())));
    return new Result(request, file, report, drawing, answer.capacities(), difference);
  }

  public Source source() {
    return request.source();
  }

  /** The plan on the map, if that shows one. */
  public Optional<Plan> plan() {
    return report.map().flatMap(MapState::routing);
  }

  public Policy policy() {
    return request.policyIn(file.problem());
  }

  /** Whether this is about the file on disk, and not a what-if, an upgrade or unsaved text. */
  public boolean isOfSavedFile() {
    return request.outage().isEmpty() && capacities.isEmpty() && file.unsaved().isEmpty();
  }

  /** The same run in another variant, such as another point of a trade-off. */
  Result showing(Report variant) {
    Optional<Drawing> redrawn =
        variant
            .map()
            .map(map -> Overlay.of(map, request.outage(), file.problem()))
            .flatMap(map -> drawing.map(old -> new Drawing(map, old.layout())));
    return new Result(request, file, variant, redrawn, capacities, Optional.empty());
  }
}
