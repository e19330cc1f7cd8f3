package org.simpol.io.internal;

import static org.simpol.io.internal.Columns.NO_CLAIM;
import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.io.internal.Columns.Claims;
import org.simpol.io.tables.CellWords;
import org.simpol.io.tables.Numerals;
import org.simpol.io.tables.Row;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Role;
import org.simpol.io.words.Speed;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Spelling;
import org.simpol.model.Units;

/** The rates that the columns or keys of links give: capacity, a speed in a label, and offers. */
final class LinkRates {
  private static final Pattern PRICED = Pattern.compile("(?i)(.+?) *(?:cost|for|at|[@:=]) *(.+)");
  private static final Pattern PER_MEMBER =
      Pattern.compile("(?i)[ _]per[ _](member|link|port|circuit|wavelength|lambda)");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern MULTIPLE = Pattern.compile("(?i)\\b(\\d+ ?x|x ?\\d+)\\b");
  private static final int MOST_SHOWN = 6;

  /** What SNMP's 32-bit ifSpeed shows for every faster interface, in Mbps. */
  private static final double SATURATED = 4294.967295;

  private final Columns columns;
  private final TableOptions options;
  private final Numerals numerals;
  private final Draft draft;

  /** What a title, a sheet's name or the graph says of the unit of all rates. */
  private final @Nullable String commonUnit;

  private final Claims forward;
  private final Claims backward;
  private final Claims members;
  private final List<Integer> unitColumns;
  private final List<Integer> labels;
  private final List<Integer> offerSizes;
  private final List<Integer> offerCosts;
  private final Map<String, Optional<UnitWords>> unitOfCell = new HashMap<>();
  private final Map<String, Double> readLabels = new LinkedHashMap<>();
  private final Set<String> unreadLabels = new LinkedHashSet<>();
  private final Set<Integer> doubted = new HashSet<>();
  private boolean labelIsDoubted;
  private boolean hasUnits;
  private int firstBareLine;

  LinkRates(
      Columns columns,
      TableOptions options,
      @Nullable String commonUnit,
      Numerals numerals,
      Draft draft) {
    this.columns = columns;
    this.options = options;
    this.commonUnit = commonUnit;
    this.numerals = numerals;
    this.draft = draft;
    boolean zoo = !columns.where(LinkRates::isRawSpeed).isEmpty();
    // The Topology Zoo gives each speed once more, rounded and in two parts.
    columns.where(heading -> zoo && heading.has("^link speed( units)?$")).forEach(columns::reserve);
    forward =
        columns.claims(
            "capacity", heading -> LinkColumns.isBackward(heading) ? NO_CLAIM : rank(heading));
    backward =
        columns.claims(
            "capacity of the way back",
            heading -> LinkColumns.isBackward(heading) ? rank(heading) : NO_CLAIM);
    members =
        columns.claimsWhere(
            "number of members",
            heading -> heading.role() == Role.COUNT && !heading.has("hops?|fib(er|re)s?"));
    unitColumns =
        columns.where(
            heading ->
                Set.of(Role.UNIT, Role.OTHER, Role.KIND, Role.REMARK).contains(heading.role())
                    && !heading.has("traffic|load|delay|latency"));
    labels =
        columns.where(
            heading ->
                heading.side() == Heading.Side.NEITHER
                    && heading.has("label|type|note|description|technology|medium|interface"));
    offerSizes = columns.where(heading -> heading.role() == Role.UPGRADE && !isCost(heading));
    offerCosts = costColumns();
    offerCosts.forEach(columns::reserve);
  }

  private static int rank(Heading heading) {
    if (isRawSpeed(heading)) {
      return 0;
    } else if (heading.words().equals("if speed")) {
      return 3;
    } else if (heading.role() == Role.CAPACITY && !heading.has("used|traffic|load")) {
      return heading.has("speed|port|interface|member") ? 2 : 1;
    }
    boolean measured =
        heading.has("in|out|rx|tx|avg|average|mean|peak|p 9\\d|current|measured|demand");
    return heading.role() == Role.RATE && !measured ? 2 : NO_CLAIM;
  }

  private static boolean isRawSpeed(Heading heading) {
    return heading.words().equals("link speed raw");
  }

  private static boolean isCost(Heading heading) {
    return heading.has("costs?|price|capex|preis|kosten|prix");
  }

  /** A plain "cost" is that of an upgrade only right after its size; elsewhere it is a metric. */
  private List<Integer> costColumns() {
    List<Integer> own = columns.where(heading -> heading.role() == Role.UPGRADE && isCost(heading));
    boolean plans =
        !offerSizes.isEmpty()
            || !columns.where(heading -> heading.role() == Role.PLANNED).isEmpty();
    return !own.isEmpty() || !plans
        ? own
        : columns.where(LinkRates::isCost).stream()
            .filter(
                column ->
                    offerSizes.contains(column - 1)
                        || (offerSizes.size() < 2 && columns.heading(column).has("^(price|capex)")))
            .toList();
  }

  /** The capacity in one direction, if the row states it. */
  double capacity(Row row, boolean back) {
    Claims claims = back ? backward : forward;
    double capacity =
        columns.number(claims, row, column -> rate(row, column, row.cell(column), null));
    int column = columns.best(claims, row);
    if (column < 0 || (capacity == 0 && isRawSpeed(columns.heading(column)))) {
      return Draft.UNKNOWN;
    }
    Heading heading = columns.heading(column);
    if (Math.abs(capacity - SATURATED) < 1e-7) {
      throw new Malformed(
          row.line(),
          quote(row.cell(column))
              + " is what SNMP's ifSpeed shows for any link above 4.29 Gbps. Export ifHighSpeed, or write the real speed.");
    }
    if (heading.role() == Role.RATE
        && !heading.has("bandwidth|bw")
        && !columns.isNamed("capacity")) {
      draft.note("Taking " + quote(heading.text()) + " as the capacity.");
    }
    if (!columns.isNamed("capacity") && doubted.add(column)) {
      (members.isEmpty() ? heading : Heading.of(PER_MEMBER.matcher(heading.text()).replaceAll("")))
          .doubt("capacity")
          .ifPresent(
              doubt ->
                  draft.warn(
                      row.line(), doubt + options.howToSay("capacity", "HEADING", "confirms it")));
    }
    return capacity * members(row, heading, claims);
  }

  /** By how much to multiply: a speed is that of one member, and a capacity may be of all. */
  private double members(Row row, Heading heading, Claims claims) {
    int column = columns.best(members, row);
    boolean each = heading.has("speed|per|each|member|port|line|rate");
    boolean beside = claims.columns().size() > 1 && !each;
    if (column < 0
        // Such a row is one member, by its name.
        || (columns.heading(column).has("member$") && row.cell(column).matches("\\p{L}[^\\s,;]*"))
        || heading.has("total|aggregate\\w*|bundle|lag")
        || beside
        || (columns.isNamed("capacity") && !each)) {
      return 1;
    }
    double count = numerals.read(row, column).value();
    String both = quote(heading.text()) + " by " + quote(columns.heading(column).text());
    if (count != 1 && (!each || row.cell(columns.best(claims, row)).matches(".*[x×*].*"))) {
      throw new Malformed(
          row.line(),
          "It is not clear whether to multiply "
              + both
              + ". Call it 'capacity per member' or 'total capacity'.");
    }
    columns.use(row, column);
    if (each) {
      draft.note("Multiplying " + both + ".");
    }
    return count;
  }

  /** The speed that a label names. Beside a stated capacity it is only compared with that. */
  double labelled(Row row, double capacity) {
    for (int column : labels) {
      String label = row.cell(column);
      Optional<Speed> speed = Speed.in(label).filter(Speed::hasUnit);
      if (speed.isPresent() && Draft.isKnown(capacity)) {
        compare(label, speed.get().value(), capacity, row.line());
      } else if (speed.isPresent()) {
        if (!speed.get().isAll()
            || label.matches(
                "(?i).*([x×*+]|dual|double|twin|two|three|triple|four|quad|\\d[^\\d.,]+\\d).*")) {
          readLabels.putIfAbsent(label, speed.get().value());
        }
        hasUnits = true;
        columns.use(row, column);
        return speed.get().value();
      } else if ((Draft.isKnown(capacity) ? MULTIPLE : DIGIT).matcher(label).find()) {
        unreadLabels.add(label);
      }
    }
    return Draft.UNKNOWN;
  }

  /**
   * What can be bought. A cell may list several sizes, with semicolons between, or "100G cost 12".
   */
  List<Draft.Offer> offers(Row row) {
    List<Draft.Offer> offers = new ArrayList<>();
    int capacityColumn = forward.isEmpty() ? -1 : forward.columns().get(0);
    String unit = capacityColumn < 0 ? null : columns.heading(capacityColumn).units().rate();
    for (int i = 0; i < offerSizes.size(); i++) {
      String[] sizes = columns.use(row, offerSizes.get(i)).split(" *[;|] *", -1);
      String[] costs =
          (i < offerCosts.size() ? row.cell(offerCosts.get(i)) : "").split(" *[;|] *", -1);
      for (int k = 0; k < sizes.length; k++) {
        Matcher priced = PRICED.matcher(sizes[k]);
        boolean inline = priced.matches();
        if (!CellWords.isBlank(sizes[k]) && !sizes[k].equals("0")) {
          double size = rate(row, offerSizes.get(i), inline ? priced.group(1) : sizes[k], unit);
          int costColumn = inline || i >= offerCosts.size() ? offerSizes.get(i) : offerCosts.get(i);
          offers.add(
              new Draft.Offer(
                  size,
                  cost(
                      row,
                      costColumn,
                      inline ? priced.group(2) : k < costs.length ? costs[k] : "")));
        }
      }
    }
    for (int column :
        offerCosts.subList(Math.min(offerSizes.size(), offerCosts.size()), offerCosts.size())) {
      if (!CellWords.isBlank(row.cell(column))) {
        // "upgrade 100G cost" has the size in its heading; a cost alone is for the same link again.
        Optional<Speed> size = Speed.in(columns.heading(column).text().replace('_', ' '));
        hasUnits |= size.isPresent();
        double mbps = size.isPresent() ? size.get().value() : capacity(row, false);
        offers.add(new Draft.Offer(mbps, cost(row, column, row.cell(column))));
      }
    }
    return offers;
  }

  private void compare(String label, double speed, double capacity, int line) {
    if (!labelIsDoubted && Math.abs(speed - capacity) > 0.1 * capacity) {
      labelIsDoubted = true;
      draft.warn(
          line,
          "The label "
              + quote(label)
              + " does not fit this link's capacity of "
              + (hasUnits
                  ? Units.rate(capacity) + ". Stated capacities are taken."
                  : Units.plain(capacity) + ", which has no unit." + options.howToStateRateUnit()));
    }
  }

  private double cost(Row row, int column, String text) {
    if (CellWords.isBlank(text) && offerCosts.isEmpty()) {
      draft.note("Upgrades have no cost; assuming 1 for each.");
      return 1;
    } else if (CellWords.isBlank(text)) {
      throw new Malformed(row.line(), "An upgrade in this row has no cost.");
    }
    Numerals.Amount cost =
        numerals.read(
            row.with(column, text.replaceAll("[€$£]|\\b(EUR|USD|GBP|CHF)\\b", "").strip()), column);
    if (cost.unit() != null) {
      throw new Malformed(row.line(), "A cost is a plain number, not " + quote(text) + ".");
    }
    return cost.value();
  }

  private double rate(Row row, int column, String text, @Nullable String inherited) {
    Row one = row.with(column, text);
    boolean amount = Numerals.isAmount(text);
    Optional<Speed> speed = amount ? Optional.empty() : Speed.in(text).filter(Speed::isAll);
    if (speed.isPresent() && speed.get().hasUnit()) {
      hasUnits = true;
      return speed.get().value();
    } else if (speed.isEmpty() && !amount) {
      throw new Malformed(
          row.line(),
          "Expected a rate, such as 10 Gbps or 4 x 10G, for "
              + quote(columns.heading(column).text())
              + " but found "
              + quote(text)
              + ".");
    }
    Numerals.Amount number =
        speed.isPresent()
            ? new Numerals.Amount(speed.get().value(), null)
            : numerals.read(one, column);
    String own = number.unit();
    if (own != null && own.length() == 1) {
      number.checkLetter(unit(row, column, inherited), row, column);
    }
    String unit = own != null ? UnitWords.whole(own).orElse(own) : unit(row, column, inherited);
    if (unit != null && !Units.RATE.has(unit)) {
      throw new Malformed(row.line(), Units.RATE.refusal(unit));
    }
    hasUnits |= unit != null;
    if (unit == null && firstBareLine == 0 && number.value() != 0) {
      firstBareLine = row.line();
    }
    return Units.RATE.toBase(number.value(), unit);
  }

  /** The unit of a bare number: that beside it, or in its heading, or stated for the whole file. */
  private @Nullable String unit(Row row, int column, @Nullable String inherited) {
    Heading heading = columns.heading(column);
    if (isRawSpeed(heading) || heading.words().equals("if speed")) {
      return "bps";
    }
    UnitWords words = heading.units();
    for (int other : unitColumns) {
      Optional<UnitWords> cell =
          row.cell(other).length() > 30
              ? Optional.empty()
              : unitOfCell.computeIfAbsent(
                  row.cell(other),
                  text -> Optional.of(UnitWords.ofCell(text)).filter(UnitWords::isAll));
      if (cell.isPresent()
          && (row.cell(other).length() > 1 || columns.heading(other).role() == Role.UNIT)) {
        columns.use(row, other);
        words = cell.get();
        break;
      }
    }
    if (words.refusal() != null) {
      throw new Malformed(row.line(), words.refusal());
    } else if (words.doubt() != null && options.rateUnit() == null) {
      throw new Malformed(
          row.line(),
          words.doubt() + " Name one unit, as in: capacity (Gbps)." + options.howToStateRateUnit());
    } else if (words.rate() != null) {
      return words.rate();
    } else if (heading.words().equals("if high speed")) {
      return "Mbps";
    }
    return inherited != null
        ? inherited
        : options.rateUnit() != null ? options.rateUnit() : commonUnit;
  }

  /** Gives the draft its unit, and says what was made of the labels. */
  void finish() {
    if (hasUnits || (firstBareLine == 0 && draft.demands().isEmpty())) {
      draft.unit = "Mbps";
    }
    if (hasUnits && firstBareLine > 0) {
      draft.warn(
          firstBareLine,
          "This rate has no unit, though others do. Rates without one count as Mbps."
              + options.howToStateRateUnit());
    }
    draft.likelyCapacitySource = "the speed named in the link's label";

    if (!readLabels.isEmpty()) {
      List<String> readings =
          readLabels.entrySet().stream()
              .limit(MOST_SHOWN)
              .map(label -> quote(label.getKey()) + " as " + Units.rate(label.getValue()))
              .toList();
      draft.note(
          "Reading the label "
              + String.join(", ", readings)
              + (readLabels.size() > MOST_SHOWN ? ", and so on." : "."));
    }
    if (!unreadLabels.isEmpty()) {
      draft.note(
          "No single speed is found in the label "
              + Spelling.listed(unreadLabels.stream().limit(MOST_SHOWN).toList())
              + (unreadLabels.size() > MOST_SHOWN ? ", and so on." : "."));
    }
  }
}
