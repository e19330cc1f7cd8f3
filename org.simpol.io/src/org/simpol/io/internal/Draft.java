package org.simpol.io.internal;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.Sheet;
import org.simpol.model.Duplexity;
import org.simpol.model.IpAddress;
import org.simpol.model.Units;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Message;

/**
 * A network as another tool's file states it, gaps and all. Links and demands refer to nodes by the
 * file's own ids. {@link DraftCompleter} fills the gaps.
 */
final class Draft {
  /** A number that the file does not give. */
  static final double UNKNOWN = Double.NaN;

  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Map<String, String> spellings = new HashMap<>();

  /** What the file calls the network. */
  @Nullable String name;

  /** The unit of all rates, as the language spells it, if the file has one. */
  @Nullable String unit;

  /** The unit of the demands, where they have one of their own. */
  @Nullable String demandUnit;

  /** The unit of all delays, unless the user states another. */
  String delayUnit = "ms";

  /** Whether the reader has already applied the units that the user states. */
  boolean isConverted;

  /** Whether x and y are degrees of longitude and latitude. */
  boolean isGeographic;

  /** Where {@link Link#likelyCapacity} comes from, for the user. */
  String likelyCapacitySource = "";

  /** Why links are one-way although the format does not say so, for the user. */
  @Nullable String directedBecause;

  /** Whether the two directions of a cable are to become one link where they are alike. */
  boolean joinsOpposites;

  /** What keeps the links from being read unless the user says which kind they are. */
  @Nullable Malformed unclearKind;

  /** The costs that the file gives and an upgrade does not count, for the user. */
  final List<String> uncountedCosts = new ArrayList<>();

  /** The names of the matrices, if demands have a size for each. */
  List<String> matrices = List.of();

  /** The parts of the file that may be tables of demands, by name. */
  final Map<String, Sheet> demandSheets = new LinkedHashMap<>();

  /** A node, whose reader fills in what else the file says of it. */
  static final class Node {
    final String id;
    final int line;
    String label;
    double x;
    double y;
    @Nullable String site;
    @Nullable IpAddress address;
    @Nullable Integer sid;
    @Nullable Integer srgb;
    @Nullable IpAddress locator;

    Node(String id, String label, double x, double y, int line) {
      this.id = id;
      this.label = label;
      this.x = x;
      this.y = y;
      this.line = line;
    }
  }

  /** Traffic with one size, or with one for each of the {@link #matrices}. */
  record Demand(String name, String from, String to, List<Double> sizes, int maxHops, int line) {
    Demand(String name, String from, String to, double size, int maxHops, int line) {
      this(name, from, to, List.of(size), maxHops, line);
    }
  }

  /** So much more capacity, which can be bought any number of times. */
  record Offer(double size, double cost) {}

  private record Remark(Message.Severity severity, int line, String text) {}

  /** A link, whose reader fills in what the file says of it. */
  static final class Link {
    final @Nullable String name;
    final String from;
    final String to;
    final int line;
    boolean directed;

    /** Set where the file says so of this very link, which leaves nothing to assume. */
    @Nullable Duplexity kind;

    double capacity = UNKNOWN;
    double likelyCapacity = UNKNOWN;
    double delay = UNKNOWN;
    double metric = UNKNOWN;
    boolean planned;
    List<Offer> offers = List.of();

    /** Offers that count only where installed capacity is kept; else they show a likely one. */
    List<Offer> modules = List.of();

    List<String> tags = List.of();

    /** The names of the groups of links with which it fails. */
    List<String> risks = List.of();

    List<Integer> labels = List.of();
    List<IpAddress> addresses = List.of();

    private Link(@Nullable String name, String from, String to, int line) {
      this.name = name;
      this.from = from;
      this.to = to;
      this.line = line;
    }
  }

  static boolean isKnown(double value) {
    return !Double.isNaN(value);
  }

  /** A rate of the file in Mbps, or as it is if the file has no unit. */
  double inMbps(double rate) {
    return Units.RATE.toBase(rate, unit);
  }

  void add(Node node) {
    requireRoom(nodes, Limits.NODES, "nodes", node.line);
    nodes.add(node);
  }

  void add(Demand demand) {
    requireRoom(demands, Limits.DEMANDS, "demands", demand.line());
    demands.add(demand);
  }

  Link addLink(@Nullable String linkName, String from, String to, int line) {
    requireRoom(links, Limits.LINKS, "links", line);
    Link link = new Link(linkName, from, to, line);
    links.add(link);
    return link;
  }

  /** Tells the user of something in the file that is assumed or not used. */
  void note(String text) {
    remarks.add(new Remark(Message.Severity.NOTE, 0, text));
  }

  void noteRateUnit(String rateUnit, String source) {
    note(
        "Taking rates without a unit to be in "
            + rateUnit
            + ", as "
            + Message.quote(source)
            + " says.");
  }

  /** The name of a site, a tag or a risk group. In another letter case it would be a second one. */
  String firstSpelling(String word) {
    String first =
        spellings.computeIfAbsent(
            Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT),
            unused -> word);
    if (!first.equals(word)) {
      note("Taking " + Message.quote(word) + " for " + Message.quote(first) + ".");
    }
    return first;
  }

  void warn(int line, String text) {
    remarks.add(new Remark(Message.Severity.WARNING, line, text));
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Link> links() {
    return links;
  }

  List<Demand> demands() {
    return demands;
  }

  List<Message> messages(Path file) {
    return remarks.stream()
        .map(
            remark ->
                remark.severity() == Message.Severity.NOTE
                    ? Message.note(file, remark.line(), remark.text())
                    : Message.warning(file, remark.line(), remark.text()))
        .toList();
  }

  private static void requireRoom(List<?> list, int limit, String things, int line) {
    if (list.size() == limit) {
      throw new Malformed(line, Limits.tooMany(things, limit));
    }
  }
}
