package org.simpol.io.internal;

import static org.simpol.model.Spelling.listed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.model.Duplexity;
import org.simpol.model.IpAddress;

/**
 * Makes links of the edges in FRR's database. That lists a cable once from each end, and twice more
 * if IS-IS has a topology of its own for IPv6.
 */
final class FrrCables {
  private final Draft draft;
  private final Function<String, String> names;

  /** The two directions between a pair of interfaces. */
  private record Cable(FrrEdge forth, FrrEdge back) {
    Set<String> ends() {
      return Set.copyOf(List.of(forth.from, back.from));
    }

    /** What its twin for the other family of addresses has too. */
    List<Object> hardware() {
      return List.of(forth.from, back.from, forth.capacity, back.capacity, forth.delay, back.delay);
    }
  }

  /** Adds links to a draft, whose nodes have these names by their ids. */
  FrrCables(Draft draft, Function<String, String> names) {
    this.draft = draft;
    this.names = names;
  }

  void add(List<FrrEdge> edges) {
    List<Cable> all = pair(edges);
    List<Cable> ipv4 = all.stream().filter(cable -> !cable.forth.isOnlyIpv6()).toList();
    List<Cable> ipv6 = all.stream().filter(cable -> cable.forth.isOnlyIpv6()).toList();
    List<Cable> cables = ipv4.isEmpty() ? ipv6 : ipv4;
    Map<Set<String>, List<Cable>> parallel = by(cables, Cable::ends);
    Map<List<Object>, List<Cable>> alike = by(cables, Cable::hardware);
    Map<List<Object>, List<Cable>> twins = by(ipv6, Cable::hardware);
    for (Cable cable : cables) {
      List<Cable> twin = twins.getOrDefault(cable.hardware(), List.of());
      boolean isCertain = twin.size() == 1 && count(alike, cable.hardware()) == 1;
      add(cable, isCertain ? twin.get(0) : cable, count(parallel, cable.ends()) > 1);
    }
    List<String> surplus = new ArrayList<>();
    by(ipv6, Cable::ends)
        .forEach(
            (ends, some) ->
                some.stream().skip(count(parallel, ends)).forEach(c -> surplus.add(name(c))));
    if (!surplus.isEmpty()) {
      draft.warn(
          0,
          "The network is read as IPv4 sees it. Left out, with only IPv6: "
              + listed(surplus)
              + ".");
    }
  }

  private static <K> Map<K, List<Cable>> by(List<Cable> cables, Function<Cable, K> key) {
    return cables.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static <K> int count(Map<K, List<Cable>> groups, K key) {
    return groups.getOrDefault(key, List.of()).size();
  }

  /** In OSPF an interface without link-params names no far end, but the far end may name it. */
  private List<Cable> pair(List<FrrEdge> edges) {
    Map<String, FrrEdge> byInterface = new HashMap<>();
    for (FrrEdge edge : edges) {
      if (byInterface.put(edge.near(), edge) != null) {
        throw new Malformed(edge.line, "The interface " + place(edge) + " is listed twice.");
      }
    }
    Set<FrrEdge> paired = new HashSet<>();
    List<Cable> cables = new ArrayList<>();
    for (FrrEdge edge : edges) {
      FrrEdge other = byInterface.get(edge.far());
      if (other != null
          && !edge.from.equals(other.from)
          && edge.isOnlyIpv6() == other.isOnlyIpv6()
          && (other.far() == null || edge.near().equals(other.far()))
          && leadsTo(edge, other)
          && leadsTo(other, edge)
          && !paired.contains(edge)
          && paired.add(other)) {
        paired.add(edge);
        boolean inOrder = names.apply(edge.from).compareTo(names.apply(other.from)) <= 0;
        cables.add(inOrder ? new Cable(edge, other) : new Cable(other, edge));
      }
    }
    List<FrrEdge> single = edges.stream().filter(edge -> !paired.contains(edge)).toList();
    if (!single.isEmpty()) {
      throw new Malformed(
          single.get(0).line,
          "The database lacks the far end of "
              + listed(single.stream().map(this::place).toList())
              + ". Broadcast segments cannot be read: make each link point-to-point, and give both"
              + " its interfaces link-params.");
    }
    return cables;
  }

  private static boolean leadsTo(FrrEdge edge, FrrEdge other) {
    return edge.to == null || edge.to.equals(other.from);
  }

  private String place(FrrEdge edge) {
    return edge.near() + " on " + names.apply(edge.from);
  }

  private String name(Cable cable) {
    return names.apply(cable.forth.from) + "--" + names.apply(cable.back.from);
  }

  /** A parallel link is named by its address, so that it keeps its name when another goes. */
  private void add(Cable cable, Cable twin, boolean isParallel) {
    FrrEdge forth = cable.forth;
    FrrEdge back = cable.back;
    List<IpAddress> addresses = both(twin.forth.local6, twin.back.local6);
    if (addresses.isEmpty()) {
      addresses = both(forth.local, back.local);
    }
    Draft.Link link = link(forth, back, isParallel);
    link.addresses = addresses;
    if (values(forth).equals(values(back))) {
      link.kind = Duplexity.DUPLEX;
      boolean labelled = !forth.label.isEmpty() && !back.label.isEmpty();
      link.labels = labelled ? List.of(forth.label.get(0), back.label.get(0)) : List.of();
    } else {
      Draft.Link opposite = link(back, forth, isParallel);
      opposite.addresses = Opposites.swapped(addresses);
      String risk = "cable " + (link.name != null ? link.name : name(cable));
      for (Draft.Link direction : List.of(link, opposite)) {
        direction.kind = Duplexity.ONE_WAY;
        direction.risks = Stream.concat(direction.risks.stream(), Stream.of(risk)).toList();
      }
    }
  }

  private Draft.Link link(FrrEdge edge, FrrEdge opposite, boolean isParallel) {
    String name = isParallel ? name(new Cable(edge, opposite)) + " " + edge.near() : null;
    Draft.Link link = draft.addLink(name, edge.from, opposite.from, edge.line);
    link.capacity = edge.capacity;
    link.likelyCapacity = opposite.capacity;
    link.metric = edge.metric;
    link.delay = edge.delay;
    link.tags = edge.tags;
    link.risks = Stream.concat(edge.risks.stream(), opposite.risks.stream()).distinct().toList();
    link.labels = edge.label;
    return link;
  }

  private static List<Object> values(FrrEdge edge) {
    return List.of(edge.capacity, edge.metric, edge.delay, edge.tags);
  }

  private static List<IpAddress> both(@Nullable IpAddress near, @Nullable IpAddress far) {
    return near == null || far == null ? List.of() : List.of(near, far);
  }
}
