package org.simpol.io.internal;

import static org.simpol.model.Spelling.listed;
import static org.simpol.model.files.Message.quote;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.IpAddress;

/**
 * What FRR prints for {@code show isis mpls-te database json} and {@code show ip ospf mpls-te
 * database json}: routers, the directions of their links, and their prefixes.
 */
final class FrrDatabase {
  /** In Mbps, what FRR 8 announces without max-bw: for no known speed, and for 10 Gbps. */
  private static final Set<Double> UNSET_BANDWIDTHS = Set.of(10.0, 1410.07);

  /** The greatest metric of IS-IS, which takes a link out of its routing. */
  private static final int UNROUTED = (1 << 24) - 1;

  /** The flag of a prefix's SID that is a label, and no index. */
  private static final int IS_LABEL = 0x08;

  private final Draft draft = new Draft();
  private final Map<String, Draft.Node> routers = new HashMap<>();

  private FrrDatabase() {
    draft.unit = "Mbps";
    draft.likelyCapacitySource = "that of the other direction";
  }

  static Draft read(String text, TableOptions options) {
    if (options.delayUnit() != null) {
      throw new Malformed(1, "FRR's delays are always microseconds, so no unit can be stated.");
    }
    return new FrrDatabase().read(Json.parse(text).child("ted"));
  }

  private Draft read(Element database) {
    List<Element> vertices = all(database, "vertices");
    vertices.stream()
        .filter(vertex -> !"Remote ASBR".equals(vertex.value("vertex-type")))
        .forEach(this::router);
    List<FrrEdge> edges = new ArrayList<>();
    List<FrrEdge> outward = new ArrayList<>();
    for (Element element : all(database, "edges")) {
      FrrEdge edge = new FrrEdge(element);
      if (!routers.containsKey(edge.from)) {
        throw new Malformed(edge.line, "There is no router with the id " + quote(edge.from) + ".");
      }
      (edge.attributes.value("remote-asn") == null ? edges : outward).add(edge);
    }
    if (edges.isEmpty()) {
      throw new Malformed(
          database.line(),
          "This database has no links. Every router needs 'mpls-te on', and every interface link-params.");
    }
    List<Element> subnets = all(database, "subnets");
    subnets.forEach(this::segments);
    checkSubnets(subnets, Stream.concat(edges.stream(), outward.stream()).toList());
    new FrrCables(draft, this::name).add(edges);
    if (!outward.isEmpty()) {
      draft.note("Leaving out the links to other autonomous systems: " + places(outward) + ".");
    }
    doubt(vertices, edges);
    return draft;
  }

  /** The members of a list, which must be as many as the database counts. */
  private static List<Element> all(Element database, String list) {
    List<Element> members = database.children(list);
    double count = database.number(list + "Count");
    if (Draft.isKnown(count) && count != members.size()) {
      throw new Malformed(
          database.line(),
          "The database counts %s %s, but lists %s."
              .formatted(database.value(list + "Count"), list, members.size()));
    }
    return members;
  }

  private void router(Element vertex) {
    String id = vertex.required("vertex-id");
    String name = Objects.requireNonNullElse(vertex.value("name", "router-id", "router-id-v6"), id);
    Draft.Node node = new Draft.Node(id, name, 0, 0, vertex.line());
    node.address =
        FrrEdge.address(vertex, vertex.value("router-id") != null ? "router-id" : "router-id-v6");
    for (Element block : vertex.children("segment-routing")) {
      node.srgb = Numbers.whole(block.required("srgb-lower"), "'srgb-lower'", block.line());
    }
    routers.put(id, node);
    draft.add(node);
  }

  /** Takes a router's SID from its own address, and its locator from a prefix with an SRv6 SID. */
  private void segments(Element subnet) {
    Draft.Node node = routers.get(subnet.value("vertex-id"));
    if (node == null) {
      return;
    }
    IpAddress prefix = prefix(subnet);
    if (!subnet.children("segment-routing-ipv6").isEmpty() && prefix.length() <= Long.SIZE) {
      node.locator = prefix;
    }
    for (Element segment : subnet.children("segment-routing")) {
      if (prefix.equals(node.address)
          && segment.value("pref-sid") != null
          && segment.number("algo") == 0) {
        int sid = Numbers.whole(segment.required("pref-sid"), "'pref-sid'", segment.line());
        String flags = segment.required("flags");
        if (!flags.matches("0x\\p{XDigit}{1,2}")) {
          throw new Malformed(segment.line(), "Expected flags but found " + quote(flags) + ".");
        } else if ((Integer.decode(flags) & IS_LABEL) == 0) {
          node.sid = sid;
        } else if (node.srgb != null && sid >= node.srgb) {
          node.sid = sid - node.srgb;
        }
      }
    }
  }

  /** The network of a subnet, which FRR may give by an interface's address. */
  private static IpAddress prefix(Element subnet) {
    String[] parts = subnet.required("subnet-id").split("/", 2);
    IpAddress address = FrrEdge.address(parts[0], "subnet-id", subnet.line());
    int length =
        Numbers.whole(parts.length < 2 ? "" : parts[1], "a prefix's length", subnet.line());
    return within(address, Math.min(length, address.length()));
  }

  private static IpAddress within(IpAddress address, int length) {
    int rest = address.length() - length;
    BigInteger bits = address.bits().shiftRight(rest).shiftLeft(rest);
    return new IpAddress(address.isV6(), bits, length);
  }

  /** Finds broadcast segments, and links that the database lacks: their subnets still show. */
  private void checkSubnets(List<Element> subnets, List<FrrEdge> edges) {
    Map<IpAddress, List<FrrEdge>> members = new LinkedHashMap<>();
    subnets.stream()
        .filter(subnet -> subnet.children("segment-routing-ipv6").isEmpty())
        .map(FrrDatabase::prefix)
        .filter(prefix -> prefix.isPrefix() && prefix.length() > 0)
        .forEach(prefix -> members.put(prefix, new ArrayList<>()));
    TreeSet<Integer> lengths = new TreeSet<>();
    members.keySet().forEach(prefix -> lengths.add(prefix.length()));
    for (FrrEdge edge : edges) {
      Stream.of(edge.local, edge.local6)
          .filter(Objects::nonNull)
          .forEach(
              address ->
                  lengths.headSet(address.length(), false).descendingSet().stream()
                      .map(length -> members.get(within(address, length)))
                      .filter(Objects::nonNull)
                      .findFirst()
                      .ifPresent(subnet -> subnet.add(edge)));
    }
    List<String> unused = new ArrayList<>();
    members.forEach(
        (prefix, on) -> {
          if (on.isEmpty()) {
            unused.add(prefix.toString());
          } else if (on.size() > 2 && !arePairs(on)) {
            throw new Malformed(
                on.get(0).line,
                "The broadcast segment %s joins %s. Only links between two routers can be read."
                    .formatted(prefix, listed(on.stream().map(edge -> name(edge.from)).toList())));
          }
        });
    if (!unused.isEmpty()) {
      draft.warn(
          0,
          "No link lies in "
              + listed(unused)
              + ". If routers meet there, the link is missing here: give its interfaces link-params.");
    }
  }

  /** True within a summary of many links' subnets. */
  private static boolean arePairs(List<FrrEdge> edges) {
    Set<List<String>> directions = new HashSet<>();
    edges.forEach(edge -> directions.add(List.of(edge.near(), String.valueOf(edge.far()))));
    return directions.stream().allMatch(ends -> directions.contains(Opposites.swapped(ends)));
  }

  private void doubt(List<Element> vertices, List<FrrEdge> edges) {
    List<FrrEdge> unset =
        edges.stream().filter(edge -> UNSET_BANDWIDTHS.contains(edge.capacity)).toList();
    if (!unset.isEmpty()) {
      draft.warn(
          unset.get(0).line,
          "10 Mbps and 1.41 Gbps are what FRR announces where max-bw is not set. Check "
              + places(unset)
              + ".");
    }
    List<FrrEdge> unrouted = edges.stream().filter(edge -> edge.metric == UNROUTED).toList();
    if (!unrouted.isEmpty()) {
      draft.warn(
          unrouted.get(0).line,
          "IS-IS does not route over " + places(unrouted) + " at that metric, but a tunnel may.");
    }
    if (vertices.stream().anyMatch(vertex -> "ABR".equals(vertex.value("vertex-type")))
        || vertices.stream()
                .map(vertex -> vertex.value("origin"))
                .filter(origin -> origin != null && origin.startsWith("ISIS"))
                .distinct()
                .count()
            > 1) {
      draft.warn(0, "This IGP has several areas or levels. SimPol routes as if it had one.");
    }
    List<String> ignored =
        edges.stream()
            .map(edge -> edge.attributes)
            .flatMap(
                all ->
                    Stream.concat(all.keys().stream(), all.children().stream().map(Element::name)))
            .filter(key -> !FrrEdge.USED.contains(key))
            .distinct()
            .toList();
    if (!ignored.isEmpty()) {
      draft.note("Attributes of links that are not used: " + listed(ignored) + ".");
    }
  }

  private String places(List<FrrEdge> edges) {
    return listed(edges.stream().map(edge -> edge.near() + " on " + name(edge.from)).toList());
  }

  private String name(String id) {
    return Objects.requireNonNull(routers.get(id)).label;
  }
}
