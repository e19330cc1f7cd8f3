package org.simpol.importers.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.model.Units;

/**
 * A network as another tool's file states it, gaps and all. Links and demands refer to nodes by the
 * file's own ids. {@link Completion} fills the gaps.
 */
final class Draft {
  /** A number that the file does not give. */
  static final double UNKNOWN = Double.NaN;

  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** What the file calls the network. */
  @Nullable String name;

  /** The unit of all rates, as the language spells it, if the file has one. */
  @Nullable String unit;

  /** Where {@link Link#likelyCapacity} comes from, for the user. */
  String likelyCapacitySource = "";

  /** Why links are one-way although the format does not say so, for the user. */
  @Nullable String directedBecause;

  record Node(String id, String label, double x, double y, int line) {}

  record Demand(String name, String from, String to, double size, int maxHops, int line) {}

  /** A link, whose reader fills in what the file says of it. */
  static final class Link {
    final @Nullable String name;
    final String from;
    final String to;
    final int line;
    boolean directed;
    double capacity = UNKNOWN;
    double likelyCapacity = UNKNOWN;
    double delay = UNKNOWN;
    double metric = UNKNOWN;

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
    requireRoom(nodes, Limits.NODES, "nodes", node.line());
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

  /** Tells the user of something in the file that is not used. */
  void note(String text) {
    notes.add(text);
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

  List<String> notes() {
    return notes;
  }

  private static void requireRoom(List<?> list, int limit, String things, int line) {
    if (list.size() == limit) {
      throw new Malformed(line, Limits.tooMany(things, limit));
    }
  }
}
