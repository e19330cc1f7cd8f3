package org.simpol.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.simpol.dsl.Marked;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.io.NetworkBuilder;
import org.simpol.dsl.model.Edge;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.validation.RouteFinder.Best;

/** Compares the search with a list of all loop-free legs. */
class RouteFinderProperties {
  private static final int NODES = 5;

  @Property(tries = 300, seed = "1")
  void findsTheLeastDelayForEachNumberOfHops(@ForAll long seed) throws BadInputException {
    Random random = new Random(seed);
    NetworkBuilder builder = new NetworkBuilder("random", Marked.FILE);
    for (int node = 0; node < NODES; node++) {
      builder.node("n" + node, 0);
    }
    for (int link = 0; link < 8; link++) {
      builder
          .link(
              null,
              random.nextInt(NODES),
              random.nextInt(NODES),
              LinkKind.values()[random.nextInt(3)],
              1,
              0)
          .delay(random.nextInt(9));
    }
    Topology topology = builder.build().topology();
    List<Integer> via = random.ints(random.nextInt(3), 0, NODES).boxed().toList();
    RouteRules rules =
        new RouteRules(
            RouteRules.ANY_HOPS,
            RouteRules.ANY_DELAY,
            Set.of(random.nextInt(12)),
            Set.of(random.nextInt(12)),
            via);
    RouteFinder finder = new RouteFinder(topology);

    for (int to = 1; to < NODES; to++) {
      List<Best> all = allRoutes(topology, rules, to);
      List<Best> found = finder.bestRoutes(0, rules).getOrDefault(to, List.of());
      for (int hops = 0; hops < 3 * NODES; hops++) {
        assertThat(leastDelay(found, hops)).isEqualTo(leastDelay(all, hops));
      }
      assertThat(finder.connects(to, 0))
          .isEqualTo(!legs(topology, RouteRules.NONE, to, 0, 0).isEmpty());
    }
  }

  private static double leastDelay(List<Best> routes, int hops) {
    return routes.stream()
        .filter(route -> route.hops() <= hops)
        .mapToDouble(Best::delay)
        .min()
        .orElse(-1);
  }

  private static List<Best> allRoutes(Topology topology, RouteRules rules, int to) {
    List<Integer> stops = new ArrayList<>(rules.via());
    stops.add(to);
    List<Best> routes = List.of(new Best(0, 0));
    for (int i = 0; i < stops.size(); i++) {
      List<Best> legs = legs(topology, rules, i == 0 ? 0 : stops.get(i - 1), stops.get(i), 0);
      routes =
          routes.stream()
              .flatMap(
                  a -> legs.stream().map(b -> new Best(a.hops() + b.hops(), a.delay() + b.delay())))
              .distinct()
              .toList();
    }
    return routes;
  }

  private static List<Best> legs(Topology topology, RouteRules rules, int at, int to, int visited) {
    if (rules.avoidedNodes().contains(at) || (visited & (1 << at)) != 0) {
      return List.of();
    } else if (at == to) {
      return List.of(new Best(0, 0));
    }
    List<Best> legs = new ArrayList<>();
    for (int link = 0; link < topology.edges().size(); link++) {
      Edge edge = topology.edges().get(link);
      boolean enters = edge.from() == at || (edge.to() == at && edge.kind() != LinkKind.ONE_WAY);
      if (enters && !rules.avoidedLinks().contains(link)) {
        legs(topology, rules, edge.from() + edge.to() - at, to, visited | (1 << at))
            .forEach(rest -> legs.add(new Best(rest.hops() + 1, rest.delay() + edge.delay())));
      }
    }
    return legs;
  }
}
