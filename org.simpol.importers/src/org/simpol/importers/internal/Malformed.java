package org.simpol.importers.internal;

import java.nio.file.Path;
import org.simpol.dsl.files.BadInputException;

/** What is wrong with the text being parsed, and on which line. It never leaves this package. */
final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String reason;

  Malformed(int line, String reason) {
    super(reason);
    this.line = Math.max(1, line);
    this.reason = reason;
  }

  BadInputException in(Path file) {
    return new BadInputException(file, line, reason);
  }
}
