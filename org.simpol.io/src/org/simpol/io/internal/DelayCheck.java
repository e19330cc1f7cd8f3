package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.simpol.model.LinkSpec;
import org.simpol.model.NodeSpec;
import org.simpol.model.Units;

/** Doubts delays that no network can have, which are most likely in another unit. */
final class DelayCheck {
  private static final double LIGHT_KM_PER_MS = 300;
  private static final double EARTH_KM = 6371;

  /** Longer than any hop, by satellite too. */
  private static final double LONGEST_MS = 1000;

  /** Enough for 40 km of fibre, which is too little for links between all of many cities. */
  private static final double WITHIN_A_CITY_MS = 0.2;

  private DelayCheck() {}

  /** The doubt, if any; {@code geographic} says that positions are in degrees. */
  static Optional<String> doubt(List<NodeSpec> nodes, List<LinkSpec> all, boolean geographic) {
    List<LinkSpec> links = all.stream().filter(link -> link.delay().orElse(0) > 0).toList();
    DoubleSummaryStatistics delays =
        links.stream().mapToDouble(link -> link.delay().orElse(0)).summaryStatistics();
    if (links.isEmpty()) {
      return Optional.empty();
    }
    LinkSpec longest =
        links.stream()
            .filter(link -> link.delay().orElse(0) == delays.getMax())
            .findFirst()
            .orElseThrow();
    if (delays.getMax() >= LONGEST_MS) {
      return Optional.of(takes(nodes, longest) + ", longer than any real link.");
    }
    List<LinkSpec> tooFast =
        links.stream()
            .filter(
                link ->
                    geographic
                        && 2 * link.delay().orElse(0) * LIGHT_KM_PER_MS
                            < kilometres(nodes.get(link.from()), nodes.get(link.to())))
            .toList();
    if (2 * tooFast.size() > links.size()) {
      return Optional.of(takes(nodes, tooFast.get(0)) + ", which is faster than light.");
    }
    long sites = nodes.stream().map(NodeSpec::site).filter(site -> site != null).distinct().count();
    boolean cramped =
        !geographic
            && sites > 2
            && delays.getMax() < WITHIN_A_CITY_MS
            && delays.getMax() > delays.getMin();
    return cramped
        ? Optional.of(
            takes(nodes, longest) + ", and no link between the " + sites + " sites takes longer.")
        : Optional.empty();
  }

  private static String takes(List<NodeSpec> nodes, LinkSpec link) {
    return "The delays seem to be in another unit: %s to %s takes %s ms"
        .formatted(
            quote(nodes.get(link.from()).name()),
            quote(nodes.get(link.to()).name()),
            Units.plain(link.delay().orElse(0)));
  }

  /** The great circle between two nodes; NaN unless both are on the globe. */
  private static double kilometres(NodeSpec a, NodeSpec b) {
    if (Math.max(Math.abs(a.y()), Math.abs(b.y())) > 90) {
      return Double.NaN;
    }
    double north = Math.toRadians(a.y());
    double other = Math.toRadians(b.y());
    double cosine =
        Math.sin(north) * Math.sin(other)
            + Math.cos(north) * Math.cos(other) * Math.cos(Math.toRadians(a.x() - b.x()));
    return EARTH_KM * Math.acos(Math.min(1, cosine));
  }
}
