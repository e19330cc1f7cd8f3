package org.simpol.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.internal.graph.Graph;
import org.simpol.solver.internal.graph.Instance;

/** A network with its traffic and policies, ready to plan. */
public final class Problem {
  private final String name;
  private final boolean hasUnits;
  private final List<Node> nodes;
  private final List<Link> links;
  private final List<Demand> demands;
  private final List<RiskGroup> riskGroups;
  private final List<Policy> policies;
  private final List<Channel> channels;
  private final List<Hop> hops;
  private final int[] firstChannel;
  private final int[] firstHop;
  private final List<String> matrices;
  private final List<double[]> sizes;
  private final Map<Node, String> sites;
  private final List<String> notes;

  /** What this one has grown from, if it has. */
  private final @Nullable Problem stated;

  private volatile @Nullable Igp igp;

  private Problem(Builder builder, @Nullable Problem stated) {
    this.stated = stated;
    matrices = builder.matrices;
    sizes = List.copyOf(builder.sizes);
    sites = Map.copyOf(builder.sites);
    notes = List.copyOf(builder.notes);
    name = builder.name;
    hasUnits = builder.hasUnits;
    nodes = List.copyOf(builder.nodes);
    links = List.copyOf(builder.links);
    demands = List.copyOf(builder.demands);
    riskGroups = List.copyOf(builder.riskGroups);
    policies = builder.policies.isEmpty() ? List.of(Policy.DEFAULT) : List.copyOf(builder.policies);
    firstChannel = new int[links.size() + 1];
    firstHop = new int[links.size() + 1];
    List<Channel> allChannels = new ArrayList<>();
    List<Hop> allHops = new ArrayList<>();
    for (Link link : links) {
      Channel channel = new Channel(allChannels.size(), link, link.from(), link.to());
      allChannels.add(channel);
      allHops.add(new Hop(allHops.size(), channel, link.from(), link.to()));
      if (link.kind() == LinkKind.DUPLEX) {
        channel = new Channel(allChannels.size(), link, link.to(), link.from());
        allChannels.add(channel);
      }
      if (link.kind() != LinkKind.ONE_WAY) {
        allHops.add(new Hop(allHops.size(), channel, link.to(), link.from()));
      }
      firstChannel[link.index() + 1] = allChannels.size();
      firstHop[link.index() + 1] = allHops.size();
    }
    channels = List.copyOf(allChannels);
    hops = List.copyOf(allHops);
  }

  /** Starts an empty network of this name. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** The network's name. */
  public String name() {
    return name;
  }

  /** True if rates are in Mbps; false if they are an imported file's own numbers. */
  public boolean hasUnits() {
    return hasUnits;
  }

  /** All nodes, in the order of their declaration. */
  public List<Node> nodes() {
    return nodes;
  }

  /** All links, in the order of their declaration. */
  public List<Link> links() {
    return links;
  }

  /** All capacities, link by link. */
  public List<Channel> channels() {
    return channels;
  }

  /** The capacities of a link: forward and backward if it is duplex, else one. */
  public List<Channel> channels(Link link) {
    return channels.subList(firstChannel[link.index()], firstChannel[link.index() + 1]);
  }

  /** All ways to cross a link, link by link. */
  public List<Hop> hops() {
    return hops;
  }

  /** The crossing of a link that starts at a node, if the link can be entered there. */
  public Optional<Hop> hop(Link link, Node from) {
    for (int hop = firstHop[link.index()]; hop < firstHop[link.index() + 1]; hop++) {
      if (hops.get(hop).from().index() == from.index()) {
        return Optional.of(hops.get(hop));
      }
    }
    return Optional.empty();
  }

  /** The demands that need routing. */
  public List<Demand> demands() {
    return demands;
  }

  /** The names of the traffic matrices, in their order; none if each demand has just one size. */
  public List<String> matrices() {
    return matrices;
  }

  /** The size of a demand in a matrix. {@link Demand#size()} is the highest of these. */
  public double size(Demand demand, int matrix) {
    double[] own = matrices.isEmpty() ? Builder.STEADY : sizes.get(demand.index());
    return own.length == 0 ? demand.size() : own[matrix];
  }

  /** The site that a node stands at, if it has one. */
  public Optional<String> site(Node node) {
    return Optional.ofNullable(sites.get(node));
  }

  /** Whether any link has a delay. */
  public boolean hasDelays() {
    return links.stream().anyMatch(link -> link.delay() > 0);
  }

  /** The assumptions that were made in reading the network, each a sentence. */
  public List<String> notes() {
    return notes;
  }

  /** How the IGP routes on the links' metrics. */
  public Igp igp() {
    Igp known = igp;
    if (known == null) {
      known = new Igp(this);
      igp = known;
    }
    return known;
  }

  /**
   * This problem with all traffic grown by a share: 0.3 for 30%. Growth always counts from the
   * traffic as it was stated, so a plan's problem can be planned again under the same policy.
   */
  public Problem withGrowth(double share) {
    Problem base = stated == null ? this : stated;
    return share == 0
        ? base
        : new Problem(base.copy(Link::capacity, demand -> true, 1 + share), base);
  }

  /**
   * This problem with other capacities. A link of capacity 0 is left out, and so is each demand
   * that is left without an allowed route. Nodes and names stay.
   */
  public Problem withCapacities(ToDoubleFunction<Link> capacity) {
    Instance whole = new Instance(this);
    Graph rest =
        whole.graph.without(
            channels.stream().filter(c -> capacity.applyAsDouble(c.link()) == 0).toList());
    double[] delays = whole.on(rest, new BitSet()).leastDelays();
    Predicate<Demand> hasRoute = demand -> Double.isFinite(delays[demand.index()]);
    return new Problem(
        copy(capacity, hasRoute, 1),
        stated == null ? null : stated.copy(capacity, hasRoute, 1).build());
  }

  /** This problem with some links down; see {@link #withCapacities}. */
  public Problem without(Set<Link> down) {
    return withCapacities(link -> down.contains(link) ? 0 : link.capacity());
  }

  private Builder copy(ToDoubleFunction<Link> capacity, Predicate<Demand> keeps, double factor) {
    Builder copy = new Builder(name);
    copy.hasUnits = hasUnits;
    copy.matrices = matrices;
    copy.nodes.addAll(nodes);
    copy.sites.putAll(sites);
    copy.notes.addAll(notes);
    copy.policies.addAll(policies);
    Map<Link, Link> twins = new HashMap<>();
    for (Link link : links) {
      double size = capacity.applyAsDouble(link);
      if (size != 0) {
        twins.put(
            link,
            copy.link(
                link.name(),
                link.from(),
                link.to(),
                link.kind(),
                size,
                link.delay(),
                link.metric()));
      }
    }
    Function<Collection<Link>, List<Link>> twinsOf =
        some -> some.stream().filter(twins::containsKey).map(twins::get).toList();
    for (Demand demand : demands) {
      if (keeps.test(demand)) {
        Rules rules = demand.rules();
        if (!rules.avoidedLinks().isEmpty()) {
          rules = rules.withAvoidedLinks(twinsOf.apply(rules.avoidedLinks()));
        }
        double[] own = matrices.isEmpty() ? Builder.STEADY : sizes.get(demand.index());
        double[] grown =
            factor == 1 || own.length == 0
                ? own
                : Arrays.stream(own).map(size -> size * factor).toArray();
        copy.add(demand.name(), demand.from(), demand.to(), demand.size() * factor, grown, rules);
      }
    }
    riskGroups.forEach(group -> copy.riskGroup(group.name(), twinsOf.apply(group.links())));
    return copy;
  }

  /** The groups of links that fail together. */
  public List<RiskGroup> riskGroups() {
    return riskGroups;
  }

  /** The policies, never none; the first is the default. */
  public List<Policy> policies() {
    return policies;
  }

  /** Collects the parts of a problem. Values out of range are an IllegalArgumentException. */
  public static final class Builder {
    /** Stands for the same size in every matrix. */
    private static final double[] STEADY = {};

    private final String name;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private final List<RiskGroup> riskGroups = new ArrayList<>();
    private final List<Policy> policies = new ArrayList<>();
    private final List<double[]> sizes = new ArrayList<>();
    private final Map<Node, String> sites = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private List<String> matrices = List.of();
    private boolean hasUnits = true;

    private Builder(String name) {
      this.name = name;
    }

    /** Says that rates are plain numbers, not Mbps. */
    public void withoutUnits() {
      hasUnits = false;
    }

    /** Names the traffic matrices. This comes before the first demand. */
    public void matrices(List<String> names) {
      require(demands.isEmpty(), name, "has demands already");
      matrices = List.copyOf(names);
    }

    /** Puts a node at a site. */
    public void site(Node node, String site) {
      require(isOurs(node), node.name(), "is a node of another network");
      sites.put(node, site);
    }

    /** Adds an assumption that was made in reading, for every result to show. */
    public void note(String sentence) {
      notes.add(sentence);
    }

    /** Adds a node without a position. */
    public Node node(String nodeName) {
      return node(nodeName, Double.NaN, Double.NaN);
    }

    /** Adds a node at a position. */
    public Node node(String nodeName, double x, double y) {
      Node node = new Node(nodes.size(), nodeName, x, y);
      nodes.add(node);
      return node;
    }

    /** Adds a link with no delay and metric 1. */
    public Link link(String linkName, Node from, Node to, LinkKind kind, double capacity) {
      return link(linkName, from, to, kind, capacity, 0, 1);
    }

    /** Adds a link. A self-loop is kept and never carries traffic. */
    public Link link(
        String linkName,
        Node from,
        Node to,
        LinkKind kind,
        double capacity,
        double delay,
        double metric) {
      require(isOurs(from) && isOurs(to), linkName, "ends at a node of another network");
      require(capacity > 0 && Double.isFinite(capacity), linkName, "needs a capacity above 0");
      require(delay >= 0 && metric >= 0, linkName, "has a negative delay or metric");
      Link link = new Link(links.size(), linkName, from, to, kind, capacity, delay, metric);
      links.add(link);
      return link;
    }

    /** Adds a demand that may take any path. */
    public Demand demand(String demandName, Node from, Node to, double size) {
      return demand(demandName, from, to, size, Rules.NONE);
    }

    /**
     * Adds a demand, which needs two different ends and a size above 0, the same in all matrices.
     */
    public Demand demand(String demandName, Node from, Node to, double size, Rules rules) {
      return add(demandName, from, to, size, STEADY, rules);
    }

    /** Adds a demand with a size for each matrix: none below 0, and at least one above. */
    public Demand varyingDemand(
        String demandName, Node from, Node to, double[] byMatrix, Rules rules) {
      require(byMatrix.length == matrices.size(), demandName, "needs a size for each matrix");
      double peak = 0;
      for (double size : byMatrix) {
        require(size >= 0, demandName, "has a negative size");
        peak = Math.max(peak, size);
      }
      return add(demandName, from, to, peak, byMatrix.clone(), rules);
    }

    private Demand add(
        String demandName, Node from, Node to, double size, double[] byMatrix, Rules rules) {
      require(isOurs(from) && isOurs(to), demandName, "ends at a node of another network");
      require(from.index() != to.index(), demandName, "needs two different ends");
      require(size > 0 && Double.isFinite(size), demandName, "needs a size above 0");
      Demand demand = new Demand(demands.size(), demandName, from, to, size, rules);
      demands.add(demand);
      if (!matrices.isEmpty()) {
        sizes.add(byMatrix);
      }
      return demand;
    }

    /** Adds a group of links that fail together. */
    public void riskGroup(String groupName, List<Link> members) {
      riskGroups.add(new RiskGroup(groupName, members));
    }

    /** Adds a policy. */
    public void policy(Policy policy) {
      policies.add(policy);
    }

    /** The problem as it stands. */
    public Problem build() {
      return new Problem(this, null);
    }

    private boolean isOurs(Node node) {
      return node.index() < nodes.size() && nodes.get(node.index()).equals(node);
    }

    private static void require(boolean holds, String subject, String complaint) {
      if (!holds) {
        throw new IllegalArgumentException(subject + " " + complaint);
      }
    }
  }
}
