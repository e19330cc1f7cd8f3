package org.simpol.dsl.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.simpol.dsl.files.Message.Severity;

/** Collects issues. Of one kind it keeps only the first few, and counts the rest. */
public final class Issues {
  private record Kind(String code, Severity severity) {}

  private final int mostOfAKind;
  private final List<Issue> kept = new ArrayList<>();
  private final Map<Kind, Integer> counts = new HashMap<>();
  private final Map<Kind, Issue> firstOmitted = new HashMap<>();

  public Issues(int mostOfAKind) {
    this.mostOfAKind = mostOfAKind;
  }

  public void error(String code, Place place, String text, String... replacements) {
    add(new Issue(code, Severity.ERROR, place, text, List.of(replacements)));
  }

  public void warning(String code, Place place, String text, String... replacements) {
    add(new Issue(code, Severity.WARNING, place, text, List.of(replacements)));
  }

  public void note(String code, Place place, String text) {
    add(new Issue(code, Severity.NOTE, place, text, List.of()));
  }

  public void add(Issue issue) {
    Kind kind = new Kind(issue.code(), issue.severity());
    if (counts.merge(kind, 1, Integer::sum) <= mostOfAKind) {
      kept.add(issue);
    } else {
      firstOmitted.putIfAbsent(kind, issue);
    }
  }

  /** Whether one more error of this kind would be shown, and so is worth costly advice. */
  public boolean hasRoomFor(String code) {
    return counts.getOrDefault(new Kind(code, Severity.ERROR), 0) <= mostOfAKind;
  }

  public boolean hasErrors() {
    return counts.keySet().stream().anyMatch(kind -> kind.severity() == Severity.ERROR);
  }

  /** All that were kept, file by file and line by line. The last of a kind tells of the rest. */
  public List<Issue> list() {
    List<Issue> all = new ArrayList<>(kept);
    firstOmitted.forEach(
        (kind, issue) -> {
          int rest = counts.getOrDefault(kind, 0) - mostOfAKind - 1;
          String more =
              rest == 0 ? "" : String.format(Locale.ROOT, " (And %,d more like this.)", rest);
          all.add(
              new Issue(
                  kind.code(),
                  kind.severity(),
                  issue.place(),
                  issue.text() + more,
                  issue.replacements()));
        });
    List<Path> files = all.stream().map(issue -> issue.place().file()).distinct().toList();
    all.sort(
        Comparator.<Issue>comparingInt(issue -> files.indexOf(issue.place().file()))
            .thenComparingInt(issue -> issue.place().line())
            .thenComparingInt(issue -> issue.place().column())
            .thenComparing(Issue::code));
    return all;
  }
}
