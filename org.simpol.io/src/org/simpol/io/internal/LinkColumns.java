package org.simpol.io.internal;

import static org.simpol.io.internal.Columns.NO_CLAIM;
import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.io.internal.Columns.Claims;
import org.simpol.io.tables.CellWords;
import org.simpol.io.tables.Directions;
import org.simpol.io.tables.Numerals;
import org.simpol.io.tables.Row;
import org.simpol.io.tables.Status;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.io.words.Role;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Duplexity;
import org.simpol.model.IpAddress;
import org.simpol.model.Spelling;
import org.simpol.model.Units;

/** What the columns of a table of links mean, and the keys of a graph's edges, which are alike. */
final class LinkColumns {

  private final Columns columns;
  private final TableOptions options;
  private final Numerals numerals;
  private final Draft draft;
  private final LinkRates rates;
  private final LinkStates states;
  private final List<Claims> metrics;
  private final List<Claims> delays;
  private final List<Integer> delayUnits;
  private final Claims tags;
  private final Claims risks;
  private final Claims direction;
  private final List<Claims> labels;
  private final List<Claims> addresses;
  private final List<Integer> downLines = new ArrayList<>();
  private final Map<String, Optional<String>> unitOfHeading = new HashMap<>();
  private boolean assumedMilliseconds;

  LinkColumns(
      Columns columns,
      TableOptions options,
      @Nullable String commonUnit,
      Numerals numerals,
      Draft draft) {
    this.columns = columns;
    this.options = options;
    this.numerals = numerals;
    this.draft = draft;
    rates = new LinkRates(columns, options, commonUnit, numerals, draft);
    metrics =
        List.of(
            columns.claims(
                "metric", heading -> isBackward(heading) ? NO_CLAIM : metricRank(heading)),
            columns.claims(
                "metric of the way back",
                heading -> isBackward(heading) ? metricRank(heading) : NO_CLAIM));
    delays =
        List.of(
            columns.claims("delay", heading -> isBackward(heading) ? NO_CLAIM : delayRank(heading)),
            columns.claims(
                "delay of the way back",
                heading -> isBackward(heading) ? delayRank(heading) : NO_CLAIM));
    delayUnits = columns.where(heading -> heading.role() == Role.UNIT);
    tags = columns.claimsWhere("tags", heading -> heading.role() == Role.TAGS);
    risks =
        columns.claimsWhere(
            "risk", heading -> heading.role() == Role.RISK && !heading.has("score|level|factor"));
    direction =
        columns.claimsWhere(
            "direction",
            heading ->
                heading.role() == Role.DIRECTION || heading.has("^(kind|(link )?type|shared)$"));
    states = new LinkStates(columns, draft);
    labels =
        atBothEnds("label", heading -> heading.role() == Role.ADJACENCY || heading.has("label"));
    addresses =
        atBothEnds(
            "address", heading -> heading.role() == Role.ADDRESS && !heading.has("loopback"));
  }

  private List<Claims> atBothEnds(String role, Predicate<Heading> test) {
    return Stream.of(Side.FROM, Side.TO)
        .map(
            side ->
                columns.claimsWhere(role, heading -> heading.side() == side && test.test(heading)))
        .toList();
  }

  /** Whether a heading is for the way from the second end to the first: "metric Z-A", "cost B". */
  static boolean isBackward(Heading heading) {
    return heading.isBackward()
        || (heading.has("^[bz]|[bz]$|remote|target|dst|dest")
            && !heading.has("a|to|from|source|src"));
  }

  private static int metricRank(Heading heading) {
    if (heading.role() != Role.METRIC
        || heading.has("area|level|type|style|process|instance|name|id|per")) {
      return NO_CLAIM;
    } else if (heading.has("te")) {
      return 4;
    }
    return heading.has("igp|ospf|isis|is is")
        ? 0
        : heading.has("metri\\w+") ? 1 : heading.has("costs?") ? 3 : 2;
  }

  private static int delayRank(Heading heading) {
    boolean onlyUnit = heading.has("^(lat )?(ms|msec|us|usec|(milli|micro)seconds)$");
    if ((heading.role() != Role.DELAY && !onlyUnit) || heading.has("variation|queue\\w*|type")) {
      return NO_CLAIM;
    }
    return isRoundTrip(heading) ? 1 : 0;
  }

  private static boolean isRoundTrip(Heading heading) {
    return heading.has("rtt|round ?trip");
  }

  /** Adds the link of a row: two one-way ones if its directions differ, and none if it is down. */
  void add(@Nullable String name, String from, String to, boolean directed, Row row) {
    columns.see(row);
    Status state = states.of(row);
    if (state == Status.DOWN) {
      downLines.add(row.line());
      return;
    }
    Optional<Directions> stated = directions(row);
    boolean turned = stated.equals(Optional.of(Directions.BACKWARD));
    Draft.Link link = draft.addLink(name, turned ? to : from, turned ? from : to, row.line());
    link.directed = directed;
    link.kind = stated.map(LinkColumns::kind).orElse(null);
    link.capacity = rates.capacity(row, false);
    link.likelyCapacity = rates.labelled(row, link.capacity);
    link.metric = metric(row, metrics.get(0));
    link.delay = delay(row, delays.get(0));
    link.tags = words(row, tags);
    link.risks = words(row, risks);
    link.offers = rates.offers(row);
    link.planned = state == Status.PLANNED;
    if (link.planned) {
      plan(link);
    }
    readRouterNumbers(link, row);
    addWayBack(link, row);
  }

  private static Duplexity kind(Directions directions) {
    return switch (directions) {
      case FORWARD, BACKWARD -> Duplexity.ONE_WAY;
      case BOTH -> Duplexity.DUPLEX;
      case SHARED -> Duplexity.SHARED;
    };
  }

  /** The capacity that a planned link is listed with is what it would have if bought. */
  private void plan(Draft.Link link) {
    double size = Draft.isKnown(link.capacity) ? link.capacity : link.likelyCapacity;
    if (link.offers.isEmpty() && size > 0) {
      link.offers = List.of(new Draft.Offer(size, 1));
      draft.note("A planned link without an upgrade is on offer at its capacity, for a cost of 1.");
    }
    draft.note("Planned links carry nothing until an upgrade buys them.");
    link.capacity = 0;
  }

  private void addWayBack(Draft.Link link, Row row) {
    double capacity = link.planned ? Draft.UNKNOWN : rates.capacity(row, true);
    double metric = metric(row, metrics.get(1));
    double delay = delay(row, delays.get(1));
    if (differs(capacity, link.capacity)
        || differs(metric, link.metric)
        || differs(delay, link.delay)) {
      Draft.Link back =
          draft.addLink(
              link.name == null ? null : link.name + " (return)", link.to, link.from, link.line);
      back.capacity = Draft.isKnown(capacity) ? capacity : link.capacity;
      back.metric = Draft.isKnown(metric) ? metric : link.metric;
      back.delay = Draft.isKnown(delay) ? delay : link.delay;
      back.likelyCapacity = link.likelyCapacity;
      back.planned = link.planned;
      back.offers = link.offers;
      back.tags = link.tags;
      back.risks = link.risks;
      back.addresses = Opposites.swapped(link.addresses);
      back.labels = link.labels.stream().skip(1).toList();
      link.labels = link.labels.stream().limit(1).toList();
      Opposites.failTogether(link, back);
    } else if (Draft.isKnown(capacity) || Draft.isKnown(metric) || Draft.isKnown(delay)) {
      link.kind = Duplexity.DUPLEX;
    }
  }

  private static boolean differs(double back, double forth) {
    return Draft.isKnown(back) && back != forth;
  }

  private Optional<Directions> directions(Row row) {
    int column = columns.best(direction, row);
    if (column < 0) {
      return Optional.empty();
    }
    Heading heading = columns.heading(column);
    String cell = row.cell(column);
    Optional<Directions> found =
        heading.has("shared")
            ? Directions.yesOrNo(cell).filter(yes -> yes).map(yes -> Directions.SHARED)
            : Directions.of(heading, cell)
                .filter(
                    unused ->
                        heading.role() == Role.DIRECTION || Directions.yesOrNo(cell).isEmpty());
    if (found.isEmpty() && heading.role() == Role.DIRECTION) {
      throw new Malformed(
          row.line(), quote(cell) + " is no direction. Write duplex, shared or one-way.");
    }
    found.ifPresent(known -> columns.use(row, column));
    return found;
  }

  private double metric(Row row, Claims claims) {
    int best = columns.best(claims, row);
    // "IGP" may also head the name of the protocol, and "cost" a sum of money.
    if (best < 0
        || (row.cell(best).matches("(?i)is-?is|ospf.*|.*[€$£].*") && !columns.isNamed("metric"))) {
      return Draft.UNKNOWN;
    }
    Heading heading = columns.heading(best);
    if (metricRank(heading) > 1 && !columns.isNamed("metric")) {
      draft.note(
          "Taking "
              + quote(heading.text())
              + " as the IGP metric."
              + options.howToSay("metric", TableOptions.NO_COLUMN, "leaves it out"));
    }
    return columns.number(
        claims,
        row,
        column -> {
          Numerals.Amount amount =
              Numerals.isNumber(row.cell(column)) ? numerals.read(row, column) : null;
          if (amount == null || amount.unit() != null) {
            throw notA("number", row, column, "metric");
          }
          return amount.value();
        });
  }

  private double delay(Row row, Claims claims) {
    return columns.number(
        claims,
        row,
        column -> {
          if (!Numerals.isNumber(row.cell(column))) {
            throw notA("delay", row, column, "delay");
          }
          Heading heading = columns.heading(column);
          Numerals.Amount amount = numerals.read(row, column);
          String unit = delayUnit(row, heading);
          assumedMilliseconds |= unit == null && amount.unit() == null;
          if (isRoundTrip(heading)) {
            draft.note("Taking half of " + quote(heading.text()) + " as the delay.");
          }
          return amount.inMilliseconds(unit, row.line()) / (isRoundTrip(heading) ? 2 : 1);
        });
  }

  private @Nullable String delayUnit(Row row, Heading heading) {
    for (int column : delayUnits) {
      if (Units.DELAY.has(row.cell(column))
          || (columns.heading(column).has("delay|latency")
              && !CellWords.isBlank(row.cell(column)))) {
        String cell = columns.use(row, column);
        return UnitWords.delayIn(cell)
            .orElseThrow(() -> new Malformed(row.line(), Units.DELAY.refusal(cell)));
      }
    }
    return unitOfHeading
        .computeIfAbsent(heading.text(), UnitWords::delayIn)
        .orElse(options.delayUnit());
  }

  private Malformed notA(String thing, Row row, int column, String role) {
    return new Malformed(
        row.line(),
        "Expected a %s for %s but found %s.%s"
            .formatted(
                thing,
                quote(columns.heading(column).text()),
                quote(row.cell(column)),
                options.howToSay(role, TableOptions.NO_COLUMN, "leaves it out")));
  }

  private List<String> words(Row row, Claims claims) {
    return claims.columns().stream()
        .map(column -> columns.use(row, column))
        .flatMap(cell -> Arrays.stream(cell.split(cell.matches("[\\d ]+") ? " " : "[,;|\\n]", -1)))
        .map(String::strip)
        .filter(word -> !CellWords.isBlank(word))
        .map(draft::firstSpelling)
        .distinct()
        .toList();
  }

  private void readRouterNumbers(Draft.Link link, Row row) {
    if (labels.get(0).isEmpty() && addresses.get(0).isEmpty()) {
      return;
    }
    List<Integer> labelled =
        labels.stream()
            .map(claims -> columns.best(claims, row))
            .takeWhile(column -> row.cell(column).matches("\\d{2,7}"))
            .toList();
    link.labels =
        labelled.stream().map(column -> Integer.valueOf(columns.use(row, column))).toList();
    List<IpAddress> found =
        addresses.stream()
            .flatMap(
                claims ->
                    IpAddress.parse(row.cell(columns.best(claims, row)).replaceFirst("/\\d+$", ""))
                        .stream())
            .toList();
    if (found.size() == 2) {
      addresses.forEach(claims -> columns.text(claims, row));
      link.addresses = found;
    }
  }

  /** Says what was assumed, after the last row. */
  void finish() {
    rates.finish();
    draft.isConverted = true;
    if (assumedMilliseconds) {
      draft.note("The delays have no unit; assuming ms." + options.howToStateDelayUnit());
    }
    if (!downLines.isEmpty()) {
      draft.warn(
          downLines.get(0),
          "Leaving out "
              + Spelling.count(downLines.size(), "link")
              + " marked as down or disabled.");
    }
    sayLacking(
        "metric", "1", draft.links().stream().filter(link -> !Draft.isKnown(link.metric)).toList());
    sayLacking(
        "delay",
        "none",
        draft.links().stream().filter(link -> !Draft.isKnown(link.delay)).toList());
  }

  private void sayLacking(String thing, String assumed, List<Draft.Link> lacking) {
    if (!lacking.isEmpty() && lacking.size() < draft.links().size()) {
      draft.warn(
          lacking.get(0).line,
          "The %s is missing on %s of %s links; assuming %s."
              .formatted(thing, lacking.size(), draft.links().size(), assumed));
    }
  }
}
