package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.simpol.io.internal.Columns.Claims;
import org.simpol.io.tables.CellWords;
import org.simpol.io.tables.Directions;
import org.simpol.io.tables.Row;
import org.simpol.io.tables.Status;
import org.simpol.io.words.Role;

/** Whether the columns or keys of a link say that it is up, down or only planned. */
final class LinkStates {
  private final Columns columns;
  private final Draft draft;
  private final Claims planned;
  private final Claims status;
  private final Set<String> unknown = new HashSet<>();

  LinkStates(Columns columns, Draft draft) {
    this.columns = columns;
    this.draft = draft;
    planned = columns.claimsWhere("planned", heading -> heading.role() == Role.PLANNED);
    status = columns.claimsWhere("status", Status::isHeading);
  }

  /** The link's state, from a column of words for it or of yes and no. */
  Status of(Row row) {
    if (isPlanned(row)) {
      return Status.PLANNED;
    }
    for (int column : status.columns()) {
      String cell = columns.use(row, column);
      Optional<Status> stated = Status.of(columns.heading(column), cell);
      if (stated.isPresent() && stated.get() != Status.UP) {
        return stated.get();
      } else if (stated.isEmpty() && !CellWords.isBlank(cell) && unknown.add(cell)) {
        draft.warn(
            row.line(),
            "Links whose %s is %s count as up. Write down or planned if they carry nothing."
                .formatted(quote(columns.heading(column).text()), quote(cell)));
      }
    }
    return Status.UP;
  }

  private boolean isPlanned(Row row) {
    String cell = columns.text(planned, row);
    return !cell.isEmpty()
        && Directions.yesOrNo(cell)
            .or(
                () ->
                    Status.named(cell)
                        .filter(named -> named != Status.DOWN)
                        .map(named -> named == Status.PLANNED))
            .orElseThrow(
                () ->
                    new Malformed(
                        row.line(),
                        "Whether a link is planned is yes or no, not " + quote(cell) + "."));
  }
}
