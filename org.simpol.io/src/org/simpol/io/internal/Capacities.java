package org.simpol.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.Units;

/**
 * The capacity of each link: the stated one, else the user's, else one that the file makes likely,
 * else the median of the others, else {@value #LAST_RESORT_MBPS} Mbps.
 */
final class Capacities {
  private static final double LAST_RESORT_MBPS = 10_000;

  private final Draft draft;
  private final @Nullable Double given;

  private final double median;

  Capacities(Draft draft, @Nullable Double given) {
    this.draft = draft;
    this.given = given;

    double[] known =
        draft.links().stream()
            .filter(link -> !link.planned)
            .mapToDouble(this::fromFile)
            .filter(Draft::isKnown)
            .sorted()
            .toArray();
    median = known.length == 0 ? Draft.UNKNOWN : known[known.length / 2];
  }

  double of(Draft.Link link) {
    if (!Draft.isKnown(link.capacity) && given != null) {
      return given;
    }
    if (link.planned) {
      return 0;
    }
    return Draft.isKnown(fromFile(link)) ? fromFile(link) : fallback();
  }

  /** What was assumed, or that the user's capacity found no use. */
  Optional<String> note(TableOptions options) {
    List<Draft.Link> lacking =
        draft.links().stream().filter(link -> !Draft.isKnown(link.capacity)).toList();
    if (given != null || lacking.isEmpty()) {
      return given != null && lacking.isEmpty()
          ? Optional.of(
              "Every link has a capacity, so "
                  + (options.flag() != null ? "--capacity" : "'capacity'")
                  + " changes nothing.")
          : Optional.empty();
    }
    long likely = lacking.stream().filter(link -> Draft.isKnown(link.likelyCapacity)).count();
    List<String> choices = new ArrayList<>();
    if (likely > 0) {
      choices.add(draft.likelyCapacitySource);
    }
    if (likely < lacking.size()) {
      String rate = draft.unit != null ? Units.rate(fallback()) : Units.plain(fallback());
      choices.add(Draft.isKnown(median) ? "the median of the others, " + rate : rate);
    }
    String subject =
        lacking.size() == draft.links().size()
            ? "No link has a capacity"
            : "The capacity is missing on "
                + lacking.size()
                + " of "
                + draft.links().size()
                + " links";
    return Optional.of(
        subject
            + "; assuming "
            + String.join(", or else ", choices)
            + "."
            + options.howToStateCapacity());
  }

  private double fromFile(Draft.Link link) {
    return draft.inMbps(Draft.isKnown(link.capacity) ? link.capacity : link.likelyCapacity);
  }

  private double fallback() {
    return Draft.isKnown(median) ? median : LAST_RESORT_MBPS;
  }
}
