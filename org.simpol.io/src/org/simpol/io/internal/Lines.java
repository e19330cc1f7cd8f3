package org.simpol.io.internal;

import java.util.ArrayList;
import java.util.List;
import org.simpol.model.files.Message;

/** A cursor over the lines of a text that are not blank, each split into fields at white space. */
final class Lines {
  private final String text;
  private final String punctuation;
  private final boolean hashComments;
  private final List<String> fields = new ArrayList<>();
  private int offset;
  private int line;

  private Lines(String text, String punctuation, boolean hashComments) {
    this.text = text;
    this.punctuation = punctuation;
    this.hashComments = hashComments;
  }

  static Lines plain(String text) {
    return new Lines(text, "", false);
  }

  /** Lines in which each parenthesis is a field of its own, and {@code #} starts a comment. */
  static Lines withParentheses(String text) {
    return new Lines(text, "()", true);
  }

  /** Moves to the next line that has a field; false at the end of the text. */
  boolean next() {
    fields.clear();
    while (fields.isEmpty() && offset < text.length()) {
      line++;
      split();
    }
    return !fields.isEmpty();
  }

  /** Moves to the next line, which must hold {@code what}. */
  void nextFor(String what) {
    if (!next()) {
      throw error("The file ends where " + what + " should follow. Is it cut short?");
    }
  }

  int line() {
    return line;
  }

  int size() {
    return fields.size();
  }

  String field(int index) {
    return fields.get(index);
  }

  String joined(String separator) {
    return String.join(separator, fields);
  }

  boolean is(int index, String word) {
    return index < fields.size() && fields.get(index).equalsIgnoreCase(word);
  }

  double number(int index, String what) {
    return Numbers.decimal(field(index), what, line);
  }

  int whole(int index, String what) {
    return Numbers.whole(field(index), what, line);
  }

  /** Refuses the line unless it fits; {@code shape} shows what it should look like. */
  void require(boolean fits, String shape) {
    if (!fits) {
      throw error("Expected '" + shape + "' but found " + Message.quote(joined(" ")) + ".");
    }
  }

  Malformed error(String cause) {
    return new Malformed(line, cause);
  }

  private void split() {
    boolean comment = false;
    int start = offset;
    for (; offset < text.length(); offset++) {
      char c = text.charAt(offset);
      if (c == '\n' || c == '\r') {
        break;
      }
      comment |= hashComments && c == '#' && start == offset;
      boolean mark = !comment && !punctuation.isEmpty() && punctuation.indexOf(c) >= 0;
      if (comment || mark || c <= ' ' || c == '\u00a0') {
        take(start, offset);
        start = offset + 1;
      }
      if (mark) {
        take(offset, offset + 1);
      }
    }
    take(start, offset);
    offset += text.startsWith("\r\n", offset) ? 2 : 1;
  }

  private void take(int start, int end) {
    if (start < end) {
      fields.add(text.substring(start, end));
    }
  }
}
