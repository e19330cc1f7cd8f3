package org.simpol.dsl.ide;

import java.util.List;

/**
 * Something that could be typed at the caret.
 *
 * @param fields the blanks of a template, to step through; they count in the text after the edit
 */
public record Proposal(String label, String detail, Kind kind, Edit edit, List<Span> fields) {
  /** What is proposed. */
  public enum Kind {
    KEYWORD,
    TEMPLATE,
    NODE,
    LINK,
    TAG,
    UNIT,
    FILE
  }
}
