package org.simpol.io.internal;

import java.util.List;
import java.util.Locale;
import org.simpol.io.words.UnitWords;
import org.simpol.model.RouteRules;
import org.simpol.model.files.Message;

/**
 * What the two SNDlib formats mean (Orlowski, Wessäly, Pióro, Tomaszewski, Networks 55(3), 2010).
 * Their readers only parse, and hand each statement to this class.
 */
final class Sndlib {
  private final Draft draft = new Draft();
  private boolean admissiblePaths;

  Draft draft() {
    return draft;
  }

  /** Takes the unit of all rates; with one that is no rate, the file keeps its own numbers. */
  void unit(String unit, int line) {
    draft.unit =
        UnitWords.whole(unit.toLowerCase(Locale.ROOT).replace("persec", "/s")).orElse(null);
    if (draft.unit == null && !unit.isBlank()) {
      draft.warn(
          line,
          "The unit "
              + Message.quote(unit)
              + " is unknown, so the numbers are taken as they are. --rate-unit states it.");
    }
  }

  void link(
      String id, String from, String to, double installed, List<Draft.Offer> modules, int line) {
    Draft.Link link = draft.addLink(id, from, to, line);
    link.capacity = installed == 0 ? Draft.UNKNOWN : installed;
    link.modules = modules.stream().filter(module -> module.size() > 0).toList();
    link.likelyCapacity =
        link.modules.stream().mapToDouble(Draft.Offer::size).min().orElse(Draft.UNKNOWN);
  }

  /** Takes a cost other than a module's, which an upgrade does not count. */
  void cost(String kind, double cost) {
    if (cost != 0 && !draft.uncountedCosts.contains(kind)) {
      draft.uncountedCosts.add(kind);
    }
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
    if (Opposites.allHaveOne(draft.links())) {
      draft.links().forEach(link -> link.directed = true);
      draft.directedBecause = "the file lists every link in both directions";
    }
    if (admissiblePaths) {
      draft.note("The admissible paths are not read: a demand may take any route.");
    }
    return draft;
  }
}
