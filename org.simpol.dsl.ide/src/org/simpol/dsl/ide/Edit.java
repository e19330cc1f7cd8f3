package org.simpol.dsl.ide;

import java.util.Comparator;
import java.util.List;

/**
 * Replaces a span. The edits of a list are in text order, do not overlap, and all count in the old
 * text.
 */
public record Edit(Span span, String text) {
  static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, 0), text);
  }

  /** Insertions at one offset keep their order, and come before a replacement that starts there. */
  static List<Edit> inOrder(List<Edit> edits) {
    return edits.stream()
        .sorted(
            Comparator.<Edit>comparingInt(edit -> edit.span().offset())
                .thenComparingInt(edit -> edit.span().end()))
        .toList();
  }

  public static String apply(String text, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      edited.append(text, done, edit.span().offset()).append(edit.text());
      done = edit.span().end();
    }
    return edited.append(text, done, text.length()).toString();
  }
}
