package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.io.words.Role;
import org.simpol.io.words.Times;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Spelling;

/**
 * Decides what each column of a list of demands holds, by its heading and its first cells. Every
 * column ends up with a use or among the {@link #unused} ones; two claims to one use are refused.
 */
final class ListColumns {
  /** The roles that a column of numbers may have and still be traffic. */
  private static final Set<Role> NEUTRAL =
      Set.of(Role.OTHER, Role.TIME, Role.PLANNED, Role.STATUS, Role.SITE);

  /** So many equal numbers in a column are no chance. */
  private static final int MANY_ROWS = 10;

  private final TableCells cells;
  private final int line;
  private final List<Heading> headings;
  private final List<Row> sample;
  private final BitSet taken = new BitSet();

  final int from;
  final int to;
  final int name;
  final int maxHops;
  final int maxDelay;
  final int direction;
  final int unit;

  /** One, or one for each matrix. */
  final List<Integer> sizes;

  /** Those that together give the time of a row. */
  final List<Integer> times;

  final List<Integer> unused;

  /** Takes {@code anyTime} if a column of times counts as such whatever its heading. */
  ListColumns(Row header, List<Row> sample, TableCells cells, boolean asMatrices, boolean anyTime) {
    this.cells = cells;
    this.sample = sample;
    line = header.line();
    headings = header.headings();
    TableOptions.TRAFFIC_ROLES.forEach(role -> named(role).ifPresent(this::take));
    from = take(named("from").orElseGet(() -> end(Side.FROM, "from")));
    to = take(named("to").orElseGet(() -> end(Side.TO, "to")));
    refuseRules();
    maxHops = take(single(free(Role.MAX_HOPS), ""));
    maxDelay = take(single(free(Role.MAX_DELAY), ""));
    direction =
        take(single(free(c -> role(c) == Role.DIRECTION && holds(c, Directions::isKnown)), ""));
    times =
        named("time")
            .map(c -> c < 0 ? List.<Integer>of() : List.of(c))
            .orElseGet(() -> times(anyTime));
    times.forEach(this::take);
    sizes = named("size").map(List::of).orElseGet(() -> sizes(asMatrices));
    sizes.forEach(this::take);
    unit = take(named("unit").orElseGet(this::unitColumn));
    name = take(named("name").orElseGet(() -> free(this::isName).stream().findFirst().orElse(-1)));
    unused = free(column -> true);
  }

  /** The heading of a column; an empty one for -1. */
  Heading heading(int column) {
    return column < 0 ? Heading.of("") : headings.get(column);
  }

  List<String> texts(List<Integer> columns) {
    return columns.stream().map(column -> heading(column).text()).toList();
  }

  /** An unused column whose cells are times, which tell repeated pairs apart. */
  Optional<Integer> possibleTime() {
    return named("time").isPresent()
        ? Optional.empty()
        : Stream.concat(
                unused.stream(), Stream.of(name).filter(column -> holds(column, Times::isTime)))
            .filter(
                column ->
                    holds(column, Times::isPeriod)
                        && sample.stream()
                            .noneMatch(row -> CellWords.isStatistic(row.cell(column))))
            .findFirst();
  }

  /** An unknown column of numbers such as 1, 2, 3 or t1, t2, t3, which may count measurements. */
  Optional<Integer> possibleCounter() {
    return named("time").isPresent() || !times.isEmpty()
        ? Optional.empty()
        : unused.stream()
            .filter(
                c ->
                    role(c) == Role.OTHER && holds(c, cell -> cell.matches("\\D{0,12}\\d[\\d.,]*")))
            .findFirst();
  }

  /** An unused column that says which figure of the same traffic a row gives. */
  Optional<Integer> statistics() {
    return unused.stream()
        .filter(
            c ->
                holds(c, cell -> Heading.of(cell).isStatistic() && !cells.isSum(cell))
                    || role(c) == Role.DIRECTION)
        .findFirst();
  }

  /** Whether a column says that rows of one pair are different traffic. */
  boolean tellsKinds() {
    return name >= 0 || unused.stream().anyMatch(column -> role(column) == Role.KIND);
  }

  boolean isText(int column) {
    return !holds(column, Numerals::isAmount);
  }

  private Optional<Integer> named(String role) {
    return cells.options.named(role, headings, line);
  }

  /** Of "Source Site", "Source Device" and "Source IP", the one whose cells name nodes. */
  private int end(Side side, String role) {
    List<Integer> claims = free(column -> heading(column).side() == side);
    List<Integer> naming = claims.stream().filter(c -> holds(c, cells.nodes::has)).toList();
    List<Integer> likely = naming.isEmpty() ? claims.stream().limit(1).toList() : naming;
    if (likely.isEmpty()) {
      throw new Unreadable(
          line, "No column is called " + role + "." + cells.options.howToName(role));
    }
    boolean alike =
        sample.stream()
            .allMatch(
                row ->
                    likely.stream().map(c -> cells.nodes.find(row.cell(c))).distinct().count()
                        == 1);
    return alike ? likely.get(0) : single(likely, role);
  }

  private void refuseRules() {
    List<Integer> rules = free(Role.RULE);
    if (!rules.isEmpty()) {
      throw new Unreadable(
          line,
          "A table cannot hold the rule "
              + choices(rules)
              + ". Write such demands as statements in the .netplan.");
    }
  }

  private List<Integer> times(boolean anyTime) {
    List<Integer> found = free(this::isTime);
    if (found.isEmpty() && anyTime) {
      found =
          free(
              c ->
                  holds(c, Times::isPeriod)
                      && (isText(c) || !free(this::isSize).isEmpty())
                      && !isSize(c));
    }
    // Of a start and an end, or of local time and UTC, one is enough.
    List<Integer> parts = new ArrayList<>();
    for (int column : found) {
      boolean full = parts.stream().anyMatch(c -> holds(c, Times::isFull));
      boolean again =
          holds(column, Times::isTime)
              ? heading(column).has("end|stop|to|until")
              : heading(column).has("interval|period|step");
      if (parts.isEmpty() || !(again || (full && holds(column, Times::isTime)))) {
        parts.add(column);
      }
    }
    return parts;
  }

  /** "day" over 1, 2 and 3 is a time; beside "night" it heads a matrix. */
  private boolean isTime(int column) {
    Heading heading = heading(column);
    if (role(column) != Role.TIME || heading.isStatistic() || heading.has("busy|busiest")) {
      return false;
    } else if (isText(column)) {
      return sample.stream().anyMatch(row -> !row.cell(column).isEmpty());
    }
    List<Integer> others = free(other -> other != column && isNumbers(other));
    boolean sibling =
        others.stream()
            .map(this::heading)
            .anyMatch(
                other ->
                    (other.role() != Role.TIME
                            && Times.isPeriod(other.text())
                            && !Times.isTime(other.text()))
                        || firstWord(other).equals(firstWord(heading)));
    boolean whole = holds(column, cell -> cell.matches("\\d+"));
    return !sibling
        && !heading.has("\\d+")
        && (others.stream().anyMatch(this::isSize)
            || (whole && others.stream().anyMatch(c -> NEUTRAL.contains(role(c)))));
  }

  private static String firstWord(Heading heading) {
    return heading.words().split(" ", 2)[0];
  }

  private List<Integer> sizes(boolean asMatrices) {
    List<Integer> numbers = free(c -> isNumbers(c) && (isSize(c) || NEUTRAL.contains(role(c))));
    List<Integer> dated = numbers.stream().filter(c -> Times.isTime(heading(c).text())).toList();
    if (dated.size() > 1) {
      return dated;
    } else if (asMatrices && numbers.size() > 1 && times.isEmpty() && !hasOneSize(numbers)) {
      return matrices(numbers);
    } else if (!times.isEmpty()
        && numbers.size() > 1
        && numbers.stream().allMatch(c -> heading(c).has("\\d+") && !isSize(c))) {
      return numbers;
    }
    return oneSize(numbers);
  }

  /** Whether the numbers beside the only size stamp or count measurements, and are no matrices. */
  private boolean hasOneSize(List<Integer> numbers) {
    List<Integer> others = numbers.stream().filter(c -> !isSize(c)).toList();
    if (others.size() != numbers.size() - 1
        || others.stream().anyMatch(c -> Times.isPeriod(heading(c).text()))) {
      return false;
    }
    List<Integer> texts = free(c -> !numbers.contains(c));
    long different =
        sample.stream()
            .map(row -> Stream.concat(Stream.of(from, to), texts.stream()).map(row::cell).toList())
            .distinct()
            .count();
    boolean hasUnit = numbers.stream().anyMatch(c -> heading(c).units().rate() != null);
    return different < sample.size()
        || (hasUnit && others.stream().allMatch(c -> holds(c, Times::isTime) || isConstant(c)));
  }

  private boolean isConstant(int column) {
    return sample.size() >= MANY_ROWS
        && sample.stream().map(row -> row.cell(column)).distinct().count() == 1;
  }

  private List<Integer> oneSize(List<Integer> numbers) {
    List<Integer> clear =
        numbers.stream().filter(c -> isSize(c) && role(c) != Role.AMOUNT).toList();
    // Beside "Mbps", a "demand" that counts 1, 2, 3 is a name, and any other is a rival.
    List<Integer> claims =
        numbers.stream()
            .filter(
                c ->
                    clear.contains(c)
                        || (role(c) == Role.AMOUNT && (clear.isEmpty() || !counts(c))))
            .toList();
    if (claims.isEmpty()) {
      claims = free(this::isSize).stream().limit(1).toList();
    }
    // The edge list of a graph calls any number its weight.
    List<Integer> others =
        numbers.isEmpty() ? free(c -> isNumbers(c) && heading(c).has("^weight$")) : numbers;
    if (claims.isEmpty() && others.size() == 1) {
      cells.warn(
          line, "No column is called size or traffic; taking " + choices(others) + " for it.");
      return others;
    } else if (claims.isEmpty()) {
      throw noSizes(numbers);
    } else if (claims.size() > 1 && times.isEmpty()) {
      refuseDirections(claims);
      throw unclear(claims, cells.options.howToName("size") + cells.options.howToReadAsMatrices());
    }
    return List.of(single(claims, "size"));
  }

  private Unreadable noSizes(List<Integer> numbers) {
    for (int column : free(this::isNumbers)) {
      String refusal = heading(column).units().refusal();
      if (refusal != null) {
        return new Unreadable(line, refusal + cells.options.howToName("size"));
      }
    }
    List<Integer> capacities = free(Role.CAPACITY);
    String why =
        capacities.isEmpty()
            ? ""
            : " "
                + choices(capacities)
                + " is a link's capacity, not traffic: is this a table of links?";
    return new Unreadable(
        line,
        "No column holds the sizes."
            + why
            + " Call one 'size' or 'traffic'."
            + cells.options.howToName("size")
            + (numbers.size() > 1 ? cells.options.howToReadAsMatrices() : ""));
  }

  private void refuseDirections(List<Integer> numbers) {
    if (numbers.stream().anyMatch(column -> heading(column).isDirected())) {
      throw new Unreadable(
          line,
          "The columns "
              + Spelling.listed(texts(numbers))
              + " seem to be directions. Give each direction a row."
              + cells.options.howToSay("size", "HEADING", "reads only one of them"));
    }
  }

  /** The columns that are matrices, without those that only sum up the others. */
  private List<Integer> matrices(List<Integer> numbers) {
    refuseDirections(numbers);
    List<Integer> plain = numbers.stream().filter(c -> !heading(c).isStatistic()).toList();
    List<Integer> kept =
        numbers.stream()
            .filter(c -> plain.contains(c) || plain.size() < 2 || !sumsUp(c, plain))
            .filter(c -> role(c) != Role.AMOUNT || !heading(c).has("^(demand|flow)$") || !counts(c))
            .toList();
    return kept.isEmpty() ? numbers : kept;
  }

  /** Whether a column named like a statistic is one, as "peak" beside "night" need not be. */
  private boolean sumsUp(int column, List<Integer> others) {
    if (!heading(column).has("peak")) {
      return true;
    }
    return sample.stream()
        .allMatch(row -> others.stream().anyMatch(c -> row.cell(c).equals(row.cell(column))));
  }

  private int unitColumn() {
    int size = sizes.get(sizes.size() - 1);
    List<Integer> claims =
        free(
                c ->
                    holds(
                            c,
                            cell ->
                                UnitWords.ofCell(cell).isAll()
                                    && (cell.length() > 1 || role(c) == Role.UNIT || c == size + 1))
                        || (role(c) == Role.UNIT
                            && heading(c).has("^(units?|uom)$")
                            && isText(c)
                            && !holds(c, cell -> UnitWords.delayIn(cell).isPresent())))
            .stream()
            .filter(
                c -> !heading(c).has("capacity|cap|speed|link|port") || role(size) == Role.CAPACITY)
            .toList();
    return claims.size() > 1 && claims.contains(size + 1) ? size + 1 : single(claims, "unit");
  }

  private boolean isName(int column) {
    return (role(column) == Role.NAME
            && heading(column).has("^((demand|flow|tunnel|lsp) ?)?(name|id|label)$|^(tunnel|lsp)$"))
        || heading(column).has("^service (name|id|label)$");
  }

  private boolean isSize(int column) {
    return role(column) == Role.SIZE || role(column) == Role.RATE || role(column) == Role.AMOUNT;
  }

  private boolean isNumbers(int column) {
    return holds(column, Numerals::isNumber)
        || (sample.stream().map(row -> row.cell(column)).allMatch(CellWords::isBlank)
            && (isSize(column)
                || Times.isPeriod(heading(column).text())
                || heading(column).has("\\d+")));
  }

  /** Whether the cells count the rows. */
  private boolean counts(int column) {
    return IntStream.of(0, 1)
        .anyMatch(
            first ->
                IntStream.range(0, sample.size())
                    .allMatch(i -> sample.get(i).cell(column).equals(Integer.toString(first + i))));
  }

  /** Whether most of the first cells that have a value pass a test. */
  private boolean holds(int column, Predicate<String> test) {
    int margin = 0;
    int seen = 0;
    for (Row row : sample) {
      String cell = row.cell(column);
      if (!CellWords.isBlank(cell)) {
        margin += test.test(cell) ? 1 : -1;
        seen++;
        if (Math.abs(margin) > 4) {
          break;
        }
      }
    }
    return seen > 0 && margin >= 0;
  }

  private Role role(int column) {
    return heading(column).role();
  }

  private List<Integer> free(Role role) {
    return free(column -> role(column) == role);
  }

  private List<Integer> free(IntPredicate test) {
    return IntStream.range(0, headings.size())
        .filter(column -> !taken.get(column) && !heading(column).text().isEmpty())
        .filter(test)
        .boxed()
        .toList();
  }

  private int take(int column) {
    if (column >= 0) {
      taken.set(column);
    }
    return column;
  }

  private int single(List<Integer> claims, String role) {
    if (claims.size() > 1) {
      throw unclear(claims, role.isEmpty() ? "" : cells.options.howToName(role));
    }
    return claims.isEmpty() ? -1 : claims.get(0);
  }

  /** The error for a heading that stands over more than one column. */
  static String twice(String heading) {
    return "More than one column is headed "
        + quote(heading)
        + ". Rename all but one, or put tables that stand side by side below one another.";
  }

  private Unreadable unclear(List<Integer> claims, String advice) {
    if (texts(claims).stream().distinct().count() == 1) {
      return new Unreadable(line, twice(heading(claims.get(0)).text()));
    }
    return new Unreadable(
        line,
        "It is not clear whether to read the column "
            + choices(claims)
            + ". Remove or rename all but one."
            + advice);
  }

  private String choices(List<Integer> columns) {
    return Spelling.oneOf(texts(columns).stream().limit(8).map(text -> quote(text)).toList());
  }
}
