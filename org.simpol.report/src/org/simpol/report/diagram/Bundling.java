package org.simpol.report.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simpol.solver.Channel;
import org.simpol.solver.LinkKind;

/** Gathers channels into bundles, and keeps those between two places apart. */
final class Bundling {
  private record Pair(int low, int high) {}

  private final Map<Pair, List<LinkBundle>> byPair = new LinkedHashMap<>();

  void add(Channel channel, MapPlace from, MapPlace to) {
    boolean shared = channel.link().kind() == LinkKind.SHARED && from.index() != to.index();
    Pair pair = new Pair(Math.min(from.index(), to.index()), Math.max(from.index(), to.index()));
    List<LinkBundle> between = byPair.computeIfAbsent(pair, key -> new ArrayList<>());
    for (LinkBundle bundle : between) {
      boolean alike =
          bundle.shared() == shared && (shared || bundle.from().index() == from.index());
      if (alike && (from.isSite() || to.isSite())) {
        bundle.channels().add(channel);
        return;
      }
    }
    between.add(new LinkBundle(from, to, shared, 0, new ArrayList<>(List.of(channel))));
  }

  /** The bundles in their lanes: shared ones in the middle, the others to their right. */
  List<LinkBundle> bundles() {
    List<LinkBundle> all = new ArrayList<>();
    for (List<LinkBundle> between : byPair.values()) {
      long shared = between.stream().filter(LinkBundle::shared).count();
      double middle = (1 - shared) / 2.0;
      double forward = between.size() == 1 ? 0 : (1 + shared) / 2.0;
      double backward = forward;
      for (LinkBundle bundle : between) {
        boolean isForward = bundle.from().index() < bundle.to().index();
        double lane;
        if (bundle.shared()) {
          lane = isForward ? middle : 0 - middle;
          middle++;
        } else {
          lane = isForward ? forward++ : backward++;
        }
        all.add(
            new LinkBundle(
                bundle.from(), bundle.to(), bundle.shared(), lane, List.copyOf(bundle.channels())));
      }
    }
    return all;
  }
}
