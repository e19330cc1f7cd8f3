package org.simpol.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.simpol.model.RouteFinder.Best;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Compares the search with a list of all loop-free legs. */
class RouteFinderProperties {
  private static final int NODES = 5;

  @Property(tries = 300, seed = "1")
  void findsTheLeastDelayForEachNumberOfHops(@ForAll long seed) throws BadInputException {
    Random random = new Random(seed);
    Place place = Place.line(Path.of("random"), 0);
    NetworkBuilder builder = new NetworkBuilder(place.file(), new Messages());
    for (int node = 0; node < NODES; node++) {
      builder.add(NodeSpec.builder("n" + node, place).build());
    }
    for (int link = 0; link < 8; link++) {
      builder.add(
          LinkSpec.builder(null, random.nextInt(NODES), random.nextInt(NODES), place)
              .kind(Duplexity.values()[random.nextInt(3)])
              .capacity(1)
              .delay(random.nextInt(9))
              .build());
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
    RouteFinder finder = new RouteFinder(topology, true);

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
    for (int link = 0; link < topology.links().size(); link++) {
      LinkSpec edge = topology.links().get(link);
      boolean enters = edge.from() == at || (edge.to() == at && edge.kind() != Duplexity.ONE_WAY);
      if (enters && !rules.avoidedLinks().contains(link)) {
        legs(topology, rules, edge.from() + edge.to() - at, to, visited | (1 << at))
            .forEach(
                rest -> legs.add(new Best(rest.hops() + 1, rest.delay() + edge.delay().orElse(0))));
      }
    }
    return legs;
  }
}
