package org.simpol.dsl.ide;

import org.simpol.dsl.syntax.Word;
import org.simpol.model.files.Place;

/** A stretch of a text, counted in characters. */
public record Span(int offset, int length) {
  static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  static Span of(Word word) {
    return between(word.offset(), word.end());
  }

  public static Span of(Place place) {
    return new Span(place.offset(), place.length());
  }

  /** Whether the two overlap or meet. */
  public boolean touches(Span other) {
    return offset <= other.end() && other.offset <= end();
  }

  boolean contains(Span other) {
    return offset <= other.offset && other.end() <= end();
  }

  public int end() {
    return offset + length;
  }
}
