package org.simpol.importers.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.simpol.dsl.model.RouteRules;

/**
 * What the two SNDlib formats mean (Orlowski, Wessäly, Pióro, Tomaszewski, Networks 55(3), 2010).
 * Their readers only parse, and hand each statement to this class.
 */
final class Sndlib {
  private static final Map<String, String> UNITS =
      Map.of("BITPERSEC", "bps", "KBITPERSEC", "kbps", "MBITPERSEC", "Mbps", "GBITPERSEC", "Gbps");

  private final Draft draft = new Draft();
  private boolean admissiblePaths;

  Draft draft() {
    return draft;
  }

  /** Takes the unit of all rates; with one that is no rate, the file keeps its own numbers. */
  void unit(String unit) {
    draft.unit = UNITS.get(unit.toUpperCase(Locale.ROOT));
  }

  void link(String id, String from, String to, double installed, List<Double> modules, int line) {
    Draft.Link link = draft.addLink(id, from, to, line);
    link.capacity = installed == 0 ? Draft.UNKNOWN : installed;
    link.likelyCapacity =
        modules.stream().filter(size -> size > 0).min(Double::compare).orElse(Draft.UNKNOWN);
  }

  /** The hop limit that {@code text} spells. */
  static int maxHops(String text, int line) {
    if (text.equalsIgnoreCase("UNLIMITED")) {
      return RouteRules.ANY_HOPS;
    }
    return Numbers.whole(text, "the maximal path length", line);
  }

  void foundAdmissiblePaths() {
    admissiblePaths = true;
  }

  Draft finish() {
    draft.likelyCapacitySource = "the size of the smallest module on offer";
    if (listsBothDirections()) {
      draft.links().forEach(link -> link.directed = true);
      draft.directedBecause = "the file lists every link in both directions";
    }
    if (admissiblePaths) {
      draft.note("The admissible paths are not read: a demand may take any route.");
    }
    return draft;
  }

  private boolean listsBothDirections() {
    Set<List<String>> listed = new HashSet<>();
    draft.links().forEach(link -> listed.add(List.of(link.from, link.to)));
    return !listed.isEmpty()
        && draft.links().stream().allMatch(link -> listed.contains(List.of(link.to, link.from)));
  }
}
