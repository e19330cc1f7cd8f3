package org.simpol.dsl.ide;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simpol.dsl.ide.OutlineItem.Kind;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Word;

/** The outline of a file, and the parts of it that fold. */
final class Structure {

  private final StatementScan scan;

  Structure(StatementScan scan) {
    this.scan = scan;
  }

  /** The network's name, and a group for each kind of statement. */
  List<OutlineItem> outline() {
    List<OutlineItem> outline = new ArrayList<>();
    Map<String, List<OutlineItem>> groups = new LinkedHashMap<>();
    for (Statement statement : scan.statements()) {
      for (OutlineItem item : items(statement)) {
        String group = item.kind().group();
        (group.isEmpty() ? outline : groups.computeIfAbsent(group, unused -> new ArrayList<>()))
            .add(item);
      }
    }
    groups.forEach(
        (label, items) -> {
          Span all =
              Span.between(items.get(0).span().offset(), items.get(items.size() - 1).span().end());
          outline.add(
              new OutlineItem(
                  label,
                  Integer.toString(items.size()),
                  Kind.GROUP,
                  all,
                  items.get(0).name(),
                  items));
        });
    return outline;
  }

  private List<OutlineItem> items(Statement statement) {
    Kind kind = Kind.of(statement.keyword());
    List<Word> words = statement.words();
    if (kind == Kind.NODE) {
      return statement.words(Role.NEW_NAME).stream()
          .map(
              node ->
                  new OutlineItem(label(node), "", kind, Span.of(node), Span.of(node), List.of()))
          .toList();
    }
    boolean named = words.size() > 1 && words.get(1).role() == Role.NEW_NAME;
    // An unnamed link or demand goes by its ends and the arrow between them.
    int first = kind == Kind.TABLE ? 2 : 1;
    int last = named || kind == Kind.TABLE ? first : 3;
    if (kind == null || words.size() <= last) {
      return List.of();
    }
    String label =
        words.subList(first, last + 1).stream().map(Structure::label).collect(joining(" "));
    String detail =
        words.stream()
            .skip(last + 1L)
            .filter(word -> !word.is(":") && !word.is("{") && !word.is("}"))
            .limit(30)
            .map(Word::text)
            .collect(joining(" "))
            .replace(" ,", ",")
            .replace(" %", "%");
    Span name = Span.between(words.get(first).offset(), words.get(last).end());
    return List.of(
        new OutlineItem(
            label,
            detail,
            kind,
            Span.between(statement.offset(), statement.end()),
            name,
            List.of()));
  }

  private static String label(Word word) {
    return word.name().isBlank() ? word.text() : word.name();
  }

  /** Policies, comments, and runs of like statements, where they take more than a line. */
  List<Span> folds() {
    List<Span> folds = new ArrayList<>();
    String before = "";
    for (Statement statement : scan.statements()) {
      boolean alike = statement.keyword().equals(before) && !before.equals("policy");
      extend(folds, Span.between(statement.offset(), statement.end()), alike);
      before = statement.keyword();
    }
    List<Span> comments = new ArrayList<>();
    scan.comments().stream()
        .filter(comment -> scan.startsLine(comment.offset()))
        .forEach(
            comment ->
                extend(
                    comments, Span.between(comment.offset(), comment.end()), !comments.isEmpty()));
    folds.addAll(comments);
    folds.removeIf(fold -> scan.endOfLine(fold.offset()) >= fold.end());
    folds.sort(Comparator.comparingInt(Span::offset));
    return folds;
  }

  /** Adds a span to the last one if it may, and stands on the same or the next line. */
  private void extend(List<Span> runs, Span next, boolean mayJoin) {
    int last = runs.size() - 1;
    if (mayJoin
        && scan.text().substring(runs.get(last).end(), next.offset()).concat(" ").lines().count()
            <= 2) {
      runs.set(last, Span.between(runs.get(last).offset(), next.end()));
    } else {
      runs.add(next);
    }
  }
}
