package org.simpol.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  private Problem(Builder builder) {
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
    private final String name;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private final List<RiskGroup> riskGroups = new ArrayList<>();
    private final List<Policy> policies = new ArrayList<>();
    private boolean hasUnits = true;

    private Builder(String name) {
      this.name = name;
    }

    /** Says that rates are plain numbers, not Mbps. */
    public void withoutUnits() {
      hasUnits = false;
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

    /** Adds a demand, which needs a size above 0 and two different ends. */
    public Demand demand(String demandName, Node from, Node to, double size, Rules rules) {
      require(isOurs(from) && isOurs(to), demandName, "ends at a node of another network");
      require(from.index() != to.index(), demandName, "needs two different ends");
      require(size > 0 && Double.isFinite(size), demandName, "needs a size above 0");
      Demand demand = new Demand(demands.size(), demandName, from, to, size, rules);
      demands.add(demand);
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
      return new Problem(this);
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
