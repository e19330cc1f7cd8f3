package org.simpol.dsl.ide;

import java.util.List;

/**
 * Replaces a span. The edits of a list are in text order, do not overlap, and all count in the old
 * text.
 */
public record Edit(Span span, String text) {
  static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, 0), text);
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
