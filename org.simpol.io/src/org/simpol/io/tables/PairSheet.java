package org.simpol.io.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.io.words.UnitWords;
import org.simpol.model.files.Message;

/**
 * A sheet that names both ends in one cell, as in "A->B", shown as a list with the columns from and
 * to. The pairs stand in a column, or head a column each over a row for each time.
 */
record PairSheet(Sheet sheet, NodeNames nodes) implements Sheet.View {
  private static final Pattern JOINT =
      Pattern.compile(" *(?:[-=]*>|→|(?<= )to(?= )|[-–_:|/]{1,2}) *");
  private static final Pattern UNIT =
      Pattern.compile("(?i) *[(\\[][^()\\[\\]]*[)\\]]$|[ _][kmgt]?(bps|b(it)?/s)$");
  private static final Pattern LABEL =
      Pattern.compile("(\\w+)(?: ?=|:) ?(?:\"([^\"]*)\"|([^\\s,;}]+))");
  private static final int LONGEST = 200;

  private record Pair(String from, String to) {}

  /** Whether a row has a pair in it, and so shows that its sheet is of this kind. */
  static boolean hasPair(Row row, NodeNames nodes) {
    return row.filled().length > 1
        && row.cells().stream().anyMatch(cell -> pair(cell, nodes).isPresent());
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    List<Row> above = new ArrayList<>();
    sheet.scan(row -> above.add(row) && !hasPair(row, nodes));
    Row first = above.remove(above.size() - 1);
    if (first.cells().stream().noneMatch(Numerals::isAmount)) {
      scanColumns(first, visitor);
      return;
    }
    int column =
        IntStream.of(first.filled())
            .filter(c -> pair(first.cell(c), nodes).isPresent())
            .findFirst()
            .orElseThrow();
    int header = above.isEmpty() ? 0 : above.get(above.size() - 1).line();
    List<String> headings =
        header == 0 ? List.of() : List.of(above.get(above.size() - 1).cell(column));
    boolean turned = headings.stream().anyMatch(PairSheet::isTurned);
    sheet.scan(
        row ->
            (row.line() != header || passUnits(headings, header, visitor))
                && visitor.test(
                    row.line() < header ? row : split(row, column, row.line() == header, turned)));
  }

  private static boolean isTurned(String heading) {
    return MatrixSides.sidesIn(heading).equals(List.of(Side.TO, Side.FROM));
  }

  /** A heading that is replaced becomes a title, if it names a unit. */
  private static boolean passUnits(List<String> headings, int line, Predicate<Row> visitor) {
    return headings.stream()
        .filter(heading -> UnitWords.ofSentence(heading).isPresent())
        .allMatch(heading -> visitor.test(new Row(line, List.of(heading), new BitSet())));
  }

  private Row split(Row row, int column, boolean isHeader, boolean turned) {
    if (row.cells().size() <= column || row.filled().length == 1) {
      return row;
    }
    Pair pair =
        isHeader
            ? turned ? new Pair("to", "from") : new Pair("from", "to")
            : pair(row.cell(column), nodes).orElse(new Pair(row.cell(column), row.cell(column)));
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(column, pair.from());
    cells.add(column + 1, pair.to());
    BitSet exact = new BitSet();
    row.exact().stream().forEach(c -> exact.set(c > column ? c + 1 : c));
    return new Row(row.line(), cells, exact);
  }

  /** The columns before the first pair give the time or a unit. Later ones are pairs or totals. */
  private void scanColumns(Row header, Predicate<Row> visitor) {
    int start =
        IntStream.of(header.filled())
            .filter(c -> pair(header.cell(c), nodes).isPresent())
            .findFirst()
            .orElseThrow();
    List<Integer> columns = IntStream.of(header.filled()).filter(c -> c >= start).boxed().toList();
    List<Row> below = new ArrayList<>();
    sheet.scan(row -> row.line() <= header.line() || !below.add(row));
    Optional<Row> withUnits = below.stream().findFirst().flatMap(header::withUnits);
    List<List<String>> ends =
        columns.stream().map(column -> ends(withUnits.orElse(header), column)).toList();
    sheet.scan(
        row -> {
          if (row.line() < header.line() || row.isComment()) {
            return visitor.test(row);
          } else if (row.cells().equals(header.cells())) {
            return row.line() > header.line()
                || (passUnits(header.cells().subList(0, start), row.line(), visitor)
                    && visitor.test(
                        new Row(
                            row.line(),
                            List.of("time", "from", "to", "size", "unit"),
                            new BitSet())));
          } else if (withUnits.isPresent() && row.cells().equals(below.get(0).cells())) {
            return true;
          } else if (row.cells().size() > header.cells().size()) {
            throw row.overflow(header, sheet);
          }
          List<String> lead =
              new ArrayList<>(IntStream.range(0, start).mapToObj(row::cell).toList());
          String unit =
              lead.stream()
                  .filter(cell -> cell.length() > 1 && UnitWords.ofCell(cell).isAll())
                  .findFirst()
                  .orElse("");
          if (!unit.isEmpty()) {
            lead.remove(unit);
          }
          String time = lead.isEmpty() ? "line " + row.line() : String.join(" ", lead);
          for (int i = 0; i < columns.size(); i++) {
            List<String> pair = ends.get(i);
            BitSet exact = new BitSet();
            exact.set(3, row.exact().get(columns.get(i)));
            List<String> cells =
                List.of(
                    time,
                    pair.get(0),
                    pair.get(1),
                    row.cell(columns.get(i)),
                    pair.get(2).isEmpty() ? unit : pair.get(2));
            if (!visitor.test(new Row(row.line(), cells, exact))) {
              return false;
            }
          }
          return true;
        });
  }

  /** The source, the destination and the unit of a column. */
  private List<String> ends(Row header, int column) {
    String cell = header.cell(column);
    Optional<Pair> plain = exactPair(cell, nodes);
    Matcher bracket = UNIT.matcher(cell);
    String unit =
        plain.isEmpty() && bracket.find()
            ? bracket.group().replaceAll("[()\\[\\]_]", "").strip()
            : "";
    if (labelled(cell, Side.FROM, nodes).isPresent()) {
      UnitWords words =
          UnitWords.ofHeading(
              LABEL
                  .matcher(cell)
                  .replaceAll(label -> label.group(1).matches("(?i)units?") ? "$0" : ""));
      unit =
          words.refusal() == null && words.rate() != null
              ? words.rate()
              : words.isPresent() ? cell : "";
    }
    Pair pair =
        pair(cell, nodes)
            .or(
                () ->
                    Optional.of(new Pair(cell, cell))
                        .filter(unused -> Heading.of(cell).isStatistic()))
            .orElseThrow(
                () ->
                    new Unreadable(
                        header.line(),
                        Message.quote(cell) + " is no pair of the network's nodes."));
    return List.of(pair.from(), pair.to(), unit);
  }

  private static Optional<Pair> pair(String cell, NodeNames nodes) {
    if (cell.length() > LONGEST || nodes.has(cell) || Numerals.isAmount(cell)) {
      return Optional.empty();
    }
    return exactPair(cell, nodes)
        .or(() -> exactPair(UNIT.matcher(cell).replaceFirst(""), nodes))
        .or(
            () ->
                labelled(cell, Side.FROM, nodes)
                    .flatMap(from -> labelled(cell, Side.TO, nodes).map(to -> new Pair(from, to))));
  }

  /** The node at one end of a series as monitoring names it: {@code bps{dst="B", src="A"}}. */
  private static Optional<String> labelled(String cell, Side side, NodeNames nodes) {
    List<String> named =
        LABEL
            .matcher(cell)
            .results()
            .filter(label -> Heading.of(label.group(1)).side() == side)
            .map(label -> label.group(label.group(2) != null ? 2 : 3))
            .filter(nodes::has)
            .distinct()
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /** Whether only the order of the two nodes says which sends. */
  boolean goesByOrder() {
    return !Sheets.hasHeader(
        sheet,
        row ->
            row.cells().stream()
                .anyMatch(cell -> isTurned(cell) || labelled(cell, Side.FROM, nodes).isPresent()));
  }

  /** The one way to cut a text into two nodes, whose names may have dashes of their own. */
  private static Optional<Pair> exactPair(String text, NodeNames nodes) {
    List<Pair> cuts =
        JOINT
            .matcher(text)
            .results()
            .map(joint -> new Pair(text.substring(0, joint.start()), text.substring(joint.end())))
            .filter(cut -> nodes.has(cut.from()) && nodes.has(cut.to()))
            .toList();
    return cuts.size() == 1 ? Optional.of(cuts.get(0)) : Optional.empty();
  }
}
