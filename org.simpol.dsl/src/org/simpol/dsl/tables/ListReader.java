package org.simpol.dsl.tables;

import static org.simpol.dsl.files.Message.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Spelling;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.tables.Head.Shape;

/** Reads a table that has a demand in each row. */
final class ListReader {
  private final Head head;
  private final Row header;
  private final Reading reading;
  private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
  private @Nullable String sizeUnit;
  private @Nullable String delayUnit;
  private boolean atFirstRow = true;

  ListReader(Head head, Reading reading) {
    this.head = head;
    this.reading = reading;
    header = head.first();
  }

  void read() {
    if (head.shape() == Shape.BARE_LIST) {
      int[] filled = header.filled();
      columns.putAll(
          Map.of(Heading.FROM, filled[0], Heading.TO, filled[1], Heading.SIZE, filled[2]));
      sizeUnit = reading.unit("");
    } else {
      findColumns();
      sizeUnit = reading.unit(cell(header, Heading.SIZE));
      delayUnit =
          Heading.unitIn(cell(header, Heading.MAX_DELAY), Units.DELAY, true, header.line())
              .orElse(null);
    }
    reading.forEachRow(this::readRow);
  }

  private void findColumns() {
    Map<Heading, List<Integer>> claims = new EnumMap<>(Heading.class);
    for (int column : header.filled()) {
      claims
          .computeIfAbsent(Heading.of(header.cell(column)), unused -> new ArrayList<>())
          .add(column);
    }
    List<Integer> unused = new ArrayList<>(claims.getOrDefault(Heading.OTHER, List.of()));
    claims.remove(Heading.OTHER);
    List<Integer> vague = claims.remove(Heading.MAYBE_SIZE);
    if (claims.containsKey(Heading.RULE)) {
      throw new Unreadable(
          header.line(),
          "A table cannot hold the rule "
              + headings(claims.get(Heading.RULE))
              + ". Write such demands as statements in the .netplan.");
    } else if (vague != null && claims.containsKey(Heading.SIZE)) {
      unused.addAll(vague);
    } else if (vague != null) {
      claims.put(Heading.SIZE, vague);
    } else if (!claims.containsKey(Heading.SIZE) && unused.size() == 1) {
      reading.warn(
          header.line(),
          "No column is called size or traffic; taking " + headings(unused) + " for it.");
      claims.put(Heading.SIZE, List.of(unused.remove(0)));
    } else if (!claims.containsKey(Heading.SIZE)) {
      throw new Unreadable(
          header.line(), "No column holds the sizes. Call one 'size' or 'traffic'.");
    }
    claims.forEach((heading, claimants) -> take(heading, claimants, unused));
    if (!unused.isEmpty()) {
      reading.note(
          header.line(),
          "Columns that are not used: "
              + unused.stream()
                  .sorted()
                  .map(column -> quote(header.cell(column)))
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  private void take(Heading heading, List<Integer> claimants, List<Integer> unused) {
    if (claimants.size() > 1 && heading != Heading.NAME) {
      throw new Unreadable(
          header.line(),
          "It is not clear whether to read the column "
              + headings(claimants)
              + ". Remove or rename all but one.");
    }
    columns.put(heading, claimants.get(0));
    unused.addAll(claimants.subList(1, claimants.size()));
  }

  private void readRow(Row row) {
    boolean first = atFirstRow;
    atFirstRow = false;
    if (first
        && cell(row, Heading.FROM).isEmpty()
        && cell(row, Heading.TO).isEmpty()
        && readUnitRow(row)) {
      return;
    }
    checkWidth(row);
    int from = reading.node(row, column(Heading.FROM));
    int to = reading.node(row, column(Heading.TO));
    if (cell(row, Heading.SIZE).isEmpty()) {
      throw new Unreadable(
          row.line(),
          "The size in column "
              + (column(Heading.SIZE) + 1)
              + " is missing. Write 0 for no traffic.");
    }
    String unit = cell(row, Heading.UNIT).isEmpty() ? sizeUnit : cell(row, Heading.UNIT);
    double size = has(row, Heading.SIZE) ? reading.size(row, column(Heading.SIZE), unit) : 0;
    String name = TableWriter.unguard(cell(row, Heading.NAME)).replace('\n', ' ');
    reading.add(
        name.isEmpty() ? null : name,
        from,
        to,
        size,
        RouteRules.limits(maxHops(row), maxDelay(row)),
        row);
  }

  /** Some tables give the units in a second line of the header. */
  private boolean readUnitRow(Row row) {
    String unit =
        Heading.unitIn(cell(row, Heading.SIZE), Units.RATE, true, row.line()).orElse(null);
    if (unit != null) {
      sizeUnit = unit;
      delayUnit =
          Heading.unitIn(cell(row, Heading.MAX_DELAY), Units.DELAY, true, row.line())
              .orElse(delayUnit);
    }
    return unit != null;
  }

  /** What stands to the right of a size under no heading may be its decimals or its unit. */
  private void checkWidth(Row row) {
    int size = column(Heading.SIZE);
    for (int column = size + 1; column < row.cells().size(); column++) {
      if (header.cell(column).isEmpty() && !row.cell(column).isEmpty()) {
        throw reading.overflow(row);
      }
    }
    boolean longer = head.sheet().isCommaSeparated() && row.cells().size() > header.cells().size();
    if (longer && Numerals.isAmount(row.cell(size + 1))) {
      throw reading.overflow(row);
    }
  }

  private int maxHops(Row row) {
    if (!has(row, Heading.MAX_HOPS)) {
      return RouteRules.ANY_HOPS;
    }
    String hops = cell(row, Heading.MAX_HOPS);
    if (!hops.matches("0*[1-9]\\d{0,8}([.,]0{1,2})?")) {
      throw new Unreadable(
          row.line(),
          "A limit on hops is a whole number of at least 1, not "
              + quote(hops)
              + ". Leave it empty for none.");
    }
    return Integer.parseInt(hops.split("[.,]")[0]);
  }

  private double maxDelay(Row row) {
    double delay =
        has(row, Heading.MAX_DELAY)
            ? reading.delay(row, column(Heading.MAX_DELAY), delayUnit)
            : RouteRules.ANY_DELAY;
    if (delay < 0) {
      throw new Unreadable(row.line(), "A delay cannot be negative.");
    }
    return delay;
  }

  private boolean has(Row row, Heading heading) {
    return !cell(row, heading).isEmpty() && !Reading.isDash(cell(row, heading));
  }

  private String cell(Row row, Heading heading) {
    return row.cell(column(heading));
  }

  private int column(Heading heading) {
    return columns.getOrDefault(heading, -1);
  }

  private String headings(List<Integer> claimants) {
    return Spelling.oneOf(claimants.stream().map(column -> quote(header.cell(column))).toList());
  }
}
