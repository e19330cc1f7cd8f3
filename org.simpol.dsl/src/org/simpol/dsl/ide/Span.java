package org.simpol.dsl.ide;

import org.simpol.dsl.syntax.Word;

/** A stretch of a text, counted in characters. */
public record Span(int offset, int length) {
  static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  static Span of(Word word) {
    return between(word.offset(), word.end());
  }

  public int end() {
    return offset + length;
  }
}
