package org.simpol.io.internal;

import org.simpol.io.tables.Unreadable;

/** What is wrong with the text being parsed, and on which line. It never leaves this package. */
final class Malformed extends Unreadable {
  private static final long serialVersionUID = 1L;

  Malformed(int line, String reason) {
    super(Math.max(1, line), reason);
  }
}
