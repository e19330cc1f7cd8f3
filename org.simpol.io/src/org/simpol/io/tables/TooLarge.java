package org.simpol.io.tables;

/** A table is beyond a limit. Unlike a fault in one row, this ends the reading. */
final class TooLarge extends Unreadable {
  private static final long serialVersionUID = 1L;

  TooLarge(int line, String message) {
    super(line, message);
  }
}
