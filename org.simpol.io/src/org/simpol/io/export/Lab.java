package org.simpol.io.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.simpol.io.export.Configuration.Action;
import org.simpol.io.export.Configuration.Entry;
import org.simpol.io.export.SrPolicy.Adjacency;
import org.simpol.model.IpAddress;
import org.simpol.model.NodeSpec;

/**
 * Writes a script that builds a network in Linux namespaces, sends its traffic and measures the
 * loads. The tunnels are {@link LinuxSrv6}'s own commands; the IGP is static routes. What does not
 * depend on the network is in {@code lab.sh}. Nodes, links and demands are given by their indexes.
 */
public final class Lab {
  private static final String FILE = "lab.sh";
  private static final String DATA = "# The network goes here.\n";

  private final String network;
  private final LinuxSrv6 linux = new LinuxSrv6();
  private final List<NodeSpec> routers = new ArrayList<>();
  private final List<List<String>> setUp = new ArrayList<>();
  private final List<String> cables = new ArrayList<>();
  private final List<String> gauges = new ArrayList<>();
  private final Map<Integer, List<String>> flows = new TreeMap<>();
  private final Map<NodeSpec, List<String>> steering = new TreeMap<>((a, b) -> index(a) - index(b));
  private final List<SrPolicy> policies = new ArrayList<>();
  private final Map<Integer, Integer> splitters = new TreeMap<>();

  /** A link's end at a node. */
  public record Port(int node, int link) {}

  public Lab(String network) {
    this.network = network;
  }

  /** Adds the next node, and returns it with the lab's addresses in place of its own. */
  public NodeSpec addRouter(NodeSpec real) {
    int node = routers.size();
    NodeSpec router =
        NodeSpec.builder(real.name(), real.place())
            .address(parse(prefix(node) + "::1"))
            .sid(node)
            .locator(parse(prefix(node) + "::/48"))
            .build();
    routers.add(router);
    cables.add(
        "link add name r%1$s $quiet type veth peer name hosts $quiet netns r%1$s".formatted(node));
    cables.add("link set dev r%s up".formatted(node));
    setUp.add(
        new ArrayList<>(
            List.of(
                "link set dev hosts up",
                "route add %s:1::/48 via fe80::1 dev hosts".formatted(prefix(node)))));
    return router;
  }

  /** Adds a link between two different nodes. */
  public void addLink(int link, int from, int to) {
    cables.add(
        "link add name e%1$s $quiet netns r%2$s type veth peer name e%1$s $quiet netns r%3$s"
            .formatted(link, from, to));
    for (int node : List.of(from, to)) {
      setUp.get(node).add("link set dev e%s up".formatted(link));
      setUp
          .get(node)
          .add("address add %s/64 dev e%s nodad".formatted(address(new Port(node, link)), link));
    }
  }

  /** The adjacency that leads to a port. */
  public static Adjacency adjacency(String link, Port far) {
    return new Adjacency(link, null, parse(address(far)));
  }

  /** Makes a node split the traffic for a target evenly over links. Add those first. */
  public void addRoute(int node, int target, List<Integer> links) {
    String hops =
        links.stream().map(link -> " nexthop via fe80::1 dev e" + link).collect(joining());
    setUp.get(node).add("route add " + prefix(target) + "::/32" + hops);
    if (links.size() > 1) {
      splitters.putIfAbsent(node, splitters.size());
    }
  }

  /** Adds traffic, in the unit of the capacities. */
  public void addDemand(int demand, int from, int to, double size) {
    flows
        .computeIfAbsent(from, first -> new ArrayList<>())
        .add("%s %s %s %s".formatted(from, to, destination(demand, to), size));
  }

  /** Puts a demand on tunnels. */
  public void addPolicy(int demand, SrPolicy policy) {
    policies.add(policy);
    steering
        .computeIfAbsent(policy.head(), first -> new ArrayList<>())
        .add(
            "ip -6 route add %s/128 nhid %s"
                .formatted(destination(demand, index(policy.tail())), linux.id(policy)));
  }

  /** Adds a line to the table: a capacity, and the ports whose packets draw on it. */
  public void addGauge(String name, double capacity, double planned, List<Port> ports) {
    String senders = ports.stream().map(p -> "r" + p.node() + "e" + p.link()).collect(joining(","));
    gauges.add("%s %s %s %s".formatted(senders, capacity, planned, SafeNames.remark(name)));
  }

  /** The script. */
  public Configuration configuration() throws ExportException {
    StringBuilder data = new StringBuilder();
    data.append("title() { echo '%s'; }\n\n".formatted(SafeNames.remark(network)));
    data.append("build() {\n");
    for (int node = 0; node < routers.size(); node++) {
      String name = SafeNames.remark(routers.get(node).name());
      data.append("router %s %s # %s\n".formatted(node, splitters.getOrDefault(node, 0), name));
    }
    data.append("ip -batch - <<END\n" + String.join("\n", cables) + "\nEND\nforward\n");
    for (int node = 0; node < routers.size(); node++) {
      data.append(feed("ip -6 -n r" + node + " -batch -", setUp.get(node)));
    }
    data.append("}\n\ntunnels() {\n:\n");
    linux.groundwork(policies).forEach((router, lines) -> data.append(run(router, lines)));
    RouterFiles.byHead(policies)
        .forEach((head, own) -> data.append(run(head, linux.commands(List.of(), own))));
    steering.forEach((head, lines) -> data.append(run(head, lines)));
    data.append("}\n\n# Source, target, address and size.\ndemands() {\n");
    data.append(feed("cat", flows.values().stream().flatMap(List::stream).toList()));
    data.append("}\n\n# Senders, capacity, planned load and name.\ngauges() {\n");
    data.append(feed("cat", gauges)).append("}\n");
    if (!linux.needs.faults().isEmpty()) {
      throw new ExportException("This plan has no lab. " + String.join(" ", linux.needs.faults()));
    }
    return new Configuration(
        Map.of(FILE, template().replace(DATA, data)),
        policies.stream().map(p -> new Entry(Action.ADD, p, FILE, linux.steering(p))).toList(),
        "On Linux: bash lab.sh. With --no-tunnels it shows what the IGP alone does.",
        "The lab gives each demand an address, and routes that into its policy.",
        List.of(),
        List.of());
  }

  private static String run(NodeSpec router, Collection<String> commands) {
    return feed("ip netns exec r" + index(router) + " sh -e", commands);
  }

  private static String feed(String command, Collection<String> lines) {
    return lines.stream()
        .map(line -> line + "\n")
        .collect(joining("", command + " <<'END'\n", "END\n"));
  }

  private static int index(NodeSpec router) {
    return Objects.requireNonNull(router.sid());
  }

  private static String prefix(int node) {
    return "fd%02x:%x".formatted(node >> 16, node & 0xffff);
  }

  private static String destination(int demand, int target) {
    return "%s:1::%x:%x".formatted(prefix(target), demand >> 16, demand & 0xffff);
  }

  private static String address(Port port) {
    return "fdfe:0:%x:%x::1:%x:%x"
        .formatted(
            port.link() >> 16, port.link() & 0xffff, port.node() >> 16, port.node() & 0xffff);
  }

  private static IpAddress parse(String text) {
    return IpAddress.parse(text).orElseThrow();
  }

  private static String template() {
    try (InputStream in = Objects.requireNonNull(Lab.class.getResourceAsStream(FILE))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
