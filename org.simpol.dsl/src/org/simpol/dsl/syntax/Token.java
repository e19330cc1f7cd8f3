package org.simpol.dsl.syntax;

/** A piece of .netplan text. The tokens of a text cover it without gaps. */
public record Token(Kind kind, int offset, String text) {
  /** A keyword is a word; whether it acts as one depends on where it stands. */
  public enum Kind {
    WORD,
    NUMBER,
    STRING,
    IPV6,
    SYMBOL,
    LINE_COMMENT,
    BLOCK_COMMENT,
    SPACE,
    /** A stray character, or a string or comment that is never closed. */
    INVALID
  }

  public int end() {
    return offset + text.length();
  }

  public boolean isComment() {
    return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  /** Whether the parser sees this token. */
  public boolean isCode() {
    return kind != Kind.SPACE && !isComment();
  }
}
