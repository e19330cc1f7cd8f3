package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.simpol.model.Duplexity;

/**
 * Links that a file lists once from each end. Read as duplex, they would have twice their capacity.
 */
final class Opposites {
  private Opposites() {}

  /** Whether every link has one that runs the other way. */
  static boolean allHaveOne(List<Draft.Link> links) {
    return !links.isEmpty() && mirrored(links).size() == links.size();
  }

  /** For a file that does not say whether its links are directed. */
  static void settle(Draft draft, boolean joinAlike) {
    List<Draft.Link> open =
        draft.links().stream()
            .filter(link -> link.kind == null && !link.from.equals(link.to))
            .toList();
    List<Draft.Link> mirrored = mirrored(open);
    if (mirrored.isEmpty()) {
      return;
    }
    Draft.Link first = mirrored.get(0);
    String example =
        "Some links are listed in both directions, such as "
            + quote(first.from)
            + " to "
            + quote(first.to)
            + ", and others in one";
    if (mirrored.size() == open.size()) {
      open.forEach(link -> link.directed = true);
      draft.directedBecause = "the file lists every link in both directions";
      draft.joinsOpposites = joinAlike;
    } else if (2 * mirrored.size() > open.size()) {
      draft.unclearKind =
          new Malformed(
              first.line,
              example
                  + ". Is a row one direction or a whole link? A column 'direction' says so. --links decides for all.");
    } else {
      draft.warn(first.line, example + ". Each row counts as a whole link, so these are parallel.");
    }
  }

  /** Makes one duplex link of two directions that are alike, and lets others fail together. */
  static void join(Draft draft) {
    Set<Draft.Link> paired = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Draft.Link> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Function<Draft.Link, Object>> keys =
        List.of(
            link -> Objects.requireNonNullElse(link.name, values(link)),
            Opposites::values,
            link -> "");
    for (Function<Draft.Link, Object> key : keys) {
      Map<List<Object>, List<Draft.Link>> waiting = new HashMap<>();
      for (Draft.Link link : draft.links()) {
        if (link.kind != null || paired.contains(link)) {
          continue;
        }
        List<Draft.Link> others =
            waiting.getOrDefault(List.of(link.to, link.from, key.apply(link)), List.of());
        if (others.isEmpty()) {
          waiting
              .computeIfAbsent(
                  List.of(link.from, link.to, key.apply(link)), unused -> new ArrayList<>())
              .add(link);
          continue;
        }
        Draft.Link first = others.remove(0);
        paired.addAll(List.of(first, link));
        if (values(first).equals(values(link))) {
          first.kind = Duplexity.DUPLEX;
          first.labels =
              first.labels.size() == 1
                  ? Stream.concat(first.labels.stream(), link.labels.stream().limit(1)).toList()
                  : first.labels;
          dropped.add(link);
        } else {
          failTogether(first, link);
        }
      }
    }
    draft.links().removeIf(dropped::contains);
  }

  /** Makes two links the two directions of one cable. */
  static void failTogether(Draft.Link forth, Draft.Link back) {
    String cable =
        "cable "
            + (forth.name != null
                ? forth.name
                : forth.from + "--" + forth.to + " (line " + forth.line + ")");
    for (Draft.Link link : List.of(forth, back)) {
      link.kind = Duplexity.ONE_WAY;
      link.labels = link.labels.stream().limit(1).toList();
      link.risks = Stream.concat(link.risks.stream(), Stream.of(cable)).toList();
    }
  }

  static <T> List<T> swapped(List<T> ends) {
    return ends.size() == 2 ? List.of(ends.get(1), ends.get(0)) : ends;
  }

  private static List<Object> values(Draft.Link link) {
    return List.of(
        link.capacity,
        link.likelyCapacity,
        link.metric,
        link.delay,
        link.planned,
        link.offers,
        link.tags,
        link.risks);
  }

  private static List<Draft.Link> mirrored(List<Draft.Link> links) {
    Set<List<String>> listed = new HashSet<>();
    links.forEach(link -> listed.add(List.of(link.from, link.to)));
    return links.stream().filter(link -> listed.contains(List.of(link.to, link.from))).toList();
  }
}
