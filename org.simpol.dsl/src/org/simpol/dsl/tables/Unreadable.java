package org.simpol.dsl.tables;

/** A cell, a row or a whole table cannot be read. The message is for the user. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  /** Takes 0 for the line if the whole file is at fault. */
  Unreadable(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }

  int line() {
    return line;
  }
}
