package org.simpol.report;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A table of a report. The methods that return the table describe it, and are for its maker; a
 * medium only reads. Unless told otherwise it is in the text, a tab and a CSV file.
 */
public final class Table<T> {
  /** In place of a column to sort by: the rows keep their order. */
  public static final int AS_LISTED = -1;

  private static final int LINES = 10;

  private final String title;
  private final Supplier<List<T>> rows;
  private final List<Column<T>> columns = new ArrayList<>();
  private Set<Medium> media = Set.of(Medium.TEXT, Medium.FULL_TEXT, Medium.TAB, Medium.CSV);
  private Function<T, Subject> subject = row -> Subject.NOTHING;
  private String intro = "";
  private String prompt = "";
  private int sortColumn = AS_LISTED;
  private int lines = LINES;

  private Table(String title, Supplier<List<T>> rows) {
    this.title = title;
    this.rows = rows;
  }

  public static <T> Table<T> of(String title, List<T> rows) {
    return new Table<>(title, () -> rows);
  }

  /** A table whose rows are found only if a medium shows it. */
  public static <T> Table<T> lazy(String title, Supplier<List<T>> rows) {
    return new Table<>(title, rows);
  }

  /** Adds a column at the right. */
  public Table<T> with(Column<T> column) {
    columns.add(column);
    return this;
  }

  public Table<T> withIf(boolean wanted, Column<T> column) {
    return wanted ? with(column) : this;
  }

  /** Sorts by the column that was added last, largest first. */
  public Table<T> largestFirst() {
    sortColumn = columns.size() - 1;
    return this;
  }

  /** Shows the table in these media only. */
  public Table<T> in(Medium... only) {
    media = Set.of(only);
    return this;
  }

  /** Says what each row is about. */
  public Table<T> pointingAt(Function<T, Subject> subjectOf) {
    subject = subjectOf;
    return this;
  }

  /** Sets the words above the table, which also stand in for one without rows. */
  public Table<T> introduced(String words) {
    intro = words;
    return this;
  }

  /** Sets the words that stand in place of the details while no row is picked. */
  public Table<T> prompting(String sentence) {
    prompt = sentence;
    return this;
  }

  /** Sets the most lines that the rows take in the short text and in the overview. */
  public Table<T> cutTo(int most) {
    lines = most;
    return this;
  }

  public String title() {
    return title;
  }

  /** The title as a name for a file or an element: "Worst loads" is worst-loads. */
  public String id() {
    return title.toLowerCase(Locale.ROOT).replace("-", "").replaceAll("\\W+", "-");
  }

  /** The rows as listed. This may take a pass over the plan, so keep the list. */
  public List<T> rows() {
    return rows.get();
  }

  /** The rows in the order in which people see them first. */
  public List<T> sortedRows() {
    if (sortColumn == AS_LISTED) {
      return rows();
    }
    ToDoubleFunction<T> value = columns.get(sortColumn).value();
    return rows().stream().sorted(comparingDouble(r -> -(float) value.applyAsDouble(r))).toList();
  }

  /** How many of so many rows a short form lists, when a line may have to say "and n more". */
  public int shownOf(int rowCount) {
    return rowCount <= lines ? rowCount : lines - 1;
  }

  public List<Column<T>> columns() {
    return List.copyOf(columns);
  }

  /** The column that sorts the table at first, largest first, or {@link #AS_LISTED}. */
  public int sortColumn() {
    return sortColumn;
  }

  public Subject subject(T row) {
    return subject.apply(row);
  }

  public String intro() {
    return intro;
  }

  /** Empty if the rows have no details. */
  public String prompt() {
    return prompt;
  }

  public boolean isIn(Medium medium) {
    return media.contains(medium);
  }
}
